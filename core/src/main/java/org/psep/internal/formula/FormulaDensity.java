package org.psep.internal.formula;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.psep.internal.messages.Text;
import org.psep.internal.tabulated.Density;
import org.psep.model.Interval;

/** A formula, or the derivative of one, as a density. A negative or undefined value is refused. */
final class FormulaDensity implements Density {
  private final Formula formula;
  private final Interval range;
  private final boolean derivative;

  FormulaDensity(Formula formula, Interval range, boolean derivative) {
    this.formula = formula;
    this.range = range;
    this.derivative = derivative;
  }

  private double raw(double x) {
    Formula.Value at = formula.at(x);
    double value = derivative && !Double.isNaN(at.value()) ? at.slope() : at.value();
    // Far out, x² exp(−x) is ∞·0.
    return Double.isNaN(value) && at.overflowed() ? 0 : value;
  }

  @Override
  public double at(double x) {
    double value = raw(x);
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
                : "the density is negative (" + Text.rounded(value, 3) + ")" + where);
  }

  private double clamp(double x) {
    return Math.max(range.lower(), Math.min(x, range.upper()));
  }

  @Override
  public long branch(double x) {
    return formula.at(x).branch();
  }

  @Override
  public String name() {
    return derivative ? "the derivative of the c.d.f." : "the density";
  }
}
