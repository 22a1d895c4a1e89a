/** The numbers that describe a case, and their orders of convergence. Not API. */
@NullMarked
package org.psep.internal.metrics;

import org.jspecify.annotations.NullMarked;
