package org.psep.internal.figures;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.psep.internal.numerics.Doubles;

/** One frame of lines, on linear or logarithmic axes, with its window fitted to them. */
final class Chart {
  enum Scale {
    LINEAR,
    LOG,
    COUNT
  }

  /** Lines and dots in chart coordinates; a guide does not widen the window. */
  private record Series(
      double[] points, Scene.Pen pen, double radius, boolean guide, String note) {}

  /** The fewest points that a chart needs beside another, some 50 of them for its axis. */
  private static final double NARROWEST = 125;

  private final String xName;
  private final Scale xScale;
  private final String yName;
  private final Scale yScale;
  private final List<Series> series = new ArrayList<>();

  Chart(String xName, Scale xScale, String yName, Scale yScale) {
    this.xName = xName;
    this.xScale = xScale;
    this.yName = yName;
    this.yScale = yScale;
  }

  /** Adds points as x, y, x, y, …. Those that an axis cannot show are left out. */
  void add(double[] points, Scene.Pen pen, double radius) {
    series.add(new Series(scaled(points), pen, radius, false, ""));
  }

  /** Adds a line that is clipped to the others' window, with a note at its end. */
  void guide(double[] points, Scene.Pen pen, String note) {
    series.add(new Series(scaled(points), pen, 0, true, note));
  }

  boolean isEmpty() {
    return series.stream().allMatch(s -> s.guide || s.points.length == 0);
  }

  private double[] scaled(double[] points) {
    Doubles kept = new Doubles();
    for (int i = 0; i < points.length; i += 2) {
      double x = xScale == Scale.LINEAR ? points[i] : Math.log10(points[i]);
      double y = yScale == Scale.LINEAR ? points[i + 1] : Math.log10(points[i + 1]);
      if (Double.isFinite(x + y)) {
        kept.add(x);
        kept.add(y);
      }
    }
    return kept.toArray();
  }

  /**
   * Lays out charts in rows of so many, or of fewer if they would not fit, under a title and over a
   * legend.
   */
  static Scene figure(
      List<Chart> charts, int wanted, Legend keys, List<String> title, FigureOptions options) {
    double total = options.widthInPoints() * (wanted > 1 ? 1.6 : 1);
    int columns = Math.max(1, Math.min(wanted, (int) (total / NARROWEST)));
    Legend legend = options.shown(keys);
    List<String> heading = DomainFigures.heading(title, total, options);
    double top = 11 * heading.size() + 7;
    double width = total / columns;
    double height = Math.max(90, (columns > 2 ? 1 : 0.75) * width);
    Scene scene =
        new Scene(
            total,
            top + Math.ceil((double) charts.size() / columns) * height + legend.height(total),
            String.join(": ", title));
    scene.heading(heading, 3);
    for (int i = 0; i < charts.size(); i++) {
      charts
          .get(i)
          .draw(
              scene, i % columns * width, top + Math.floorDiv(i, columns) * height, width, height);
    }
    return options.finish(scene, legend);
  }

  private void draw(Scene scene, double left, double top, double width, double height) {
    double[] x = range(0, xScale);
    double[] y = range(1, yScale);
    // Notes stand to the right of their lines.
    x[1] += series.stream().anyMatch(s -> !s.note.isEmpty()) ? 0.1 * (x[1] - x[0]) : 0;
    Ticks yTicks = ticks(y, yScale, height - 30, false);
    double margin = 19 + Math.max(22, yTicks.widest());
    Plot plot =
        new Plot(
            scene,
            left + margin,
            top + 2,
            width - margin - 10,
            height - 30,
            new Window(x[0], x[1], y[0], y[1]));
    Ticks xTicks = ticks(x, xScale, plot.width(), true);
    plot.gridLines(xTicks, yTicks);
    for (Series s : series) {
      if (s.pen.width() > 0) {
        plot.lines(List.of(s.points), s.pen);
      }
      if (s.radius > 0) {
        plot.dots(s.points, s.radius, s.pen.color());
      }
      if (!s.note.isEmpty() && s.points.length > 0) {
        scene.text(
            s.note,
            plot.px(s.points[s.points.length - 2]) + 2,
            plot.py(s.points[s.points.length - 1]) + 2.5,
            0);
      }
    }
    plot.axes(xTicks, xName, yTicks, yName);
  }

  private double[] range(int axis, Scale scale) {
    DoubleSummaryStatistics values =
        series.stream()
            .filter(s -> !s.guide || !s.note.isEmpty())
            .flatMapToDouble(
                s ->
                    IntStream.range(0, s.points.length / 2)
                        .mapToDouble(i -> s.points[2 * i + axis]))
            .summaryStatistics();
    double low = values.getCount() == 0 ? 0 : values.getMin();
    double high = values.getCount() == 0 ? 1 : values.getMax();
    double margin =
        Math.max(
            0.05 * (high - low),
            scale == Scale.LINEAR
                ? (high > low ? 0 : 1 + 1e-9 * Math.abs(low))
                : (0.7 - (high - low)) / 2);
    return new double[] {low - margin, high + margin};
  }

  private static Ticks ticks(double[] range, Scale scale, double length, boolean horizontal) {
    return scale == Scale.LINEAR
        ? Ticks.linear(range[0], range[1], length, horizontal)
        : Ticks.logarithmic(range[0], range[1], length, scale == Scale.COUNT);
  }
}
