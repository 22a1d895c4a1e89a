/** Numerical tools that know nothing of the model. Not API. */
@NullMarked
package org.psep.internal.numerics;

import org.jspecify.annotations.NullMarked;
