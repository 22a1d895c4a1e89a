/** Binds what users type to providers' option records. Not API. */
@NullMarked
package org.psep.internal.options;

import org.jspecify.annotations.NullMarked;
