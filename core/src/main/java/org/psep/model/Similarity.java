package org.psep.model;

/** The map (x, y) ↦ (xx·x + xy·y + dx, yx·x + yy·y + dy), which keeps angles. */
record Similarity(double xx, double xy, double yx, double yy, double dx, double dy) {
  static final Similarity IDENTITY = new Similarity(1, 0, 0, 1, 0, 0);

  Point of(Point p) {
    Point turned = ofVector(p);
    return new Point(turned.x() + dx, turned.y() + dy);
  }

  Point ofVector(Point p) {
    return new Point(xx * p.x() + xy * p.y(), yx * p.x() + yy * p.y());
  }

  boolean reverses() {
    return Math.signum(xx) * Math.signum(yy) < Math.signum(xy) * Math.signum(yx);
  }

  /** The image of an arc, run backwards if asked. A side stays a side. */
  Arc of(Arc arc, boolean backwards) {
    if (arc instanceof Arc.Side side) {
      return new Arc.Side(
          of(backwards ? side.to() : side.from()), of(backwards ? side.from() : side.to()));
    }
    return new Arc() {
      @Override
      public Point at(double t) {
        return of(arc.at(backwards ? 1 - t : t));
      }

      @Override
      public Point velocity(double t) {
        Point v = ofVector(arc.velocity(backwards ? 1 - t : t));
        return backwards ? new Point(-v.x(), -v.y()) : v;
      }
    };
  }
}
