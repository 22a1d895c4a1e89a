/** The command line. Its commands and flags are the interface; these classes are not API. */
@NullMarked
package org.psep.internal.cli;

import org.jspecify.annotations.NullMarked;
