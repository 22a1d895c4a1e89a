package org.psep.internal.spectrum;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.psep.model.Point;

/**
 * What is known of how a polyline was traced, which lets its curve be recovered far more closely
 * than the polyline follows it.
 *
 * @param stray at each x, how far the curve may lie from a segment
 * @param noise at each x, how far it may lie from a point
 */
record Tracing(DoubleUnaryOperator stray, DoubleUnaryOperator noise) {
  /** The cosine of the sharpest turn that a circle may stand for. */
  private static final double SMOOTH = 0.95;

  /**
   * The wall through points. The circles through a segment and each of its neighbours give two
   * sags, between which the true one lies; a sag beyond what tracing allows shows a corner.
   *
   * @param moved how far the points have been moved since they were traced
   */
  Side through(List<Point> points, double moved) {
    int n = points.size() - 1;
    double[] curvature = new double[n + 1];
    curvature[0] = Double.NaN;
    curvature[n] = Double.NaN;
    for (int i = 1; i < n; i++) {
      Point a = points.get(i - 1);
      Point p = points.get(i);
      Point b = points.get(i + 1);
      double before = Plane.distance(a, p);
      double after = Plane.distance(p, b);
      double k = 2 * Plane.cross(a, p, b) / (before * after * Plane.distance(a, b));
      boolean smooth =
          Plane.dot(p, a, b) < -SMOOTH * before * after
              && Math.abs(sag(k, Math.max(before, after))) <= stray.applyAsDouble(p.x());
      curvature[i] = smooth ? k : Double.NaN;
    }
    double[] sag = new double[n];
    double[] doubt = new double[n];
    for (int i = 0; i < n; i++) {
      double x = points.get(i).x();
      double length = Plane.distance(points.get(i), points.get(i + 1));
      double first = sag(curvature[i], length);
      double second = sag(curvature[i + 1], length);
      if (Double.isNaN(first + second)) {
        doubt[i] = Math.min(length, stray.applyAsDouble(x));
      } else {
        sag[i] = (first + second) / 2;
        doubt[i] = Math.abs(first - second) / 2;
      }
      doubt[i] += moved + noise.applyAsDouble(x);
    }
    return new Side(
        Side.Kind.WALL,
        points.stream().mapToDouble(Point::x).toArray(),
        points.stream().mapToDouble(Point::y).toArray(),
        sag,
        doubt);
  }

  /** An arc that turns left lies to the right of its chord. */
  private static double sag(double curvature, double length) {
    double half = curvature * length / 2;
    // The second factor gives the parabola the circular segment's area.
    return -half * length / 4 * (1 + 0.3 * half * half);
  }
}
