/** Plane shapes, and the law of Brownian motion's exit from one. */
@NullMarked
package org.psep.shapes;

import org.jspecify.annotations.NullMarked;
