package org.psep.internal.distributions;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.psep.model.Distribution;
import org.psep.model.Interval;

/** A continuous family of Commons Statistics. */
final class Continuous extends Smooth {
  /** Below this a density may have underflowed before its division by a scale of 1e-100. */
  private static final double FAINT = 1e-200;

  private final ContinuousDistribution family;
  private final boolean closedQuantile;
  private final double[] kinks;
  private final Interval support;

  private Continuous(ContinuousDistribution family, boolean closedQuantile, double... kinks) {
    this.family = family;
    this.closedQuantile = closedQuantile;
    support = new Interval(family.getSupportLowerBound(), family.getSupportUpperBound());
    this.kinks =
        Arrays.stream(kinks).filter(x -> support.lower() < x && x < support.upper()).toArray();
  }

  /** A family whose quantile has a closed form. */
  static Continuous of(ContinuousDistribution family, double... kinks) {
    return new Continuous(family, true, kinks);
  }

  /** A family whose quantile is searched for: our bisection is exact where the library's is not. */
  static Distribution searched(ContinuousDistribution family) {
    return new Continuous(family, false);
  }

  @Override
  public double cdf(double x) {
    return x <= support.lower() ? 0 : x >= support.upper() ? 1 : family.cumulativeProbability(x);
  }

  @Override
  public double survival(double x) {
    return x <= support.lower() ? 1 : x >= support.upper() ? 0 : family.survivalProbability(x);
  }

  @Override
  public double quantile(double u) {
    return closedQuantile && u > 0 && u < 1
        ? family.inverseCumulativeProbability(u)
        : super.quantile(u);
  }

  @Override
  public double upperQuantile(double s) {
    return closedQuantile && s > 0 && s < 1
        ? family.inverseSurvivalProbability(s)
        : super.upperQuantile(s);
  }

  @Override
  public Interval support() {
    return support;
  }

  @Override
  public double[] breakpoints(double a, double b) {
    return kinks.length == 0 ? kinks : Arrays.stream(kinks).filter(x -> a <= x && x <= b).toArray();
  }

  @Override
  public double density(double x) {
    double density = family.density(x);
    return density > FAINT && density < Double.POSITIVE_INFINITY
        ? density
        : Math.exp(family.logDensity(x));
  }

  @Override
  public double logDensity(double x) {
    return family.logDensity(x);
  }

  @Override
  public double mean() {
    return family.getMean();
  }

  @Override
  public double variance() {
    return family.getVariance();
  }
}
