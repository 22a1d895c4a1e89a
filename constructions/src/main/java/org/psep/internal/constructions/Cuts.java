package org.psep.internal.constructions;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psep.model.Distribution;

/** The points at which every integral over a distribution's range is split. */
final class Cuts {
  /**
   * A mode lighter than 1e-16 moves a height in the bulk by rounding at most, for each unit of its
   * distance.
   */
  private static final int DECADES = 16;

  /** A tail with a finite mean has strides that grow less than tenfold, and never shrink again. */
  private static final double LEAP = 8;

  private Cuts() {}

  /** The ends, atoms, breakpoints, median and leaps of μ, in order. */
  static double[] of(Distribution mu) {
    double[] partition = mu.partition(mu.support().lower(), mu.support().upper());
    return Stream.of(
            Arrays.stream(partition),
            // A median that rounding puts beside a cut would leave a segment whose mass underflows.
            DoubleStream.of(mu.quantile(0.5))
                .filter(
                    m ->
                        Arrays.stream(partition)
                            .noneMatch(x -> Math.abs(x - m) < Double.MIN_NORMAL)),
            leaps(mu::quantile),
            leaps(mu::upperQuantile))
        .flatMapToDouble(points -> points)
        .map(x -> x + 0.0)
        .sorted()
        .distinct()
        .toArray();
  }

  /**
   * Where a tail leaps to a light and distant mode, which quadrature could step over. The tail is
   * followed a decade of mass at a time, and a leap is a stride that is longer than the whole way
   * so far, and far longer than the strides on either side. Both of its ends are cuts.
   */
  private static DoubleStream leaps(DoubleUnaryOperator quantile) {
    double[] x =
        IntStream.rangeClosed(0, DECADES)
            .mapToDouble(k -> quantile.applyAsDouble(0.5 * Math.pow(10, -k)))
            .toArray();
    IntToDoubleFunction stride = k -> Math.abs(x[k] - x[k - 1]);
    return IntStream.range(2, DECADES)
        .filter(k -> stride.applyAsDouble(k) > Math.abs(x[k - 1] - x[0]))
        .filter(
            k ->
                stride.applyAsDouble(k)
                    > LEAP * Math.max(stride.applyAsDouble(k - 1), stride.applyAsDouble(k + 1)))
        .mapToObj(k -> DoubleStream.of(x[k - 1], x[k]))
        .flatMapToDouble(ends -> ends)
        .filter(Double::isFinite);
  }
}
