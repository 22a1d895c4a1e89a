package org.psep.internal.transforms;

import java.util.function.DoubleUnaryOperator;
import org.psep.model.CircleFunction;

/**
 * The steps of a circle function, with the jumps at one angle merged. So at most one term of a sum
 * is infinite, and a sum is never NaN. Of an even function only those on [0, π] are held.
 */
final class Steps {

  final double[] from;

  /** The same array as {@code from} if φ only jumps. */
  final double[] to;

  final double[] rise;
  final int size;
  final boolean even;
  final boolean hasArcs;

  Steps(CircleFunction phi) {
    even = phi.isEven();
    int start = even ? phi.size() / 2 : 0;
    from = new double[phi.size() - start + 1];
    to = onlyJumps(phi, start) ? from : new double[from.length];
    rise = new double[from.length];
    int count = 0;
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
      if (count > 0 && from[count - 1] == end) {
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
    size = count;
    hasArcs = arcs;
  }

  private static boolean onlyJumps(CircleFunction phi, int start) {
    for (int i = start; i < phi.size(); i++) {
      if (phi.from(i) != phi.to(i)) {
        return false;
      }
    }
    return true;
  }

  /** The number of steps around the whole circle. */
  int sizeWithMirrored() {
    return even ? 2 * size : size;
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
