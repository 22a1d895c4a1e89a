package org.psep.internal.figures;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.psep.internal.numerics.Doubles;
import org.psep.model.Point;

/** Polygons, each as x, y, x, y, …. */
final class Polygons {
  private Polygons() {}

  /** Uses up segments to make closed loops. As many must leave each point as arrive there. */
  static List<double[]> loops(Map<Point, Deque<Point>> next) {
    List<double[]> loops = new ArrayList<>();
    next.forEach(
        (start, ways) -> {
          Doubles loop = new Doubles();
          for (Point p = ways.poll(); p != null; p = Objects.requireNonNull(next.get(p)).poll()) {
            loop.add(p.x());
            loop.add(p.y());
          }
          if (loop.size() > 0) {
            loops.add(loop.toArray());
          }
        });
    return loops;
  }

  /** Drops the corners that matter less than a distance (Douglas and Peucker, 1973). */
  static double[] simplified(double[] xy, double tolerance) {
    BitSet kept = new BitSet();
    kept.set(0);
    kept.set(xy.length - 2);
    for (int from = 0; from < xy.length - 2; ) {
      int to = kept.nextSetBit(from + 1);
      int farthest = from;
      double greatest = tolerance;
      for (int i = from + 2; i < to; i += 2) {
        double distance =
            Line2D.ptSegDist(xy[from], xy[from + 1], xy[to], xy[to + 1], xy[i], xy[i + 1]);
        if (distance > greatest) {
          greatest = distance;
          farthest = i;
        }
      }
      kept.set(farthest);
      from = farthest == from ? to : from;
    }
    return kept.stream()
        .mapToObj(i -> DoubleStream.of(xy[i], xy[i + 1]))
        .flatMapToDouble(point -> point)
        .toArray();
  }

  static Path2D path(List<double[]> paths) {
    Path2D path = new Path2D.Double();
    for (double[] points : paths) {
      path.moveTo(points[0], points[1]);
      for (int i = 2; i < points.length; i += 2) {
        path.lineTo(points[i], points[i + 1]);
      }
    }
    return path;
  }
}
