package org.psep.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.psep.model.Atom;
import org.psep.model.Distribution;
import org.psep.model.Estimate;
import org.psep.model.ExactDomain;
import org.psep.model.Point;

/** Traces an exact boundary from the cut of its outline to the edge of a window. */
final class Tail {
  /** Doubles cannot tell a lattice's atoms from its gaps where less mass than this is left. */
  private static final double UNDERFLOWING = 1e-270;

  /** A tail is smooth, so few chords are needed, and each is halved while it strays. */
  private static final int CHORDS = 16;

  /** Slits closer than this many points merge into a band, even if every other one is left out. */
  private static final double FINEST = 0.45;

  /** The error of a height, in points, that the eye does not see. */
  private static final double UNSEEN = 0.1;

  private final ExactDomain domain;
  private final Distribution mu;
  private final double overGap;
  private final Window window;

  /** The length in the plane of one point of the page. */
  private final double unit;

  Tail(
      ExactDomain domain, Distribution mu, boolean symmetric, Window window, double widthInPoints) {
    this.domain = domain;
    this.mu = mu;
    this.window = window;
    overGap = symmetric ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    unit = window.width() / widthInPoints;
  }

  /**
   * The points beyond a cut, outwards in the direction ±1. They end past the frame, at the end of
   * the support, or before the first height that is not known.
   */
  List<Point> beyond(double cut, int direction) {
    double left = Math.max(mu.support().lower(), window.left() - unit);
    double right = Math.min(mu.support().upper(), window.right() + unit);
    if (mu.isDiscrete()) {
      left = Math.max(left, mu.quantile(UNDERFLOWING));
      right = Math.min(right, mu.upperQuantile(UNDERFLOWING));
    }
    double from = direction > 0 ? Math.max(left, Math.nextUp(cut)) : left;
    double to = direction > 0 ? right : Math.min(right, Math.nextDown(cut));
    if (from > to) {
      return List.of();
    }
    List<Point> points = mu.isDiscrete() ? slits(from, to, direction) : curve(from, to, direction);
    return points.stream().takeWhile(p -> !Double.isNaN(p.y())).toList();
  }

  private List<Point> slits(double from, double to, int direction) {
    List<Double> shown = new ArrayList<>();
    for (double x : outwards(mu.atoms(from, to).stream().mapToDouble(Atom::x), direction)) {
      if (shown.isEmpty()
          || Math.abs(x - shown.get(shown.size() - 1)) >= FINEST * unit
          || isEnd(x)) {
        shown.add(x);
      }
    }
    List<Point> points = new ArrayList<>();
    for (Point tip : shown.parallelStream().map(this::at).toList()) {
      points.add(new Point(tip.x(), overGap));
      points.add(tip);
      if (isEnd(tip.x())) {
        return points;
      }
      points.add(new Point(tip.x(), overGap));
    }
    points.add(new Point(direction > 0 ? to : from, overGap));
    return points;
  }

  private boolean isEnd(double x) {
    return x == mu.support().lower() || x == mu.support().upper();
  }

  private List<Point> curve(double from, double to, int direction) {
    // The neighbours of an atom or a breakpoint give the limits on its two sides.
    DoubleStream stops =
        DoubleStream.concat(
            IntStream.range(1, CHORDS).mapToDouble(k -> from + (to - from) * k / CHORDS),
            Arrays.stream(mu.partition(from, to))
                .flatMap(x -> DoubleStream.of(Math.nextDown(x), x, Math.nextUp(x))));
    List<Point> points = new ArrayList<>();
    for (double x : outwards(stops.filter(x -> from <= x && x <= to), direction)) {
      Point next = at(x);
      if (!points.isEmpty()) {
        addBetween(points.get(points.size() - 1), next, points);
      }
      points.add(next);
      if (Double.isNaN(next.y())) {
        break;
      }
    }
    return points;
  }

  private void addBetween(Point a, Point b, List<Point> points) {
    double x = a.x() + (b.x() - a.x()) / 2;
    if (Math.abs(b.x() - a.x()) <= UNSEEN * unit
        || x == a.x()
        || x == b.x()
        || Double.isNaN(a.y())) {
      return;
    }
    Point middle = at(x);
    double chord = (a.y() + b.y()) / 2;
    boolean straight = middle.y() == chord || Math.abs(middle.y() - chord) <= unseen(middle.y());
    if (straight && !(Double.isInfinite(chord) && a.y() != b.y())) {
      return;
    }
    addBetween(a, middle, points);
    points.add(middle);
    addBetween(middle, b, points);
  }

  /** The error that cannot show in a height: more, the farther it lies outside the frame. */
  private double unseen(double y) {
    double outside = Math.abs(y) - Math.max(Math.abs(window.top()), Math.abs(window.bottom()));
    return Math.max(UNSEEN * unit, Double.isFinite(y) ? outside / 4 : 0);
  }

  /** The boundary over x, with a height of NaN if that is not known well enough to draw. */
  private Point at(double x) {
    Estimate height = domain.height(x);
    return new Point(x, height.error() <= unseen(height.value()) ? height.value() : Double.NaN);
  }

  private static List<Double> outwards(DoubleStream x, int direction) {
    return x.distinct().boxed().sorted(Comparator.comparingDouble(t -> direction * t)).toList();
  }
}
