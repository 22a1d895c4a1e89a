package org.psep.internal.domain;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.numbers.core.Sum;
import org.psep.internal.numerics.Gauss;
import org.psep.internal.numerics.Polylog;
import org.psep.model.CircleFunction;
import org.psep.model.Point;

/** G(z) = mean + (i/π) ∫ ln(1 − z e^{−iθ}) dφ(θ), in closed form, in O(steps) a point. */
final class ConformalMap {
  private static final Gauss RULE = new Gauss(4);

  private ConformalMap() {}

  static Point at(CircleFunction phi, double mean, Point z) {
    if (!(Math.hypot(z.x(), z.y()) < 1)) {
      throw new IllegalArgumentException("the conformal map is defined for |z| < 1, and z is " + z);
    }
    Sum real = Sum.create();
    Sum imaginary = Sum.create();
    for (int i = 0; i < phi.size(); i++) {
      Complex log = meanLog(z, phi.from(i), phi.to(i));
      real.add(-phi.rise(i) * log.getImaginary());
      imaginary.add(phi.rise(i) * log.getReal());
    }
    return new Point(mean + real.getAsDouble() / Math.PI, imaginary.getAsDouble() / Math.PI);
  }

  /** The mean of ln(1 − z e^{−iθ}) over an arc. */
  private static Complex meanLog(Point z, double from, double to) {
    double width = to - from;
    if (width == 0) {
      return log(z, from);
    }
    if (width > 0.03 * Complex.ONE.subtract(turned(z, from)).abs()) {
      return Polylog.dilogarithm(turned(z, from))
          .subtract(Polylog.dilogarithm(turned(z, to)))
          .multiply(Complex.I)
          .divide(width);
    }
    // On a narrow arc the dilogarithms cancel.
    Complex sum = Complex.ZERO;
    for (int g = 0; g < RULE.size(); g++) {
      sum = sum.add(log(z, from + RULE.node(g) * width).multiply(RULE.weight(g)));
    }
    return sum;
  }

  private static Complex log(Point z, double theta) {
    Complex w = turned(z, theta);
    double x = 1 - w.getReal();
    double y = -w.getImaginary();
    return new Complex(Math.log(x * x + y * y) / 2, Math.atan2(y, x));
  }

  private static Complex turned(Point z, double theta) {
    return new Complex(z.x(), z.y()).multiply(new Complex(Math.cos(theta), -Math.sin(theta)));
  }
}
