package org.psep.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.psep.internal.numerics.Roots;

/**
 * A nearly straight part of an arc, with the segment between its ends.
 *
 * @param index the arc's place in its boundary
 * @param sag the part lies within this distance of the segment
 */
record Chord(Arc arc, int index, double from, double to, Point a, Point b, double sag) {
  /** Enough to show a curved arc's turns before any chord is trusted. */
  private static final int FIRST = 16;

  /** The angle in radians by which a tangent may differ from its chord. */
  private static final double BEND = 0.06;

  /** Where tangents are looked at: unevenly, so that no regular ripple hides between them. */
  private static final double[] PROBES = {0.031, 0.237, 0.5, 0.719, 0.973};

  /** The least range of t, at which a kink or noise ends the halving. */
  private static final double NARROWEST = 1e-9;

  /** Far more than any boundary needs whose exit law can be found. */
  private static final int MOST = 200_000;

  /** A parabola sags by 9/8 of what it does at its thirds, a cubic by 1.3; the rest is margin. */
  private static final double SAG_MARGIN = 2;

  /** The share of a chord at which the tangent stands for that at a cusp, which has no length. */
  private static final double INSIDE = 1e-5;

  static Chord of(Arc arc, int index, double from, double to) {
    Point a = arc.at(from);
    Point b = arc.at(to);
    double sag = 0;
    for (int k = 1; k <= 2 && !(arc instanceof Arc.Side); k++) {
      sag = Math.max(sag, toSegment(arc.at(from + k * (to - from) / 3), a, b));
    }
    return new Chord(arc, index, from, to, a, b, SAG_MARGIN * sag);
  }

  /** The chords of a whole boundary, in its order. */
  static List<Chord> along(List<Arc> arcs) {
    List<Chord> chords = new ArrayList<>();
    for (int i = 0; i < arcs.size(); i++) {
      int parts = arcs.get(i) instanceof Arc.Side ? 1 : FIRST;
      for (int k = 0; k < parts; k++) {
        of(arcs.get(i), i, (double) k / parts, (k + 1.0) / parts).straighten(chords);
      }
    }
    return List.copyOf(chords);
  }

  private void straighten(List<Chord> chords) {
    if (chords.size() > MOST) {
      throw new IllegalArgumentException(
          "the boundary turns too often to be followed, near " + Boundary.text(a));
    }
    if (!isSide() && to - from > NARROWEST && bends()) {
      half(0).straighten(chords);
      half(1).straighten(chords);
    } else {
      chords.add(this);
    }
  }

  private boolean bends() {
    double dx = b.x() - a.x();
    double dy = b.y() - a.y();
    for (double share : PROBES) {
      double t = from + share * (to - from);
      Point v = arc.velocity(t);
      if (Math.abs(Math.atan2(dx * v.y() - dy * v.x(), dx * v.x() + dy * v.y())) > BEND) {
        return true;
      }
    }
    return sag > BEND * length();
  }

  boolean isSide() {
    return arc instanceof Arc.Side;
  }

  double length() {
    return a.distanceTo(b);
  }

  /** The first half for 0, and the second for 1. */
  Chord half(int which) {
    double middle = (from + to) / 2;
    return which == 0 ? of(arc, index, from, middle) : of(arc, index, middle, to);
  }

  LineSegment segment() {
    return new LineSegment(new Coordinate(a.x(), a.y()), new Coordinate(b.x(), b.y()));
  }

  /** The distance to the segment. */
  double roughDistance(Point p) {
    return toSegment(p, a, b);
  }

  static double toSegment(Point p, Point a, Point b) {
    double share = projection(p, a, b);
    double x = (p.x() - a.x()) - share * (b.x() - a.x());
    double y = (p.y() - a.y()) - share * (b.y() - a.y());
    return Math.sqrt(x * x + y * y);
  }

  /** The share of the way from a to b at which p is nearest. */
  static double projection(Point p, Point a, Point b) {
    double dx = b.x() - a.x();
    double dy = b.y() - a.y();
    double along = (p.x() - a.x()) * dx + (p.y() - a.y()) * dy;
    return along <= 0 ? 0 : Math.min(1, along / (dx * dx + dy * dy));
  }

  /** The distance to the part of the arc itself. */
  double distance(Point p) {
    if (isSide()) {
      return roughDistance(p);
    }
    DoubleUnaryOperator receding =
        t -> {
          Point q = arc.at(t);
          Point v = arc.velocity(t);
          return (q.x() - p.x()) * v.x() + (q.y() - p.y()) * v.y();
        };
    double least = Math.min(p.distanceTo(a), p.distanceTo(b));
    double inside = INSIDE * (to - from);
    double before = from;
    double slopeBefore = receding.applyAsDouble(from);
    for (double t : new double[] {from + inside, (from + to) / 2, to - inside, to}) {
      double slope = receding.applyAsDouble(t);
      if (slopeBefore < 0 && slope >= 0) {
        double foot = slope == 0 ? t : Roots.between(receding, before, t, Math.ulp(0.25));
        least = Math.min(least, p.distanceTo(arc.at(foot)));
      }
      before = t;
      slopeBefore = slope;
    }
    return least;
  }

  /** Whether the part crosses the ray to the right of a point off it an odd number of times. */
  boolean crossesRay(Point p) {
    if (sag > 0 && to - from > Math.ulp(1.0) && roughDistance(p) <= length() / 4 + sag) {
      return half(0).crossesRay(p) ^ half(1).crossesRay(p);
    }
    return crossesRay(p, a, b);
  }

  static boolean crossesRay(Point p, Point a, Point b) {
    return (a.y() > p.y()) != (b.y() > p.y())
        && (a.x() - p.x()) + (p.y() - a.y()) / (b.y() - a.y()) * (b.x() - a.x()) > 0;
  }
}
