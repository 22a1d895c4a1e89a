package org.psep.internal.brownian;

import org.psep.model.Point;

/** The walls that walks end at, and their start. All walkers share it. */
interface Arena {
  Point start();

  /** The distance from the start to the boundary: the arena's own unit of length. */
  double radius();

  /** A new probe, whose clearances may fall the share {@code slack} short of the distance. */
  Probe probe(double slack);

  /** One thread's search for the nearest wall. */
  interface Probe {
    /** The radius of a disc about the point that meets no wall. */
    double clearance(double x, double y);

    /** The point nearest to (x, y) on the wall that the last clearance found. */
    Point foot(double x, double y);
  }
}
