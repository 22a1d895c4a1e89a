/** Distributions read from a file of data. Not API. */
@NullMarked
package org.psep.internal.data;

import org.jspecify.annotations.NullMarked;
