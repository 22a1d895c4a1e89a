package org.psep.internal.formula;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.DoubleToLongFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.psep.internal.messages.Text;
import org.psep.internal.numerics.Doubles;
import org.psep.internal.numerics.Roots;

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

  record Step(Op op, String name, Wide number, Functions.@Nullable Unary function) {
    boolean branches() {
      return function == null ? op.compareTo(Op.MIN) >= 0 : function.branch() != null;
    }

    /** Which smooth stretch its operands are on. */
    long branch(Wide a, Wide b) {
      if (function == null) {
        return less(a, b, true) ? 1 : 0;
      }
      ToDoubleFunction<Wide> branch = function.branch();
      return branch == null ? 0 : (long) branch.applyAsDouble(a);
    }

    Wide apply(Wide a, Wide b, boolean exactly) {
      return function == null ? value(op, a, b, exactly) : function.value().apply(a);
    }
  }

  /**
   * What a pass found.
   *
   * @param branch changes at every kink and jump
   * @param turns changes at every quarter turn of a sine and every step of a staircase
   * @param shape changes with those two, and wherever a part of the formula or its slope changes
   *     sign
   * @param overflowed whether some step overflowed, so that a NaN is no fault of the formula
   * @param toZero the shortest way, by Newton's method, to a zero of a sum or a turn of a sine
   * @param onSwitch whether the point is exactly where a branch or the sign of a sum changes
   */
  record Value(
      Wide wide,
      Wide wideSlope,
      long branch,
      long turns,
      long shape,
      boolean overflowed,
      double toZero,
      boolean onSwitch) {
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
  private final Step[] steps;

  /** Whether a step branches, or is part of an operand of one that does. */
  private final boolean[] decides;

  /** The formula in a text, or an exception that says where it is wrong. */
  Formula(String text, String variable) {
    parsed = Parser.parse(text, variable, Set.of());
    steps = parsed.steps().toArray(Step[]::new);
    decides = new boolean[steps.length];
    int[] starts = new int[steps.length];
    int top = -1;
    for (int i = 0; i < steps.length; i++) {
      top += 1 - steps[i].op.operands();
      starts[top] = steps[i].op.operands() == 0 ? i : starts[top];
      if (steps[i].branches()) {
        Arrays.fill(decides, starts[top], i + 1, true);
      }
    }
  }

  /** How the formula is read, if it may have been meant otherwise. */
  Optional<String> doubtfulReading() {
    return parsed.doubtful() ? Optional.of(Reading.of(parsed.steps())) : Optional.empty();
  }

  /** The value alone, which costs much less than a whole pass. */
  Wide value(Wide x) {
    Wide[] values = new Wide[steps.length];
    int top = -1;
    for (Step step : steps) {
      top += 1 - step.op.operands();
      values[top] = next(step, values, top, x);
    }
    return values[0];
  }

  /** The branch alone, for which only the steps that decide it are taken. */
  long branch(double x) {
    Wide[] values = new Wide[steps.length];
    Wide variable = Wide.of(x);
    int top = -1;
    long branch = 0;
    for (int i = 0; i < steps.length; i++) {
      Step step = steps[i];
      top += 1 - step.op.operands();
      if (step.branches()) {
        branch = MIX * branch + step.branch(values[top], values[top + step.op.operands() - 1]);
      }
      values[top] = decides[i] ? next(step, values, top, variable) : Wide.ZERO;
    }
    return branch;
  }

  /** The result of a step whose operands start at {@code top}. */
  private static Wide next(Step step, Wide[] values, int top, Wide x) {
    return switch (step.op) {
      case NUMBER -> step.number;
      case VARIABLE -> x;
      default -> step.apply(values[top], values[top + step.op.operands() - 1], true);
    };
  }

  Value at(double x) {
    return at(Wide.of(x));
  }

  Value at(Wide x) {
    return at(x, true);
  }

  /** The value if comparisons are of doubles, so that 10x reaches 3 at the double nearest 0.3. */
  double roundedAt(double x) {
    return at(Wide.of(x), false).value();
  }

  private Value at(Wide x, boolean exactly) {
    Wide[] values = new Wide[steps.length];
    Wide[] slopes = new Wide[values.length];
    int top = -1;
    long branch = 0;
    long turns = 0;
    long signs = 0;
    boolean overflowed = false;
    boolean onSwitch = false;
    double toZero = Double.POSITIVE_INFINITY;
    for (Step step : steps) {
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
      values[top] = step.apply(a, b, exactly);
      if (step.branches()) {
        branch = MIX * branch + step.branch(a, b);
        onSwitch |=
            function == null
                ? a.minus(b).sign() == 0 && da.minus(slopes[top + 1]).sign() != 0
                : da.sign() != 0
                    && (function.spacing().sign() > 0 ? a.minus(values[top]) : a).sign() == 0;
      }
      if (function != null) {
        slopes[top] = da.sign() == 0 ? da : function.slope().apply(a, values[top]).times(da);
        if (function.spacing().sign() > 0) {
          double count = a.over(function.spacing()).value();
          turns = MIX * turns + Double.hashCode(Math.floor(count) + 0.0);
          toZero =
              nearer(x, toZero, a.minus(function.spacing().times(Wide.of(Math.rint(count)))), da);
        }
      } else {
        slopes[top] = slope(step.op, a, b, values[top], da, slopes[top + 1], exactly);
        if (step.op == Op.ADD || step.op == Op.SUBTRACT) {
          toZero = nearer(x, toZero, values[top], slopes[top]);
          onSwitch |= values[top].sign() == 0 && slopes[top].sign() != 0;
        }
      }
      signs = MIX * signs + (values[top].sign() < 0 ? 1 : 0) + (slopes[top].sign() < 0 ? 2 : 0);
      overflowed |=
          Double.isInfinite(values[top].value())
              && a.sign() != 0
              && (b.sign() != 0 || step.op != Op.DIVIDE);
    }
    long shape = MIX * (MIX * signs + turns) + branch;
    return new Value(values[0], slopes[0], branch, turns, shape, overflowed, toZero, onSwitch);
  }

  private static double nearer(Wide x, double way, Wide value, Wide slope) {
    // The innermost part that vanishes is kept: an outer one may do so twice, as 1 + sin x does.
    if (Math.abs(way) <= Landmarks.SAME * Math.ulp(x.value())) {
      return way;
    }
    double other = -value.value() / slope.value();
    return Math.abs(other) < Math.abs(way) && Double.isFinite(slope.value()) ? other : way;
  }

  private static boolean less(Wide a, Wide b, boolean exactly) {
    if (a.value() != b.value()) {
      return a.value() < b.value();
    }
    return (exactly || a.value() == 0 || Double.isInfinite(a.value()))
        && a.plusRounded(b.negate()).sign() < 0;
  }

  private static Wide value(Op op, Wide a, Wide b, boolean exactly) {
    boolean defined = !Double.isNaN(a.sign() + b.sign());
    return switch (op) {
      case ADD -> a.plus(b);
      case SUBTRACT -> a.minus(b);
      case MULTIPLY -> a.times(b);
      case DIVIDE -> a.over(b);
      case POWER -> Elementary.pow(a, b);
      case MIN -> defined ? (less(a, b, exactly) ? a : b) : a.plus(b);
      case MAX -> defined ? (less(a, b, exactly) ? b : a) : a.plus(b);
      case LESS -> less(a, b, exactly) ? Wide.ONE : Wide.ZERO;
      case AT_MOST -> defined && !less(b, a, exactly) ? Wide.ONE : Wide.ZERO;
      case GREATER -> less(b, a, exactly) ? Wide.ONE : Wide.ZERO;
      default -> defined && !less(a, b, exactly) ? Wide.ONE : Wide.ZERO;
    };
  }

  private static Wide slope(Op op, Wide a, Wide b, Wide value, Wide da, Wide db, boolean exactly) {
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
      case MIN -> less(a, b, exactly) ? da : db;
      case MAX -> less(a, b, exactly) ? db : da;
      default -> Wide.ZERO;
    };
  }

  /** How far from x a part of the formula vanishes, if x is that zero but for rounding; or 0. */
  double offsetOfZero(double x) {
    double way = at(x).toZero();
    return Math.abs(way) <= Landmarks.SAME * Math.ulp(x) ? way : 0;
  }

  /**
   * Of the two neighbouring doubles between which a label changes, the one that is exactly on the
   * switch, or else the one that a user would type.
   */
  double switchBetween(DoubleToLongFunction label, double a, double b) {
    long first = label.applyAsLong(a);
    double x = Roots.least(t -> label.applyAsLong(t) != first, a, b);
    double before = Math.nextDown(x);
    boolean exact = at(before).onSwitch();
    boolean earlier =
        exact == at(x).onSwitch() ? Text.exact(before).length() < Text.exact(x).length() : exact;
    return (earlier ? before : x) + 0.0;
  }

  /** The kinks and jumps between probes, as far as they matter, up to a count. */
  double[] kinks(double[] probes, BiPredicate<Value, Value> matters, int mostInOneGap) {
    Doubles found = new Doubles();
    for (int i = 1; i < probes.length; i++) {
      long last = branch(probes[i]);
      double from = probes[i - 1];
      for (int k = 0;
          k < mostInOneGap
              && from < probes[i]
              && branch(from) != last
              && matters.test(at(from), at(probes[i]));
          k++) {
        double point = switchBetween(this::branch, from, probes[i]);
        found.add(point);
        from = Math.nextUp(point);
      }
    }
    return found.sortedDistinct();
  }
}
