package org.psep.internal.numerics;

/** Chebyshev series on [−1, 1]. */
public final class Chebyshev {
  private Chebyshev() {}

  /** Σ c_k T_k(u), by Clenshaw's recurrence. */
  public static double sum(double[] coefficients, double u) {
    double next = 0;
    double after = 0;
    for (int k = coefficients.length - 1; k > 0; k--) {
      double current = (coefficients[k] - after) + 2 * u * next;
      after = next;
      next = current;
    }
    return coefficients[0] - after + u * next;
  }
}
