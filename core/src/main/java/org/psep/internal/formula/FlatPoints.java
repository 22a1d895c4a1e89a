package org.psep.internal.formula;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.psep.internal.numerics.Doubles;
import org.psep.internal.numerics.Roots;

/**
 * The levels at which a quantile's slope dips to 0, or nearly, and its density has a pole or a
 * peak. Nothing need change sign there, as in 4u³ − 6u² + 3u, so they are not all landmarks.
 */
final class FlatPoints {
  /** A slope this much less than the quantile's usual one is still well above a wide's rounding. */
  private static final double FLAT = 1e-26;

  /** Each step keeps two thirds of a bracket, so these narrow any to rounding. */
  private static final int STEPS = 90;

  private FlatPoints() {}

  /** The landmarks and, where they have none, the flat points between the probes, in order. */
  static double[] addedTo(double[] landmarks, Formula quantile, double[] probes) {
    DoubleUnaryOperator slope = u -> quantile.at(u).slope();
    double[] slopes = Arrays.stream(probes).map(slope).toArray();
    double usual = Math.abs(quantile.at(0.75).value() - quantile.at(0.25).value());
    Doubles found = new Doubles();
    Arrays.stream(landmarks).forEach(found::add);
    for (int i = 1; i + 1 < probes.length; i++) {
      double a = probes[i - 1];
      double b = probes[i + 1];
      if (slopes[i] < slopes[i - 1]
          && slopes[i] <= slopes[i + 1]
          && slopes[i] < Math.max(slopes[i - 1], slopes[i + 1]) / 2
          && quantile.branch(a) == quantile.branch(b)) {
        double bottom = bottom(slope, a, b);
        double flat = 2 * Math.abs(slope.applyAsDouble(bottom)) + FLAT * usual;
        // The bottom is lost in rounding, but the two sides of the dip are sharp.
        double left = Roots.least(u -> slope.applyAsDouble(u) <= flat, a, bottom);
        double right = Roots.least(u -> slope.applyAsDouble(u) > flat, bottom, b);
        if (a < left
            && right < b
            && Roots.countBelow(landmarks, left) == Roots.countUpTo(landmarks, right)) {
          found.add(left + (Math.nextDown(right) - left) / 2);
        }
      }
    }
    return found.sortedDistinct();
  }

  /** The least point of a dip, by ternary search, which a minimum of any order does not slow. */
  private static double bottom(DoubleUnaryOperator slope, double from, double to) {
    double a = from;
    double b = to;
    for (int k = 0; k < STEPS; k++) {
      double third = (b - a) / 3;
      if (slope.applyAsDouble(a + third) < slope.applyAsDouble(b - third)) {
        b -= third;
      } else {
        a += third;
      }
    }
    return a + (b - a) / 2;
  }
}
