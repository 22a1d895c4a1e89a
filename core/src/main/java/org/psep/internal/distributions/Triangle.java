package org.psep.internal.distributions;

import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.psep.model.Interval;

/**
 * The triangular distribution. Beyond the mode the library takes F as 1 − S, which loses a tail if
 * the mode is at its end; here the trapezoid is added instead.
 */
final class Triangle extends Smooth {
  private final TriangularDistribution family;
  private final Interval support;
  private final double mode;

  Triangle(double lower, double mode, double upper) {
    family = TriangularDistribution.of(lower, mode, upper);
    support = new Interval(lower, upper);
    this.mode = mode;
  }

  private double fromMode(double x) {
    return Math.abs(x - mode) * (density(x) + density(mode)) / 2;
  }

  @Override
  public double cdf(double x) {
    return x <= mode || x >= support.upper()
        ? family.cumulativeProbability(x)
        : Math.min(1, family.cumulativeProbability(mode) + fromMode(x));
  }

  @Override
  public double survival(double x) {
    return x >= mode || x <= support.lower()
        ? family.survivalProbability(x)
        : Math.min(1, family.survivalProbability(mode) + fromMode(x));
  }

  @Override
  public Interval support() {
    return support;
  }

  @Override
  public double[] breakpoints(double a, double b) {
    return a <= mode && mode <= b && support.lower() < mode && mode < support.upper()
        ? new double[] {mode}
        : new double[0];
  }

  @Override
  public double density(double x) {
    return family.density(x);
  }

  @Override
  public double mean() {
    return family.getMean();
  }

  /** The library's variance cancels far from the origin. */
  @Override
  public double variance() {
    return (Math.pow(support.width(), 2) - (mode - support.lower()) * (support.upper() - mode))
        / 18;
  }
}
