package org.psep.internal.figures;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.psep.internal.messages.Text;
import org.psep.internal.numerics.Doubles;

/** The labelled positions on an axis. */
record Ticks(double[] at, List<String> labels) {
  static final Ticks NONE = new Ticks(new double[0], List.of());

  /** The k-th of 1, 2, 5, 10, 20, … times 10^exponent. */
  static BigDecimal roundStep(int exponent, int k) {
    return BigDecimal.valueOf(new int[] {1, 2, 5}[k % 3]).scaleByPowerOfTen(exponent + k / 3);
  }

  /** Multiples of 1, 2 or 5 times a power of ten, far enough apart for their labels. */
  static Ticks linear(double from, double to, double length, boolean horizontal) {
    int exponent = (int) Math.floor(Math.log10((to - from) / 20));
    Ticks finer = null;
    for (int k = 0; ; k++) {
      BigDecimal step = roundStep(exponent, k);
      double spacing = step.doubleValue() / (to - from) * length;
      List<Double> values = new ArrayList<>();
      for (BigDecimal x =
              BigDecimal.valueOf(from).divide(step, 0, RoundingMode.CEILING).multiply(step);
          x.doubleValue() <= to && values.size() < 250;
          x = x.add(step)) {
        values.add(x.doubleValue());
      }
      Ticks ticks =
          new Ticks(
              values.stream().mapToDouble(x -> x).toArray(),
              values.stream().map(x -> Text.exact(x).replace('-', '−')).toList());
      // One tick alone gives no scale.
      if (values.size() < 2 && finer != null) {
        return finer;
      }
      finer = ticks;
      if (spacing >= (horizontal ? Math.max(24, ticks.widest() + 8) : 20)) {
        return ticks;
      }
    }
  }

  /** Ticks on an axis of decimal logarithms. Counts are written out, and other values as powers. */
  static Ticks logarithmic(double from, double to, double length, boolean counts) {
    double decade = length / (to - from);
    int stride = (int) Math.ceil((counts ? 34 : 14) / decade);
    double[] mantissas =
        decade > 400 || to - from < 0.45
            ? new double[] {1, 1.5, 2, 3, 4, 5, 6, 8}
            : decade > (counts ? 70 : 90) || to - from < 1.5
                ? new double[] {1, 2, 5}
                : new double[] {1};
    Doubles at = new Doubles();
    List<String> labels = new ArrayList<>();
    for (int e = (int) Math.floor(from); e <= to; e++) {
      for (double m : mantissas) {
        double position = e + Math.log10(m);
        if (from <= position && position <= to && e % stride == 0) {
          at.add(position);
          labels.add(
              (counts && e >= 0 && e < 5) || e == 0
                  ? Text.brief(m * Math.pow(10, e))
                  : (m == 1 ? "" : Text.exact(m) + "·") + "10" + superscript(e));
        }
      }
    }
    return new Ticks(at.toArray(), labels);
  }

  static String superscript(int power) {
    return Integer.toString(power)
        .chars()
        .mapToObj(c -> String.valueOf(c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0')))
        .collect(Collectors.joining());
  }

  double widest() {
    return labels.stream().mapToDouble(label -> Scene.widthOf(label, Scene.TEXT)).max().orElse(0);
  }
}
