package org.psep.spi;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.psep.internal.messages.Text;
import org.psep.model.Field;

/** What a metric found: named values, and named fields. It is immutable. */
public final class Measurement {
  /** Has no value. Add to it with {@link #with}. */
  public static final Measurement NONE = new Measurement(Map.of(), Map.of(), Map.of());

  private final Map<String, Double> values;
  private final Map<String, Double> roundingLevels;
  private final Map<String, Field> fields;

  private Measurement(
      Map<String, Double> values, Map<String, Double> roundingLevels, Map<String, Field> fields) {
    this.values = values;
    this.roundingLevels = roundingLevels;
    this.fields = fields;
  }

  /** Returns a measurement of one value. */
  public static Measurement of(String name, double value) {
    return NONE.with(name, value);
  }

  /** Returns a copy with one more value. It may be infinite; NaN stands for none. */
  public Measurement with(String name, double value) {
    return Double.isNaN(value)
        ? this
        : new Measurement(plus(values, name, value), roundingLevels, fields);
  }

  /** Returns a copy with an error that is mere rounding up to a level, where no order is fitted. */
  public Measurement with(String name, double error, double roundingLevel) {
    return new Measurement(
        with(name, error).values, plus(roundingLevels, name, roundingLevel), fields);
  }

  /** Returns a copy with one more field, which a run draws as {@code figures/<id>_<name>}. */
  public Measurement with(String name, Field field) {
    return new Measurement(values, roundingLevels, plus(fields, name, field));
  }

  /** Returns the values by name, in the order in which they were added. */
  public Map<String, Double> values() {
    return values;
  }

  /** Returns the level up to which an error is rounding; 0 if none was given. */
  public double roundingLevel(String name) {
    return roundingLevels.getOrDefault(name, 0.0);
  }

  /** Returns the fields by name. */
  public Map<String, Field> fields() {
    return fields;
  }

  @Override
  public String toString() {
    return values.toString();
  }

  private static <T> Map<String, T> plus(Map<String, T> map, String name, T value) {
    checkName(name);
    Map<String, T> more = new LinkedHashMap<>(map);
    more.put(name, value);
    return Collections.unmodifiableMap(more);
  }

  static void checkName(String name) {
    if (!name.matches("[A-Za-z][A-Za-z0-9]{0,63}")) {
      throw new IllegalArgumentException(
          "the name "
              + Text.quote(name)
              + " must be a letter and then letters and digits, as in meanTip");
    }
  }
}
