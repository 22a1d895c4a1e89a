package org.psep.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.psep.internal.messages.Text;
import org.psep.internal.numerics.Doubles;
import org.psep.model.Atom;
import org.psep.model.Distribution;
import org.psep.model.PiecewiseQuantile;

/** Figures of errors: against n, against the angle, against time, and of Brownian exits. */
public final class ErrorFigures {
  private static final Scene.Pen SLOPE = new Scene.Pen(Scene.GREY, 0.6, 1);
  private static final int CDF_SAMPLES = 600;

  /** An error of exactly 0 is drawn at this height. */
  private static final double LEAST_ERROR = 1e-17;

  private final FigureOptions options;

  /** A named line of points x, y, x, y, …. */
  public record Line(String name, double[] points) {}

  /**
   * One error, with an entry for each scheme in every list.
   *
   * @param points as n, error, n, error, …
   * @param bounds its proven bounds in the same form, which may be empty
   * @param orders its fitted orders, or NaN
   */
  public record Errors(
      String label, List<double[]> points, List<double[]> bounds, List<Double> orders) {}

  /** One quantity, as n, value, n, value, … for each scheme. */
  public record Values(String label, List<double[]> points) {}

  public ErrorFigures(FigureOptions options) {
    this.options = options;
  }

  private static Scene.Pen pen(int i, double width) {
    return new Scene.Pen(Scene.SERIES.get(i % Scene.SERIES.size()), width, 0);
  }

  /**
   * Each error against n, with reference slopes and the proven bound; nothing if none is positive.
   */
  public Optional<Scene> convergence(
      List<String> schemes, List<Errors> errors, List<String> title) {
    List<Chart> charts = new ArrayList<>();
    boolean bounded = false;
    for (Errors error : errors) {
      Chart chart = againstN(error.label, Chart.Scale.LOG, error.points);
      if (!chart.isEmpty()) {
        for (int i = 0; i < schemes.size(); i++) {
          chart.add(error.bounds.get(i), new Scene.Pen(pen(i, 0).color(), 0.6, 3), 0);
          bounded |= error.bounds.get(i).length > 0;
        }
        addSlopes(chart, error);
        charts.add(chart);
      }
    }
    Legend legend = legend(schemes);
    if (bounded) {
      legend.line("proven bound", new Scene.Pen(Scene.INK, 0.6, 3), 0);
    }
    legend.line("reference slope", SLOPE, 0);
    return figure(charts, charts.size() > 4 ? 3 : 2, legend, title);
  }

  /** Each quantity against n, on a linear scale; nothing if none is finite. */
  public Optional<Scene> values(List<String> schemes, List<Values> values, List<String> title) {
    List<Chart> charts = new ArrayList<>();
    for (Values value : values) {
      boolean infinite =
          value.points.stream().flatMapToDouble(Arrays::stream).anyMatch(Double::isInfinite);
      charts.add(
          againstN(
              value.label + (infinite ? " (where finite)" : ""), Chart.Scale.LINEAR, value.points));
    }
    charts.removeIf(Chart::isEmpty);
    return figure(
        charts, charts.size() > 4 ? 3 : Math.min(2, charts.size()), legend(schemes), title);
  }

  private Optional<Scene> figure(
      List<Chart> charts, int columns, Legend legend, List<String> title) {
    return charts.isEmpty()
        ? Optional.empty()
        : Optional.of(Chart.figure(charts, columns, legend, title, options));
  }

  private static Chart againstN(String label, Chart.Scale scale, List<double[]> schemes) {
    Chart chart = new Chart("n", Chart.Scale.COUNT, label, scale);
    for (int i = 0; i < schemes.size(); i++) {
      chart.add(schemes.get(i), pen(i, 0.9), radius(i, schemes.size()));
    }
    return chart;
  }

  private static Legend legend(List<String> schemes) {
    Legend legend = new Legend();
    for (int i = 0; i < schemes.size(); i++) {
      legend.line(schemes.get(i), pen(i, 0.9), radius(i, schemes.size()));
    }
    return legend;
  }

  /** Dots shrink from one scheme to the next, so that equal values all show. */
  private static double radius(int i, int count) {
    return 1.3 + 0.9 * (count - 1 - i) / Math.max(1, count - 1);
  }

  /** For each whole order that some scheme is near, a line below the lowest such scheme. */
  private static void addSlopes(Chart chart, Errors error) {
    Map<Long, double[]> lowest = new TreeMap<>();
    for (int i = 0; i < error.points.size(); i++) {
      if (!error.orders.get(i).isNaN()) {
        lowest.merge(
            Math.max(1, Math.round(error.orders.get(i))),
            error.points.get(i),
            (a, b) -> a[a.length - 1] <= b[b.length - 1] ? a : b);
      }
    }
    lowest.forEach(
        (order, points) -> {
          double last = points[points.length - 2];
          double from = Math.sqrt(points[0] * last);
          double end = points[points.length - 1] / 2;
          chart.guide(
              new double[] {from, end * Math.pow(last / from, order), last, end},
              SLOPE,
              "n" + Ticks.superscript(-order.intValue()));
        });
  }

  /** The c.d.f. of Brownian exits over those of μ_n, which they should follow, and of μ. */
  public Scene exits(
      PiecewiseQuantile exits,
      Distribution law,
      Distribution mu,
      double wasserstein,
      List<String> title) {
    double[] range = DoubleStream.concat(Window.bulk(law), Window.bulk(mu)).sorted().toArray();
    double margin = 0.04 * (range[range.length - 1] - range[0]);
    Function<Distribution, double[]> graph =
        d -> graph(d, range[0] - margin, range[range.length - 1] + margin);
    Chart chart = new Chart("Re z", Chart.Scale.LINEAR, "c.d.f.", Chart.Scale.LINEAR);
    Legend legend = new Legend();
    Scene.Pen target = new Scene.Pen(Scene.SKY, 2.4, 0);
    chart.add(graph.apply(law), target, 0);
    legend.line(law.equals(mu) ? "μ" : "μₙ", target, 0);
    if (!law.equals(mu)) {
      Scene.Pen limit = new Scene.Pen(Scene.VERMILLION, 0.9, 3);
      chart.add(graph.apply(mu), limit, 0);
      legend.line("μ", limit, 0);
    }
    Scene.Pen seen = new Scene.Pen(Scene.INK, 0.6, 0);
    chart.add(graph.apply(exits), seen, 0);
    legend.line("exits (Wasserstein distance to μ: " + Text.rounded(wasserstein, 3) + ")", seen, 0);
    return Chart.figure(List.of(chart), 1, legend, title, options);
  }

  /** A c.d.f. whose jumps are vertical wherever one is alone between two samples. */
  private static double[] graph(Distribution mu, double from, double to) {
    Doubles points = new Doubles();
    for (int i = 0; i <= CDF_SAMPLES; i++) {
      double x = from + (to - from) * i / CDF_SAMPLES;
      List<Atom> atoms =
          i == 0
              ? List.of()
              : mu.atoms(Math.nextUp(Math.min(points.get(points.size() - 2), Math.nextDown(x))), x);
      double[] stops =
          atoms.size() == 1
              ? new double[] {Math.nextDown(atoms.get(0).x()), atoms.get(0).x(), x}
              : new double[] {x};
      for (double stop : stops) {
        double level = mu.cdf(stop);
        if (points.size() >= 4
            && points.last() == level
            && points.get(points.size() - 3) == level) {
          points.set(points.size() - 2, stop);
        } else {
          points.add(stop);
          points.add(level);
        }
      }
    }
    return points.toArray();
  }

  /** Each back-end's error against the angle. */
  public Scene alongAngle(List<Line> backEnds, List<String> title) {
    return errors(
        new Chart("θ", Chart.Scale.LINEAR, "|error| in Hφ (0 drawn at 10⁻¹⁷)", Chart.Scale.LOG),
        backEnds,
        0,
        0.6,
        title);
  }

  /** Each back-end's greatest error against its time, one dot a case. */
  public Scene againstTime(List<Line> backEnds, List<String> title) {
    return errors(
        new Chart(
            "seconds", Chart.Scale.LOG, "max |error| in Hφ (0 drawn at 10⁻¹⁷)", Chart.Scale.LOG),
        backEnds,
        0.4,
        2.2,
        title);
  }

  private Scene errors(
      Chart chart, List<Line> lines, double width, double radius, List<String> title) {
    Legend legend = new Legend();
    for (int i = 0; i < lines.size(); i++) {
      double[] points = lines.get(i).points;
      chart.add(
          IntStream.range(0, points.length)
              .mapToDouble(k -> k % 2 == 0 ? points[k] : Math.max(points[k], LEAST_ERROR))
              .toArray(),
          pen(i, width),
          radius);
      legend.line(lines.get(i).name, pen(i, width), 2);
    }
    return Chart.figure(List.of(chart), 1, legend, title, options);
  }
}
