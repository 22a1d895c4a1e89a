package org.psep.model;

import java.util.Optional;

/** The domain of a distribution itself. Implementations must be safe to share. */
public interface ExactDomain extends Region {
  /**
   * Returns the height of the boundary over x: the tip at an atom, and infinite over a gap.
   *
   * @throws IllegalArgumentException if x lies outside the range of the support
   */
  Estimate height(double x);

  /**
   * Returns points of the graph of {@link #height} from left to right, close enough that the
   * polyline meets the tolerance of {@link #outline}. Atoms have several points at one x.
   */
  Curve trace(double tolerance);

  /** Returns the area, if it is known. */
  Optional<Estimate> area();
}
