package org.psep.internal.distributions;

import org.psep.internal.numerics.Gauss;
import org.psep.model.Distribution;
import org.psep.model.Interval;

/** A distribution with a density and no atoms, whose masses stay accurate on short intervals. */
abstract class Smooth implements Distribution {
  private static final Gauss RULE = new Gauss(4);

  @Override
  public final boolean hasDensity() {
    return true;
  }

  @Override
  public double mass(double a, double b) {
    if (!(a < b)) {
      return 0;
    }
    double below = cdf(a);
    double level = below < 0.5 ? cdf(b) : survival(a);
    double difference = Math.max(0, level - (below < 0.5 ? below : survival(b)));
    if (difference > 1e-3 * level || level == 0 || Double.isInfinite(b - a)) {
      return difference;
    }
    // Three digits have cancelled. The density gives them back, unless it has a pole or kink here.
    Interval support = support();
    double from = Math.max(a, support.lower());
    double to = Math.max(from, Math.min(b, support.upper()));
    double logLevel = Math.log(level);
    double integral =
        level / (to - from) > LogMass.TINY
            ? RULE.integral(this::density, from, to)
            : level * RULE.integral(x -> Math.exp(logDensity(x) - logLevel), from, to);
    // A level e^−t carries some t roundings from its exponent.
    return Math.abs(integral - difference) <= (1e-13 - 2e-15 * logLevel) * level + 1e-9 * difference
        ? integral
        : difference;
  }
}
