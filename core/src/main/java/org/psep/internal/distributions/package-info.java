/** The built-in distributions and their modifiers. Not API. */
@NullMarked
package org.psep.internal.distributions;

import org.jspecify.annotations.NullMarked;
