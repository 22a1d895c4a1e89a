/** How numbers, names and failures are worded for users. */
@NullMarked
package org.psep.internal.messages;

import org.jspecify.annotations.NullMarked;
