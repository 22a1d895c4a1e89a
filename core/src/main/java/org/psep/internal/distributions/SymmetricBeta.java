package org.psep.internal.distributions;

import org.apache.commons.statistics.distribution.BetaDistribution;
import org.psep.model.Interval;

/** Beta(shape, shape) on an interval, measured from the nearer end so that both keep precision. */
final class SymmetricBeta extends Smooth {
  private final BetaDistribution unit;
  private final Interval support;

  SymmetricBeta(double shape, double lower, double upper) {
    unit = BetaDistribution.of(shape, shape);
    support = new Interval(lower, upper);
  }

  private double inset(double x) {
    return Math.min(x - support.lower(), support.upper() - x) / support.width();
  }

  @Override
  public double cdf(double x) {
    return x <= mean()
        ? unit.cumulativeProbability(inset(x))
        : 1 - unit.cumulativeProbability(inset(x));
  }

  @Override
  public double survival(double x) {
    return x <= mean()
        ? 1 - unit.cumulativeProbability(inset(x))
        : unit.cumulativeProbability(inset(x));
  }

  @Override
  public Interval support() {
    return support;
  }

  @Override
  public double density(double x) {
    return unit.density(inset(x)) / support.width();
  }

  @Override
  public double mean() {
    return support.lower() + support.width() / 2;
  }

  @Override
  public double variance() {
    return unit.getVariance() * support.width() * support.width();
  }
}
