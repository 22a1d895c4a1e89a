/** An example plugin. */
@NullMarked
package org.example.chebyshev;

import org.jspecify.annotations.NullMarked;
