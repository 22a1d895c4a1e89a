package org.psep.internal.brownian;

import org.apache.commons.statistics.distribution.NormalDistribution;
import org.psep.model.Distribution;

/** The first three moments of the walks' times, in a given unit, and their test. */
final class ExitTimes {
  /** With fewer, the skewness is too poorly known to correct the test for it. */
  private static final int LEAST_WALKS = 500;

  private final double unit;
  private double count;
  private double first;
  private double second;
  private double third;

  ExitTimes(double unit) {
    this.unit = unit;
  }

  void add(double time) {
    double t = time / unit - 1;
    count++;
    first += t;
    second += t * t;
    third += t * t * t;
  }

  void addAll(ExitTimes other) {
    count += other.count;
    first += other.first;
    second += other.second;
    third += other.third;
  }

  double mean() {
    return unit * (1 + first / count);
  }

  double standardError() {
    return unit * Math.sqrt(variance() / (count - 1));
  }

  private double variance() {
    return Math.max(0, second / count - Math.pow(first / count, 2));
  }

  /**
   * Whether the mean of so many times is close to normal: exits too rare to be seen must carry less
   * of μ's variance than a standard error does.
   */
  static boolean areTestable(Distribution mu, long walks) {
    double variance = mu.variance();
    if (walks < LEAST_WALKS || !Double.isFinite(variance)) {
      return false;
    }
    double mean = mu.mean();
    double low = mu.quantile(1.0 / walks);
    double high = mu.upperQuantile(1.0 / walks);
    double unseen =
        Math.pow(high - mean, 2) * mu.survival(high)
            + Math.pow(mean - low, 2) * mu.cdf(Math.nextDown(low))
            + mu.integral(x -> 2 * (x - mean) * mu.survival(x), high, mu.support().upper()).value()
            + mu.integral(x -> 2 * (mean - x) * mu.cdf(x), mu.support().lower(), low).value();
    return unseen <= variance / Math.sqrt((double) walks);
  }

  /**
   * The two-sided p-value of the mean, of which {@code allowance} is put down to the geometry's
   * resolution. Hall's cubic transformation (J. R. Statist. Soc. B 54, 1992) removes the skewness
   * of the t statistic.
   */
  double pValue(double expected, double allowance) {
    double excess = Math.abs(mean() - expected) - allowance;
    if (excess <= 0 || variance() == 0) {
      return excess <= 0 ? 1 : 0;
    }
    double m = first / count;
    double skew =
        (third / count - 3 * m * variance() - m * m * m)
            / Math.pow(variance(), 1.5)
            / Math.sqrt(count);
    double t = Math.copySign(excess, mean() - expected) / standardError();
    double z = t + skew * t * t / 3 + skew * skew * t * t * t / 27 + skew / 6;
    return 2 * NormalDistribution.of(0, 1).survivalProbability(Math.abs(z));
  }
}
