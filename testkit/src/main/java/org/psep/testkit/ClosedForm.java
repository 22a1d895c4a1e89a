package org.psep.testkit;

import java.util.Arrays;
import org.psep.internal.numerics.Gauss;
import org.psep.model.CircleFunction;
import org.psep.spi.Diagnostics;
import org.psep.spi.Transform;

/** The transform as the plain sum of logarithms of sines and Clausen's function. */
final class ClosedForm implements Transform {
  /** A singularity lies at least an interval away, so the error is below 5.8⁻²⁴ = 5e-19. */
  private static final Gauss RULE = new Gauss(12);

  @Override
  public Prepared prepare(CircleFunction phi, Diagnostics diagnostics) {
    return angles -> Arrays.stream(angles).map(theta -> at(phi, theta)).toArray();
  }

  static double at(CircleFunction phi, double theta) {
    double sum = 0;
    for (int i = 0; i < phi.size(); i++) {
      double from = phi.from(i);
      double to = phi.to(i);
      sum +=
          phi.rise(i)
              * (from == to
                  ? Math.log(Math.abs(2 * Math.sin((theta - from) / 2)))
                  : (clausen(wrapped(theta - to)) - clausen(wrapped(theta - from))) / (to - from));
    }
    return sum / Math.PI;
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

  private static double wrapped(double angle) {
    return Math.IEEEremainder(angle, 2 * Math.PI);
  }
}
