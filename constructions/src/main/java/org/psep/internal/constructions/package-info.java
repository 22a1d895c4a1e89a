/** The built-in constructions. Not API. */
@NullMarked
package org.psep.internal.constructions;

import org.jspecify.annotations.NullMarked;
