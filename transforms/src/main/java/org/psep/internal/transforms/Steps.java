package org.psep.internal.transforms;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psep.internal.numerics.Parallel;
import org.psep.model.CircleFunction;

/**
 * The steps of a circle function around the whole circle, with the jumps at one angle merged. So at
 * most one term of a sum is infinite, and a sum is never NaN.
 */
final class Steps {
  private static final int BLOCK = 1 << 16;

  final double[] from;
  final double[] to;
  final double[] rise;
  final int size;
  final boolean even;
  final boolean hasArcs;

  Steps(CircleFunction phi) {
    even = phi.isEven();
    int start = even ? phi.size() / 2 : 0;
    // Clearing large arrays takes as long as filling them, so the threads share that too.
    double[][] arrays = new double[3][];
    Parallel.blocks(
        3,
        phi.size() > BLOCK ? 1 : 3,
        (first, last) ->
            IntStream.range(first, last).forEach(k -> arrays[k] = new double[phi.size() + 1]));
    from = arrays[0];
    to = arrays[1];
    rise = arrays[2];
    int count = start;
    boolean arcs = false;
    double atPi = 0;
    for (int i = start; i < phi.size(); i++) {
      double begin = phi.from(i);
      double end = phi.to(i);
      double step = phi.rise(i);
      if (begin == end && (Math.abs(begin) == Math.PI || (even && begin == 0))) {
        // An even function's jumps at 0 and π cancel their own mirror images.
        atPi += even ? 0 : step;
        continue;
      }
      if (count > start && from[count - 1] == end) {
        step += rise[--count];
      }
      if (step != 0) {
        from[count] = begin;
        to[count] = end;
        rise[count++] = step;
        arcs |= begin < end;
      }
    }
    if (atPi != 0) {
      from[count] = Math.PI;
      to[count] = Math.PI;
      rise[count++] = atPi;
    }
    size = even ? 2 * (count - start) : count;
    hasArcs = arcs;
    if (even) {
      mirror(start);
    }
  }

  /** Fills the lower half from the upper one, which begins at {@code start}. */
  private void mirror(int start) {
    int half = size / 2;
    if (start > half) {
      Stream.of(from, to, rise).forEach(array -> System.arraycopy(array, start, array, half, half));
    }
    Parallel.blocks(
        half,
        BLOCK,
        (first, last) -> {
          for (int i = first; i < last; i++) {
            from[i] = -to[size - 1 - i];
            to[i] = -from[size - 1 - i];
            rise[i] = -rise[size - 1 - i];
          }
        });
  }

  /** The part of step i's rise that falls between two of its angles. */
  double riseOver(int i, double a, double b) {
    return a == from[i] && b == to[i] ? rise[i] : rise[i] * ((b - a) / (to[i] - from[i]));
  }

  /** Hφ(θ) from π·Hφ, using that an even function's transform is odd and vanishes at 0 and π. */
  double transform(double theta, DoubleUnaryOperator sum) {
    if (!(Math.abs(theta) <= Math.PI)) {
      throw new IllegalArgumentException("the angle " + theta + " is outside [-π, π]");
    }
    if (!even) {
      return sum.applyAsDouble(theta) / Math.PI;
    }
    double angle = Math.abs(theta);
    return angle == 0 || angle == Math.PI
        ? 0
        : Math.signum(theta) * sum.applyAsDouble(angle) / Math.PI;
  }
}
