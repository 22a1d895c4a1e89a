package org.psep.internal.exit;

/** A panel's measure as a function of x, which is monotone on it. */
final class Strand {
  private static final Legendre BASIS = Legendre.FINE;

  final double low;
  final double high;
  final double mass;
  final double error;

  /** The part of the error that falls anywhere on it, however little mass is there. */
  final double truncation;

  final Panel panel;

  /** x at the panel's start, and the way to its end. */
  private final double origin;

  private final double width;
  private final double[] density;

  // The density's means over [0, s] and [s, 1], so that the mass at either end is a product.
  private final double[] meanBefore;
  private final double[] meanAfter;

  // On a curved panel: the share of its width at u is u times the first series, and has the second
  // for its slope.
  private final double[] meanSlope;
  private final double[] slope;

  Strand(Panel panel, double[] density, double error, double truncation) {
    this.truncation = truncation;
    this.panel = panel;
    this.density = density;
    this.error = error;
    mass = density[0];
    origin = panel.branch.abscissaAt(panel.from);
    width = panel.branch.abscissaAt(panel.to) - origin;
    low = panel.low;
    high = panel.high;
    meanBefore = BASIS.series(s -> BASIS.mean(density, 0, s));
    meanAfter = BASIS.series(s -> BASIS.mean(density, s, 1));
    boolean straight = panel.branch.isStraight() || width == 0;
    meanSlope = straight ? new double[0] : BASIS.series(u -> panel.x(u) / u / panel.x(1));
    slope =
        straight
            ? meanSlope
            : BASIS.series(
                u ->
                    panel.branch.velocity(panel.from + u * (panel.to - panel.from)).x()
                        * (panel.to - panel.from)
                        / panel.x(1));
  }

  /** Its mass up to an x in its range, if {@code below}, or else from there on. */
  double massBeyond(double x, boolean below) {
    double u = share(x);
    if (below == width > 0) {
      double s = panel.power == 1 ? u : Math.pow(u, 1 / panel.power);
      return Math.max(0, s * Legendre.sum(meanBefore, s));
    }
    // 1 − u from the far end itself, where it is small.
    double rest = slope.length == 0 ? ((width > 0 ? high : low) - x) / width : 1 - u;
    double after =
        panel.power == 1 ? rest : -Math.expm1(Math.log1p(-Math.min(1, rest)) / panel.power);
    // Close to a corner, 1 − u has lost what s is made from.
    after = u < 0.5 && panel.power != 1 ? 1 - Math.pow(u, 1 / panel.power) : after;
    return Math.max(0, after * Legendre.sum(meanAfter, 1 - after));
  }

  /** The s at an x in its range. */
  double place(double x) {
    return Math.pow(share(x), 1 / panel.power);
  }

  /** Its density in s. */
  double densityAt(double s) {
    return Math.max(0, Legendre.sum(density, s));
  }

  /** Its density in x, which may be infinite at its start. */
  double density(double x) {
    double u = share(x);
    if (u == 0 && panel.from == 0 && panel.branch.hasPoleOfTangent()) {
      return Double.POSITIVE_INFINITY;
    }
    double s = panel.power == 1 ? u : Math.pow(u, 1 / panel.power);
    double perShare = panel.power == 1 ? 1 : Math.pow(u, 1 / panel.power - 1) / panel.power;
    return densityAt(s)
        * perShare
        / Math.abs(width * (slope.length == 0 ? 1 : Legendre.sum(slope, u)));
  }

  /** The logarithm of the density, which outlasts its underflow towards a sharp corner. */
  double logDensity(double x) {
    double u = share(x);
    if (panel.power >= 1 || u == 0) {
      return Math.log(density(x));
    }
    return Math.log(densityAt(Math.pow(u, 1 / panel.power)))
        + (1 / panel.power - 1) * Math.log(u)
        - Math.log(
            panel.power * Math.abs(width * (slope.length == 0 ? 1 : Legendre.sum(slope, u))));
  }

  /**
   * The share u at x. Newton's method keeps a bracket, since the slope is 0 at a vertical tangent.
   */
  private double share(double x) {
    double wanted = Math.max(0, Math.min((x - origin) / width, 1));
    if (slope.length == 0 || wanted == 0 || wanted == 1) {
      return wanted;
    }
    // The parabola with the panel's slope at its start is the first guess.
    double first = Math.max(0, Math.min(Legendre.sum(slope, 0), 2));
    double u =
        Math.min(1, 2 * wanted / (first + Math.sqrt(first * first + 4 * (1 - first) * wanted)));
    double least = 0;
    double most = 1;
    for (int step = 0; step < 100; step++) {
      double excess = u * Legendre.sum(meanSlope, u) - wanted;
      least = excess < 0 ? u : least;
      most = excess < 0 ? most : u;
      double next = u - excess / Legendre.sum(slope, u);
      if (Math.abs(next - u) <= 1e-9 * u) {
        return Math.max(0, Math.min(next, 1));
      }
      u = least < next && next < most ? next : (least + most) / 2;
    }
    return u;
  }
}
