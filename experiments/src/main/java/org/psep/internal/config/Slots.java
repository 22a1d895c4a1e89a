package org.psep.internal.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psep.internal.formula.Arithmetic;
import org.psep.internal.options.Catalog;
import org.psep.internal.options.Kind;
import org.psep.internal.options.Node;
import org.psep.internal.options.OptionSpec;
import org.psep.internal.options.Problems;
import org.psep.internal.options.Scalars;

/** Finds the options in a value that change from case to case. It creates nothing. */
final class Slots {
  private final Catalog catalog;
  private final Parameters parameters;
  private final Problems problems;
  private final List<Slot> found = new ArrayList<>();

  /**
   * One such option.
   *
   * @param keys the way to it: names in maps, and indices in lists
   * @param name its dotted path, as results give it
   * @param series its values, unless it is a formula in x, u or t
   */
  record Slot(
      List<Object> keys,
      String name,
      Node node,
      boolean whole,
      Set<String> names,
      @Nullable Series series) {
    boolean isSwept() {
      return series != null && series.isSwept();
    }

    double size() {
      return series == null ? 1 : series.size();
    }

    Node.Scalar at(int k, Scope scope) {
      return series != null
          ? series.at(k, scope, whole)
          : new Node.Scalar(scope.substitute(((Node.Scalar) node).text()), true, node.place());
    }
  }

  /** Where a walk has got to: {@code path} is for messages, and has the index of an axis too. */
  private record Way(List<Object> keys, String name, String path) {
    Way to(Object key, String suffix) {
      return new Way(
          Stream.concat(keys.stream(), Stream.of(key)).toList(), name + suffix, path + suffix);
    }
  }

  private Slots(Catalog catalog, Parameters parameters, Problems problems) {
    this.catalog = catalog;
    this.parameters = parameters;
    this.problems = problems;
  }

  /** The slots in the value of a key. Faults of other kinds are left to the binder. */
  static List<Slot> of(
      OptionSpec spec,
      Node node,
      String path,
      Catalog catalog,
      Parameters parameters,
      Problems problems) {
    Slots slots = new Slots(catalog, parameters, problems);
    slots.walk(spec, node, new Way(List.of(), spec.name(), path), false, false);
    return List.copyOf(slots.found);
  }

  /** Only the options of a part that tells cases apart can be swept, and no element of a list. */
  private void walk(OptionSpec spec, Node node, Way way, boolean inAxis, boolean element) {
    Optional<Kind> kind = Kind.of(spec.type());
    if (spec.isOptional()) {
      walk(spec.element(), node, way, inAxis, element);
    } else if (spec.isList()) {
      List<Node> items = node instanceof Node.Sequence list ? list.items() : List.of(node);
      for (int i = 0; i < items.size(); i++) {
        walk(
            spec.element(),
            items.get(i),
            way.to(i, node instanceof Node.Sequence ? "[" + (i + 1) + "]" : ""),
            inAxis,
            true);
      }
    } else if (spec.isWhole() || spec.isReal()) {
      addNumber(spec, node, way, inAxis && !element);
    } else if (node instanceof Node.Scalar text && !spec.variable().isEmpty()) {
      addFormula(spec, text, way);
    } else if (node instanceof Node.Mapping map) {
      List<OptionSpec> options =
          kind.isEmpty()
              ? spec.members()
              : map.get("type") instanceof Node.Scalar id
                  ? catalog
                      .find(kind.get(), id.text())
                      .map(Catalog.Entry::allOptions)
                      .orElse(List.of())
                  : List.of();
      boolean axis = (kind.isPresent() && way.keys.isEmpty()) ? kind.get() != Kind.METRIC : inAxis;
      map.fields()
          .forEach(
              (key, field) ->
                  options.stream()
                      .filter(option -> option.name().equals(key))
                      .forEach(
                          option ->
                              walk(option, field.value(), way.to(key, "." + key), axis, false)));
    }
  }

  private void addNumber(OptionSpec spec, Node node, Way way, boolean sweepable) {
    boolean varies =
        node instanceof Node.Scalar word
            ? !word.isNull() && !word.text().isEmpty() && !Scalars.isLiteral(word.text())
            : sweepable;
    if (varies) {
      Series series = new Series(node, way.path, spec.about().orWord(), parameters, problems);
      if (series.isSwept() || !series.names.isEmpty()) {
        found.add(new Slot(way.keys, way.name, node, spec.isWhole(), series.names, series));
      }
    }
  }

  private void addFormula(OptionSpec spec, Node.Scalar text, Way way) {
    Set<String> names = Arithmetic.names(text.text(), parameters.names());
    try {
      // Checked here, a fault has its position in the text as typed, and the parameters as hints.
      if (!text.isNull() && (!names.isEmpty() || !parameters.all().isEmpty())) {
        Arithmetic.check(text.text(), spec.variable(), parameters.names());
      }
    } catch (IllegalArgumentException e) {
      problems.add(text.place(), way.path, e);
    }
    if (!names.isEmpty()) {
      found.add(new Slot(way.keys, way.name, text, false, names, null));
    }
  }
}
