/**
 * The law of the real part of Brownian motion's exit from a shape, from Symm's integral equation.
 */
@NullMarked
package org.psep.internal.exit;

import org.jspecify.annotations.NullMarked;
