package org.psep.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.psep.internal.messages.BadBoundary;
import org.psep.internal.numerics.Lazy;
import org.psep.internal.numerics.Quadrature;

/** A bounded, simply connected region of the plane, given by its boundary. It is immutable. */
public final class Shape {
  /** Enough to show a curved arc's turns before any chord is trusted. */
  private static final int FIRST_CHORDS = 16;

  private final List<Arc> arcs;
  private final Lazy<List<Chord>> chords;

  private Shape(List<Arc> arcs) {
    this.arcs = List.copyOf(arcs);
    chords = new Lazy<>(() -> Chord.along(arcs()));
  }

  /**
   * Returns the polygon with these vertices, clockwise or anticlockwise. The first may be repeated
   * at the end.
   *
   * @throws IllegalArgumentException as {@link #of} does, with the numbers of the vertices
   */
  public static Shape polygon(List<Point> vertices) {
    try {
      return of(
          IntStream.range(0, vertices.size())
              .mapToObj(i -> new Arc.Side(vertices.get(i), vertices.get((i + 1) % vertices.size())))
              .toList());
    } catch (BadBoundary e) {
      throw e.ofPolygon(vertices.size(), i -> "vertex " + (i + 1));
    }
  }

  /**
   * Returns the region inside arcs that each begin where the one before ends, in either sense.
   * Sides without length are dropped, and sides in one line are joined.
   *
   * @throws IllegalArgumentException that says where, if the boundary is not finite or not closed,
   *     crosses or touches itself, encloses no area, or is left with more than 250 arcs
   */
  public static Shape of(List<? extends Arc> boundary) {
    Shape given = new Shape(Boundary.checked(List.copyOf(boundary)));
    return given.area() > 0 ? given : given.moved(Similarity.IDENTITY, true);
  }

  /** Tells whether a point lies inside, and off the boundary by more than its rounding. */
  public boolean contains(Point point) {
    List<Chord> all = chords.get();
    if (!(distanceToBoundary(point) > Boundary.rounding(all.stream().map(Chord::a).toList()))) {
      return false;
    }
    boolean inside = false;
    for (int i = 0; i < all.size(); i++) {
      // The ray must not slip through the gap that rounding leaves between two arcs.
      inside ^=
          all.get(i).crossesRay(point)
              ^ Chord.crossesRay(point, all.get(i).b(), all.get((i + 1) % all.size()).a());
    }
    return inside;
  }

  /** Returns the distance from a point, inside or outside, to the nearest point of the arcs. */
  public double distanceToBoundary(Point point) {
    List<Chord> all = chords.get();
    double[] rough = new double[all.size()];
    double atMost = Double.POSITIVE_INFINITY;
    for (int i = 0; i < rough.length; i++) {
      rough[i] = all.get(i).roughDistance(point);
      atMost = Math.min(atMost, rough[i] + all.get(i).sag());
    }
    double least = atMost;
    for (int i = 0; i < rough.length; i++) {
      if (rough[i] - all.get(i).sag() < least) {
        least = Math.min(least, all.get(i).distance(point));
      }
    }
    return least;
  }

  /** Returns the boundary, anticlockwise. Corners lie only where arcs meet. */
  public List<Arc> arcs() {
    return arcs;
  }

  /** Returns the area. */
  public double area() {
    return around((p, v) -> p.x() * v.y() - p.y() * v.x()) / 2;
  }

  /** Returns the centre of the area, which need not lie inside. */
  public Point centroid() {
    Point origin = arcs.get(0).at(0);
    double area = area();
    return new Point(
        origin.x() + around((p, v) -> p.x() * p.x() * v.y()) / (2 * area),
        origin.y() - around((p, v) -> p.y() * p.y() * v.x()) / (2 * area));
  }

  /**
   * ∮ f(point, velocity) dt, with points taken from the boundary's first, so that no offset
   * cancels.
   */
  private double around(ToDoubleBiFunction<Point, Point> f) {
    Point origin = arcs.get(0).at(0);
    double sum = 0;
    for (Arc arc : arcs) {
      Quadrature integral =
          new Quadrature(
              (end, offset) -> {
                Point p = arc.at(end + offset);
                return f.applyAsDouble(
                    new Point(p.x() - origin.x(), p.y() - origin.y()), arc.velocity(end + offset));
              },
              1e-14,
              0);
      int parts = arc instanceof Arc.Side ? 1 : FIRST_CHORDS;
      IntStream.range(0, parts)
          .forEach(k -> integral.add((double) k / parts, (k + 1.0) / parts, 0));
      sum += integral.result().value();
    }
    return sum;
  }

  /**
   * Returns points of the boundary, anticlockwise and with the first again at the end. The polygon
   * through them stays within {@code tolerance} of it, relative to the root of the area.
   */
  public Curve boundary(double tolerance) {
    if (!(tolerance >= 1e-12)) {
      throw new IllegalArgumentException("the tolerance must be at least 1e-12");
    }
    double allowed = tolerance * Math.sqrt(Math.abs(area()));
    List<Point> points = new ArrayList<>();
    for (Arc arc : arcs) {
      int parts = arc instanceof Arc.Side ? 1 : FIRST_CHORDS;
      for (int k = 0; k < parts; k++) {
        addChords(arc, (double) k / parts, (k + 1.0) / parts, allowed, points);
      }
    }
    points.add(points.get(0));
    return Curve.of(
        points.stream().mapToDouble(Point::x).toArray(),
        points.stream().mapToDouble(Point::y).toArray());
  }

  /** A chord is tested at its thirds, since an inflection lies on it in the middle. */
  private static void addChords(
      Arc arc, double from, double to, double allowed, List<Point> points) {
    Point a = arc.at(from);
    Point b = arc.at(to);
    boolean strays =
        !(arc instanceof Arc.Side)
            && to - from > 1e-12
            && IntStream.of(1, 2)
                .mapToObj(k -> arc.at(from + k * (to - from) / 3))
                .anyMatch(
                    p ->
                        Math.abs(
                                (p.x() - a.x()) * (b.y() - a.y())
                                    - (p.y() - a.y()) * (b.x() - a.x()))
                            > 0.8 * allowed * a.distanceTo(b));
    if (strays) {
      addChords(arc, from, (from + to) / 2, allowed, points);
      addChords(arc, (from + to) / 2, to, allowed, points);
    } else {
      points.add(a);
    }
  }

  /** Returns the shape scaled about 0. A negative factor mirrors x, and scales y by its size. */
  public Shape scaled(double factor) {
    if (factor == 0 || !Double.isFinite(factor)) {
      throw new IllegalArgumentException("a shape's scale must be finite, and not 0");
    }
    return moved(new Similarity(factor, 0, 0, Math.abs(factor), 0, 0));
  }

  /** Returns the shape turned anticlockwise about 0. Quarter turns are exact. */
  public Shape rotated(double degrees) {
    double angle = Math.IEEEremainder(degrees, 360);
    double cos = Math.abs(angle) == 90 ? 0 : Math.cos(Math.toRadians(angle));
    double sin = Math.abs(angle) == 180 ? 0 : Math.sin(Math.toRadians(angle));
    return moved(new Similarity(cos, -sin, sin, cos, 0, 0));
  }

  /** Returns the shape moved by a vector. */
  public Shape shifted(double x, double y) {
    return moved(new Similarity(1, 0, 0, 1, x, y));
  }

  private Shape moved(Similarity map) {
    if (!Double.isFinite(map.xx() + map.xy() + map.dx() + map.dy())) {
      throw new IllegalArgumentException("a shape can be moved by finite numbers only");
    }
    return map.equals(Similarity.IDENTITY) ? this : moved(map, map.reverses());
  }

  private Shape moved(Similarity map, boolean backwards) {
    List<Arc> images = new ArrayList<>(arcs.stream().map(arc -> map.of(arc, backwards)).toList());
    if (backwards) {
      Collections.reverse(images);
    }
    return new Shape(images);
  }
}
