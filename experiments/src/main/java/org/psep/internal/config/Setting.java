package org.psep.internal.config;

import java.util.Map;
import java.util.stream.Collectors;
import org.psep.internal.messages.Text;

/**
 * A point of a study, and the case that it resolves to. Several points may share one case.
 *
 * @param position the index along each parameter or option that is a list or a range, in the order
 *     in which they nest. Points of one origin that differ in one index alone make a sweep.
 * @param values the values of those and of the other parameters in use: numbers, or an option's
 *     word
 * @param n the size, or 0 for an exact domain that needs none
 */
public record Setting(
    String caseId,
    Origin origin,
    Map<String, Integer> position,
    Map<String, Object> values,
    int n) {
  /**
   * One choice from each of a config's lists of parts, in one entry of {@code cases}. Its titles
   * show formulas as they were written. The transform's is empty for an exact domain.
   *
   * @param key tells it from others with the same titles, and is the same in every run of the
   *     config
   */
  public record Origin(
      String key, String distribution, String discretizer, String construction, String transform) {}

  /** Such as "a = 0.5, n = 10". */
  public static String describe(Map<String, Object> values) {
    return values.entrySet().stream()
        .map(
            e ->
                e.getKey()
                    + " = "
                    + (e.getValue() instanceof Double x ? Text.brief(x) : e.getValue()))
        .collect(Collectors.joining(", "));
  }
}
