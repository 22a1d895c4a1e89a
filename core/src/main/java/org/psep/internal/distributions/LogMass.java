package org.psep.internal.distributions;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.psep.internal.numerics.Quadrature;
import org.psep.model.Distribution;

/** The logarithm of an interval's mass, from the log-density where the mass itself underflows. */
public final class LogMass {
  /** Below this a mass is about to lose digits, or to underflow in a product. */
  public static final double TINY = 1e-280;

  private LogMass() {}

  /** ln P(a &lt; X ≤ b), which is −∞ over a gap. */
  public static double of(Distribution mu, double a, double b) {
    double direct = mu.mass(a, b);
    double from = Math.max(a, mu.support().lower());
    double to = Math.min(b, mu.support().upper());
    if (direct > TINY || !mu.hasDensity() || !(from < to)) {
      return Math.log(direct);
    }
    // So little mass lies in a tail or a valley, where the density is greatest at an end of a
    // piece.
    double[] cuts = mu.partition(from, to);
    double top =
        IntStream.range(1, cuts.length)
            .mapToObj(i -> DoubleStream.of(Math.nextUp(cuts[i - 1]), Math.nextDown(cuts[i])))
            .flatMapToDouble(ends -> ends)
            .filter(x -> Math.abs(x) < Double.MAX_VALUE)
            .map(mu::logDensity)
            .filter(Double::isFinite)
            .max()
            .orElse(Double.NEGATIVE_INFINITY);
    if (Double.isInfinite(top)) {
      return Math.log(direct);
    }
    Quadrature sum =
        new Quadrature(
            (end, offset) -> Math.exp(Math.min(0, mu.logDensity(end + offset) - top)),
            1e-13 + 8 * Math.ulp(top),
            0);
    for (int i = 1; i < cuts.length; i++) {
      sum.add(
          cuts[i - 1],
          cuts[i],
          Double.isInfinite(cuts[i])
              ? decay(mu, cuts[i - 1], 1)
              : Double.isInfinite(cuts[i - 1]) ? decay(mu, cuts[i], -1) : 0);
    }
    return top + Math.log(sum.result().value());
  }

  /** The distance from x, in a direction, over which the density falls by a factor of e. */
  public static double decay(Distribution mu, double x, int direction) {
    double level = mu.logDensity(x) - 1;
    double distance = Math.max(Math.ulp(x), 1e-300);
    while (distance < 1e300 && mu.logDensity(x + direction * distance) > level) {
      distance *= 4;
    }
    return distance;
  }
}
