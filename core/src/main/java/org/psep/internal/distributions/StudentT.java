package org.psep.internal.distributions;

import org.apache.commons.statistics.distribution.TDistribution;
import org.psep.model.Interval;

/** Student's t. Its tails are continued as powers where the library's x² would overflow. */
final class StudentT extends Smooth {
  private static final double FAR = 1e100;

  private final TDistribution family;

  StudentT(double dof) {
    family = TDistribution.of(dof);
  }

  @Override
  public double cdf(double x) {
    return survival(-x);
  }

  @Override
  public double survival(double x) {
    return x > FAR
        ? family.survivalProbability(FAR) * Math.pow(FAR / x, family.getDegreesOfFreedom())
        : x < -FAR ? 1 - survival(-x) : family.survivalProbability(x);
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
    return Math.abs(x) > FAR ? Math.exp(logDensity(x)) : family.density(x);
  }

  @Override
  public double logDensity(double x) {
    return Math.abs(x) > FAR
        ? family.logDensity(FAR) - (family.getDegreesOfFreedom() + 1) * Math.log(Math.abs(x) / FAR)
        : family.logDensity(x);
  }

  @Override
  public double mean() {
    return family.getMean();
  }

  @Override
  public double variance() {
    return family.getDegreesOfFreedom() <= 2 ? Double.POSITIVE_INFINITY : family.getVariance();
  }
}
