package org.psep.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.psep.internal.messages.Text;
import org.psep.internal.numerics.Doubles;

/**
 * The places and colours of a sweep's values. Finite numbers run from 0 to 1. Infinities and an
 * option's words have no place on that scale, so each stands beside it under its own name.
 */
public final class SweptAxis {
  /** The distance between the places beside the scale. */
  private static final double APART = 0.16;

  /** Values that span this ratio may be set on a log scale without being a geometric series. */
  private static final double WIDE = 20;

  /** The share of the colour map in use: its last yellow is too faint for a line on white. */
  private static final double DARK = 0.9;

  /** Values of so few characters were chosen round, and make better ticks than any others. */
  private static final int SHORT = 5;

  /** Colours that the map does not have. */
  private static final List<Integer> OTHER_COLORS =
      List.of(Scene.VERMILLION, Scene.PURPLE, Scene.GREY);

  private final String name;
  private final double[] numbers;
  private final List<Object> others;
  private final boolean log;

  /** The axis of some values, which are numbers or words. */
  public SweptAxis(String name, List<?> values) {
    this.name = name;
    numbers =
        values.stream()
            .filter(SweptAxis::isFinite)
            .mapToDouble(value -> ((Number) value).doubleValue() + 0.0)
            .sorted()
            .distinct()
            .toArray();
    others = values.stream().filter(v -> !isFinite(v)).distinct().map(Object.class::cast).toList();
    log = suitsLog(numbers);
  }

  static boolean isFinite(Object value) {
    return value instanceof Number x && Double.isFinite(x.doubleValue());
  }

  /** Whether they are a geometric series, or else wide and more even in their logarithms. */
  private static boolean suitsLog(double[] sorted) {
    int last = sorted.length - 1;
    if (last < 2 || !(Math.signum(sorted[0]) * Math.signum(sorted[last]) > 0)) {
      return false;
    }
    double[] logs = Arrays.stream(sorted).map(x -> Math.log(Math.abs(x))).toArray();
    double gap = widestGap(logs);
    // The slack is for the rounding of a range's inner points.
    boolean geometric = gap * last < 1 + 1e-6;
    return gap < widestGap(sorted)
        && (geometric || Math.abs(logs[last] - logs[0]) >= Math.log(WIDE));
  }

  private static double widestGap(double[] x) {
    return IntStream.range(1, x.length)
        .mapToDouble(i -> (x[i] - x[i - 1]) / (x[x.length - 1] - x[0]))
        .max()
        .orElseThrow();
  }

  String name() {
    return name;
  }

  boolean hasScale() {
    return numbers.length > 1;
  }

  /** The values that a colour bar cannot show. */
  List<Object> offBar() {
    List<Object> values = new ArrayList<>(others);
    if (numbers.length == 1) {
      values.add(0, numbers[0]);
    }
    return values;
  }

  double place(Object value) {
    if (isFinite(value)) {
      return hasScale() ? share(((Number) value).doubleValue()) : 0;
    }
    List<Object> right = others.stream().filter(v -> !v.equals(Double.NEGATIVE_INFINITY)).toList();
    return right.contains(value)
        ? (hasScale() ? 1 : 0) + APART * (1 + right.indexOf(value))
        : -APART;
  }

  private double share(double x) {
    double low = scaled(numbers[0]);
    return (scaled(x) - low) / (scaled(numbers[numbers.length - 1]) - low);
  }

  private double scaled(double x) {
    return log ? Math.log10(Math.abs(x)) : x;
  }

  int color(Object value) {
    return isFinite(value)
        ? colorAt(place(value))
        : OTHER_COLORS.get(others.indexOf(value) % OTHER_COLORS.size());
  }

  static int colorAt(double place) {
    return ColorMap.at(DARK * place);
  }

  /** Such as "a = 0.5". */
  String describe(Object value) {
    return name + " = " + label(value);
  }

  private static String label(Object value) {
    String text = value instanceof Double x ? Text.brief(x) : value.toString();
    return value instanceof Number ? text.replace("inf", "∞").replaceAll("^-", "−") : text;
  }

  /** Ticks for a scale of this length in points, and one for each value beside it. */
  Ticks ticks(double length) {
    Ticks scale = scaleTicks(length);
    Doubles at = new Doubles();
    Arrays.stream(scale.at()).forEach(at::add);
    List<String> labels = new ArrayList<>(scale.labels());
    for (Object other : others) {
      at.add(place(other));
      labels.add(label(other));
    }
    return new Ticks(at.toArray(), labels);
  }

  /** The ticks of the finite numbers alone. */
  Ticks scaleTicks(double length) {
    if (!hasScale()) {
      return ticksAt(numbers);
    }
    double low = numbers[0];
    double high = numbers[numbers.length - 1];
    boolean whole = Arrays.stream(numbers).allMatch(x -> x == Math.rint(x));
    Ticks own = ticksAt(numbers);
    boolean isShort = own.labels().stream().allMatch(label -> label.length() <= SHORT);
    if ((whole || (log && isShort)) && isLegible(own, length)) {
      return own;
    }
    double[] round =
        log && Math.abs(scaled(high) - scaled(low)) >= 1
            ? roundOnLogScale(length)
            : Ticks.linear(low, high, log ? length / 1.5 : length, true).at();
    Ticks ticks =
        ticksAt(
            Arrays.stream(round)
                .filter(x -> low <= x && x <= high && (!whole || x == Math.rint(x)))
                .toArray());
    return ticks.at().length < 2 ? ticksAt(new double[] {low, high}) : ticks;
  }

  /** 1, 2 and 5 times the powers of ten if there is room, or else some of the powers. */
  private double[] roundOnLogScale(double length) {
    double[] ends = {scaled(numbers[0]), scaled(numbers[numbers.length - 1])};
    Arrays.sort(ends);
    String sign = numbers[0] < 0 ? "-" : "";
    for (int stride = 0; ; stride++) {
      Doubles values = new Doubles();
      for (int e = (int) Math.floor(ends[0]); e <= Math.ceil(ends[1]); e++) {
        for (int m : stride == 0 ? new int[] {1, 2, 5} : new int[] {1}) {
          double x = Double.parseDouble(sign + m + "e" + e);
          if (e % Math.max(1, stride) == 0 && numbers[0] <= x && x <= numbers[numbers.length - 1]) {
            values.add(x);
          }
        }
      }
      if (isLegible(ticksAt(values.toArray()), length)) {
        return values.toArray();
      }
    }
  }

  private Ticks ticksAt(double[] values) {
    List<Double> sorted = Arrays.stream(values).boxed().sorted(Comparator.naturalOrder()).toList();
    return new Ticks(
        sorted.stream().mapToDouble(this::place).toArray(),
        sorted.stream().map(x -> Text.exact(x).replace('-', '−')).toList());
  }

  private static boolean isLegible(Ticks ticks, double length) {
    double room = ticks.widest() + 6;
    return IntStream.range(1, ticks.at().length)
        .allMatch(i -> (ticks.at()[i] - ticks.at()[i - 1]) * length >= room);
  }
}
