package org.psep.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.psep.internal.numerics.Doubles;

/** A metric against a swept value, with a curve for each value of a second. */
public final class MetricFigure {
  /** Positive values that span this ratio get a log scale; errors get one from its square root. */
  private static final double WIDE = 100;

  /** Values this close, relative to their size, are drawn as one level and not as their noise. */
  private static final double LEVEL = 1e-9;

  /** On a longer curve the dots would merge, so only points without a neighbour get one. */
  private static final int MOST_DOTS = 50;

  private static final double SHORTEST_BAR = 3;
  private static final Scene.Pen BAR = new Scene.Pen(Scene.GREY, 0.5, 0);

  private final SweptAxis x;
  private final SweptAxis second;
  private final List<Line> lines;
  private final String label;
  private final boolean log;

  /**
   * One curve.
   *
   * @param key its value of the second swept value
   * @param values the metric at each of {@code at}, or NaN
   * @param errors the estimated error of each value, or NaN
   */
  public record Line(Object key, List<Object> at, double[] values, double[] errors) {}

  /** The name of the second swept value is empty if there is none. */
  public MetricFigure(
      String swept, String secondSwept, String label, boolean isError, List<Line> lines) {
    this.lines = lines;
    this.label = label;
    x = new SweptAxis(swept, lines.stream().flatMap(line -> line.at.stream()).toList());
    second = new SweptAxis(secondSwept, lines.stream().map(Line::key).toList());
    DoubleSummaryStatistics y = finite();
    log = y.getMin() > 0 && y.getMax() / y.getMin() > (isError ? Math.sqrt(WIDE) : WIDE);
  }

  private DoubleSummaryStatistics finite() {
    return lines.stream()
        .flatMapToDouble(line -> Arrays.stream(line.values))
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  private boolean has(double value) {
    return lines.stream()
        .flatMapToDouble(line -> Arrays.stream(line.values))
        .anyMatch(y -> Double.compare(y, value) == 0);
  }

  /** Draws it, with some remarks in its legend. */
  public Scene draw(List<String> title, List<String> remarks, FigureOptions options) {
    double total = options.widthInPoints();
    List<String> heading = DomainFigures.heading(title, total, options);
    double height = Math.max(60, 0.62 * total);
    Window window = window();
    List<double[]> bars =
        lines.stream().flatMap(line -> bars(line, window, height).stream()).toList();
    Legend keys = bars.isEmpty() ? legend() : legend().line("± estimated error", BAR, 0);
    remarks.forEach(keys::remark);
    Legend legend = options.shown(keys);
    double top = 11 * heading.size() + 9;

    Scene scene =
        new Scene(
            total,
            top + height + 28 + legend.height(total),
            label + ": " + String.join(": ", title));
    scene.heading(heading, 3);
    Ticks yTicks =
        finite().getCount() == 0
            ? Ticks.NONE
            : log
                ? Ticks.logarithmic(window.bottom(), window.top(), height, false)
                : Ticks.linear(window.bottom(), window.top(), height, false);
    double left = 19 + Math.max(16, yTicks.widest());
    Plot plot = new Plot(scene, left, top, total - left - 10, height, window);
    Ticks xTicks = x.ticks(plot.width() / window.width());
    plot.gridLines(xTicks, yTicks);
    plot.axes(xTicks, x.name(), yTicks, String.join("", Scene.wrap(label, height + 20, 1)));
    plot.lines(bars, BAR);
    for (int i = 0; i < lines.size(); i++) {
      drawLine(plot, i);
    }
    return options.finish(scene, legend);
  }

  private Window window() {
    DoubleSummaryStatistics places =
        lines.stream().flatMap(line -> line.at.stream()).mapToDouble(x::place).summaryStatistics();
    double side = 0.05 * Math.max(places.getMax() - places.getMin(), 0.5);
    DoubleSummaryStatistics y = finite();
    double low = y.getCount() == 0 ? 0 : scaled(y.getMin());
    double high = y.getCount() == 0 ? 0 : scaled(y.getMax());
    // Variation within the errors must not fill the frame as if it were real.
    double doubt = log ? 0 : greatestError();
    low -= doubt;
    high += doubt;
    double size = Math.max(Math.abs(low), Math.abs(high));
    double margin = high - low > LEVEL * size ? 0.06 * (high - low) : size == 0 ? 1 : size / 10;
    // The marks of infinite values get room of their own, so that none is read as the next value.
    return new Window(
        places.getMin() - side,
        places.getMax() + side,
        low - margin * (has(Double.NEGATIVE_INFINITY) ? 3 : 1),
        high + margin * (has(Double.POSITIVE_INFINITY) ? 3 : 1));
  }

  private double greatestError() {
    return lines.stream()
        .flatMapToDouble(line -> Arrays.stream(line.errors))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  /**
   * A curve's error bars that would show from behind its dots, in a window of this height in
   * points.
   */
  private List<double[]> bars(Line line, Window window, double height) {
    return IntStream.range(0, line.values.length)
        .filter(k -> Double.isFinite(line.values[k]) && line.errors[k] > 0)
        .mapToObj(
            k -> {
              double place = x.place(line.at.get(k));
              double low = line.values[k] - line.errors[k];
              return new double[] {
                place,
                scaled(log ? Math.max(0, low) : low),
                place,
                scaled(line.values[k] + line.errors[k])
              };
            })
        .filter(bar -> (bar[3] - bar[1]) / window.height() * height > SHORTEST_BAR)
        .toList();
  }

  private double scaled(double y) {
    return log ? Math.log10(y) : y;
  }

  private boolean isKeyed() {
    return lines.size() <= Scene.SERIES.size();
  }

  private Scene.Pen pen(int i) {
    return new Scene.Pen(isKeyed() ? Scene.SERIES.get(i) : second.color(lines.get(i).key), 0.9, 0);
  }

  /** Marks shrink from one curve to the next, so that equal values all show. */
  private double radius(int i) {
    return 1.3 + (isKeyed() ? 0.9 * (lines.size() - 1 - i) / Math.max(1, lines.size() - 1) : 0);
  }

  private Legend legend() {
    Legend legend = new Legend();
    if (!isKeyed()) {
      legend.colors(second);
    } else if (!second.name().isEmpty()) {
      for (int i = 0; i < lines.size(); i++) {
        legend.line(second.describe(lines.get(i).key), pen(i), radius(i));
      }
    }
    int color = lines.size() == 1 ? pen(0).color() : Scene.INK;
    if (has(Double.POSITIVE_INFINITY)) {
      legend.arrowhead("infinite", color, 1);
    }
    if (has(Double.NEGATIVE_INFINITY)) {
      legend.arrowhead("−∞", color, -1);
    }
    return has(Double.NaN) ? legend.remark("a gap: failed, or no value") : legend;
  }

  private void drawLine(Plot plot, int i) {
    Line line = lines.get(i);
    List<double[]> runs = new ArrayList<>();
    List<double[]> heads = new ArrayList<>();
    Doubles run = new Doubles();
    for (int k :
        IntStream.range(0, line.values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> x.place(line.at.get(j))))
            .toList()) {
      double place = x.place(line.at.get(k));
      double y = line.values[k];
      boolean onScale = SweptAxis.isFinite(line.at.get(k));
      if (!onScale || !Double.isFinite(y)) {
        runs.add(run.toArray());
        run = new Doubles();
      }
      if (Double.isInfinite(y)) {
        double edge = y > 0 ? plot.top() : plot.top() + plot.height();
        heads.add(Legend.triangle(plot.px(place), edge, 2.2 * radius(i), y > 0 ? 1 : -1));
      } else if (Double.isFinite(y) && onScale) {
        run.add(place);
        run.add(scaled(y));
      } else if (Double.isFinite(y)) {
        runs.add(new double[] {place, scaled(y)});
      }
    }
    runs.add(run.toArray());
    plot.lines(runs, pen(i));
    boolean dotted = isKeyed() && line.values.length <= MOST_DOTS;
    plot.dots(
        runs.stream()
            .filter(points -> dotted || points.length == 2)
            .flatMapToDouble(Arrays::stream)
            .toArray(),
        radius(i),
        pen(i).color());
    plot.scene().add(new Scene.Area(heads, pen(i).color()));
  }
}
