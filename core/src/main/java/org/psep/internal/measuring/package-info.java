/** What a metric is given, and the checks on what it returns. Not API. */
@NullMarked
package org.psep.internal.measuring;

import org.jspecify.annotations.NullMarked;
