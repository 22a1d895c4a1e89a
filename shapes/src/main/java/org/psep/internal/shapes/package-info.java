/** The built-in shapes, and the providers of them and of the exit law. */
@NullMarked
package org.psep.internal.shapes;

import org.jspecify.annotations.NullMarked;
