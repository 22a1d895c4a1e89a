package org.psep.internal.numerics;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Roots of monotone conditions and of continuous functions. */
public final class Roots {
  private Roots() {}

  /**
   * The least double in [a, b] from which on a condition holds, or b. Bisects the doubles in their
   * order, so 64 steps suffice at any scale, and ties and gaps give the infimum.
   */
  public static double least(DoublePredicate holds, double a, double b) {
    if (holds.test(a)) {
      return a;
    }
    long low = rank(a);
    long high = rank(b);
    while (low + 1 < high) {
      long middle = (low >> 1) + (high >> 1) + (low & high & 1);
      if (holds.test(unrank(middle))) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return unrank(high);
  }

  /** A root of f, which changes sign on [a, b], to the given absolute accuracy. */
  public static double between(DoubleUnaryOperator f, double a, double b, double accuracy) {
    double middle = a + (b - a) / 2;
    if (!(a < middle && middle < b)) {
      return b;
    }
    return new BrentSolver(2e-16, accuracy, 0).solve(5000, f::applyAsDouble, a, b, middle);
  }

  /** How many of the sorted values are less than x. */
  public static int countBelow(double[] sorted, double x) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** How many of the sorted values are at most x. */
  public static int countUpTo(double[] sorted, double x) {
    return x == Double.POSITIVE_INFINITY ? sorted.length : countBelow(sorted, Math.nextUp(x));
  }

  private static long rank(double x) {
    long bits = Double.doubleToLongBits(Math.abs(x));
    return x < 0 ? -bits : bits;
  }

  private static double unrank(long rank) {
    return rank < 0 ? -Double.longBitsToDouble(-rank) : Double.longBitsToDouble(rank);
  }
}
