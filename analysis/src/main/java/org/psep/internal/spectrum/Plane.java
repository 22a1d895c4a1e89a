package org.psep.internal.spectrum;

import org.psep.model.Point;

/** Plane geometry, for coordinates that are scaled to about 1. */
final class Plane {
  private Plane() {}

  static double length(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }

  static double distance(Point a, Point b) {
    return length(b.x() - a.x(), b.y() - a.y());
  }

  /** (a − o) × (b − o): twice the area of the triangle, positive if it is anticlockwise. */
  static double cross(Point o, Point a, Point b) {
    return (a.x() - o.x()) * (b.y() - o.y()) - (a.y() - o.y()) * (b.x() - o.x());
  }

  /** (a − o) · (b − o). */
  static double dot(Point o, Point a, Point b) {
    return (a.x() - o.x()) * (b.x() - o.x()) + (a.y() - o.y()) * (b.y() - o.y());
  }

  /** The angle at o from a to b. */
  static double angle(Point o, Point a, Point b) {
    return Math.atan2(cross(o, a, b), dot(o, a, b));
  }

  static Point between(Point a, Point b, double share) {
    return new Point(a.x() + share * (b.x() - a.x()), a.y() + share * (b.y() - a.y()));
  }

  static double toSegment(Point p, Point a, Point b) {
    double along = dot(a, p, b);
    return distance(p, along <= 0 ? a : between(a, b, Math.min(1, along / dot(a, b, b))));
  }

  static Point circumcentre(Point a, Point b, Point c) {
    double bb = dot(a, b, b);
    double cc = dot(a, c, c);
    double twice = 2 * cross(a, b, c);
    return new Point(
        a.x() + (bb * (c.y() - a.y()) - cc * (b.y() - a.y())) / twice,
        a.y() + (cc * (b.x() - a.x()) - bb * (c.x() - a.x())) / twice);
  }

  /**
   * Whether d lies in the circle through the anticlockwise a, b and c, across the edge ab. The
   * angles at c and d then exceed π, and must do so by more than rounding, lest flips go in
   * circles.
   */
  static boolean inCircle(Point a, Point b, Point c, Point d) {
    double sine = cross(c, a, b) * dot(d, a, b) + dot(c, a, b) * cross(d, b, a);
    return sine < 0
        && sine * sine > 1e-24 * dot(c, a, a) * dot(c, b, b) * dot(d, a, a) * dot(d, b, b);
  }
}
