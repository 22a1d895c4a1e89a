/** Domains as SVG, PNG and PDF. Start at {@link org.psep.figures.DomainFigure}. */
@NullMarked
package org.psep.figures;

import org.jspecify.annotations.NullMarked;
