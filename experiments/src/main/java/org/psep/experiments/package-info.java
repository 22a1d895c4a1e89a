/** Runs a config from Java, as {@code psep run} does. */
@NullMarked
package org.psep.experiments;

import org.jspecify.annotations.NullMarked;
