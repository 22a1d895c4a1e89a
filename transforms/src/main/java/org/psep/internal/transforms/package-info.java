/** The built-in back-ends. Not API. */
@NullMarked
package org.psep.internal.transforms;

import org.jspecify.annotations.NullMarked;
