package org.psep.internal.constructions;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.psep.internal.numerics.Parallel;
import org.psep.model.Distribution;

/**
 * The places where a law is known to few digits, such as the tip of a cusp in an exit law. They may
 * be very narrow, but then they lie beside a cut.
 */
final class RoughPlaces {
  /** A greater relative error of the law is rough. */
  static final double ROUGH = 1e-7;

  /** The range is looked at in so many equal steps, and in halving ones towards each cut. */
  private static final int STEPS = 64;

  private static final int HALVINGS = 30;

  /** Closer to a cut than so many ulps, x itself is rough, which the area counts as rounding. */
  private static final double ULPS = 1 / ROUGH;

  private RoughPlaces() {}

  /** The area that the heights' errors leave open there. */
  static double area(Distribution mu, double[] cuts, DoubleUnaryOperator heightError) {
    double[] parts =
        Parallel.tabulate(cuts.length - 1, 1, i -> between(mu, cuts[i], cuts[i + 1], heightError));
    return Arrays.stream(parts).reduce(0, Double::sum);
  }

  /** The part between two cuts. Each step takes its worse end. */
  private static double between(
      Distribution mu, double a, double b, DoubleUnaryOperator heightError) {
    double[] x = probes(a, b, mu.support().width() / STEPS);
    double[] errors =
        Arrays.stream(x)
            .map(t -> mu.relativeError(t) > ROUGH ? heightError.applyAsDouble(t) : 0)
            .toArray();
    double sum = 0;
    for (int k = 0; k <= x.length && x.length > 0; k++) {
      double from = k == 0 ? a : x[k - 1];
      double to = k == x.length ? b : x[k];
      double worse = Math.max(errors[Math.max(0, k - 1)], errors[Math.min(k, x.length - 1)]);
      sum += 2 * (to - from) * worse;
    }
    return sum;
  }

  private static double[] probes(double from, double to, double step) {
    int count = 2 + (int) ((to - from) / step);
    double first = (to - from) / count;
    double least = Math.max(Math.scalb(step, -HALVINGS), ULPS * Math.ulp(Math.max(-from, to)));
    return DoubleStream.concat(
            IntStream.range(1, count).mapToDouble(k -> from + k * first),
            DoubleStream.iterate(first / 2, d -> d > least, d -> d / 2)
                .flatMap(d -> DoubleStream.of(from + d, to - d)))
        .filter(x -> from < x && x < to)
        .sorted()
        .distinct()
        .toArray();
  }
}
