package org.psep.internal.figures;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.psep.model.Field;
import org.psep.model.Point;

/**
 * A field as filled contours. The sets {f ≥ c} are painted over one another as c rises, each as
 * whole polygons. So no seam shows, and a figure's size does not grow with the triangles' number.
 */
final class Contours {
  /** A contour may be drawn this many points off its place: a fifth of the thinnest line. */
  private static final double UNSEEN = 0.04;

  private record Vertex(Point at, double value) {}

  private record Edge(Vertex from, Vertex to) {}

  /** Each is anticlockwise, so that a set lies to the left of its boundary. */
  private final List<Vertex[]> triangles;

  /** The edges that no neighbour runs back along, with how often each occurs. */
  private final Map<Edge, Integer> rim = new LinkedHashMap<>();

  private final ColorBar bar;

  Contours(Field field) {
    triangles = IntStream.range(0, field.size()).mapToObj(t -> triangle(field, t)).toList();
    DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    for (Vertex[] v : triangles) {
      for (int k = 0; k < 3; k++) {
        values.accept(v[k].value());
        Edge back = new Edge(v[(k + 1) % 3], v[k]);
        if (rim.containsKey(back)) {
          rim.computeIfPresent(back, (edge, count) -> count == 1 ? null : count - 1);
        } else {
          rim.merge(new Edge(back.to(), back.from()), 1, Integer::sum);
        }
      }
    }
    bar = ColorBar.covering(field.label(), values.getMin(), values.getMax());
  }

  private static Vertex[] triangle(Field field, int t) {
    Vertex[] v = new Vertex[3];
    Arrays.setAll(v, k -> new Vertex(field.corner(t, k), field.value(t, k)));
    Point a = v[0].at();
    Point b = v[1].at();
    Point c = v[2].at();
    boolean clockwise = (b.x() - a.x()) * (c.y() - a.y()) < (b.y() - a.y()) * (c.x() - a.x());
    return clockwise ? new Vertex[] {v[0], v[2], v[1]} : v;
  }

  ColorBar bar() {
    return bar;
  }

  void fill(Plot plot) {
    double tolerance = UNSEEN * plot.window().width() / plot.width();
    for (int band = 0; band < bar.bands(); band++) {
      plot.fill(
          above(band == 0 ? Double.NEGATIVE_INFINITY : bar.start(band)).stream()
              .map(loop -> Polygons.simplified(loop, tolerance))
              .toList(),
          bar.color(band));
    }
  }

  /** The boundary of {f ≥ c} as closed loops x, y, x, y, …. Those around holes run clockwise. */
  List<double[]> above(double c) {
    Map<Point, Deque<Point>> next = new LinkedHashMap<>();
    for (Vertex[] v : triangles) {
      Point leaves = null;
      Point enters = null;
      for (int k = 0; k < 3; k++) {
        Vertex from = v[k];
        Vertex to = v[(k + 1) % 3];
        if (from.value() >= c && to.value() < c) {
          leaves = crossing(from, to, c);
        } else if (from.value() < c && to.value() >= c) {
          enters = crossing(to, from, c);
        }
      }
      if (leaves != null && enters != null) {
        link(next, leaves, enters);
      }
    }
    rim.forEach(
        (edge, count) -> {
          Vertex from = edge.from();
          Vertex to = edge.to();
          for (int i = 0; i < count && Math.max(from.value(), to.value()) >= c; i++) {
            link(
                next,
                from.value() >= c ? from.at() : crossing(to, from, c),
                to.value() >= c ? to.at() : crossing(from, to, c));
          }
        });
    return Polygons.loops(next);
  }

  /** Taken from the higher end, so that both triangles at an edge get the very same point. */
  private static Point crossing(Vertex high, Vertex low, double c) {
    double t = (high.value() - c) / (high.value() - low.value());
    Point a = high.at();
    Point b = low.at();
    return new Point(a.x() + t * (b.x() - a.x()), a.y() + t * (b.y() - a.y()));
  }

  private static void link(Map<Point, Deque<Point>> next, Point from, Point to) {
    next.computeIfAbsent(from, p -> new ArrayDeque<>(1)).add(to);
  }
}
