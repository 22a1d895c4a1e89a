package org.psep.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.psep.internal.numerics.Gauss;
import org.psep.model.Arc;
import org.psep.model.Point;
import org.psep.model.Shape;

/**
 * What the arcs of every {@link Shape} must satisfy. That they make a simple closed curve is
 * checked by {@link Shape#of} itself.
 */
public abstract class ShapeContract {
  /** A prime, so that the cells follow no symmetry of a shape. */
  private static final int CELLS = 509;

  /** They leave 2e-12 of t, over which a smooth arc does not turn. */
  private static final int HALVINGS = 30;

  private static final Gauss RULE = new Gauss(12);

  /** For subclasses. */
  protected ShapeContract() {}

  /** Returns the shape to test. */
  protected abstract Shape shape();

  @Test
  void velocityIsTheDerivativeOfThePoint() {
    List<Arc> arcs = shape().arcs();
    for (int i = 0; i < arcs.size(); i++) {
      Arc arc = arcs.get(i);
      for (int k = 0; k < CELLS; k++) {
        double from = (double) k / CELLS;
        double to = (k + 1.0) / CELLS;
        // Rounding of the points, and of t times the speed.
        double allowed = 1e-13 * (size(arc.at(from)) + size(arc.velocity(0.5)) + size(arc.at(0.5)));
        for (ToDoubleFunction<Point> part : List.<ToDoubleFunction<Point>>of(Point::x, Point::y)) {
          assertEquals(
              part.applyAsDouble(arc.at(to)) - part.applyAsDouble(arc.at(from)),
              integral(t -> part.applyAsDouble(arc.velocity(t)), from, to, allowed / 100, HALVINGS),
              allowed,
              "the integral of the velocity from " + place(i, from) + " to " + to);
        }
      }
    }
  }

  private static double integral(
      DoubleUnaryOperator f, double from, double to, double allowed, int depth) {
    double middle = (from + to) / 2;
    double fine = RULE.integral(f, from, middle) + RULE.integral(f, middle, to);
    return depth == 0 || !(Math.abs(fine - RULE.integral(f, from, to)) > allowed)
        ? fine
        : integral(f, from, middle, allowed, depth - 1)
            + integral(f, middle, to, allowed, depth - 1);
  }

  /** A turn that stays while its cell is halved is a corner. */
  @Test
  void cornersLieOnlyWhereArcsMeet() {
    List<Arc> arcs = shape().arcs();
    for (int i = 0; i < arcs.size(); i++) {
      Arc arc = arcs.get(i);
      for (int k = 0; k < CELLS; k++) {
        // An end may be a cusp, where the velocity has no direction.
        double from = Math.max(1e-3, k) / CELLS;
        double to = Math.min(CELLS - 1e-3, k + 1) / CELLS;
        for (int step = 0; step < HALVINGS; step++) {
          double middle = (from + to) / 2;
          if (turn(arc, from, middle) > turn(arc, middle, to)) {
            to = middle;
          } else {
            from = middle;
          }
        }
        double turn = turn(arc, from, to);
        assertTrue(turn < 1e-6, "the tangent jumps by " + turn + " at " + place(i, from));
      }
    }
  }

  private static double turn(Arc arc, double from, double to) {
    Point a = arc.velocity(from);
    Point b = arc.velocity(to);
    return Math.abs(Math.atan2(a.x() * b.y() - a.y() * b.x(), a.x() * b.x() + a.y() * b.y()));
  }

  @Test
  void velocityAtAnEndIsTheLimitFromInside() {
    List<Arc> arcs = shape().arcs();
    for (int i = 0; i < arcs.size(); i++) {
      Arc arc = arcs.get(i);
      for (int end = 0; end <= 1; end++) {
        Point inside = arc.velocity(Math.abs(end - 1e-14));
        assertTrue(
            arc.velocity(end).distanceTo(inside) <= 1e-3 * (size(inside) + size(arc.velocity(0.5))),
            "the velocity at "
                + place(i, end)
                + " is "
                + arc.velocity(end)
                + ", but "
                + inside
                + " beside it");
      }
    }
  }

  @Test
  void threadsAndRepeatsGetTheSamePoints() {
    Shape shape = shape();
    List<Point> first = samples(shape);
    IntStream.range(0, 8).parallel().forEach(i -> assertEquals(first, samples(shape)));
    assertEquals(first, samples(shape()), "the shape differs when it is made again");
  }

  private static List<Point> samples(Shape shape) {
    return shape.arcs().stream()
        .flatMap(
            arc ->
                IntStream.range(0, 2 * CELLS)
                    .mapToObj(
                        k -> k % 2 == 0 ? arc.at(0.5 * k / CELLS) : arc.velocity(0.5 * k / CELLS)))
        .toList();
  }

  private static double size(Point p) {
    return Math.hypot(p.x(), p.y());
  }

  private static String place(int arc, double t) {
    return "t = " + t + " of arc " + (arc + 1) + " (anticlockwise)";
  }
}
