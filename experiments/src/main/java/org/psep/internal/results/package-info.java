/** What a run finds, and the files that hold it. Not API. */
@NullMarked
package org.psep.internal.results;

import org.jspecify.annotations.NullMarked;
