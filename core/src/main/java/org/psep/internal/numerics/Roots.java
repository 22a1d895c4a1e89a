package org.psep.internal.numerics;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/**
 * Searches along one variable: where a monotone condition begins to hold, where a continuous
 * function vanishes or peaks (by Brent's methods), and where a value falls in a sorted array.
 */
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

  /** The least index in [low, high] from which on a condition holds, or {@code high}. */
  public static int first(IntPredicate holds, int low, int high) {
    int from = low;
    int to = high;
    while (from < to) {
      int middle = (from + to) >>> 1;
      if (holds.test(middle)) {
        to = middle;
      } else {
        from = middle + 1;
      }
    }
    return from;
  }

  /** A root of f, which changes sign on [a, b], to the given absolute accuracy. */
  public static double between(DoubleUnaryOperator f, double a, double b, double accuracy) {
    double middle = a + (b - a) / 2;
    if (!(a < middle && middle < b)) {
      return b;
    }
    // The solver tells signs from products of values, which underflow in a far tail.
    double size =
        Math.max(
            Double.MIN_NORMAL,
            Math.max(Math.abs(f.applyAsDouble(a)), Math.abs(f.applyAsDouble(b))));
    return new BrentSolver(2e-16, accuracy, 0)
        .solve(5000, x -> f.applyAsDouble(x) / size, a, b, middle);
  }

  /** Where a function peaks, and its value there. */
  public record Peak(double x, double value) {}

  /** The maximum of f, which has one peak on [a, b], located to the given absolute accuracy. */
  public static Peak maximum(DoubleUnaryOperator f, double a, double b, double accuracy) {
    UnivariatePointValuePair best =
        new BrentOptimizer(1e-15, accuracy)
            .optimize(
                new MaxEval(1000),
                new UnivariateObjectiveFunction(f::applyAsDouble),
                GoalType.MAXIMIZE,
                new SearchInterval(a, b));
    return new Peak(best.getPoint(), best.getValue());
  }

  /** How many of the sorted values are less than x. */
  public static int countBelow(double[] sorted, double x) {
    return countBelow(sorted, 0, sorted.length, x);
  }

  /** The same count, if it is known to lie between two others. */
  public static int countBelow(double[] sorted, int least, int most, double x) {
    int low = least;
    int high = most;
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
