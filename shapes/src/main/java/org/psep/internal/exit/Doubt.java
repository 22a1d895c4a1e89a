package org.psep.internal.exit;

import java.util.Arrays;

/**
 * The error of an exit law at one place within a cell. A panel's mass can be known well while the
 * light end of it is not known at all, so the errors of whole panels do not tell.
 */
final class Doubt {
  /** An error of this share of the density, as a mass, is as large as the series' last terms. */
  private static final double LOST = 0.1 / (2 * Legendre.FINE.order);

  /** A cusp lies within its wedge, so a height there may be anything down to 0. This says so. */
  private static final double WHOLE_HEIGHT = 0.5;

  /** Tips with less than this share of a cell's mass count as any other strand's error does. */
  private static final double MINOR = 0.01;

  private final Strand[] strands;
  private final double width;

  /** For each strand, the range of its s that lies in the cell. */
  private final double[] shares;

  /** The length of the longest tip, if tips matter in this cell, and else 0. */
  private final double tipLength;

  /** Whether the cell holds nothing but cusps that end where the support does. */
  private final boolean last;

  Doubt(Strand[] strands, double from, double to, double lowest, double highest) {
    this.strands = strands;
    width = to - from;
    shares =
        Arrays.stream(strands).mapToDouble(s -> Math.abs(s.place(to) - s.place(from))).toArray();
    double all = 0;
    double inTips = 0;
    double longest = 0;
    for (int k = 0; k < strands.length; k++) {
      all += shares[k] * strands[k].mass;
      if (strands[k].panel.isTip()) {
        inTips += shares[k] * strands[k].mass;
        longest = Math.max(longest, strands[k].panel.length);
      }
    }
    tipLength = inTips >= MINOR * all ? longest : 0;
    last =
        Arrays.stream(strands)
            .map(s -> s.panel.branch)
            .allMatch(b -> b.cusp() && (b.abscissa() == lowest || b.abscissa() == highest));
  }

  boolean hasTip() {
    return tipLength > 0;
  }

  /**
   * The relative error at x, as a mean over the length {@code scale} on which the lighter tail
   * changes. A height errs by that length times this over π, or more.
   */
  double at(double x, double scale) {
    if (tipLength > 0) {
      // A wedge in a cusp's place moves no height by more than its own length.
      return last && scale < tipLength ? WHOLE_HEIGHT : Math.PI * tipLength / scale;
    }
    double error = 0;
    double density = 0;
    for (int k = 0; k < strands.length; k++) {
      error += shares[k] * strands[k].truncation;
      density += shares[k] * strands[k].densityAt(strands[k].place(x));
    }
    return error > LOST * density
        ? 1
        : error == 0 ? 0 : error / density * Math.min(1, width / scale);
  }
}
