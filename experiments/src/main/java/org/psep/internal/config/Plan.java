package org.psep.internal.config;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.psep.internal.figures.FigureOptions;
import org.psep.internal.options.Part;
import org.psep.spi.Metric;
import org.psep.spi.Transform;

/**
 * A checked config.
 *
 * @param settings the points of the study, in order, each with the id of its case
 * @param quantities the values that any case's metrics can give, in the order of their columns
 * @param config the config with its defaults filled in, as plain values and paths
 * @param closedForm the default back-end, on which exact domains and comparisons rest
 * @param warnings those that concern the config as a whole
 */
public record Plan(
    String name,
    List<Case> cases,
    List<Setting> settings,
    List<Metric.Quantity> quantities,
    FigureOptions figures,
    Map<String, Object> config,
    Part<Transform> closedForm,
    List<String> warnings) {
  /** {@code results/<name>}, with whatever a folder's name cannot safely hold replaced. */
  public Path defaultFolder() {
    String safe =
        name.replaceAll("[^\\p{L}\\p{M}\\p{N} ._+,=()-]+", "-").replaceAll("^[-. ]+|[-. ]+$", "");
    try {
      return Path.of("results", safe.isEmpty() || safe.length() > 80 ? Ids.of(name, name) : safe);
    } catch (InvalidPathException e) {
      return Path.of("results", Ids.of(name, name));
    }
  }
}
