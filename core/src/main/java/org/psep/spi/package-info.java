/** API: the four plugin services, and the parts that they create. */
@NullMarked
package org.psep.spi;

import org.jspecify.annotations.NullMarked;
