package org.psep.internal.spectrum;

import java.util.ArrayList;
import java.util.List;
import org.psep.internal.numerics.Roots;
import org.psep.model.Curve;
import org.psep.model.Interval;
import org.psep.model.Point;

/**
 * A floor or a ceiling from left to right, without the features that are too fine to mesh. Each
 * abscissa keeps at most three points: where the curve arrives, the tip, and where it leaves.
 */
final class Border {
  /** Points nearer than this are merged, which leaves the mesh seven halvings below it. */
  static final double GRAIN = 128 * Mesh.FINEST;

  final List<Point> points = new ArrayList<>();

  /** 1 for a ceiling and −1 for a floor. */
  private final int outward;

  private double moved;
  private int slits;

  /** A part of an outline's range, and whether the domain goes on beyond each of its ends. */
  record Window(Interval range, boolean cutLeft, boolean cutRight) {}

  Border(Curve curve, int outward, Window window, Loop.Frame frame) {
    this.outward = outward;
    double left = frame.into(new Point(window.range.lower(), 0)).x();
    double right = frame.into(new Point(window.range.upper(), 0)).x();
    double anchor = left;
    List<Double> heights = new ArrayList<>();
    // The end points only close the outline, and where it was cut they are not on the boundary.
    for (int i = window.cutLeft ? 1 : 0; i < curve.size() - (window.cutRight ? 1 : 0); i++) {
      if (window.range.contains(curve.x(i))) {
        Point p = frame.into(new Point(curve.x(i), curve.y(i)));
        double x = right - p.x() < GRAIN ? right : p.x() - anchor < GRAIN ? anchor : p.x();
        moved = Math.max(moved, Math.abs(x - p.x()));
        if (x != anchor) {
          addColumn(anchor, heights, anchor != left, anchor != left || window.cutLeft, true);
          heights.clear();
          anchor = x;
        }
        heights.add(p.y());
      }
    }
    addColumn(anchor, heights, true, window.cutRight || anchor != right, anchor != right);
  }

  private void addColumn(double x, List<Double> heights, boolean in, boolean tip, boolean out) {
    if (heights.isEmpty()) {
      return;
    }
    int before = points.size();
    double innermost = outward * heights.stream().mapToDouble(y -> outward * y).min().orElseThrow();
    if (in) {
      add(x, heights.get(0));
    }
    if (tip) {
      add(x, innermost);
    }
    if (out) {
      add(x, heights.get(heights.size() - 1));
    }
    slits += points.size() - before == 3 ? 1 : 0;
  }

  private void add(double x, double y) {
    Point last = points.isEmpty() ? new Point(Double.NaN, 0) : points.get(points.size() - 1);
    double step = last.y() == y ? 0 : Math.abs(last.y() - y);
    if (last.x() == x && step < GRAIN) {
      moved = Math.max(moved, step);
    } else {
      points.add(new Point(x, y));
    }
  }

  /** Opens each neck between this border and the other to the grain. */
  void keepClearOf(List<Point> other) {
    double[] x = other.stream().mapToDouble(Point::x).toArray();
    for (int i = 0; i < points.size(); i++) {
      Point p = points.get(i);
      if (x[0] < p.x() && p.x() < x[x.length - 1]) {
        double least = outward * nearest(other, Roots.countBelow(x, p.x()), p.x()) + GRAIN;
        if (outward * p.y() < least) {
          moved = Math.max(moved, Math.min(least - outward * p.y(), 2 * GRAIN));
          points.set(i, new Point(p.x(), outward * least));
        }
      }
    }
  }

  /** The other border's height at x that is nearest to this one. Its point i is the first there. */
  private double nearest(List<Point> other, int i, double x) {
    Point b = other.get(i);
    if (b.x() > x) {
      Point a = other.get(i - 1);
      return a.y() == b.y() ? a.y() : Plane.between(a, b, (x - a.x()) / (b.x() - a.x())).y();
    }
    double greatest = Double.NEGATIVE_INFINITY;
    for (int k = i; other.get(k).x() == x; k++) {
      greatest = Math.max(greatest, outward * other.get(k).y());
    }
    return outward * greatest;
  }

  /** The farthest that any point was moved. */
  double moved() {
    return moved;
  }

  int slits() {
    return slits;
  }
}
