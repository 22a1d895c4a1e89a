package org.psep.internal.results;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psep.internal.brownian.Verification;
import org.psep.internal.config.Case;
import org.psep.internal.config.Plan;
import org.psep.internal.measuring.Columns;
import org.psep.internal.options.Catalog;
import org.psep.internal.options.Part;
import org.psep.spi.Metric;

/** A finished run, and its two tables. */
public record Results(
    Plan plan,
    List<CaseResult> cases,
    List<Sweep> sweeps,
    List<ParameterSweep> parameterSweeps,
    List<Catalog.Entry> providers,
    List<String> warnings,
    double threshold) {
  /** The version of the output files. Keys may be added within a version, and none is changed. */
  private static final int FORMAT = 1;

  public static Results of(
      Plan plan, List<CaseResult> cases, Catalog catalog, List<String> warnings) {
    return new Results(
        plan,
        cases,
        Sweep.among(plan.settings(), cases),
        ParameterSweep.among(plan.settings(), cases),
        catalog.all(),
        warnings,
        thresholdOf(plan));
  }

  /** The level of each Brownian test in a run of this plan. */
  public static double thresholdOf(Plan plan) {
    return Verification.threshold(plan.cases().stream().mapToLong(Case::checks).sum());
  }

  /** The names of the metrics' values, in the order of their columns. */
  public List<String> names() {
    return plan.quantities().stream().map(Metric.Quantity::name).toList();
  }

  /** The names of those that are errors, whose orders are fitted. */
  public List<String> errors() {
    return plan.quantities().stream()
        .filter(Metric.Quantity::isError)
        .map(Metric.Quantity::name)
        .toList();
  }

  public List<CaseResult> failed() {
    return cases.stream().filter(result -> !result.isOk()).toList();
  }

  public List<CaseResult> rejected() {
    return cases.stream().filter(result -> result.isRejected(threshold)).toList();
  }

  /** Writes results.json, a case at a time. */
  public void writeJson(Path folder, OutputStream out) throws IOException {
    Map<String, @Nullable Object> versions =
        Json.object(
            "product",
            Version.product(),
            "jdk",
            Version.jdk(),
            "plugins",
            providers.stream()
                .filter(entry -> !entry.isBuiltIn())
                .map(
                    entry ->
                        Json.object(
                            "kind",
                            entry.kind().key(),
                            "id",
                            entry.id(),
                            "source",
                            entry.source(),
                            "version",
                            Version.of(entry))));
    Json.write(
        Json.object(
            "format",
            FORMAT,
            "name",
            plan.name(),
            "versions",
            versions,
            "warnings",
            warnings,
            "cases",
            cases.stream().map(this::json),
            "convergence",
            sweeps.stream()
                .flatMap(
                    sweep ->
                        errors().stream()
                            .filter(name -> sweep.values(name).length > 0)
                            .map(name -> json(sweep, name))),
            "sweeps",
            parameterSweeps.stream().map(ParameterSweep::json)),
        folder,
        out);
  }

  private Map<String, @Nullable Object> json(CaseResult result) {
    Map<String, @Nullable Object> json = Json.object("id", result.spec().id());
    json.putAll(result.spec().axes());
    Findings found = result.findings();
    json.putAll(
        Json.object(
            "parameters",
            result.spec().parameters(),
            "status",
            result.status(),
            "error",
            found.error(),
            "warnings",
            found.warnings(),
            "diagnostics",
            found.diagnostics(),
            "metrics",
            metrics(result),
            "verification",
            verification(result),
            "providers",
            result.spec().parts().stream()
                .flatMap(part -> part.providers().stream())
                .distinct()
                .filter(entry -> !(entry.isBuiltIn() && entry.isAlwaysComputed()))
                .map(
                    entry ->
                        Json.object(
                            "kind",
                            entry.kind().key(),
                            "id",
                            entry.id(),
                            "source",
                            entry.source()))));
    return json;
  }

  private static Map<String, @Nullable Object> json(Sweep sweep, String metric) {
    Case any = sweep.any();
    return Json.object(
        "distribution",
        sweep.distribution(),
        "discretizer",
        any.discretizer().resolved(),
        "construction",
        any.construction().resolved(),
        "transform",
        any.backEnd().map(Part::resolved).orElse(null),
        "reference",
        any.reference().map(Part::resolved).orElse(null),
        "metric",
        metric,
        "order",
        sweep.order(metric),
        "sweep",
        sweep.id(),
        "n",
        sweep.cases().stream().map(result -> result.spec().n()));
  }

  private Map<String, @Nullable Object> metrics(CaseResult result) {
    Map<String, @Nullable Object> metrics = Json.object();
    names().forEach(name -> metrics.put(name, result.metric(name)));
    return metrics;
  }

  private @Nullable Map<String, @Nullable Object> verification(CaseResult result) {
    Verification v = result.findings().verification();
    if (v == null) {
      return null;
    }
    Map<String, @Nullable Object> json =
        Json.object(
            "walks",
            v.walks(),
            "seed",
            v.seed(),
            "test",
            v.test(),
            "pValue",
            v.pValue(),
            "passed",
            v.passes(threshold),
            "meanExitTime",
            v.meanExitTime(),
            "exitTimeStandardError",
            v.exitTimeStandardError(),
            "exitTimePValue",
            v.exitTimePValue(),
            "wasserstein",
            v.wasserstein(),
            "threshold",
            threshold);
    Verification shape = v.shape();
    if (shape != null) {
      json.putAll(
          Json.object(
              "shapePValue",
              shape.pValue(),
              "shapePassed",
              shape.passes(threshold),
              "shapeMeanExitTime",
              shape.meanExitTime(),
              "shapeExitTimeStandardError",
              shape.exitTimeStandardError(),
              "shapeExitTimePValue",
              shape.exitTimePValue(),
              "shapeWasserstein",
              shape.wasserstein()));
    }
    return json;
  }

  /** Writes summary.csv. */
  public void writeSummary(OutputStream out) throws IOException {
    List<String> parameters = Case.parameterNames(plan.cases());
    List<String> last =
        plan.cases().stream().anyMatch(c -> c.checks() > 1) ? Columns.SHAPE_CHECK : List.of();
    Csv.records(out, cases.stream().map(result -> row(result, parameters, last)));
  }

  private Map<String, @Nullable Object> row(
      CaseResult result, List<String> parameters, List<String> shapeColumns) {
    Case c = result.spec();
    Map<String, @Nullable Object> row =
        Json.object(
            "id",
            c.id(),
            "distribution",
            c.distribution().title(),
            "discretizer",
            c.discretizer().title(),
            "n",
            c.size().orElse(null),
            "construction",
            c.construction().title(),
            "transform",
            c.backEnd().map(Part::title).orElse(null),
            "points",
            c.points(),
            "reference",
            c.reference().map(Part::title).orElse(null),
            "status",
            result.status());
    Columns.METRICS.forEach(name -> row.put(name, result.metric(name)));
    Map<String, @Nullable Object> check = verification(result);
    Columns.CHECK.forEach(column -> row.put(column, check == null ? null : check.get(column)));
    row.putAll(
        Json.object(
            "error",
            result.findings().error(),
            "warnings",
            String.join(" | ", result.findings().warnings())));
    // A key that the row already has keeps its place, so only the further values go last.
    row.putAll(metrics(result));
    parameters.forEach(name -> row.put("parameters." + name, c.parameters().get(name)));
    shapeColumns.forEach(column -> row.put(column, check == null ? null : check.get(column)));
    return row;
  }

  /** Writes a sweep's metrics as numbers alone, for tools that do not read quoted text. */
  public void writeSweep(Sweep sweep, OutputStream out) throws IOException {
    List<CaseResult> rows = sweep.cases();
    Csv.numbers(
        out,
        "n," + String.join(",", names()),
        rows.size(),
        Stream.concat(
                Stream.<IntToDoubleFunction>of(i -> rows.get(i).spec().n()),
                names().stream()
                    .<IntToDoubleFunction>map(metric -> i -> rows.get(i).metric(metric)))
            .toArray(IntToDoubleFunction[]::new));
  }
}
