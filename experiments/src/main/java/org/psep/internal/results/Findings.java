package org.psep.internal.results;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psep.internal.brownian.Verification;
import org.psep.internal.options.Notes;

/**
 * What one case gave, without its arrays.
 *
 * @param error why it failed, if it did
 * @param metrics those that are available
 * @param roundingLevels the size up to which each of them, if it is an error, is mere rounding
 */
public record Findings(
    @Nullable String error,
    List<String> warnings,
    Map<String, Object> diagnostics,
    Map<String, Double> metrics,
    Map<String, Double> roundingLevels,
    @Nullable Verification verification) {

  public static Findings failure(String error, Notes notes) {
    return new Findings(error, notes.warnings(), plain(notes), Map.of(), Map.of(), null);
  }

  /** Diagnostics in a form that reads back from JSON as it was. */
  public static Map<String, Object> plain(Notes notes) {
    Map<String, Object> values = notes.values();
    values.values().removeIf(value -> value instanceof Double x && x.isNaN());
    values.replaceAll(
        (name, value) -> value instanceof Double x && x.isInfinite() ? Csv.number(x) : value);
    return values;
  }
}
