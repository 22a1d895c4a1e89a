package org.psep.internal.tabulated;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.psep.model.Distribution;

/** The spikes, dips and steps of a density that are so narrow that integrals must split there. */
final class NarrowFeatures {
  /** A feature is narrow if it is over within this share of the room beside it. */
  private static final double SHARE = 1.0 / 64;

  /** The bulk of a distribution lies between this level and its mirror. */
  private static final double BULK = 1e-9;

  private NarrowFeatures() {}

  /** The seeds at which there is one. {@code rough} need only have about the right quantiles. */
  static DoubleStream among(double[] seeds, Distribution rough, DoubleUnaryOperator density) {
    double lower = rough.quantile(BULK);
    double upper = rough.upperQuantile(BULK);
    return IntStream.range(0, seeds.length)
        .filter(
            i -> {
              double x = seeds[i];
              double before =
                  i > 0 ? Math.max(seeds[i - 1], Math.min(lower, 2 * x - upper)) : lower;
              double after =
                  i + 1 < seeds.length
                      ? Math.min(seeds[i + 1], Math.max(upper, 2 * x - lower))
                      : upper;
              return isAbrupt(density, x, SHARE * (before - x))
                  || isAbrupt(density, x, SHARE * (after - x));
            })
        .mapToDouble(i -> seeds[i]);
  }

  /** Third differences ignore a smooth background, so the first stands out only at a feature. */
  private static boolean isAbrupt(DoubleUnaryOperator density, double x, double step) {
    double[] f =
        IntStream.range(0, 6).mapToDouble(k -> density.applyAsDouble(x + k * step)).toArray();
    double[] third =
        IntStream.range(0, 3)
            .mapToDouble(k -> Math.abs(f[k] - 3 * f[k + 1] + 3 * f[k + 2] - f[k + 3]))
            .toArray();
    // The second term is well above the table's noise, and that of rounding x.
    double noise =
        (1e-11 + 16 * Math.ulp(x) / Math.abs(step)) * Arrays.stream(f).max().orElseThrow();
    return Math.abs(step) > 16 * Math.ulp(x) && third[0] > 8 * Math.max(third[1], third[2]) + noise;
  }
}
