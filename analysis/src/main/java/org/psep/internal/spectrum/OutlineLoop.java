package org.psep.internal.spectrum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.psep.model.Estimate;
import org.psep.model.Outline;
import org.psep.model.Point;

/** Turns an outline into sides: of its upper half if it is symmetric, and with channels cut off. */
final class OutlineLoop {
  /** A comb of this many fits within the largest system that is solved. */
  static final int MOST_SLITS = 1000;

  /**
   * A channel is cut so many widths beyond all else. Its second mode has there fallen by 1e-12 in
   * energy against its first.
   */
  private static final double MOUTH = 2.5;

  private final Outline outline;
  private final Loop.Frame frame;
  private final Tracing tracing;
  private final List<Corner> corners = new ArrayList<>();
  private final double moved;
  private Estimate widest = new Estimate(0, 0);

  /** What follows a corner. */
  private enum Then {
    WALL,
    AXIS,
    CUT,
    MOUTH
  }

  /** A point of the loop, and how far from the true boundary a ray that begins there may be. */
  private record Corner(Point point, Then then, double doubt) {
    double x() {
      return point.x();
    }

    double y() {
      return point.y();
    }
  }

  OutlineLoop(Outline outline, Border.Window window, Loop.Frame frame, Tracing tracing) {
    this.outline = outline;
    this.frame = frame;
    this.tracing = tracing;
    Border ceiling = new Border(outline.ceiling(), 1, window, frame);
    List<Point> top = ceiling.points;
    List<Point> bottom =
        List.of(new Point(top.get(0).x(), 0), new Point(top.get(top.size() - 1).x(), 0));
    checkSlits(ceiling);
    double floorMoved = 0;
    if (!outline.isSymmetric()) {
      Border floor = new Border(outline.floor(), -1, window, frame);
      checkSlits(floor);
      floor.keepClearOf(top);
      bottom = floor.points;
      floorMoved = floor.moved();
    }
    ceiling.keepClearOf(bottom);
    moved = Math.max(floorMoved, ceiling.moved());
    Collections.reverse(top);
    List<Corner> ring = new ArrayList<>();
    add(ring, bottom, outline.isSymmetric() ? Then.AXIS : Then.WALL, top.get(0), window.cutRight());
    add(ring, top, Then.WALL, bottom.get(0), window.cutLeft());
    cutChannels(ring);
  }

  private static void checkSlits(Border border) {
    if (border.slits() > MOST_SLITS) {
      throw new Intractable(
          "the domain has " + border.slits() + " slits, more than the limit of " + MOST_SLITS);
    }
  }

  /** Adds a border, and the upright end that leads on to the other. */
  private static void add(
      List<Corner> ring, List<Point> border, Then along, Point next, boolean cut) {
    border.subList(0, border.size() - 1).forEach(p -> ring.add(new Corner(p, along, 0)));
    Point last = border.get(border.size() - 1);
    if (last.y() == next.y() || Math.abs(last.y() - next.y()) < Border.GRAIN) {
      return;
    }
    ring.add(new Corner(last, cut ? Then.CUT : Then.WALL, 0));
    if (Double.isInfinite(last.y()) && Double.isInfinite(next.y())) {
      ring.add(new Corner(new Point(last.x(), 0), cut ? Then.CUT : Then.WALL, 0));
    }
  }

  /** Replaces each run of points at infinity by a mouth. */
  private void cutChannels(List<Corner> ring) {
    int n = ring.size();
    Collections.rotate(
        ring,
        -IntStream.range(0, n).filter(i -> Double.isFinite(ring.get(i).y())).findFirst().orElse(0));
    ring.add(ring.get(0));
    int i = 0;
    while (i < n) {
      int end = i + 1;
      if (Double.isFinite(ring.get(i).y())) {
        corners.add(ring.get(i));
      } else {
        while (Double.isInfinite(ring.get(end).y())) {
          end++;
        }
        addMouth(ring, i, end - 1);
      }
      i = end;
    }
  }

  private void addMouth(List<Corner> ring, int first, int last) {
    double from = ring.get(first).x();
    double to = ring.get(last).x();
    double sign = Math.signum(ring.get(first).y());
    double beyond = Math.max(sign * ring.get(first - 1).y(), sign * ring.get(last + 1).y());
    for (int i = 1; i < ring.size() && !outline.isSymmetric(); i++) {
      Corner a = ring.get(i - 1);
      Corner b = ring.get(i);
      if (Math.max(a.x(), b.x()) > Math.min(from, to)
          && Math.min(a.x(), b.x()) < Math.max(from, to)) {
        for (double y : new double[] {a.y(), b.y()}) {
          beyond = Double.isFinite(y) ? Math.max(beyond, sign * y) : beyond;
        }
      }
    }
    double width = Math.abs(to - from);
    double y = sign * (beyond + MOUTH * width);
    double near = last > first + 1 ? overhang(from, ring.get(first + 1).x()) : 0;
    double far = last > first + 1 ? overhang(to, ring.get(last - 1).x()) : 0;
    Corner foot = corners.remove(corners.size() - 1);
    corners.add(new Corner(foot.point, foot.then, near));
    corners.add(new Corner(new Point(from, y), Then.MOUTH, 0));
    corners.add(new Corner(new Point(to, y), ring.get(last).then, far));
    if (width > widest.value()) {
      widest = new Estimate(width, near + far + 2 * moved);
    }
  }

  /** A ray that ends a curve stands just short of its asymptote, which is the next abscissa. */
  private double overhang(double ray, double next) {
    return Math.abs(next - ray) <= tracing.stray().applyAsDouble(ray) ? Math.abs(next - ray) : 0;
  }

  /** The width of the widest channel, in the frame; 0 if there is none. */
  Estimate widest() {
    return widest;
  }

  /**
   * The loop.
   *
   * @param cut what holds where a tail was cut off
   * @param breadth a length no greater than the domain's widest part, in the frame
   */
  Loop loop(Side.Kind cut, double breadth) {
    List<Side> sides = new ArrayList<>();
    int n = corners.size();
    List<Point> points =
        IntStream.rangeClosed(0, n).mapToObj(i -> corners.get(i % n).point).toList();
    int i = 0;
    while (i < n) {
      int end = i + 1;
      Corner from = corners.get(i);
      if (isCurve(i)) {
        while (end < n && isCurve(end) && isRightward(end) == isRightward(i)) {
          end++;
        }
        sides.add(tracing.through(points.subList(i, end + 1), moved));
      } else {
        Side.Kind kind =
            switch (from.then) {
              case WALL -> Side.Kind.WALL;
              case AXIS -> Side.Kind.FREE;
              case CUT -> cut;
              case MOUTH -> Side.Kind.MOUTH;
            };
        double doubt = from.doubt + moved + tracing.noise().applyAsDouble(from.x());
        sides.add(Side.straight(kind, from.point, points.get(end), doubt));
      }
      i = end;
    }
    return new Loop(sides, frame, Math.max(breadth, widest.value()), outline.isSymmetric());
  }

  private boolean isCurve(int i) {
    return corners.get(i).then == Then.WALL
        && corners.get(i).x() != corners.get((i + 1) % corners.size()).x();
  }

  private boolean isRightward(int i) {
    return corners.get(i).x() < corners.get((i + 1) % corners.size()).x();
  }
}
