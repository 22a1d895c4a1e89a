/** The check by Brownian motion. Not API. */
@NullMarked
package org.psep.internal.brownian;

import org.jspecify.annotations.NullMarked;
