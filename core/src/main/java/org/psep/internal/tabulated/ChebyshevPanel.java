package org.psep.internal.tabulated;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.psep.internal.numerics.Chebyshev;
import org.psep.internal.numerics.Gauss;

/** The polynomial through a density's values at Chebyshev points, the two ends among them. */
final class ChebyshevPanel implements Panel {
  static final int DEGREE = 24;

  private static final double[] COSINES =
      IntStream.range(0, 2 * DEGREE)
          .mapToDouble(j -> Math.sin(Math.PI * (DEGREE - 2 * j) / (2 * DEGREE)))
          .toArray();
  private static final Gauss SHORT = new Gauss(5);

  private final double from;
  private final double to;
  private final double[] series;
  private final double[] antiderivative;
  private final double misfit;

  /** The panel of the values at nodes 0 to DEGREE, which may be off by {@code doubt}. */
  ChebyshevPanel(double from, double to, double[] values, double doubt) {
    this.from = from;
    this.to = to;
    double[] all = new double[DEGREE + 3];
    for (int k = 0; k <= DEGREE; k++) {
      for (int j = 0; j <= DEGREE; j++) {
        all[k] +=
            (j % DEGREE == 0 ? 1 : 2)
                * (values[DEGREE - j] - (k == 0 ? 0 : values[0]))
                * COSINES[j * k % (2 * DEGREE)]
                / DEGREE;
      }
    }
    all[DEGREE] /= 2;
    misfit = doubt + Arrays.stream(all, DEGREE - 2, DEGREE + 1).map(Math::abs).max().orElseThrow();
    int length = DEGREE + 1;
    while (length > 1 && Math.abs(all[length - 1]) <= 1e-17 * Math.abs(all[0])) {
      length--;
    }
    antiderivative = new double[length + 1];
    for (int k = 1; k <= length; k++) {
      antiderivative[k] = (all[k - 1] - all[k + 1]) / (2 * k);
    }
    all[0] /= 2;
    series = Arrays.copyOf(all, length);
  }

  /** The end from which a node is measured. */
  static double end(double from, double to, int j) {
    return 2 * j <= DEGREE ? from : to;
  }

  /** A node's way from its end, kept apart because their sum would round far from the origin. */
  static double offset(double from, double to, int j) {
    return (to - from) * ((2 * j <= DEGREE ? 1 : -1) - COSINES[j]) / 2;
  }

  /** About how far the polynomial is from the density. */
  double misfit() {
    return misfit;
  }

  @Override
  public double from() {
    return from;
  }

  @Override
  public double to() {
    return to;
  }

  @Override
  public double density(double x) {
    return Math.max(0, at(series, x));
  }

  @Override
  public double mass(double a, double b) {
    return b - a < 0.01 * (to - from)
        ? SHORT.integral(offset -> Math.max(0, at(series, a, offset)), 0, b - a)
        : Math.max(0, (at(antiderivative, b) - at(antiderivative, a)) * (to - from) / 2);
  }

  @Override
  public double error() {
    return misfit * (to - from);
  }

  private double at(double[] coefficients, double x) {
    return at(coefficients, x, 0);
  }

  private double at(double[] coefficients, double x, double offset) {
    return Chebyshev.sum(coefficients, ((x - from) - (to - x) + 2 * offset) / (to - from));
  }
}
