package org.psep.internal.config;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.psep.internal.formula.Arithmetic;
import org.psep.internal.messages.Text;
import org.psep.internal.options.Node;
import org.psep.internal.options.Problems;

/** A study's named numbers, in the order written. Each may use n and those before it. */
final class Parameters {
  static final String KEY = "parameters";

  private final Map<String, Series> all = new LinkedHashMap<>();
  private final Set<String> names = new LinkedHashSet<>(Set.of("n"));

  /** None. */
  Parameters() {}

  /** These and those of a node, which replace any of the same name. */
  Parameters with(@Nullable Node node, String path, Problems problems) {
    if (node == null || (node instanceof Node.Scalar word && word.isNull())) {
      return this;
    }
    if (!(node instanceof Node.Mapping map)) {
      problems.add(
          node.place(), path, "expected a map from names to values, such as {a: [1, 2, 3]}.");
      return this;
    }
    Parameters more = new Parameters();
    more.all.putAll(all);
    more.names.addAll(names);
    map.fields()
        .forEach(
            (name, field) -> {
              if (!name.matches("\\p{L}[\\p{L}\\d_]{0,59}") || Arithmetic.isReserved(name)) {
                problems.add(
                    field.keyPlace(),
                    path,
                    Text.quote(name)
                        + " cannot name a parameter. Use letters and digits, but not x, u, t, n, e,"
                        + " pi or a function's name.");
                return;
              }
              Series series = new Series(field.value(), path + "." + name, "", more, problems);
              if (more.closure(series.names).contains(name)) {
                problems.add(
                    field.value().place(), series.path, "a parameter cannot depend on itself.");
              } else {
                more.all.put(name, series);
                more.names.add(name);
              }
            });
    return more;
  }

  /** The names that a formula may use, n among them. */
  Set<String> names() {
    return names;
  }

  Series get(String name) {
    return Objects.requireNonNull(all.get(name));
  }

  Collection<Series> all() {
    return all.values();
  }

  /** Some names, and all that their values depend on. */
  Set<String> closure(Collection<String> some) {
    Set<String> found = new LinkedHashSet<>();
    some.forEach(name -> reach(name, found));
    return found;
  }

  private void reach(String name, Set<String> found) {
    if (found.add(name) && all.containsKey(name)) {
      get(name).names.forEach(other -> reach(other, found));
    }
  }

  /** The parameters among some names, in the order written. */
  List<String> ordered(Set<String> some) {
    return all.keySet().stream().filter(some::contains).toList();
  }

  /** The value of a formula that must be the same in every case. */
  double fixedValue(String formula) {
    for (String name : closure(Arithmetic.names(formula, names))) {
      if (name.equals("n") || get(name).size() != 1) {
        throw new IllegalArgumentException(
            "this must be one number for the whole study, and cannot depend on " + name + ".");
      }
    }
    return new Scope(this, Map.of(), 0, warning -> {}).evaluate(formula);
  }
}
