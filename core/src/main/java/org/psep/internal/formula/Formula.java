package org.psep.internal.formula;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.psep.internal.numerics.Doubles;
import org.psep.internal.tabulated.Tabulator;

/**
 * A function of one variable, as postfix steps. One pass gives its value, its derivative, and which
 * branches it took, which is how kinks are found exactly.
 */
final class Formula {
  enum Op {
    NUMBER,
    VARIABLE,
    FUNCTION,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER,
    MIN,
    MAX,
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST;

    int operands() {
      return this == NUMBER || this == VARIABLE ? 0 : this == FUNCTION ? 1 : 2;
    }
  }

  record Step(Op op, double number, Functions.@Nullable Unary function) {}

  /**
   * What a pass found.
   *
   * @param branch changes at every kink and jump
   * @param signs changes where any sum in the formula does, as at the centre of a narrow peak
   * @param overflowed whether some step overflowed, so that a NaN is no fault of the formula
   */
  record Value(double value, double slope, long branch, long signs, boolean overflowed) {}

  private final List<Step> steps;

  /** The formula in a text, or an exception that says where it is wrong. */
  Formula(String text, String variable) {
    steps = Parser.parse(text, variable);
  }

  Value at(double x) {
    return at(x, 1 - x);
  }

  /**
   * Evaluates at x, reading "1 − x" and "log(x)" from {@code complement}, which can be far more
   * precise.
   */
  Value at(double x, double complement) {
    double[] values = new double[steps.size()];
    double[] slopes = new double[steps.size()];
    int top = -1;
    long branch = 0;
    long signs = 0;
    boolean overflowed = false;
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      top += 1 - step.op.operands();
      double a = values[top];
      double b = step.op.operands() == 2 ? values[top + 1] : 0;
      if (step.op.operands() == 0) {
        values[top] = step.op == Op.NUMBER ? step.number : x;
        slopes[top] = step.op == Op.NUMBER ? 0 : 1;
      } else if (step.function != null) {
        boolean nearOne =
            steps.get(i - 1).op == Op.VARIABLE
                && Math.abs(complement) < 0.5
                && step.function.equals(Functions.LOG);
        values[top] = nearOne ? Math.log1p(-complement) : step.function.value().applyAsDouble(a);
        slopes[top] =
            slopes[top] == 0 ? 0 : times(step.function.slope().applyAsDouble(a), slopes[top]);
        branch = 1_000_003 * branch + (long) step.function.branch().applyAsDouble(a);
      } else {
        boolean isComplement =
            step.op == Op.SUBTRACT && a == 1 && steps.get(i - 1).op == Op.VARIABLE;
        values[top] = isComplement ? complement : value(step.op, a, b);
        slopes[top] = slope(step.op, a, b, values[top], slopes[top], slopes[top + 1]);
        branch = step.op.compareTo(Op.MIN) >= 0 ? 1_000_003 * branch + (a < b ? 1 : 0) : branch;
        signs =
            step.op == Op.ADD || step.op == Op.SUBTRACT
                ? 1_000_003 * signs + (values[top] < 0 ? 1 : 0)
                : signs;
      }
      overflowed |=
          step.op.operands() > 0
              && Double.isInfinite(values[top])
              && a != 0
              && (b != 0 || step.op != Op.DIVIDE);
    }
    return new Value(values[0], slopes[0], branch, signs, overflowed);
  }

  private static double value(Op op, double a, double b) {
    return switch (op) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> times(a, b);
      case DIVIDE -> a / b;
      case POWER -> Math.pow(a, b);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case LESS -> a < b ? 1 : 0;
      case AT_MOST -> a <= b ? 1 : 0;
      case GREATER -> a > b ? 1 : 0;
      default -> a >= b ? 1 : 0;
    };
  }

  private static double slope(Op op, double a, double b, double value, double da, double db) {
    return switch (op) {
      case ADD -> sum(da, db);
      case SUBTRACT -> sum(da, -db);
      case MULTIPLY -> sum(times(da, b), times(a, db));
      case DIVIDE -> times(sum(da, -times(value, db)), 1 / b);
      case POWER ->
          sum(
              da == 0 ? 0 : times(times(b, Math.pow(a, b - 1)), da),
              db == 0 ? 0 : times(times(value, Math.log(a)), db));
      case MIN -> a < b ? da : db;
      case MAX -> a < b ? db : da;
      default -> 0;
    };
  }

  /** A product in which an undefined factor yields to 0, so that (x > 0) * sqrt(x) is 0 below 0. */
  private static double times(double a, double b) {
    return (a == 0 && Double.isNaN(b)) || (b == 0 && Double.isNaN(a)) ? 0 : a * b;
  }

  /** A sum that has cancelled to rounding is 0, not noise of either sign. */
  private static double sum(double a, double b) {
    return Math.abs(a + b) < 1e-15 * Math.abs(a) ? 0 : a + b;
  }

  /** The points between probes at which a marker changes, as far as they matter, up to a count. */
  double[] switches(
      double[] probes,
      ToLongFunction<Value> marker,
      BiPredicate<Value, Value> matters,
      int mostInOneGap) {
    Doubles found = new Doubles();
    for (int i = 1; i < probes.length; i++) {
      Value end = at(probes[i]);
      double from = probes[i - 1];
      for (int k = 0;
          k < mostInOneGap
              && from < probes[i]
              && marker.applyAsLong(at(from)) != marker.applyAsLong(end)
              && matters.test(at(from), end);
          k++) {
        double point = Tabulator.switchBetween(x -> marker.applyAsLong(at(x)), from, probes[i]);
        found.add(point);
        from = Math.nextUp(point);
      }
    }
    return found.sortedDistinct();
  }

  /** The points at which a narrow feature could hide between the probes. */
  double[] seeds(double[] probes) {
    return switches(probes, Value::signs, (a, b) -> true, 8);
  }
}
