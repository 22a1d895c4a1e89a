package org.psep.internal.solver;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.psep.internal.measuring.Declared;
import org.psep.internal.messages.BadInput;
import org.psep.internal.messages.Text;
import org.psep.internal.options.Part;
import org.psep.model.Field;
import org.psep.spi.Diagnostics;
import org.psep.spi.Measurement;
import org.psep.spi.Metric;
import org.psep.spi.Subject;

/** What a list of metrics found on one domain, by name. */
public record Measurements(
    Map<String, Double> values, Map<String, Double> roundingLevels, Map<String, Field> fields) {

  /**
   * Measures a domain. A metric that fails gives a warning in place of its values.
   *
   * @param mayRetry whether to pass on a lack of memory, since the caller will try again with more
   */
  public static Measurements of(
      List<Part<Metric>> metrics, Subject subject, boolean mayRetry, Diagnostics diagnostics) {
    Measurements all =
        new Measurements(new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
    for (Part<Metric> metric : metrics) {
      try {
        all.add(
            PartFailure.guard(metric, () -> Declared.measure(metric.value(), subject, diagnostics)),
            diagnostics);
      } catch (PartFailure | OutOfMemoryError e) {
        if (mayRetry && BadInput.isOutOfMemory(e)) {
          throw e;
        }
        String cause = BadInput.describe(e);
        diagnostics.warn(
            "no values from the metric "
                + (cause.startsWith(metric.id()) ? "" : metric.id() + ": ")
                + cause);
      }
    }
    return all;
  }

  private void add(Measurement found, Diagnostics diagnostics) {
    values.putAll(found.values());
    found.values().keySet().forEach(name -> roundingLevels.put(name, found.roundingLevel(name)));
    found
        .fields()
        .forEach(
            (name, field) -> {
              // The name becomes a file's, and some file systems ignore letter case.
              if (fields.keySet().stream().anyMatch(name::equalsIgnoreCase)) {
                diagnostics.warn(
                    "two fields are named " + Text.quote(name) + "; the first is drawn");
              } else {
                fields.put(name, field);
              }
            });
  }
}
