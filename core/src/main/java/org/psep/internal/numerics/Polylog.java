package org.psep.internal.numerics;

import org.apache.commons.math3.complex.Complex;

/** The dilogarithm and its imaginary part on the unit circle, Clausen's function, to rounding. */
public final class Polylog {
  /** ζ(2k)/(k(2k + 1)) for k from 1. The series that use it gain a factor of about 4 a term. */
  private static final double[] SERIES = series(27);

  private Polylog() {}

  /** Cl₂(x) = −∫₀ˣ ln|2 sin(t/2)| dt, for |x| ≤ 3π. */
  public static double clausen(double angle) {
    double x = Math.abs(angle) > Math.PI ? angle - Math.copySign(2 * Math.PI, angle) : angle;
    if (x == 0) {
      return 0;
    }
    double r = x * x / (4 * Math.PI * Math.PI);
    double sum = 0;
    for (int k = r < 1e-4 ? 4 : r < 1e-2 ? 8 : SERIES.length - 1; k > 0; k--) {
      sum = (sum + SERIES[k]) * r;
    }
    return x * (1 - Math.log(Math.abs(x)) + sum);
  }

  /** Li₂(w) for |w| &lt; 1. */
  public static Complex dilogarithm(Complex w) {
    Complex sum = Complex.ZERO;
    if (w.abs() < 0.5) {
      for (int k = 48; k > 0; k--) {
        sum = sum.add(1.0 / (k * k)).multiply(w);
      }
      return sum;
    }
    Complex m = w.log();
    Complex square = m.multiply(m);
    Complex r = square.divide(-4 * Math.PI * Math.PI);
    for (int k = SERIES.length - 1; k > 0; k--) {
      sum = sum.add(SERIES[k]).multiply(r);
    }
    return sum.add(1)
        .subtract(m.negate().log())
        .multiply(m)
        .subtract(square.divide(4))
        .add(Math.PI * Math.PI / 6);
  }

  private static double[] series(int terms) {
    double[] zeta = new double[terms + 1];
    double[] series = new double[terms + 1];
    zeta[1] = Math.PI * Math.PI / 6;
    for (int n = 1; n <= terms; n++) {
      // Euler's relation: (n + ½) ζ(2n) = Σ ζ(2k) ζ(2n − 2k).
      for (int k = 1; k < n; k++) {
        zeta[n] += zeta[k] * zeta[n - k] / (n + 0.5);
      }
      series[n] = zeta[n] / (n * (2.0 * n + 1));
    }
    return series;
  }
}
