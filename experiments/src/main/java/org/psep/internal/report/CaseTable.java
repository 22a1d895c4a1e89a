package org.psep.internal.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psep.internal.config.Case;
import org.psep.internal.config.Setting;
import org.psep.internal.figures.Markup;
import org.psep.internal.measuring.Columns;
import org.psep.internal.results.CaseResult;
import org.psep.internal.results.ParameterSweep;
import org.psep.internal.results.Results;
import org.psep.internal.results.Sweep;

/** The table of cases. Its rows also tell the viewer what to show, and what to step through. */
final class CaseTable {
  private final Results results;
  private final List<String> parameters;

  /** By case id, the attributes that place it in one of the viewer's series. */
  private final Map<String, String> places = new HashMap<>();

  /**
   * The places of the axes that tell cases apart. The others would push the results off a screen.
   */
  private final List<Integer> varying;

  CaseTable(Results results) {
    this.results = results;
    List<List<@Nullable Object>> rows = results.plan().cases().stream().map(Case::row).toList();
    varying =
        IntStream.range(0, Case.columns().size())
            .filter(
                axis ->
                    rows.stream()
                        .anyMatch(row -> !Objects.equals(row.get(axis), rows.get(0).get(axis))))
            .boxed()
            .toList();
    parameters = Case.parameterNames(results.plan().cases());
    int series = 0;
    // A case is in one series: along the first value that is swept, or else along n.
    for (ParameterSweep sweep : results.parameterSweeps()) {
      for (List<ParameterSweep.Point> curve :
          sweep.slices().stream().flatMap(slice -> slice.curves().stream()).toList()) {
        String title = String.join(" · ", sweep.title(curve));
        series++;
        for (int i = 0; i < curve.size(); i++) {
          ParameterSweep.Point point = curve.get(i);
          String step = Setting.describe(Map.of(sweep.name(), point.value(sweep.name())));
          place(point.result(), series, i, title, step);
        }
      }
    }
    for (Sweep sweep : results.sweeps()) {
      String title =
          String.join(" · ", sweep.subject(), sweep.titles().discretizer(), sweep.method());
      series++;
      for (CaseResult result : sweep.cases()) {
        place(result, series, result.spec().n(), title, "n = " + result.spec().n());
      }
    }
  }

  private void place(CaseResult result, int series, int order, String title, String step) {
    places.computeIfAbsent(
        result.spec().id(),
        id ->
            attribute("sweep", series)
                + attribute("order", order)
                + attribute("title", title)
                + attribute("step", step));
  }

  private static String attribute(String name, Object value) {
    return " data-" + name + "=\"" + Markup.escape(value.toString()) + "\"";
  }

  /** The header of a table of cases: the parameters, the axes that vary, and more. */
  List<String> columns(String... more) {
    return Stream.of(
            parameters.stream(), varying.stream().map(Case.columns()::get), Stream.of(more))
        .flatMap(names -> names)
        .toList();
  }

  List<@Nullable Object> cells(Case spec, @Nullable Object... more) {
    List<@Nullable Object> cells = new ArrayList<>();
    parameters.forEach(name -> cells.add(spec.parameters().get(name)));
    List<@Nullable Object> axes = spec.row();
    varying.forEach(axis -> cells.add(axes.get(axis)));
    cells.addAll(Arrays.asList(more));
    return cells;
  }

  void write(Gallery gallery, Html html) throws IOException {
    List<@Nullable Object> axes = results.plan().cases().get(0).row();
    List<String> shared =
        IntStream.range(0, axes.size())
            .filter(axis -> !varying.contains(axis) && axes.get(axis) != null)
            .mapToObj(axis -> Case.columns().get(axis) + " " + axes.get(axis))
            .toList();
    if (!shared.isEmpty()) {
      html.element("p", "Every case has " + String.join(", ", shared) + ".");
    }
    // What was asked for comes first, and then the errors.
    List<String> metrics =
        Stream.of(
                results.names().stream().filter(name -> !Columns.METRICS.contains(name)),
                results.errors().stream(),
                results.names().stream())
            .flatMap(names -> names)
            .distinct()
            .filter(name -> results.cases().stream().anyMatch(c -> !Double.isNaN(c.metric(name))))
            .toList();
    html.table(
        "case-table",
        Stream.of(columns("status"), metrics, List.of("id")).flatMap(List::stream).toList());
    for (CaseResult result : results.cases()) {
      Case spec = result.spec();
      List<@Nullable Object> cells = cells(spec, status(result));
      metrics.forEach(metric -> cells.add(result.metric(metric)));
      cells.add(spec.id());
      List<Picture> pictures = gallery.cases().getOrDefault(spec.id(), List.of());
      html.row(pictures.isEmpty() ? "" : forViewer(spec, pictures), cells);
    }
    html.endTable();
  }

  private String forViewer(Case spec, List<Picture> pictures) {
    return places.getOrDefault(
            spec.id(), attribute("title", spec.subject() + " · " + spec.method()))
        + attribute(
            "pictures", pictures.stream().map(Picture::packed).collect(Collectors.joining(" ")));
  }

  Html.Raw status(CaseResult result) {
    if (!result.isOk() || result.isRejected(results.threshold())) {
      return new Html.Raw(
          "<a class=\"bad\" href=\"#warnings\">✗ "
              + (result.isOk() ? "rejected" : "failed")
              + "</a>");
    }
    return new Html.Raw(
        result.findings().warnings().isEmpty() ? "ok" : "ok, <a href=\"#warnings\">warned</a>");
  }
}
