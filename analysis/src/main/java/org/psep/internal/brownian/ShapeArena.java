package org.psep.internal.brownian;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psep.model.Arc;
import org.psep.model.Exit;
import org.psep.model.Point;

/**
 * The boundary of a shape as a closed polyline, in a tree of its halves, quarters and so on. Each
 * part is known by its chord and by how far it strays from that, so the bounds tighten with the
 * square of the length along a curve, in any direction.
 */
final class ShapeArena implements Arena {
  /** Enough to show a curved arc's turns before any chord is trusted. */
  private static final int FIRST_CHORDS = 16;

  /** Where a chord is tested: unevenly, so that neither an inflection nor a ripple hides. */
  private static final double[] PROBES = {0.237, 0.5, 0.719};

  /** A few spacings of the doubles, relative to the coordinates: no chord can follow closer. */
  private static final double ROUNDING = 1e-15;

  /** The least range of t, at which a cusp or noise ends the halving. */
  private static final double NARROWEST = 1e-12;

  private final Point start;
  private final Stretch whole;

  /** Consecutive segments, all within {@code sag} of the chord from (x, y) along (dx, dy). */
  private record Stretch(
      double x,
      double y,
      double dx,
      double dy,
      double sag,
      @Nullable Stretch first,
      @Nullable Stretch second) {

    static Stretch chord(Point a, Point b) {
      return new Stretch(a.x(), a.y(), b.x() - a.x(), b.y() - a.y(), 0, null, null);
    }

    static Stretch through(List<Point> points) {
      Stretch chord = chord(points.get(0), points.get(points.size() - 1));
      if (points.size() == 2) {
        return chord;
      }
      int middle = points.size() / 2;
      return new Stretch(
          chord.x,
          chord.y,
          chord.dx,
          chord.dy,
          points.stream().mapToDouble(p -> chord.bound(p.x(), p.y())).max().orElseThrow(),
          through(points.subList(0, middle + 1)),
          through(points.subList(middle, points.size())));
    }

    /** The share of the chord at which a point is nearest; 0 if it has no length. */
    double along(double px, double py) {
      double t = ((px - x) * dx + (py - y) * dy) / (dx * dx + dy * dy);
      return t > 0 ? (t < 1 ? t : 1) : 0;
    }

    /** At most the distance to any of its segments, and the distance itself if it is one. */
    double bound(double px, double py) {
      double t = along(px, py);
      double ex = px - x - t * dx;
      double ey = py - y - t * dy;
      return Math.sqrt(ex * ex + ey * ey) - sag;
    }
  }

  /**
   * Straight sides are kept as they are. A curve is followed to within {@code tolerance} of its
   * distance from the start, which is the scale on which the exit law sees it.
   */
  ShapeArena(Exit exit, double tolerance) {
    start = exit.start();
    List<Point> points = new ArrayList<>();
    for (Arc arc : exit.shape().arcs()) {
      int parts = arc instanceof Arc.Side ? 1 : FIRST_CHORDS;
      IntStream.range(0, parts)
          .forEach(k -> follow(arc, (double) k / parts, (k + 1.0) / parts, tolerance, points));
    }
    points.add(points.get(0));
    whole = Stretch.through(points);
  }

  private void follow(Arc arc, double from, double to, double tolerance, List<Point> points) {
    Point a = arc.at(from);
    Stretch chord = Stretch.chord(a, arc.at(to));
    double allowed =
        tolerance * chord.bound(start.x(), start.y())
            + ROUNDING * (Math.abs(a.x()) + Math.abs(a.y()));
    boolean strays = false;
    for (double share : PROBES) {
      Point p = arc.at(from + share * (to - from));
      strays |= chord.bound(p.x(), p.y()) > allowed;
    }
    if (strays && !(arc instanceof Arc.Side) && to - from > NARROWEST) {
      follow(arc, from, (from + to) / 2, tolerance, points);
      follow(arc, (from + to) / 2, to, tolerance, points);
    } else {
      points.add(a);
    }
  }

  @Override
  public Point start() {
    return start;
  }

  @Override
  public double radius() {
    return probe(0).clearance(start.x(), start.y());
  }

  @Override
  public Probe probe(double slack) {
    return new Search(1 - slack);
  }

  /** Descends into the nearer half first, and begins with the segment that was nearest before. */
  private final class Search implements Probe {
    private final double keep;
    private Stretch nearest = whole;
    private double best;
    private double skipped;

    Search(double keep) {
      this.keep = keep;
    }

    @Override
    public double clearance(double x, double y) {
      best = nearest.first == null ? nearest.bound(x, y) : Double.POSITIVE_INFINITY;
      skipped = best;
      visit(whole, 0, x, y);
      return Math.min(best, skipped);
    }

    private void visit(Stretch part, double bound, double x, double y) {
      if (part.first == null || part.second == null) {
        if (bound < best) {
          best = bound;
          nearest = part;
        }
      } else if (bound >= keep * best) {
        skipped = bound < skipped ? bound : skipped;
      } else {
        double first = part.first.bound(x, y);
        double second = part.second.bound(x, y);
        boolean inOrder = first <= second;
        visit(inOrder ? part.first : part.second, inOrder ? first : second, x, y);
        visit(inOrder ? part.second : part.first, inOrder ? second : first, x, y);
      }
    }

    /** On a vertical side dx is 0, so that the exit has the very abscissa of the law's atom. */
    @Override
    public Point foot(double x, double y) {
      double t = nearest.along(x, y);
      return new Point(nearest.x + t * nearest.dx, nearest.y + t * nearest.dy);
    }
  }
}
