/** What the built-in providers share. Not API. */
@NullMarked
package org.psep.internal.providers;

import org.jspecify.annotations.NullMarked;
