/** JMH benchmarks, and the ratios between them that are the project's speed targets. */
@NullMarked
package org.psep.internal.benchmarks;

import org.jspecify.annotations.NullMarked;
