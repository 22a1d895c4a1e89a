package org.psep.internal.distributions;

/** A family given by its cumulative hazard H = −ln S, from which both tails are accurate. */
abstract class Hazard extends Smooth {
  /** H(x), for x above the lower end of the support. */
  abstract double hazard(double x);

  /** The x at which H has a given value. */
  abstract double inverse(double hazard);

  @Override
  public final double cdf(double x) {
    return x <= support().lower() ? 0 : -Math.expm1(-hazard(x));
  }

  @Override
  public final double survival(double x) {
    return x <= support().lower() ? 1 : Math.exp(-hazard(x));
  }

  @Override
  public final double quantile(double u) {
    return u <= 0 ? support().lower() : inverse(-Math.log1p(-Math.min(1, u)));
  }

  @Override
  public final double upperQuantile(double s) {
    return s >= 1 ? support().lower() : inverse(-Math.log(Math.max(0, s)));
  }
}
