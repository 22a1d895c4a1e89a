package org.psep.model;

/**
 * A point of the plane, or the complex number x + iy.
 *
 * @param x the real part
 * @param y the imaginary part
 */
public record Point(double x, double y) {
  /** Returns the Euclidean distance to another point. */
  public double distanceTo(Point other) {
    return Math.hypot(x - other.x, y - other.y);
  }
}
