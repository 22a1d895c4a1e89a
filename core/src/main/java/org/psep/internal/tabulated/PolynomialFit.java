package org.psep.internal.tabulated;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A polynomial through the values on a panel, and whether halving the panel could improve it.
 *
 * @param top the greatest value that it goes through
 * @param low the least
 * @param whole whether it goes through all the values
 * @param even whether its absolute accuracy is relative accuracy in the tails too
 * @param jitters whether the values turn more often than a resolved function's do
 */
record PolynomialFit(
    ChebyshevPanel panel, double top, double low, boolean whole, boolean even, boolean jitters) {
  /**
   * The ratio of greatest to least value up to which a panel's absolute accuracy is relative too.
   */
  private static final double MAX_RATIO = 60;

  /** An infinite value, or an end a thousand times the inner peak, is replaced by that peak. */
  static PolynomialFit of(double a, double b, double[] values, boolean narrow) {
    int last = values.length - 1;
    double peak = Arrays.stream(values, 1, last).filter(Double::isFinite).max().orElse(0);
    double[] finite =
        IntStream.rangeClosed(0, last)
            .mapToDouble(
                j ->
                    Double.isFinite(values[j]) && (j % last != 0 || values[j] < 1e3 * peak)
                        ? values[j]
                        : peak)
            .toArray();
    ChebyshevPanel panel = new ChebyshevPanel(a, b, finite, narrow ? clipped(values, finite) : 0);
    double top = Arrays.stream(finite).max().orElseThrow();
    double low = Arrays.stream(finite).min().orElseThrow();
    boolean whole = Arrays.equals(finite, values);
    boolean even = whole && (top <= MAX_RATIO * low || low < Math.min(values[0], values[last]));
    return new PolynomialFit(panel, top, low, whole, even, jitters(values));
  }

  double misfit() {
    return top == 0 ? 1 : panel.misfit() / top;
  }

  /**
   * A part that is computed in doubles shows the rounding of x, and of a large logarithm, as noise.
   * Beside a pole or a zero, a misfit that halving does not lower is no noise.
   */
  boolean isAccurate(double parentMisfit, boolean singular) {
    double a = panel.from();
    double b = panel.to();
    double ofX =
        misfit() > parentMisfit / 4 && !singular
            ? 2 * Math.ulp(Math.max(-a, b)) / (b - a) * (top - low) / top
            : 0;
    return even && misfit() <= Tabulator.TOLERANCE + ofX + 2e-16 * Math.abs(Math.log(top));
  }

  /** Noise is what halving does not lower, and is let stand where it hardly shows in the total. */
  boolean isStalled(double parentMisfit, double total) {
    return whole
        && misfit() > parentMisfit / 2
        && ((even && low > 0 && (panel.error() < 1e-15 * total || misfit() < 1e-11))
            || (panel.error() < 1e-18 * total && jitters));
  }

  /** The greatest finite value left out of a panel: a spike too narrow for doubles. */
  private static double clipped(double[] values, double[] kept) {
    return IntStream.range(0, values.length)
        .mapToDouble(j -> values[j] - kept[j])
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  private static boolean jitters(double[] values) {
    return IntStream.range(2, values.length)
            .filter(
                j ->
                    Math.signum(values[j] - values[j - 1])
                            * Math.signum(values[j - 1] - values[j - 2])
                        < 0)
            .count()
        > 4;
  }
}
