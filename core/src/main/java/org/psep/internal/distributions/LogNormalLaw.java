package org.psep.internal.distributions;

import org.apache.commons.statistics.distribution.NormalDistribution;
import org.psep.model.Interval;

/** exp(mu + sigma·Z), measured from its median so that a large mu costs no digits. */
final class LogNormalLaw extends Smooth {
  private static final NormalDistribution Z = NormalDistribution.of(0, 1);

  private final double mu;
  private final double sigma;
  private final double median;

  LogNormalLaw(double mu, double sigma) {
    this.mu = mu;
    this.sigma = sigma;
    median = Math.exp(mu);
  }

  private double score(double x) {
    return (Logs.isNormal(median) ? Logs.ratio(x, median) : Math.log(x) - mu) / sigma;
  }

  /** exp(mu + t). */
  private double at(double t) {
    return Logs.isNormal(median) ? Logs.scaledExp(median, t) : Math.exp(mu + t);
  }

  @Override
  public double cdf(double x) {
    return x <= 0 ? 0 : Z.cumulativeProbability(score(x));
  }

  @Override
  public double survival(double x) {
    return x <= 0 ? 1 : Z.survivalProbability(score(x));
  }

  @Override
  public double quantile(double u) {
    return at(sigma * Z.inverseCumulativeProbability(Math.max(0, Math.min(u, 1))));
  }

  @Override
  public double upperQuantile(double s) {
    return at(sigma * Z.inverseSurvivalProbability(Math.max(0, Math.min(s, 1))));
  }

  @Override
  public Interval support() {
    return new Interval(0, Double.POSITIVE_INFINITY);
  }

  @Override
  public double density(double x) {
    return Math.exp(logDensity(x));
  }

  @Override
  public double logDensity(double x) {
    return x <= 0
        ? Double.NEGATIVE_INFINITY
        : Z.logDensity(score(x)) - Math.log(sigma) - Math.log(x);
  }

  @Override
  public double mean() {
    return at(sigma * sigma / 2);
  }

  @Override
  public double variance() {
    return Math.pow(at(sigma * sigma), 2) * -Math.expm1(-sigma * sigma);
  }
}
