package org.psep.internal.discretizers;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.psep.internal.numerics.Parallel;
import org.psep.model.Distribution;
import org.psep.model.PiecewiseQuantile;
import org.psep.spi.Diagnostics;
import org.psep.spi.Discretizer;

/** Puts each of n cells of equal mass at its conditional mean. Cells inside one atom merge. */
final class QuantileGrid implements Discretizer {
  @Override
  public PiecewiseQuantile discretize(Distribution mu, int n, Diagnostics diagnostics) {
    Grid.checkSize(n);
    if (n == 1) {
      return PiecewiseQuantile.builder().atom(1, mu.mean()).build();
    }
    double[] ends =
        Parallel.tabulate(
            n + 1,
            256,
            k ->
                2L * k <= n ? mu.quantile((double) k / n) : mu.upperQuantile((double) (n - k) / n));
    double[] means = Parallel.tabulate(n, 256, i -> mean(mu, n, i, ends[i], ends[i + 1]));
    PiecewiseQuantile.Builder builder = PiecewiseQuantile.builder();
    double previous = means[0];
    for (double mean : means) {
      previous = Math.max(previous, mean);
      builder.atom(1.0 / n, previous);
    }
    return builder.build();
  }

  /** The mean of the quantile on cell i, measured from the cell's inner end, which is finite. */
  private static double mean(Distribution mu, int n, int i, double a, double b) {
    if (!(a < b)) {
      return b;
    }
    boolean lower = 2L * i < n;
    double level = (double) (lower ? i : n - 1 - i) / n;
    // A level that differs from an atom's by rounding must not leave a sliver on the next atom.
    DoubleUnaryOperator beyond =
        x -> {
          double mass = (lower ? mu.cdf(x) : mu.survival(x)) - level;
          return mass <= 4 * Math.ulp(level) ? 0 : Math.min(mass, 1.0 / n);
        };
    if (beyond.applyAsDouble(lower ? a : Math.nextDown(b))
        >= 1.0 / n - 4 * Math.ulp(level + 1.0 / n)) {
      return lower ? a : b;
    }
    double shift = n * mu.integral(beyond, a, b).value();
    return Math.max(a, Math.min(lower ? b - shift : a + shift, b));
  }

  @Override
  public OptionalDouble l1Bound(Distribution mu, int n) {
    return Grid.cellWidth(mu, n);
  }
}
