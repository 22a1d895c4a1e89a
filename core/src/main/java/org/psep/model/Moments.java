package org.psep.model;

import java.util.function.DoubleUnaryOperator;

/** The default mean and variance: integrals of the two tails about the median. */
final class Moments {
  /** A measured tail index this close above an order is taken to equal it. */
  private static final double INDEX_SLACK = 2e-3;

  /** The tail mass at which the index is measured, far beyond any bulk or second mode. */
  private static final double DEEP = 1e-60;

  /** The mass used instead for a tail that is computed as 1 − F, and is 0 long before DEEP. */
  private static final double SHALLOW = 1e-12;

  /** The mass is at least this many times the error of F, which leaves it four digits. */
  private static final double ABOVE_ERROR = 1e4;

  /** The index compares the quantiles of two masses in this ratio. */
  private static final double SPAN = 1e3;

  /** However large the error, the greater of the two masses stays within the last hundredth. */
  private static final double SHALLOWEST = 1e-5;

  private Moments() {}

  static double mean(Distribution mu) {
    if (tailIndex(mu) <= 1 + INDEX_SLACK) {
      return Double.NaN;
    }
    double median = mu.quantile(0.5);
    Interval support = mu.support();
    return median
        + mu.integral(mu::survival, median, support.upper()).value()
        - mu.integral(mu::cdf, support.lower(), median).value();
  }

  static double variance(Distribution mu) {
    if (tailIndex(mu) <= 2 + INDEX_SLACK) {
      return Double.POSITIVE_INFINITY;
    }
    double mean = mu.mean();
    Interval support = mu.support();
    return mu.integral(x -> 2 * (x - mean) * mu.survival(x), mean, support.upper()).value()
        + mu.integral(x -> 2 * (mean - x) * mu.cdf(x), support.lower(), mean).value();
  }

  /** The α for which the heavier tail falls like |x|^−α, measured as far out as it is known. */
  private static double tailIndex(Distribution mu) {
    double median = mu.quantile(0.5);
    double index = Double.POSITIVE_INFINITY;
    if (Double.isInfinite(mu.support().upper())) {
      index = tailIndex(mu::upperQuantile, mu::survival, median, mu.cdfError());
    }
    if (Double.isInfinite(mu.support().lower())) {
      index = Math.min(index, tailIndex(mu::quantile, mu::cdf, median, mu.cdfError()));
    }
    return index;
  }

  private static double tailIndex(
      DoubleUnaryOperator quantile, DoubleUnaryOperator tail, double median, double error) {
    // A tail that reaches DEEP returns about that mass at its own quantile, and not 0.
    boolean reaches = tail.applyAsDouble(quantile.applyAsDouble(DEEP)) > DEEP / 100;
    double mass = Math.max(Math.min(SHALLOWEST, ABOVE_ERROR * error), reaches ? DEEP : SHALLOW);
    double far = Math.abs(quantile.applyAsDouble(mass) - median);
    double near = Math.abs(quantile.applyAsDouble(SPAN * mass) - median);
    if (Double.isInfinite(far)) {
      return 0;
    }
    return far > near && near > 0
        ? Math.log(SPAN) / Math.log(far / near)
        : Double.POSITIVE_INFINITY;
  }
}
