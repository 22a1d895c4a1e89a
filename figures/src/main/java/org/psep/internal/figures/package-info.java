/** Figures: what they show, and their SVG, PNG and PDF forms. Not API. */
@NullMarked
package org.psep.internal.figures;

import org.jspecify.annotations.NullMarked;
