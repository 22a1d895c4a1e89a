package org.psep.model;

import java.util.List;
import java.util.Optional;

/** What the domain of a piecewise quantile and the exact domain of a distribution both offer. */
public interface Region {
  /** Returns where Brownian motion starts: the mean, on the real axis. */
  Point start();

  /**
   * Returns the geometry. Slits and walls are exact. Curves become polylines that stay within
   * {@code tolerance} of them, relative to the size of the distribution's bulk.
   */
  Outline outline(double tolerance);

  /**
   * Returns the boundary point at level u of the quantile, with 0 &lt; u &lt; 1: the upper one if
   * there are two. A level inside an atom gives its slit's tip, and one within 1e-12 of a jump
   * belongs to the lower piece. There is none on a wall or at infinity.
   *
   * @throws IllegalArgumentException if the level lies outside [0, 1]
   */
  Optional<Point> pointAt(double level);

  /** Returns c_1, …, c_count of the conformal map G(z) = mean + Σ c_k z^k. */
  List<Point> coefficients(int count);
}
