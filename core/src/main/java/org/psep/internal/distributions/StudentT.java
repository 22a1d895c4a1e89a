package org.psep.internal.distributions;

import org.psep.model.Interval;

/** Student's t. T²/(ν + T²) has the law Beta(½, ν/2), whose centred log-odds are 2 ln |T|. */
final class StudentT extends Smooth {
  private final double dof;
  private final Bell bell;
  private final double logPeak;

  StudentT(double dof) {
    this.dof = dof;
    bell = Bell.beta(0.5, dof / 2);
    logPeak = bell.logDensity(0) + fall(1);
  }

  /** ln f(0) − ln f(x). */
  private double fall(double x) {
    double odds = x * x / dof;
    return (dof + 1)
        / 2
        * (Double.isFinite(odds) ? Math.log1p(odds) : 2 * Math.log(Math.abs(x)) - Math.log(dof));
  }

  @Override
  public double cdf(double x) {
    return survival(-x);
  }

  @Override
  public double survival(double x) {
    double tail = bell.survival(2 * Math.log(Math.abs(x))) / 2;
    return x < 0 ? 1 - tail : tail;
  }

  @Override
  public double quantile(double u) {
    return u == 0.5 ? 0 : super.quantile(u);
  }

  @Override
  public double upperQuantile(double s) {
    return 0 - quantile(s);
  }

  @Override
  public Interval support() {
    return new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  @Override
  public double density(double x) {
    return Math.exp(logDensity(x));
  }

  @Override
  public double logDensity(double x) {
    return logPeak - fall(x);
  }

  @Override
  public double mean() {
    return dof > 1 ? 0 : Double.NaN;
  }

  @Override
  public double variance() {
    return dof > 2 ? dof / (dof - 2) : Double.POSITIVE_INFINITY;
  }
}
