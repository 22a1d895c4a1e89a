package org.psep.internal.transforms;

import org.apache.commons.numbers.core.Sum;
import org.psep.internal.numerics.Gauss;
import org.psep.model.CircleFunction;

/** The closed form with a sine in every term, as the mathematics states it. */
final class PlainSum {
  /** A singularity lies at least an interval away, so the error is below 5.8⁻²⁴ = 5e-19. */
  private static final Gauss RULE = new Gauss(12);

  private PlainSum() {}

  static double at(CircleFunction phi, double theta) {
    Sum sum = Sum.create();
    for (int i = 0; i < phi.size(); i++) {
      double width = phi.to(i) - phi.from(i);
      double x = wrapped(theta, phi.from(i));
      double y = wrapped(theta, phi.to(i));
      // Far from a narrow arc the two Clausen values cancel.
      sum.add(
          phi.rise(i)
              * (width == 0
                  ? kernel(x)
                  : Math.min(Math.abs(x), Math.abs(y)) > 2 * width
                      ? RULE.integral(t -> kernel(x - t * width), 0, 1)
                      : (clausen(y) - clausen(x)) / width));
    }
    return sum.getAsDouble() / Math.PI;
  }

  /**
   * Cl₂(x) = −∫₀ˣ ln|2 sin(t/2)| dt for |x| ≤ π, by quadrature, where the back-ends sum a series.
   * The integrand is ln|t| plus a function that is analytic for |t| &lt; 2π.
   */
  private static double clausen(double x) {
    return x == 0
        ? 0
        : x
            * (1
                - Math.log(Math.abs(x))
                - RULE.integral(s -> Math.log(2 * Math.sin(s * x / 2) / (s * x)), 0, 1));
  }

  private static double kernel(double x) {
    return Math.log(Math.abs(2 * Math.sin(x / 2)));
  }

  private static double wrapped(double theta, double alpha) {
    double turn = Math.copySign(Math.PI, theta);
    return Math.abs(theta - alpha) > Math.PI ? (theta - turn) - (alpha + turn) : theta - alpha;
  }
}
