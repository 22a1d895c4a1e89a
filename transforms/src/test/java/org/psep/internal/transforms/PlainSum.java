package org.psep.internal.transforms;

import org.psep.internal.numerics.Gauss;
import org.psep.internal.numerics.Polylog;
import org.psep.internal.numerics.Sum;
import org.psep.model.CircleFunction;

/** The closed form with a sine in every term, as the mathematics states it. */
final class PlainSum {
  private static final Gauss RULE = new Gauss(12);

  private PlainSum() {}

  static double at(CircleFunction phi, double theta) {
    Sum sum = new Sum();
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
                      : (Polylog.clausen(y) - Polylog.clausen(x)) / width));
    }
    return sum.value() / Math.PI;
  }

  private static double kernel(double x) {
    return Math.log(Math.abs(2 * Math.sin(x / 2)));
  }

  private static double wrapped(double theta, double alpha) {
    double turn = Math.copySign(Math.PI, theta);
    return Math.abs(theta - alpha) > Math.PI ? (theta - turn) - (alpha + turn) : theta - alpha;
  }
}
