package org.psep.model;

import java.util.List;

/** The domain that embeds a piecewise quantile. Implementations must be safe to share. */
public interface Domain extends Region {
  /**
   * Returns the slit of each atom from left to right, walls included. Its tip is the ceiling's, or
   * the floor's if the ceiling has none.
   */
  List<Slit> slits();

  /**
   * Returns the slits that rise from the floor, with their own tips, if the construction can place
   * those independently of the ceiling's. Otherwise there are none.
   */
  default List<Slit> floorSlits() {
    return List.of();
  }

  /**
   * Returns the points (φ(θ), Hφ(θ)) at angles in [−π, π]. They are not a polygon: between two of
   * them the boundary may run to infinity and back. Draw the {@link #outline} instead.
   */
  Curve boundaryAt(double[] angles);

  /**
   * Returns G(z), the conformal map of the open unit disc onto the domain, to about 1e-15 of the
   * support's width.
   */
  Point map(Point z);

  /** Returns the area, which is often infinite. */
  double area();

  /** Tells whether a point lies in the domain, with curves resolved to 1e-7 of its size. */
  default boolean contains(Point p) {
    return outline(1e-7).contains(p);
  }

  /** Returns the distance from a point to the boundary, resolved as in {@link #contains}. */
  default double distanceToBoundary(Point p) {
    return outline(1e-7).distanceToBoundary(p);
  }
}
