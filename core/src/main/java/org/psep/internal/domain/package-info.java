/** The domain of any φ that rises once and falls once around the circle. */
@NullMarked
package org.psep.internal.domain;

import org.jspecify.annotations.NullMarked;
