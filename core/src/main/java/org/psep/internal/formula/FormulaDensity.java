package org.psep.internal.formula;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.psep.internal.messages.Text;
import org.psep.internal.numerics.Roots;
import org.psep.internal.tabulated.Density;
import org.psep.internal.tabulated.Tabulator;
import org.psep.model.Interval;

/** A formula, or the derivative of one, as a density. A negative or undefined value is refused. */
final class FormulaDensity implements Density {
  /** An integral within 2^±this is left as it is. */
  private static final int MODERATE = 32;

  private final Formula formula;
  private final Interval range;
  private final boolean derivative;

  private final Landmarks landmarks;

  /** The ends and landmarks, and how far from each lies the zero that it stands for. */
  private final double[] anchors;

  private final double[] offsets;

  /** The function is the formula over 2^this, so that its integral is within a double's range. */
  private final long exponent;

  FormulaDensity(Formula formula, Interval range, boolean derivative) {
    this.formula = formula;
    this.range = range;
    this.derivative = derivative;
    double[] probes = Tabulator.probes(range);
    landmarks = Landmarks.of(formula, probes, range.isBounded(), at -> read(at).logSize());
    anchors =
        DoubleStream.concat(
                DoubleStream.of(probes[0], probes[probes.length - 1]),
                Arrays.stream(landmarks.toArray()))
            .sorted()
            .toArray();
    offsets = Arrays.stream(anchors).map(formula::offsetOfZero).toArray();
    double doublings = derivative ? 0 : logHeaviest(probes) / Math.log(2);
    exponent = Double.isFinite(doublings) && Math.abs(doublings) > MODERATE ? (long) doublings : 0;
  }

  /** About the logarithm of the integral: the greatest value times length, at any scale. */
  private double logHeaviest(double[] probes) {
    DoubleStream.Builder logs = DoubleStream.builder();
    for (int i = 1; i < probes.length; i++) {
      double width = probes[i] - probes[i - 1];
      logs.add(wide(probes[i - 1], width / 2).logSize() + Math.log(width));
    }
    for (int i = 1; i < anchors.length; i++) {
      for (int end = 0; end < 2; end++) {
        double x = anchors[i - end];
        // Steps of 256 come within a moderate factor of a peak's width.
        for (double h = (anchors[i] - anchors[i - 1]) / 2; h > Landmarks.margin(x); h /= 256) {
          logs.add(wide(x, end == 0 ? -h : h).logSize() + Math.log(h));
        }
      }
    }
    return logs.build().filter(Double::isFinite).max().orElse(0);
  }

  Landmarks landmarks() {
    return landmarks;
  }

  /** The formula's own integral, from that of this function. */
  Wide unscaled(double integral) {
    return Wide.of(integral).scaled(exponent);
  }

  private Wide read(Formula.Value at) {
    Wide value = derivative && !Double.isNaN(at.value()) ? at.wideSlope() : at.wide();
    // Far enough out, even a wide cosh(x) exp(−x²) is ∞·0.
    return Double.isNaN(value.sign()) && at.overflowed() ? Wide.ZERO : value;
  }

  /** The formula, moved by less than rounding so that each pole and zero falls on a double. */
  private Wide wide(double x, double offset) {
    int i = Math.max(1, Math.min(Roots.countUpTo(anchors, x + offset), anchors.length - 1));
    double width = anchors[i] - anchors[i - 1];
    double after = Math.max(0, Math.min(((x - anchors[i - 1]) + offset) / width, 1));
    double before = Math.max(0, Math.min(((anchors[i] - x) - offset) / width, 1));
    Wide shift = Wide.of(before * offsets[i - 1] + after * offsets[i]);
    Wide point = Wide.of(x, offset).plus(shift);
    if (!derivative) {
      Wide value = formula.value(point);
      if (!Double.isNaN(value.sign())) {
        return value;
      }
    }
    return read(formula.at(point));
  }

  private double raw(double x) {
    return wide(x, 0).scaled(-exponent).value();
  }

  @Override
  public double at(double x) {
    return at(x, 0);
  }

  @Override
  public double logAt(double x) {
    Wide value = wide(x, 0).scaled(-exponent);
    return value.sign() > 0 ? value.logSize() : Double.NEGATIVE_INFINITY;
  }

  @Override
  public double at(double from, double offset) {
    double x = from + offset;
    double value = wide(from, offset).scaled(-exponent).value();
    if (value >= 0) {
      return value;
    }
    // Rounding can put one point just beyond a zero, and sin(x)/x is undefined at one point only.
    double step = 1e-7 * Math.min(range.width(), Math.max(Math.abs(x), 1));
    double[] around =
        DoubleStream.of(x - step, x + step).filter(range::contains).map(this::raw).toArray();
    if (Arrays.stream(around).allMatch(v -> v >= 0)) {
      return Double.isNaN(value) ? value : 0;
    }
    if (value > -4e-16
        && Arrays.stream(around).allMatch(v -> v > -4e-16)
        && Math.abs(raw(clamp(x + 1e5 * step))) + Math.abs(raw(clamp(x - 1e5 * step)))
            > -1e6 * value) {
      return 0;
    }
    String where =
        " at x = "
            + Text.brief(x)
            + (range.isBounded()
                ? ""
                : ". If it holds on a part of the line only, set lower and upper");
    throw new IllegalArgumentException(
        Double.isNaN(value)
            ? (derivative ? "the c.d.f." : "the density") + " is undefined" + where
            : derivative
                ? "the c.d.f. decreases" + where
                : "the density is negative ("
                    + Text.rounded(unscaled(value).value(), 3)
                    + ")"
                    + where);
  }

  private double clamp(double x) {
    return Math.max(range.lower(), Math.min(x, range.upper()));
  }

  @Override
  public long branch(double x) {
    return formula.branch(x);
  }

  @Override
  public double switchBetween(double a, double b) {
    return formula.switchBetween(formula::branch, a, b);
  }

  @Override
  public boolean isKnownBetweenDoubles() {
    return true;
  }

  @Override
  public String name() {
    return derivative ? "the derivative of the c.d.f." : "the density";
  }
}
