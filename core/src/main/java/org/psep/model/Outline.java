package org.psep.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.psep.internal.numerics.Lazy;
import org.psep.internal.numerics.Roots;
import org.psep.internal.numerics.SegmentTree;

/**
 * The geometry of a domain: the region between a floor and a ceiling. Each is a polyline whose x
 * never decreases, and the two meet at both ends.
 *
 * <p>A slit is a vertical excursion, to its tip and back. A vertical segment with an infinite end
 * is a ray. Between two points at the same infinite height there is no boundary: the region holds a
 * full strip there.
 */
public final class Outline {
  private final Lazy<Curve> floor;
  private final Curve ceiling;
  private final boolean symmetric;
  private final Lazy<SegmentTree> floorIndex;
  private final Lazy<SegmentTree> ceilingIndex;

  /** Without a floor it is symmetric. A figure then needs none, so it is made on demand. */
  private Outline(@Nullable Curve given, Curve ceiling) {
    if (given != null) {
      check(given);
    }
    check(ceiling);
    int c = ceiling.size() - 1;
    boolean meets =
        given == null
            ? ceiling.y(0) == 0 && ceiling.y(c) == 0
            : coincide(given, 0, ceiling, 0) && coincide(given, given.size() - 1, ceiling, c);
    if (!meets) {
      throw new IllegalArgumentException("the floor and the ceiling must meet at both ends");
    }
    Lazy<Curve> lower = new Lazy<>(() -> given == null ? ceiling.reflected() : given);
    floor = lower;
    this.ceiling = ceiling;
    symmetric = given == null;
    floorIndex = new Lazy<>(() -> new SegmentTree(lower.get().x, lower.get().y));
    ceilingIndex = new Lazy<>(() -> new SegmentTree(ceiling.x, ceiling.y));
  }

  private static boolean coincide(Curve a, int i, Curve b, int j) {
    return a.x(i) == b.x(j) && a.y(i) == b.y(j);
  }

  /** Returns the region between two polylines that share their first and their last points. */
  public static Outline between(Curve floor, Curve ceiling) {
    return new Outline(Objects.requireNonNull(floor), ceiling);
  }

  /** Returns the region between a polyline that starts and ends at height 0 and its reflection. */
  public static Outline symmetric(Curve ceiling) {
    return new Outline(null, ceiling);
  }

  /** Returns the region above a polyline that starts and ends at height +∞. */
  public static Outline above(Curve floor) {
    check(floor);
    double[] ends = {floor.x(0), floor.x(floor.size() - 1)};
    return between(
        floor, Curve.of(ends, new double[] {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY}));
  }

  /** Returns the lower boundary. */
  public Curve floor() {
    return floor.get();
  }

  /** Returns the upper boundary. */
  public Curve ceiling() {
    return ceiling;
  }

  /** Tells whether the outline was built as a ceiling and its reflection. */
  public boolean isSymmetric() {
    return symmetric;
  }

  /** Tells whether a point lies in the open region. */
  public boolean contains(Point p) {
    return ceiling.x(0) < p.x()
        && p.x() < ceiling.x(ceiling.size() - 1)
        && -innermost(floor(), p.x(), -1) < p.y()
        && p.y() < innermost(ceiling, p.x(), 1);
  }

  /** Returns the distance from a point to the nearest point of the boundary. */
  public double distanceToBoundary(Point p) {
    if (Double.isNaN(p.x()) || Double.isNaN(p.y())) {
      throw new IllegalArgumentException(p + " is not a point of the plane");
    }
    return Math.min(
        floorIndex.get().distance(p.x(), p.y()), ceilingIndex.get().distance(p.x(), p.y()));
  }

  /** The least value of sign·y that the curve takes at x. */
  private static double innermost(Curve curve, double x, int sign) {
    int i = Roots.countBelow(curve.x, x);
    if (curve.x(i) > x) {
      double share = (x - curve.x(i - 1)) / (curve.x(i) - curve.x(i - 1));
      return sign
          * (Double.isInfinite(curve.y(i))
              ? curve.y(i)
              : curve.y(i - 1) + share * (curve.y(i) - curve.y(i - 1)));
    }
    double least = Double.POSITIVE_INFINITY;
    for (; i < curve.size() && curve.x(i) == x; i++) {
      least = Math.min(least, sign * curve.y(i));
    }
    return least;
  }

  private static void check(Curve curve) {
    if (curve.size() < 2) {
      throw new IllegalArgumentException("an outline needs at least two points");
    }
    for (int i = 1; i < curve.size(); i++) {
      boolean ray = curve.y(i) != curve.y(i - 1) && Double.isInfinite(curve.y(i) - curve.y(i - 1));
      if (curve.x(i) < curve.x(i - 1) || (ray && curve.x(i) != curve.x(i - 1))) {
        throw new IllegalArgumentException(
            "the outline turns back, or slants to infinity, at point " + i);
      }
    }
  }
}
