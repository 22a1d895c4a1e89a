package org.psep.internal.figures;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psep.internal.numerics.Doubles;

/** A frame in a scene that shows a window, and clips what is drawn to it. */
record Plot(Scene scene, double left, double top, double width, double height, Window window) {
  private static final Scene.Pen FRAME = new Scene.Pen(Scene.INK, 0.5, 0);

  /** Stands for an infinite height: far outside any frame, and harmless in arithmetic. */
  private static final double FAR = 1e9;

  /** The points to which files round their coordinates. */
  private static final double UNSEEN = 0.01;

  /** A frame to ask what shows in a window. Any will do that is much smaller than {@link #FAR}. */
  static Plot unit(Window window) {
    return new Plot(new Scene(1, 1, ""), 0, 0, 1, window.aspect(), window);
  }

  double px(double x) {
    return Math.max(-FAR, Math.min(FAR, left + (x - window.left()) / window.width() * width));
  }

  double py(double y) {
    return Math.max(-FAR, Math.min(FAR, top + (window.top() - y) / window.height() * height));
  }

  /** Draws polylines given as x, y, x, y, …. A vertical segment may have an infinite end. */
  void lines(List<double[]> paths, Scene.Pen pen) {
    List<double[]> visible = new ArrayList<>();
    for (double[] path : paths) {
      Doubles run = new Doubles();
      for (int i = 2; i < path.length; i += 2) {
        double[] part = clip(px(path[i - 2]), py(path[i - 1]), px(path[i]), py(path[i + 1]));
        if (part.length > 0) {
          if (run.size() > 0
              && Math.abs(run.get(run.size() - 2) - part[0]) + Math.abs(run.last() - part[1])
                  > 1e-3) {
            visible.add(run.toArray());
            run = new Doubles();
          }
          for (int k = run.size() == 0 ? 0 : 2; k < 4; k++) {
            run.add(part[k]);
          }
        }
      }
      if (run.size() > 0) {
        visible.add(run.toArray());
      }
    }
    scene.add(new Scene.Lines(visible.stream().map(Plot::thinned).toList(), pen));
  }

  /** Drops vertices that no file could show. Where they lie a point apart, few would go. */
  private static double[] thinned(double[] xy) {
    int crowded = 0;
    for (int i = 2; i < xy.length; i += 2) {
      crowded += Math.abs(xy[i] - xy[i - 2]) + Math.abs(xy[i + 1] - xy[i - 1]) < 1 ? 1 : 0;
    }
    return 4 * crowded > xy.length ? Polygons.simplified(xy, UNSEEN) : xy;
  }

  /** Whether some of a polyline lies inside the frame. */
  boolean shows(double[] path) {
    return IntStream.iterate(2, i -> i < path.length, i -> i + 2)
        .anyMatch(
            i -> clip(px(path[i - 2]), py(path[i - 1]), px(path[i]), py(path[i + 1])).length > 0);
  }

  /** The part of a segment inside the frame (Liang–Barsky), or nothing. */
  private double[] clip(double x0, double y0, double x1, double y1) {
    double[] toward = {x0 - x1, x1 - x0, y0 - y1, y1 - y0};
    double[] room = {x0 - left, left + width - x0, y0 - top, top + height - y0};
    double enter = 0;
    double leave = 1;
    for (int side = 0; side < 4; side++) {
      if (toward[side] == 0 && room[side] < 0) {
        return new double[0];
      }
      enter = toward[side] < 0 ? Math.max(enter, room[side] / toward[side]) : enter;
      leave = toward[side] > 0 ? Math.min(leave, room[side] / toward[side]) : leave;
    }
    return enter >= leave
        ? new double[0]
        : new double[] {
          x0 + enter * (x1 - x0),
          y0 + enter * (y1 - y0),
          x0 + leave * (x1 - x0),
          y0 + leave * (y1 - y0)
        };
  }

  /** Fills polygons. What lies outside the frame is pressed onto its edge. */
  void fill(List<double[]> polygons, int color) {
    scene.add(new Scene.Area(pressed(polygons).stream().map(Plot::thinned).toList(), color));
  }

  /** About the share of a window that lies in some polygons and outside others. */
  static double share(List<double[]> inside, List<double[]> outside, Window window) {
    Plot unit = new Plot(new Scene(1, 1, ""), 0, 0, 1, 1, window);
    Path2D in = Polygons.path(unit.pressed(inside));
    Path2D out = Polygons.path(unit.pressed(outside));
    // A Fibonacci lattice: no two points share a row or a column, so thin strips count fairly.
    int points = 4181;
    int stride = 2584;
    return IntStream.range(0, points)
            .mapToObj(
                i -> new Point2D.Double((i + 0.5) / points, (i * stride % points + 0.5) / points))
            .filter(p -> in.contains(p) && !out.contains(p))
            .count()
        / (double) points;
  }

  /** Draws with a white edge along each line, so that it shows on any colour. */
  void cased(Consumer<Plot> content) {
    Scene layer = new Scene(scene.width, scene.height, "");
    content.accept(new Plot(layer, left, top, width, height, window));
    for (Scene.Mark mark : layer.marks) {
      if (mark instanceof Scene.Lines lines) {
        Scene.Pen edge = new Scene.Pen(Scene.WHITE, 1.8 * lines.pen().width(), 0);
        scene.add(new Scene.Lines(lines.paths(), edge));
      } else if (mark instanceof Scene.Dots dots) {
        scene.add(new Scene.Dots(dots.centres(), 1.3 * dots.radius(), Scene.WHITE));
      }
    }
    layer.marks.forEach(scene::add);
  }

  private List<double[]> pressed(List<double[]> polygons) {
    List<double[]> pressed = new ArrayList<>();
    for (double[] polygon : polygons) {
      Doubles points = new Doubles();
      for (int i = 0; i < polygon.length; i += 2) {
        int next = (i + 2) % polygon.length;
        double x = px(polygon[i]);
        double y = py(polygon[i + 1]);
        double dx = px(polygon[next]) - x;
        double dy = py(polygon[next + 1]) - y;
        // The edge bends where it crosses the line of a side of the frame.
        double[] bends = {
          0, (left - x) / dx, (left + width - x) / dx, (top - y) / dy, (top + height - y) / dy
        };
        Arrays.sort(bends);
        for (double t : bends) {
          if (t >= 0 && t < 1) {
            press(points, x + t * dx, y + t * dy);
          }
        }
      }
      if (points.size() >= 6) {
        pressed.add(points.toArray());
      }
    }
    return pressed;
  }

  private void press(Doubles points, double x, double y) {
    double px = Math.max(left, Math.min(x, left + width));
    double py = Math.max(top, Math.min(y, top + height));
    if (points.size() == 0 || px != points.get(points.size() - 2) || py != points.last()) {
      points.add(px);
      points.add(py);
    }
  }

  /** Draws the points inside the frame, but for those that the one before all but covers. */
  void dots(double[] points, double radius, int color) {
    Doubles centres = new Doubles();
    for (int i = 0; i < points.length; i += 2) {
      double x = px(points[i]);
      double y = py(points[i + 1]);
      boolean covered =
          centres.size() > 0
              && Math.hypot(x - centres.get(centres.size() - 2), y - centres.last()) < 0.8 * radius;
      if (!covered
          && Math.abs(x - left - width / 2) <= width / 2 + 0.01
          && Math.abs(y - top - height / 2) <= height / 2 + 0.01) {
        centres.add(x);
        centres.add(y);
      }
    }
    scene.add(new Scene.Dots(centres.toArray(), radius, color));
  }

  /** Faint lines at the ticks, to be drawn first. */
  void gridLines(Ticks x, Ticks y) {
    lines(
        Stream.concat(
                Arrays.stream(x.at())
                    .mapToObj(t -> new double[] {t, window.bottom(), t, window.top()}),
                Arrays.stream(y.at())
                    .mapToObj(t -> new double[] {window.left(), t, window.right(), t}))
            .toList(),
        new Scene.Pen(Scene.FAINT, 0.4, 0));
  }

  /** The frame and its ticks. An axis with an empty name has no labels either. */
  void axes(Ticks x, String xName, Ticks y, String yName) {
    double bottom = top + height;
    List<double[]> strokes = new ArrayList<>();
    strokes.add(
        new double[] {
          left, top, left + width, top, left + width, bottom, left, bottom, left, top, left + 1, top
        });
    // A label is left out if it would touch the one before, or leave the figure.
    double free = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < x.at().length; i++) {
      double at = px(x.at()[i]);
      double half = Scene.widthOf(x.labels().get(i), Scene.TEXT) / 2;
      strokes.add(new double[] {at, bottom, at, bottom + 2.5});
      if (!xName.isEmpty() && half > 0 && at - half > free && at + half < left + width + 7) {
        scene.text(x.labels().get(i), at, bottom + 10.5, 0.5);
        free = at + half + 2;
      }
    }
    for (int i = 0; i < y.at().length; i++) {
      double at = py(y.at()[i]);
      strokes.add(new double[] {left, at, left - 2.5, at});
      if (!yName.isEmpty()) {
        scene.text(y.labels().get(i), left - 4.5, at + 2.6, 1);
      }
    }
    scene.add(new Scene.Lines(strokes, FRAME));
    if (!xName.isEmpty()) {
      scene.text(xName, left + width / 2, bottom + 21, 0.5);
    }
    if (!yName.isEmpty()) {
      scene.add(
          new Scene.Label(yName, left - y.widest() - 8.5, top + height / 2, Scene.TEXT, 0.5, true));
    }
  }

  Ticks linearX() {
    return Ticks.linear(window.left(), window.right(), width, true);
  }

  Ticks linearY() {
    return Ticks.linear(window.bottom(), window.top(), height, false);
  }

  void caption(String text) {
    Scene.wrap(text, width + 10, 1)
        .forEach(line -> scene.text(line, left + width / 2, top - 4, 0.5));
  }
}
