/** The built-in metrics. Not API. */
@NullMarked
package org.psep.internal.metrics;

import org.jspecify.annotations.NullMarked;
