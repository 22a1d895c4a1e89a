package org.psep.internal.config;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.psep.internal.formula.Arithmetic;
import org.psep.internal.options.Scalars;

/**
 * The values of the parameters, and of n, at one point of a study. Each is computed when it is
 * named.
 */
final class Scope {
  private final Parameters parameters;
  private final Map<String, Integer> choices;
  private final int n;
  private final Consumer<String> warnings;
  private final Map<String, Double> known = new HashMap<>();

  /**
   * The point with these indices into the parameters' values; the first for any other. n is 0 if
   * there is none.
   */
  Scope(Parameters parameters, Map<String, Integer> choices, int n, Consumer<String> warnings) {
    this.parameters = parameters;
    this.choices = choices;
    this.n = n;
    this.warnings = warnings;
  }

  Scope withSize(int size) {
    return new Scope(parameters, choices, size, warnings);
  }

  /** The value of a number or a formula. */
  double evaluate(String text) {
    return Scalars.isLiteral(text)
        ? Scalars.literal(text)
        : Arithmetic.value(text, valuesIn(text), warnings);
  }

  /** A formula in x, u or t, with the numbers written in. */
  String substitute(String text) {
    return Arithmetic.substitute(text, valuesIn(text));
  }

  private Map<String, Double> valuesIn(String text) {
    Map<String, Double> values = new HashMap<>();
    Arithmetic.names(text, parameters.names()).forEach(name -> values.put(name, value(name)));
    return values;
  }

  double value(String name) {
    if (name.equals("n")) {
      if (n == 0) {
        throw new IllegalArgumentException("n cannot depend on itself.");
      }
      return n;
    }
    Double value = known.get(name);
    if (value == null) {
      value =
          Scalars.literal(
              parameters.get(name).at(choices.getOrDefault(name, 0), this, false).text());
      known.put(name, value);
    }
    return value;
  }

  /** Those of some names that have a value so far, for a message. */
  Map<String, Object> reached(Collection<String> names) {
    Map<String, Object> values = new LinkedHashMap<>();
    parameters.ordered(parameters.closure(names)).stream()
        .filter(known::containsKey)
        .forEach(name -> values.put(name, value(name)));
    if (n > 0 && parameters.closure(names).contains("n")) {
      values.put("n", n);
    }
    return values;
  }
}
