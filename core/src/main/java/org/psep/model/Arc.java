package org.psep.model;

/** A smooth piece of a shape's boundary, for t from 0 to 1. Implementations must be immutable. */
public interface Arc {
  /** Returns the point at t. */
  Point at(double t);

  /** Returns the derivative of {@link #at}; at an end, that from inside. */
  Point velocity(double t);

  /**
   * A straight arc.
   *
   * @param from where it begins
   * @param to where it ends
   */
  record Side(Point from, Point to) implements Arc {
    @Override
    public Point at(double t) {
      return t == 1
          ? to
          : new Point(from.x() + t * (to.x() - from.x()), from.y() + t * (to.y() - from.y()));
    }

    @Override
    public Point velocity(double t) {
      return new Point(to.x() - from.x(), to.y() - from.y());
    }
  }
}
