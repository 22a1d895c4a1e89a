/** One case, from its parts to its domain and metrics. Not API. */
@NullMarked
package org.psep.internal.solver;

import org.jspecify.annotations.NullMarked;
