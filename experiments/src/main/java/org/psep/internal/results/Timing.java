package org.psep.internal.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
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
    Csv.records(
        out,
        rows.stream()
            .map(
                row ->
                    Json.object(
                        "case",
                        row.spec.id(),
                        "transform",
                        row.spec.transform().title(),
                        "seconds",
                        row.seconds,
                        "maxError",
                        row.maxError,
                        "medianError",
                        row.medianError)));
  }
}
