package org.psep.internal.run;

import jakarta.inject.Inject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;
import org.psep.internal.config.Case;
import org.psep.internal.config.Setting;
import org.psep.internal.figures.DomainFigures;
import org.psep.internal.figures.MetricFigure;
import org.psep.internal.figures.OverlayFigure;
import org.psep.internal.figures.Scene;
import org.psep.internal.figures.Sketch;
import org.psep.internal.figures.SweptAxis;
import org.psep.internal.figures.Window;
import org.psep.internal.measuring.Columns;
import org.psep.internal.report.Gallery;
import org.psep.internal.report.Picture;
import org.psep.internal.results.CaseResult;
import org.psep.internal.results.ParameterSweep;
import org.psep.internal.results.ParameterSweep.Point;
import org.psep.internal.results.ParameterSweep.Slice;
import org.psep.internal.results.Results;
import org.psep.internal.solver.ExactDomains;
import org.psep.internal.store.Stored;
import org.psep.spi.Metric;

/** Draws the metrics against each swept value, and the boundaries coloured by it. */
final class StudyFigures {
  /** Each set has about ten figures. A study with more has too many to be read by eye. */
  static final int MOST_SETS = 24;

  // More than these could not be told apart, or would not fit on a page.
  private static final int MOST_CURVES = 25;
  private static final int MOST_BOUNDARIES = 25;
  private static final int MOST_FRAMES = 6;

  /** A relative change below this is within the accuracy of the standard metrics. */
  private static final double NOISE = 1e-9;

  /** The standard values that describe the domain itself, and so come before the errors. */
  static final List<String> LEADING = List.of("area", "conformalRadius");

  private final FigureFiles files;
  private final SavedCases saved;
  private final ExactDomains exactDomains;
  private final Workers workers;
  private final Listener listener;
  private final List<Stored> written = Collections.synchronizedList(new ArrayList<>());

  private record Job(ParameterSweep sweep, Slice slice) {}

  @Inject
  StudyFigures(
      FigureFiles files,
      SavedCases saved,
      ExactDomains exactDomains,
      Workers workers,
      Listener listener) {
    this.files = files;
    this.saved = saved;
    this.exactDomains = exactDomains;
    this.workers = workers;
    this.listener = listener;
  }

  List<Stored> written() {
    return List.copyOf(written);
  }

  /** At most so many items, evenly spread, with the first and the last among them. */
  static <T> List<T> spread(List<T> items, int most) {
    return items.size() <= most
        ? items
        : IntStream.range(0, most)
            .mapToObj(k -> items.get((int) ((long) k * (items.size() - 1) / Math.max(1, most - 1))))
            .toList();
  }

  /** Draws a set of figures for each slice that there is room for. */
  List<Gallery.Study> draw(Results results) throws IOException {
    List<ParameterSweep> sweeps = spread(results.parameterSweeps(), MOST_SETS);
    List<Job> jobs = new ArrayList<>();
    for (ParameterSweep sweep : sweeps) {
      spread(sweep.slices(), MOST_SETS / sweeps.size())
          .forEach(slice -> jobs.add(new Job(sweep, slice)));
    }
    Map<Integer, Gallery.Study> sets = new ConcurrentSkipListMap<>();
    if (!jobs.isEmpty()) {
      listener.stage("sweeps", jobs.size());
    }
    workers.together(
        jobs.size(),
        i -> {
          sets.put(i, draw(jobs.get(i).sweep, jobs.get(i).slice, results));
          listener.step("");
        });
    return List.copyOf(sets.values());
  }

  private Gallery.Study draw(ParameterSweep sweep, Slice slice, Results results)
      throws IOException {
    List<String> title = sweep.title(slice.curves().stream().flatMap(List::stream).toList());
    List<Picture> pictures = new ArrayList<>();
    Optional<Scene> overlay = overlay(sweep, slice, title);
    if (overlay.isPresent()) {
      pictures.add(keep("boundaries_" + slice.id(), overlay.get()));
    }
    List<List<Point>> curves = spread(slice.curves(), MOST_CURVES);
    List<String> remarks = shown(curves.size(), slice.curves().size(), sweep.second());
    List<String> asked = askedFor(curves.get(0).get(0).result().spec(), results);
    for (Metric.Quantity quantity : inOrder(results.plan().quantities())) {
      String name = quantity.name();
      boolean hasBars = results.plan().quantities().stream().anyMatch(q -> isErrorBar(q, name));
      List<MetricFigure.Line> lines =
          curves.stream().map(c -> line(sweep, c, name, hasBars)).toList();
      boolean known =
          lines.stream()
              .flatMapToDouble(l -> Arrays.stream(l.values()))
              .anyMatch(y -> !Double.isNaN(y));
      // Times depend on the machine, and figures must not.
      boolean varies = !name.equals("seconds") && curves.stream().anyMatch(c -> varies(c, name));
      if (known && (varies || asked.contains(name) || !Columns.METRICS.contains(name))) {
        MetricFigure figure =
            new MetricFigure(
                sweep.name(), sweep.second(), quantity.label(), quantity.isError(), lines);
        pictures.add(
            keep(
                "metric_" + slice.id() + "_" + name, figure.draw(title, remarks, files.options())));
      }
    }
    return new Gallery.Study("Against " + sweep.name() + ": " + String.join("; ", title), pictures);
  }

  private Picture keep(String name, Scene scene) throws IOException {
    written.addAll(files.write(name, scene));
    return Picture.of(scene);
  }

  private static List<Metric.Quantity> inOrder(List<Metric.Quantity> quantities) {
    return quantities.stream()
        .sorted(
            Comparator.comparingInt(
                q ->
                    quantities.stream().anyMatch(of -> isErrorBar(q, of.name()))
                        ? 3
                        : !Columns.METRICS.contains(q.name())
                            ? 0
                            : LEADING.contains(q.name()) ? 1 : 2))
        .toList();
  }

  /** The values of the metrics that the config names, be they always computed or not. */
  private static List<String> askedFor(Case spec, Results results) {
    List<?> named =
        results.plan().config().get("metrics") instanceof List<?> list ? list : List.of();
    return spec.metrics().stream()
        .filter(
            part ->
                named.stream()
                    .anyMatch(
                        m -> part.id().equals(m instanceof Map<?, ?> map ? map.get("type") : m)))
        .flatMap(part -> part.value().quantities(spec.distribution().value()).stream())
        .map(Metric.Quantity::name)
        .toList();
  }

  private static MetricFigure.Line line(
      ParameterSweep sweep, List<Point> curve, String metric, boolean hasBars) {
    return new MetricFigure.Line(
        sweep.second().isEmpty() ? "" : ParameterSweep.common(curve, sweep.second()),
        curve.stream().map(point -> point.value(sweep.name())).toList(),
        curve.stream().mapToDouble(point -> value(point.result(), metric)).toArray(),
        curve.stream()
            .mapToDouble(point -> hasBars ? point.result().metric(metric + "Error") : Double.NaN)
            .toArray());
  }

  /** Whether a quantity is the estimated error of a value, and not an error against μ. */
  private static boolean isErrorBar(Metric.Quantity quantity, String value) {
    return !quantity.isError() && quantity.name().equals(value + "Error");
  }

  /** A metric's value, with an error that is mere rounding as 0. */
  private static double value(CaseResult result, String metric) {
    double value = result.metric(metric);
    return Math.abs(value) <= result.findings().roundingLevels().getOrDefault(metric, 0.0)
        ? 0
        : value;
  }

  private static boolean varies(List<Point> curve, String metric) {
    DoubleSummaryStatistics y = statistics(curve, metric);
    if (y.getCount() == 0 || y.getMin() == y.getMax()) {
      return false;
    }
    // A mean of 0 has no size of its own to measure its rounding by.
    double spread = metric.equals("mean") ? Math.sqrt(statistics(curve, "variance").getMin()) : 0;
    double size = Math.max(Math.abs(y.getMin()), Math.abs(y.getMax()));
    return Double.isInfinite(size)
        || y.getMax() - y.getMin() > NOISE * (size + (Double.isFinite(spread) ? spread : 0));
  }

  private static DoubleSummaryStatistics statistics(List<Point> curve, String metric) {
    return curve.stream()
        .mapToDouble(point -> value(point.result(), metric))
        .filter(y -> !Double.isNaN(y))
        .summaryStatistics();
  }

  private static List<String> shown(int some, int all, String name) {
    return some < all ? List.of(some + " of " + all + " values of " + name + " shown") : List.of();
  }

  private Optional<Scene> overlay(ParameterSweep sweep, Slice slice, List<String> title)
      throws IOException {
    List<List<Point>> curves =
        spread(
            slice.curves().stream()
                .filter(curve -> curve.stream().anyMatch(point -> point.result().isOk()))
                .toList(),
            MOST_FRAMES);
    if (curves.isEmpty()) {
      return Optional.empty();
    }
    List<List<Point>> drawn = curves.stream().map(curve -> drawable(curve, sweep.name())).toList();
    Window window =
        new DomainFigures(files.options())
            .common(
                drawn.stream()
                    .flatMap(List::stream)
                    .map(point -> Objects.requireNonNull(point.result().window()))
                    .toList());
    List<OverlayFigure.Frame> frames = new ArrayList<>();
    for (int i = 0; i < curves.size(); i++) {
      List<OverlayFigure.Member> members = new ArrayList<>();
      for (Point point : drawn.get(i)) {
        Sketch sketch = saved.drawings(point.result()).sketch().bare();
        members.add(
            new OverlayFigure.Member(
                point.value(sweep.name()), reaching(sketch, point.result().spec(), window)));
      }
      String second = sweep.second();
      frames.add(
          new OverlayFigure.Frame(
              second.isEmpty()
                  ? ""
                  : Setting.describe(Map.of(second, ParameterSweep.common(curves.get(i), second))),
              members));
    }
    List<String> remarks =
        new ArrayList<>(shown(curves.size(), slice.curves().size(), sweep.second()));
    remarks.addAll(
        shown(
            drawn.stream().mapToInt(List::size).min().orElseThrow(),
            curves.get(0).size(),
            sweep.name()));
    List<Object> values =
        curves.stream().flatMap(List::stream).map(point -> point.value(sweep.name())).toList();
    return Optional.of(
        new OverlayFigure(new SweptAxis(sweep.name(), values), frames)
            .draw(title, remarks, files.options()));
  }

  /** The points whose boundaries are drawn: a spread of the numbers, and every other value. */
  private static List<Point> drawable(List<Point> curve, String name) {
    List<Point> numbers = new ArrayList<>();
    List<Point> points = new ArrayList<>();
    for (Point point : curve.stream().filter(p -> p.result().isOk()).toList()) {
      boolean finite = point.value(name) instanceof Number x && Double.isFinite(x.doubleValue());
      (finite ? numbers : points).add(point);
    }
    points.addAll(spread(numbers, MOST_BOUNDARIES));
    return points;
  }

  /** A case's sketch, with the tails of its exact boundary carried on to a wider window. */
  Sketch reaching(Sketch sketch, Case spec, Window window) {
    Sketch wider = sketch.reaching(window, () -> exactDomains.boundary(spec), files.options());
    return spec.isExact() && spec.reference().isEmpty()
        ? wider.retraced(window, () -> exactDomains.boundary(spec), files.options())
        : wider;
  }
}
