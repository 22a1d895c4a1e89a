/** The commands' work: a run, a comparison, and one exact domain. Not API. */
@NullMarked
package org.psep.internal.run;

import org.jspecify.annotations.NullMarked;
