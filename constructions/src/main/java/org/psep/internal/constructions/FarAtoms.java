package org.psep.internal.constructions;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.psep.internal.numerics.Parallel;
import org.psep.model.PiecewiseQuantile;

/**
 * The outermost atoms of a quantile, if they lie many magnitudes beyond its bulk, as {@code
 * optimal} puts them on a heavy tail. A back-end's error grows with the width of the support and
 * would swamp the bulk. So it gets the core alone, and these jumps are added in a form that does
 * not cancel, from levels that an angle could not hold.
 */
final class FarAtoms {
  /** In mean deviations from the median. */
  private static final double FAR = 1e4;

  /** Each costs a term in every height. */
  private static final int MOST = 2000;

  /** The quantile with the far atoms moved onto the last piece that is kept. */
  final PiecewiseQuantile core;

  /** The mean deviation from the median. */
  final double deviation;

  private final PiecewiseQuantile q;
  private final boolean symmetric;

  /** The pieces that begin with a jump that the core lacks. */
  private final int[] jumps;

  FarAtoms(PiecewiseQuantile q, boolean symmetric) {
    this.q = q;
    this.symmetric = symmetric;
    double median = q.quantile(0.5);
    int last = q.size() - 1;
    deviation =
        IntStream.rangeClosed(0, last)
            .mapToDouble(
                i -> q.mass(i) * (Math.abs(q.left(i) - median) + Math.abs(q.right(i) - median)) / 2)
            .sum();
    int low =
        (int)
            IntStream.range(0, Math.min(MOST, last))
                .takeWhile(i -> q.isAtom(i) && median - q.left(i + 1) > FAR * deviation)
                .count();
    int high =
        last
            - (int)
                IntStream.range(0, Math.min(MOST, last))
                    .takeWhile(
                        i -> q.isAtom(last - i) && q.right(last - i - 1) - median > FAR * deviation)
                    .count();
    boolean worthwhile = q.right(high) - q.left(low) < q.support().width() / 100;
    jumps =
        worthwhile
            ? IntStream.concat(IntStream.rangeClosed(1, low), IntStream.rangeClosed(high + 1, last))
                .toArray()
            : new int[0];
    core = worthwhile ? clamped(q, low, high) : q;
  }

  private static PiecewiseQuantile clamped(PiecewiseQuantile q, int low, int high) {
    PiecewiseQuantile.Builder builder =
        PiecewiseQuantile.builder().atom(q.massBefore(low), q.left(low));
    IntStream.rangeClosed(low, high).forEach(i -> builder.piece(q.mass(i), q.left(i), q.right(i)));
    return builder.atom(q.massFrom(high + 1), q.right(high)).build();
  }

  /** Adds their share of the floor at signed levels, with a sign, to heights of the core. */
  double[] addTo(double[] heights, IntToDoubleFunction level, IntToDoubleFunction sign) {
    return jumps.length == 0
        ? heights
        : Parallel.tabulate(
            heights.length,
            64,
            k ->
                Double.isInfinite(heights[k])
                    ? heights[k]
                    : heights[k] + sign.applyAsDouble(k) * floor(level.applyAsDouble(k)));
  }

  private double floor(double level) {
    double below = level >= 0 ? level : 1 + level;
    double above = level >= 0 ? 1 - level : -level;
    double sum = 0;
    for (int i = 0; i < jumps.length && level != 0; i++) {
      int piece = jumps[i];
      double between =
          q.massBefore(piece) < 0.5 ? below - q.massBefore(piece) : q.massFrom(piece) - above;
      sum +=
          (q.left(piece) - q.right(piece - 1))
              * (between > 0
                  ? FloorIntegral.kernel(symmetric, q.massBefore(piece), between, below, above)
                  : FloorIntegral.kernel(
                      symmetric, q.massFrom(piece), Math.abs(between), above, below));
    }
    return sum / Math.PI;
  }
}
