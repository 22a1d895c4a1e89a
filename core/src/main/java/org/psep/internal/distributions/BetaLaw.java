package org.psep.internal.distributions;

import org.apache.commons.numbers.core.DD;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.psep.model.Distribution;
import org.psep.model.Interval;

/** The beta distribution, from the law of its log-odds. */
final class BetaLaw extends Smooth {
  /** The library is quicker, and loses about α + β roundings: up to here, too few to matter. */
  private static final double LIBRARY_SHAPES = 16;

  /** An interval of log-odds that is this short beside its ends has lost three digits of width. */
  private static final double SHORT = 1e-3;

  private static final Interval SUPPORT = new Interval(0, 1);

  private final double alpha;
  private final double beta;
  private final Bell bell;

  private BetaLaw(double alpha, double beta) {
    this.alpha = alpha;
    this.beta = beta;
    bell = Bell.beta(alpha, beta);
  }

  static Distribution of(double alpha, double beta) {
    // The library rounds 1 − x, which a pole magnifies.
    return alpha + beta <= LIBRARY_SHAPES && Math.min(alpha, beta) >= 1
        ? Continuous.searched(BetaDistribution.of(alpha, beta))
        : new BetaLaw(alpha, beta);
  }

  /** ln(βx/(α(1 − x))). Near the mean it needs βx + αx − α without the products' roundings. */
  private double logOdds(double x) {
    double rest = 1 - x;
    double product = alpha * rest;
    double lost = DD.ofProduct(alpha, rest).subtract(product).hi() + alpha * ((1 - rest) - x);
    double u = (DD.ofProduct(beta, x).subtract(product).hi() - lost) / product;
    return Logs.isSmall(u) ? Math.log1p(u) : Logs.ratio(x, product / beta);
  }

  @Override
  public double cdf(double x) {
    return x <= 0 ? 0 : x >= 1 ? 1 : bell.cdf(logOdds(x));
  }

  @Override
  public double survival(double x) {
    return x <= 0 ? 1 : x >= 1 ? 0 : bell.survival(logOdds(x));
  }

  @Override
  public double mass(double a, double b) {
    if (!(a < b) || a <= 0 || b >= 1) {
      return a < b ? (a <= 0 ? cdf(b) : survival(a)) : 0;
    }
    double from = logOdds(a);
    double to = logOdds(b);
    double mass = bell.mass(from, to);
    if (to - from > SHORT * Math.max(-from, to)) {
      return mass;
    }
    // The ends' own rounding would show in their difference.
    double width = Math.log1p((b - a) / a) + Math.log1p((b - a) / (1 - b));
    return to > from ? mass * (width / (to - from)) : width * Math.exp(bell.logDensity(from));
  }

  @Override
  public Interval support() {
    return SUPPORT;
  }

  @Override
  public double density(double x) {
    return Math.exp(logDensity(x));
  }

  @Override
  public double logDensity(double x) {
    if (x == 0 || x == 1) {
      double shape = x == 0 ? alpha : beta;
      return shape == 1 ? Math.log(x == 0 ? beta : alpha) : (shape - 1) * Double.NEGATIVE_INFINITY;
    }
    return x < 0 || x > 1
        ? Double.NEGATIVE_INFINITY
        : bell.logDensity(logOdds(x)) - Math.log(x * (1 - x));
  }

  @Override
  public double mean() {
    return alpha / (alpha + beta);
  }

  @Override
  public double variance() {
    return mean() * (beta / (alpha + beta)) / (alpha + beta + 1);
  }
}
