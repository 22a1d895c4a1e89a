package org.psep.internal.spectrum;

import org.psep.internal.numerics.Roots;
import org.psep.model.Point;

/**
 * A part of the boundary, with the domain on its left: knots on the true curve, joined by
 * parabolas. Its parameter is the length along the knots' polyline.
 */
final class Side {
  /** What holds on a side. */
  enum Kind {
    /** u = 0. */
    WALL,
    /** Neumann's condition, as on an axis of symmetry. */
    FREE,
    /** The same, where an infinite channel is cut off. It is never split, so that it can move. */
    MOUTH
  }

  final Kind kind;
  private final double[] x;
  private final double[] y;
  private final double[] sag;
  private final double[] doubt;
  private final double[] along;

  /**
   * Keeps the arrays.
   *
   * @param sag how far the middle of each parabola lies to the left of its segment
   * @param doubt how far the true boundary may lie from each parabola, on average
   */
  Side(Kind kind, double[] x, double[] y, double[] sag, double[] doubt) {
    this.kind = kind;
    this.x = x;
    this.y = y;
    this.sag = sag;
    this.doubt = doubt;
    along = new double[x.length];
    for (int i = 1; i < x.length; i++) {
      along[i] = along[i - 1] + Plane.length(x[i] - x[i - 1], y[i] - y[i - 1]);
    }
  }

  static Side straight(Kind kind, Point from, Point to, double doubt) {
    return new Side(
        kind,
        new double[] {from.x(), to.x()},
        new double[] {from.y(), to.y()},
        new double[1],
        new double[] {doubt});
  }

  boolean isStraight() {
    return sag.length == 1 && sag[0] == 0;
  }

  Stretch whole() {
    return new Stretch(this, 0, along[sag.length]);
  }

  /** The parameter at a knot. */
  double knot(int i) {
    return along[i];
  }

  double doubt(int segment) {
    return doubt[segment];
  }

  /** The segment that holds a parameter; at a knot, the one that begins there. */
  int segmentAt(double t) {
    return Math.max(0, Math.min(sag.length, Roots.countUpTo(along, t)) - 1);
  }

  Point at(double t) {
    return at(segmentAt(t), t);
  }

  Point at(int i, double t) {
    if (t >= along[i + 1]) {
      return new Point(x[i + 1], y[i + 1]);
    }
    double length = along[i + 1] - along[i];
    double s = (t - along[i]) / length;
    double lift = 4 * s * (1 - s) * sag[i] / length;
    double dx = x[i + 1] - x[i];
    double dy = y[i + 1] - y[i];
    return new Point(x[i] + s * dx - lift * dy, y[i] + s * dy + lift * dx);
  }

  Point velocity(int i, double t) {
    double length = along[i + 1] - along[i];
    double slope = 4 * (1 - 2 * (t - along[i]) / length) * sag[i] / length;
    double dx = (x[i + 1] - x[i]) / length;
    double dy = (y[i + 1] - y[i]) / length;
    return new Point(dx - slope * dy, dy + slope * dx);
  }
}
