package org.psep.internal.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.psep.internal.formula.PlaneFormula.Sample;
import org.psep.internal.messages.Text;
import org.psep.internal.numerics.Chebyshev;
import org.psep.internal.numerics.Roots;
import org.psep.model.Arc;
import org.psep.model.Point;

/**
 * Piecewise Chebyshev series of a course's point and velocity, to rounding. A formula costs
 * microseconds, and the exit law takes millions of points.
 */
final class Fit {
  private static final int NODES = 20;

  /** A series has converged if so many last terms are noise. */
  private static final int TAIL = 3;

  /** The relative noise of a coefficient, and that of a node. */
  private static final double NOISE = 1e-15;

  private static final double NODE_NOISE = 1e-16;

  /** At an end where the curve is not analytic, the share of its size that the fit may be off. */
  private static final double NEGLIGIBLE = 1e-18;

  /** The least width of a piece, at which nodes near s = 1 are still distinct. */
  private static final double NARROWEST = 0x1p-36;

  private static final int MOST_PIECES = 20_000;

  /** An arc is at most so many times its narrowest piece, so that sampling it misses no feature. */
  private static final int ARC_RATIO = 128;

  /** cos(πk(j + ½)/NODES), with the angle reduced exactly. */
  private static final double[][] COSINES =
      IntStream.range(0, NODES)
          .mapToObj(
              k -> IntStream.range(0, NODES).mapToDouble(j -> cosine(k * (2 * j + 1))).toArray())
          .toArray(double[][]::new);

  private final Course course;
  private final List<Piece> pieces = new ArrayList<>();
  private final double[] starts;

  private static final class Series {
    private final double[] x;
    private final double[] y;

    Series(List<Point> values) {
      x = coefficients(values.stream().mapToDouble(Point::x).toArray());
      y = coefficients(values.stream().mapToDouble(Point::y).toArray());
    }

    Point at(double u, double factor) {
      return new Point(factor * Chebyshev.sum(x, u), factor * Chebyshev.sum(y, u));
    }

    double tail() {
      return IntStream.range(NODES - TAIL, NODES)
          .mapToDouble(k -> Math.hypot(x[k], y[k]))
          .max()
          .orElseThrow();
    }
  }

  /**
   * The series on a range of s.
   *
   * @param velocity divided by {@link Course#vanishing}, so that its direction is right at a cusp
   * @param converged false if it is merely too short to matter
   */
  private record Piece(double from, double to, Series point, Series velocity, boolean converged) {
    double local(double s) {
      return 2 * (s - from) / (to - from) - 1;
    }
  }

  /** The arc over a range of s. */
  record Part(Fit fit, double from, double to) implements Arc {
    double global(double t) {
      return from + t * (to - from);
    }

    @Override
    public Point at(double t) {
      double s = global(t);
      if (s == 0 || s == 1) {
        return s == 0 ? fit.course.first : fit.course.last;
      }
      Piece piece = fit.piece(s);
      return piece.point.at(piece.local(s), 1);
    }

    @Override
    public Point velocity(double t) {
      double s = global(t);
      Piece piece = fit.piece(s);
      return piece.velocity.at(piece.local(s), (to - from) * fit.course.vanishing(s));
    }
  }

  private Fit(Course course) {
    this.course = course;
    cover(0, 1);
    starts = pieces.stream().mapToDouble(Piece::from).toArray();
  }

  /** The arcs that make up a course. */
  static List<Part> arcs(Course course) {
    List<Part> arcs = new ArrayList<>();
    new Fit(course).divide(0, 1, arcs);
    return arcs;
  }

  private static double cosine(int multiple) {
    int reduced = Math.abs(Math.floorMod(multiple, 4 * NODES) - 2 * NODES);
    return Math.sin(Math.PI * (reduced - NODES) / (2 * NODES));
  }

  /** The middle value is taken out first, so that an offset adds no noise to the other terms. */
  private static double[] coefficients(double[] values) {
    double offset = values[NODES / 2];
    double[] c = new double[NODES];
    Arrays.setAll(
        c,
        k ->
            IntStream.range(0, NODES).mapToDouble(j -> (values[j] - offset) * COSINES[k][j]).sum()
                * 2
                / NODES);
    c[0] = c[0] / 2 + offset;
    return c;
  }

  private Piece piece(double s) {
    return pieces.get(Math.max(0, Roots.countUpTo(starts, s) - 1));
  }

  private void cover(double from, double to) {
    double width = to - from;
    List<Point> points = new ArrayList<>();
    List<Point> velocities = new ArrayList<>();
    for (double node : COSINES[1]) {
      double s = from + width * (1 + node) / 2;
      Sample sample = course.at(s);
      double factor = course.vanishing(s);
      points.add(sample.point());
      velocities.add(new Point(sample.velocity().x() / factor, sample.velocity().y() / factor));
    }
    Series velocity = new Series(velocities);
    double speed = velocities.stream().mapToDouble(Approach::size).max().orElseThrow();
    double spread =
        velocities.stream().mapToDouble(velocities.get(0)::distanceTo).max().orElseThrow();
    boolean converged = velocity.tail() <= NOISE * speed + NODE_NOISE * spread * to / width;
    Piece piece = new Piece(from, to, new Series(points), velocity, converged);
    double error = velocity.tail() * width * course.vanishing((from + to) / 2);
    if ((converged || error <= NEGLIGIBLE * course.size) && meetsPoints(piece, speed)) {
      pieces.add(piece);
    } else if (width > NARROWEST && pieces.size() < MOST_PIECES) {
      cover(from, from + width / 2);
      cover(from + width / 2, to);
    } else if (width <= NARROWEST && error <= NOISE * course.size) {
      pieces.add(piece);
    } else {
      throw new IllegalArgumentException(
          "the curve cannot be followed to full precision near t = "
              + Text.brief(course.parameter(from))
              + ": it is not smooth or not bounded there, or turns too often");
    }
  }

  /** A narrow feature can lie between the nodes, but shows at a landmark. */
  private boolean meetsPoints(Piece piece, double speed) {
    double allowed = NOISE * (course.size + speed * course.vanishing((piece.from + piece.to) / 2));
    return piece.point.tail() <= allowed / 4
        && course.landmarks.stream()
            .filter(s -> piece.from <= s && s <= piece.to)
            .allMatch(
                s -> piece.point.at(piece.local(s), 1).distanceTo(course.at(s).point()) <= allowed);
  }

  private void divide(double from, double to, List<Part> arcs) {
    if (pieces.stream()
        .anyMatch(
            p ->
                from <= p.from
                    && p.to <= to
                    && (p.to - p.from) * ARC_RATIO < to - from
                    && !isGraded(p))) {
      divide(from, (from + to) / 2, arcs);
      divide((from + to) / 2, to, arcs);
    } else {
      arcs.add(new Part(this, from, to));
    }
  }

  /** Whether a piece is narrow only for lying near an end at which the curve is not analytic. */
  private boolean isGraded(Piece piece) {
    double reach = 8 * (piece.to - piece.from);
    return (piece.from <= reach && !pieces.get(0).converged)
        || (1 - piece.to <= reach && !pieces.get(pieces.size() - 1).converged);
  }
}
