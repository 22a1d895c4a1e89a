/** Distributions given by a formula. Not API. */
@NullMarked
package org.psep.internal.formula;

import org.jspecify.annotations.NullMarked;
