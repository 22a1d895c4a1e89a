package org.psep.internal.metrics;

import java.util.List;
import org.psep.model.Point;

/** Σ c_k z^k for k from 1. */
public final class PowerSeries {
  private final double[] real;
  private final double[] imaginary;

  public PowerSeries(List<Point> coefficients) {
    real = coefficients.stream().mapToDouble(Point::x).toArray();
    imaginary = coefficients.stream().mapToDouble(Point::y).toArray();
  }

  /** The sum at z = radius·e^{i·angle}. */
  public Point at(double radius, double angle) {
    double x = radius * Math.cos(angle);
    double y = radius * Math.sin(angle);
    double re = 0;
    double im = 0;
    for (int k = real.length - 1; k >= 0; k--) {
      double a = re + real[k];
      double b = im + imaginary[k];
      re = a * x - b * y;
      im = a * y + b * x;
    }
    return new Point(re, im);
  }
}
