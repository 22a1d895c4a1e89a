/** API: the entry point for Java programs. */
@NullMarked
package org.psep;

import org.jspecify.annotations.NullMarked;
