package org.psep.internal.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.psep.internal.numerics.Doubles;
import org.psep.model.Arc;
import org.psep.model.Curve;
import org.psep.model.Point;
import org.psep.model.Shape;

/** Turns a shape's arcs into sides, whose parabolas are checked against the arcs themselves. */
final class ShapeLoop {
  /** Enough to show an arc's turns before any parabola is trusted. */
  private static final int FIRST_PARTS = 16;

  /** Moving a wall by a share s of the breadth moves λ by up to about 5s, so this leaves room. */
  private static final double SHARE = 0.01;

  /** An arc's parts are halved no further than this, which only a singular end calls for. */
  private static final double SHORTEST = 0x1p-30;

  /** An arc that needs more knots is noisy, and the doubt then says so. */
  private static final int MOST_KNOTS = 100_000;

  /** Where a part is tested. Many unrelated irrational shares are not all in step with a ripple. */
  private static final double[] TESTS =
      IntStream.of(17, 5, 11, 2, 31, 7, 3, 47).mapToDouble(p -> Math.sqrt(p) % 1).toArray();

  private final Arc arc;
  private final Loop.Frame frame;
  private final double allowed;
  private final double rounding;
  private final Doubles x = new Doubles();
  private final Doubles y = new Doubles();
  private final Doubles sag = new Doubles();
  private final Doubles doubt = new Doubles();

  private ShapeLoop(Arc arc, Loop.Frame frame, double allowed, double rounding) {
    this.arc = arc;
    this.frame = frame;
    this.allowed = allowed;
    this.rounding = rounding;
  }

  /** The loop of a shape, near enough to it for a relative tolerance in λ. */
  static Loop of(Shape shape, double tolerance) {
    Curve rough = shape.boundary(1e-2);
    double perimeter = 0;
    double largest = 0;
    for (int i = 1; i < rough.size(); i++) {
      perimeter += Math.hypot(rough.x(i) - rough.x(i - 1), rough.y(i) - rough.y(i - 1));
      largest = Math.max(largest, Math.max(Math.abs(rough.x(i)), Math.abs(rough.y(i))));
    }
    Loop.Frame frame = Loop.Frame.around(shape.centroid(), perimeter / 2);
    double breadth = 2 * shape.area() / perimeter / frame.unit();
    double rounding = Math.ulp(largest) / frame.unit();
    double allowed = Math.max(SHARE * tolerance * breadth, 4 * rounding);
    List<Arc> arcs = shape.arcs();
    List<Side> sides = new ArrayList<>();
    for (int i = 0; i < arcs.size(); i++) {
      Point end = frame.into(arcs.get((i + 1) % arcs.size()).at(0));
      sides.add(
          arcs.get(i) instanceof Arc.Side side
              ? Side.straight(Side.Kind.WALL, frame.into(side.from()), end, rounding)
              : new ShapeLoop(arcs.get(i), frame, allowed, rounding).to(end));
    }
    return new Loop(sides, frame, breadth, false);
  }

  private Side to(Point end) {
    IntStream.range(0, FIRST_PARTS)
        .forEach(k -> add((double) k / FIRST_PARTS, (k + 1.0) / FIRST_PARTS));
    x.add(end.x());
    y.add(end.y());
    return new Side(Side.Kind.WALL, x.toArray(), y.toArray(), sag.toArray(), doubt.toArray());
  }

  /** Lays a parabola through a part's ends and middle, and tests it between them. */
  private void add(double from, double to) {
    Point a = at(from);
    Point b = at(to);
    double length = Plane.distance(a, b);
    if (length < Mesh.FINEST) {
      return;
    }
    Point middle = at((from + to) / 2);
    double height = Plane.cross(a, b, middle) / length / Math.max(0.25, arch(a, b, middle));
    double miss = Math.max(overshoot(from, to - from, a, b), overshoot(to, to - from, a, b));
    for (double share : TESTS) {
      Point p = at(from + share * (to - from));
      miss = Math.max(miss, Math.abs(Plane.cross(a, b, p) / length - height * arch(a, b, p)));
    }
    if (miss > allowed
        && to - from > SHORTEST
        && length > 16 * Mesh.FINEST
        && x.size() < MOST_KNOTS) {
      add(from, (from + to) / 2);
      add((from + to) / 2, to);
    } else {
      x.add(a.x());
      y.add(a.y());
      sag.add(height);
      doubt.add(miss + rounding);
    }
  }

  /**
   * How far the arc runs on past the end of the chord ab at t before it turns back, as it does at
   * the tip of a thin notch. No distance from the chord's line shows that.
   */
  private double overshoot(double t, double step, Point a, Point b) {
    Point velocity = arc.velocity(t);
    double length = Plane.distance(a, b);
    double along = velocity.x() * (b.x() - a.x()) + velocity.y() * (b.y() - a.y());
    double back = -along / frame.unit() * step / length;
    // The depth of the parabola that sets out backwards at this speed and still covers the chord.
    return back > 0 && Double.isFinite(back) ? back * back / (4 * (length + back)) : 0;
  }

  /** The height at p of the parabola over ab whose middle has height 1. */
  private static double arch(Point a, Point b, Point p) {
    double s = Plane.dot(a, p, b) / Plane.dot(a, b, b);
    return 4 * s * (1 - s);
  }

  private Point at(double t) {
    return frame.into(arc.at(t));
  }
}
