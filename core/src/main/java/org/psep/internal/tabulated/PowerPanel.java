package org.psep.internal.tabulated;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A density that is a power of the distance r from an anchor, in units of {@code unit}: value ·
 * r^power · (1 + linear·r + quadratic·r²). It stands for what no double can sample: the last
 * stretch before a pole or a zero, and the far end of a heavy tail.
 *
 * @param misfit the relative error of the form
 */
record PowerPanel(
    double from,
    double to,
    double anchor,
    double unit,
    double value,
    double power,
    double linear,
    double quadratic,
    double misfit)
    implements Panel {
  /** Typed powers are multiples of 1/600: halves, thirds, eighths and hundredths all are. */
  private static final double DENOMINATOR = 600;

  /** A power moves to such a multiple by no more than this, however doubtful its fit. */
  private static final double MAX_SNAP = 1e-6;

  /** What rounding alone puts into a power that comes from third differences. */
  private static final double FIT_ROUNDING = 1e-13;

  /** The mass goes as 1/(power + 1), which magnifies a doubt; this bounds the factor. */
  private static final double LEAST_MARGIN = 1e-3;

  /** Where a tail ends: far, but with room for sums and differences of its ends. */
  private static final double FARTHEST = 1e300;

  /** Fits the form on a panel next to one of its ends, from values further in; or finds none. */
  static Optional<PowerPanel> beside(Density f, double from, double to, boolean atFrom) {
    double anchor = atFrom ? from : to;
    double unit = atFrom ? to - from : from - to;
    // Four values fix the power and a quadratic, and a fifth tells how well.
    double[] r = new double[5];
    double[] logs = new double[5];
    double last = f.at(anchor, unit / 2);
    for (int k = 0; k < 5; k++) {
      r[k] = Math.scalb(1.0, -k);
      // The far end is read from inside, since the function may jump there.
      r[k] *= k == 0 ? 0.875 : 1;
      logs[k] = Math.log(f.at(anchor, unit * r[k]) / last);
    }
    if (!Double.isFinite(Arrays.stream(logs).sum())) {
      return Optional.empty();
    }
    // ln f = power·ln r + a quadratic, whose third divided differences vanish.
    double[] logR = Arrays.stream(r).map(Math::log).toArray();
    double outer = divided(r, logs, 0, 3) / divided(r, logR, 0, 3);
    double inner = divided(r, logs, 1, 3) / divided(r, logR, 1, 3);
    double doubt = Math.abs(outer - inner);
    double round = Math.rint(inner * DENOMINATOR) / DENOMINATOR;
    double power =
        Math.abs(round - inner) <= Math.min(MAX_SNAP, 2 * doubt + FIT_ROUNDING) ? round : inner;
    double[] rest = IntStream.range(0, 5).mapToDouble(k -> logs[k] - power * logR[k]).toArray();
    double second = divided(r, rest, 0, 2);
    double first = divided(r, rest, 0, 1) - second * (r[0] + r[1]);
    double constant = rest[0] - r[0] * (first + second * r[0]);
    // The residual at the innermost value, and the terms of exp(quadratic) that the form drops.
    double missed =
        Math.abs(rest[4] - constant - r[4] * (first + second * r[4]))
            + Math.abs(first * second)
            + second * second / 2
            + Math.pow(Math.abs(first), 3) / 6;
    return Optional.of(
        new PowerPanel(
            from,
            to,
            anchor,
            unit,
            last * Math.exp(constant),
            power,
            first,
            second + first * first / 2,
            missed + (power == round ? 0 : doubt / Math.max(LEAST_MARGIN, Math.abs(power + 1)))));
  }

  /** The same form, whose misfit counts what it misses at every scale down to rounding. */
  PowerPanel checked(Density f) {
    double missed = 0;
    double least = Math.max(Tabulator.NARROWEST, Math.ulp(anchor));
    // The fit saw r down to 1/16.
    for (double r = 1.0 / 32; r * Math.abs(unit) > least; r /= 4) {
      double off = Math.abs(f.at(anchor, r * unit) - at(r)) * r * Math.abs(unit);
      missed = Double.isFinite(off) ? Math.max(missed, off) : missed;
    }
    return new PowerPanel(
        from,
        to,
        anchor,
        unit,
        value,
        power,
        linear,
        quadratic,
        misfit + (missed == 0 ? 0 : missed / mass()));
  }

  /** The tail beyond x, from the density there and at x/2 and x/4. */
  static PowerPanel beyond(DoubleUnaryOperator f, double x) {
    double power = Math.log(f.applyAsDouble(x) / f.applyAsDouble(x / 2)) / Math.log(2);
    double before = Math.log(f.applyAsDouble(x / 2) / f.applyAsDouble(x / 4)) / Math.log(2);
    double end = Math.copySign(FARTHEST, x);
    return new PowerPanel(
        Math.min(x, end),
        Math.max(x, end),
        0,
        x,
        f.applyAsDouble(x),
        power,
        0,
        0,
        Math.abs(power - before) / Math.pow(power + 1, 2));
  }

  private static double divided(double[] x, double[] y, int first, int order) {
    return order == 0
        ? y[first]
        : (divided(x, y, first + 1, order - 1) - divided(x, y, first, order - 1))
            / (x[first + order] - x[first]);
  }

  @Override
  public double density(double x) {
    return at(Math.abs((x - anchor) / unit));
  }

  private double at(double r) {
    return value * Math.pow(r, power) * (1 + r * (linear + r * quadratic));
  }

  @Override
  public double mass(double a, double b) {
    double near = Math.min(Math.abs(a - anchor), Math.abs(b - anchor)) / Math.abs(unit);
    double width = (b - a) / Math.abs(unit);
    return a < b
        ? Math.max(
            0,
            value
                * Math.abs(unit)
                * (integral(power + 1, near, width)
                    + (linear == 0 && quadratic == 0
                        ? 0
                        : linear * integral(power + 2, near, width)
                            + quadratic * integral(power + 3, near, width))))
        : 0;
  }

  /** ∫ r^(p − 1) dr from a point on, without cancellation. */
  private static double integral(double p, double from, double width) {
    return (from <= width
            ? Math.pow(from + width, p) - Math.pow(from, p)
            : Math.pow(from, p) * Math.expm1(p * Math.log1p(width / from)))
        / p;
  }

  @Override
  public double error() {
    return misfit * mass();
  }
}
