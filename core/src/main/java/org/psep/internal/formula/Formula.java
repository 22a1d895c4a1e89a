package org.psep.internal.formula;

import java.util.Optional;
import java.util.function.BiPredicate;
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

  record Step(Op op, String name, Wide number, Functions.@Nullable Unary function) {}

  /**
   * What a pass found.
   *
   * @param branch changes at every kink and jump
   * @param turns changes at every quarter turn of a sine and every step of a staircase
   * @param shape changes with those two, and wherever a part of the formula or its slope changes
   *     sign
   * @param overflowed whether some step overflowed, so that a NaN is no fault of the formula
   * @param toZero the shortest way, by Newton's method, to a zero of a sum or a turn of a sine
   */
  record Value(
      Wide wide,
      Wide wideSlope,
      long branch,
      long turns,
      long shape,
      boolean overflowed,
      double toZero) {
    double value() {
      return wide.value();
    }

    double slope() {
      return wideSlope.value();
    }
  }

  /** The multiplier of the hashes in a {@link Value}: a prime. */
  private static final long MIX = 1_000_003;

  private final Parser.Parsed parsed;

  /** The formula in a text, or an exception that says where it is wrong. */
  Formula(String text, String variable) {
    parsed = Parser.parse(text, variable);
  }

  /** How the formula is read, if it may have been meant otherwise. */
  Optional<String> doubtfulReading() {
    return parsed.doubtful() ? Optional.of(Reading.of(parsed.steps())) : Optional.empty();
  }

  Value at(double x) {
    return at(Wide.of(x));
  }

  Value at(Wide x) {
    Wide[] values = new Wide[parsed.steps().size()];
    Wide[] slopes = new Wide[values.length];
    int top = -1;
    long branch = 0;
    long turns = 0;
    long signs = 0;
    boolean overflowed = false;
    double toZero = Double.POSITIVE_INFINITY;
    for (Step step : parsed.steps()) {
      top += 1 - step.op.operands();
      if (step.op.operands() == 0) {
        values[top] = step.op == Op.NUMBER ? step.number : x;
        slopes[top] = step.op == Op.NUMBER ? Wide.ZERO : Wide.ONE;
        signs = MIX * signs + (values[top].sign() < 0 ? 1 : 0);
        continue;
      }
      Wide a = values[top];
      Wide da = slopes[top];
      Wide b = step.op.operands() == 2 ? values[top + 1] : Wide.ONE;
      Functions.Unary function = step.function;
      if (function != null) {
        values[top] = function.value().apply(a);
        slopes[top] = da.sign() == 0 ? da : function.slope().apply(a, values[top]).times(da);
        branch = MIX * branch + (long) function.branch().applyAsDouble(a);
        if (function.spacing().sign() > 0) {
          double count = a.over(function.spacing()).value();
          turns = MIX * turns + Double.hashCode(Math.floor(count) + 0.0);
          toZero =
              nearer(x, toZero, a.minus(function.spacing().times(Wide.of(Math.rint(count)))), da);
        }
      } else {
        values[top] = value(step.op, a, b);
        slopes[top] = slope(step.op, a, b, values[top], da, slopes[top + 1]);
        branch = step.op.compareTo(Op.MIN) >= 0 ? MIX * branch + (less(a, b) ? 1 : 0) : branch;
        if (step.op == Op.ADD || step.op == Op.SUBTRACT) {
          toZero = nearer(x, toZero, values[top], slopes[top]);
        }
      }
      signs = MIX * signs + (values[top].sign() < 0 ? 1 : 0) + (slopes[top].sign() < 0 ? 2 : 0);
      overflowed |=
          Double.isInfinite(values[top].value())
              && a.sign() != 0
              && (b.sign() != 0 || step.op != Op.DIVIDE);
    }
    long shape = MIX * (MIX * signs + turns) + branch;
    return new Value(values[0], slopes[0], branch, turns, shape, overflowed, toZero);
  }

  private static double nearer(Wide x, double way, Wide value, Wide slope) {
    // The innermost part that vanishes is kept: an outer one may do so twice, as 1 + sin x does.
    if (Math.abs(way) <= Landmarks.SAME * Math.ulp(x.value())) {
      return way;
    }
    double other = -value.value() / slope.value();
    return Math.abs(other) < Math.abs(way) && Double.isFinite(slope.value()) ? other : way;
  }

  /** Compares what is rounded to doubles, so that 3x and 1 are equal where a user expects it. */
  private static boolean less(Wide a, Wide b) {
    return a.value() < b.value()
        || (a.value() == b.value()
            && (a.value() == 0 || Double.isInfinite(a.value()))
            && a.minus(b).sign() < 0);
  }

  private static Wide value(Op op, Wide a, Wide b) {
    boolean defined = !Double.isNaN(a.sign() + b.sign());
    return switch (op) {
      case ADD -> a.plus(b);
      case SUBTRACT -> a.minus(b);
      case MULTIPLY -> a.times(b);
      case DIVIDE -> a.over(b);
      case POWER -> Elementary.pow(a, b);
      case MIN -> defined ? (less(a, b) ? a : b) : a.plus(b);
      case MAX -> defined ? (less(a, b) ? b : a) : a.plus(b);
      case LESS -> less(a, b) ? Wide.ONE : Wide.ZERO;
      case AT_MOST -> defined && !less(b, a) ? Wide.ONE : Wide.ZERO;
      case GREATER -> less(b, a) ? Wide.ONE : Wide.ZERO;
      default -> defined && !less(a, b) ? Wide.ONE : Wide.ZERO;
    };
  }

  private static Wide slope(Op op, Wide a, Wide b, Wide value, Wide da, Wide db) {
    return switch (op) {
      case ADD -> da.plus(db);
      case SUBTRACT -> da.minus(db);
      case MULTIPLY -> da.times(b).plusRounded(a.times(db));
      case DIVIDE -> da.plusRounded(value.times(db).negate()).times(Wide.ONE.over(b));
      case POWER -> {
        Wide lower =
            a.sign() != 0 && a.isFinite() ? value.over(a) : Elementary.pow(a, b.minus(Wide.ONE));
        yield (da.sign() == 0 ? da : b.times(lower).times(da))
            .plus(db.sign() == 0 ? db : value.times(Elementary.log(a)).times(db));
      }
      case MIN -> less(a, b) ? da : db;
      case MAX -> less(a, b) ? db : da;
      default -> Wide.ZERO;
    };
  }

  /** How far from x a part of the formula vanishes, if x is that zero but for rounding; or 0. */
  double offsetOfZero(double x) {
    double way = at(x).toZero();
    return Math.abs(way) <= Landmarks.SAME * Math.ulp(x) ? way : 0;
  }

  /** The kinks and jumps between probes, as far as they matter, up to a count. */
  double[] kinks(double[] probes, BiPredicate<Value, Value> matters, int mostInOneGap) {
    Doubles found = new Doubles();
    for (int i = 1; i < probes.length; i++) {
      Value end = at(probes[i]);
      double from = probes[i - 1];
      for (int k = 0;
          k < mostInOneGap
              && from < probes[i]
              && at(from).branch() != end.branch()
              && matters.test(at(from), end);
          k++) {
        double point = Tabulator.switchBetween(x -> at(x).branch(), from, probes[i]);
        found.add(point);
        from = Math.nextUp(point);
      }
    }
    return found.sortedDistinct();
  }
}
