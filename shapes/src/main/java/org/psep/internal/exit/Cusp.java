package org.psep.internal.exit;

import org.psep.internal.numerics.Roots;
import org.psep.model.Point;

/**
 * One side of an outward cusp's tip. Harmonic measure falls there faster than any power, and no
 * number of panels reaches the end. So each side's tip is one panel, on which the measure is that
 * of a wedge as wide as the tip's mouth.
 *
 * @param tau where the tip's mouth lies on the branch
 * @param power the wedge's {@link Branch#power}
 */
record Cusp(double tau, double power) {
  /** A mouth is at most this share of the shape's breadth, which is the root of its area. */
  private static final double MOUTH = 2e-3;

  /** A tip is at least so many mouths long, so that it is close to a wedge where its measure is. */
  private static final double SLENDER = 8;

  /** A tip takes at most this share of its branches, and of the way to the start. */
  private static final double LONGEST = 0.25;

  /** A cusp that is still blunt at this share of the breadth is cut there. */
  private static final double SHORTEST = 1e-7;

  private static final Point ORIGIN = new Point(0, 0);

  /** The tip on the first of two branches that meet in a cusp. Both get tips of one length. */
  static Cusp on(Branch own, Branch other, Point start, double breadth) {
    double length =
        LONGEST
            * Math.min(
                start.distanceTo(own.anchor()),
                Math.min(own.offset(1).distanceTo(ORIGIN), other.offset(1).distanceTo(ORIGIN)));
    while (true) {
      double tau = tauAt(own, length);
      double mouth = own.offset(tau).distanceTo(other.offset(tauAt(other, length)));
      if (mouth <= Math.min(MOUTH * breadth, length / SLENDER) || length < SHORTEST * breadth) {
        // Along a channel, the measure falls by e^π for each width.
        double width = Math.max(mouth, Math.ulp(length));
        return new Cusp(tau, width / (Math.PI * tau * own.velocity(tau).distanceTo(ORIGIN)));
      }
      length *= 0.9;
    }
  }

  private static double tauAt(Branch branch, double distance) {
    return Roots.between(tau -> branch.offset(tau).distanceTo(ORIGIN) - distance, 0, 1, 1e-15);
  }
}
