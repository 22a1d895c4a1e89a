/** What the public factories share: making a part, warning, and injecting providers. */
@NullMarked
package org.psep.internal.library;

import org.jspecify.annotations.NullMarked;
