package org.psep.internal.distributions;

import org.apache.commons.numbers.gamma.LogGamma;
import org.psep.model.Interval;

/** S = exp(−(x/scale)^shape). The library's density is ∞·0 in the upper tail. */
final class WeibullLaw extends Hazard {
  /** ζ(2), …, ζ(7): ln Γ(1 + t) = −γt + Σ ζ(k)(−t)^k/k. */
  private static final double[] ZETA = {
    1.6449340668482264,
    1.2020569031595942,
    1.0823232337111381,
    1.03692775514337,
    1.0173430619844492,
    1.008349277381923
  };

  /** Below this 1/shape the series is exact to rounding, and the closed form cancels. */
  private static final double SERIES = 2e-3;

  private final double shape;
  private final double scale;

  WeibullLaw(double shape, double scale) {
    this.shape = shape;
    this.scale = scale;
  }

  @Override
  double hazard(double x) {
    return Math.exp(shape * Logs.ratio(x, scale));
  }

  @Override
  double inverse(double hazard) {
    return Logs.scaledExp(scale, Math.log(hazard) / shape);
  }

  @Override
  public Interval support() {
    return new Interval(0, Double.POSITIVE_INFINITY);
  }

  @Override
  public double density(double x) {
    return Logs.scaledExp(shape / scale, logShape(x));
  }

  @Override
  public double logDensity(double x) {
    return Logs.ratio(shape, scale) + logShape(x);
  }

  private double logShape(double x) {
    return x < 0 || x == Double.POSITIVE_INFINITY
        ? Double.NEGATIVE_INFINITY
        : Logs.power(Logs.ratio(x, scale), shape - 1) - hazard(x);
  }

  @Override
  public double mean() {
    return Logs.scaledExp(scale, LogGamma.value(1 + 1 / shape));
  }

  @Override
  public double variance() {
    return mean() * mean() * Math.expm1(logMomentRatio(1 / shape));
  }

  /** ln Γ(1 + 2t) − 2 ln Γ(1 + t). */
  private static double logMomentRatio(double t) {
    if (t > SERIES) {
      // A t with 1 + t exact keeps the linear terms cancelling.
      double exact = (1 + t) - 1;
      return LogGamma.value(1 + 2 * exact) - 2 * LogGamma.value(1 + exact);
    }
    double sum = 0;
    for (int k = 2; k < ZETA.length + 2; k++) {
      sum += ZETA[k - 2] * Math.pow(-t, k) * ((1 << k) - 2) / k;
    }
    return sum;
  }
}
