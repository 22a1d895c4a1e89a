package org.psep.internal.spectrum;

import org.psep.model.Point;

/** The part of a side between two parameters, for which one edge of a mesh stands. */
record Stretch(Side side, double from, double to) {
  /** A kink nearer than this share to an end is left for later, to keep edges alike in length. */
  private static final double MARGIN = 0.2;

  Point start() {
    return side.at(from);
  }

  Point end() {
    return side.at(to);
  }

  double at(double share) {
    return from + share * (to - from);
  }

  Stretch before(double t) {
    return new Stretch(side, from, t);
  }

  Stretch after(double t) {
    return new Stretch(side, t, to);
  }

  boolean isWall() {
    return side.kind == Side.Kind.WALL;
  }

  /** The parameter of the knot farthest from the chord, or of the middle if that is farther. */
  double farthest() {
    Point a = start();
    Point b = end();
    double best = at(0.5);
    double greatest = Plane.toSegment(side.at(best), a, b);
    for (int i = side.segmentAt(from) + 1, last = side.segmentAt(to); i <= last; i++) {
      double distance = Plane.toSegment(side.at(i, side.knot(i)), a, b);
      if (distance > greatest) {
        greatest = distance;
        best = side.knot(i);
      }
    }
    return best;
  }

  /** How far it strays from its chord. */
  double bulge() {
    return side.isStraight() ? 0 : Plane.toSegment(side.at(farthest()), start(), end());
  }

  /** Where to halve it: at the farthest knot if that is central, since a kink would be there. */
  double middle() {
    double t = farthest();
    return at(MARGIN) < t && t < at(1 - MARGIN) ? t : at(0.5);
  }
}
