/** The built-in schemes. Not API. */
@NullMarked
package org.psep.internal.discretizers;

import org.jspecify.annotations.NullMarked;
