/** A distribution built once from a function that gives its density. Not API. */
@NullMarked
package org.psep.internal.tabulated;

import org.jspecify.annotations.NullMarked;
