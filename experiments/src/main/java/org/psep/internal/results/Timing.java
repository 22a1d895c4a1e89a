package org.psep.internal.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.psep.internal.config.Case;

/**
 * One row of a comparison. Its numbers are NaN if the case failed.
 *
 * @param seconds the time to prepare the transform and evaluate it at the boundary's angles
 */
public record Timing(
    Case spec,
    double seconds,
    double maxError,
    double medianError,
    Optional<String> error,
    List<String> warnings) {
  /** Writes comparison.csv. */
  public static void write(List<Timing> rows, OutputStream out) throws IOException {
    List<String> parameters = Case.parameterNames(rows.stream().map(Timing::spec).toList());
    Csv.records(out, rows.stream().map(row -> row.cells(parameters)));
  }

  private Map<String, @Nullable Object> cells(List<String> parameters) {
    Map<String, @Nullable Object> cells =
        Json.object(
            "case",
            spec.id(),
            "transform",
            spec.transform().title(),
            "seconds",
            seconds,
            "maxError",
            maxError,
            "medianError",
            medianError);
    parameters.forEach(name -> cells.put("parameters." + name, spec.parameters().get(name)));
    return cells;
  }
}
