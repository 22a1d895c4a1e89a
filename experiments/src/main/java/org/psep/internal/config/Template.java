package org.psep.internal.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.psep.internal.options.Node;
import org.psep.internal.options.Part;
import org.psep.internal.options.Problems;

/**
 * A value of a config with its slots, from which each case gets its own. What resolves to the same
 * numbers is bound once. After a fault it gives nothing more, so a sweep reports that fault once.
 */
final class Template<T> {
  final Node node;

  /** The parameters, and n, that it names. */
  final Set<String> names = new LinkedHashSet<>();

  private final List<Slots.Slot> slots;
  private final Function<Node, Optional<T>> binder;
  private final Problems problems;
  private final Map<List<String>, Optional<T>> bound = new HashMap<>();
  private @Nullable T first;
  private boolean failed;

  /**
   * A value, with the swept options that gave it.
   *
   * @param position their indices, by dotted path; {@code values} likewise
   */
  record Instance<T>(
      Optional<T> value, Map<String, Integer> position, Map<String, Object> values) {}

  Template(
      Node node,
      List<Slots.Slot> slots,
      boolean failed,
      Function<Node, Optional<T>> binder,
      Problems problems) {
    this.node = node;
    this.slots = slots;
    this.failed = failed;
    this.binder = binder;
    this.problems = problems;
    slots.forEach(slot -> names.addAll(slot.names()));
  }

  boolean varies() {
    return !slots.isEmpty();
  }

  /** The number of values that its lists and ranges give. */
  double size() {
    return slots.stream().mapToDouble(Slots.Slot::size).reduce(1, (a, b) -> a * b);
  }

  /** Value k, with the option that is written last varying fastest; nothing if it has a fault. */
  Optional<Instance<T>> at(int k, Scope scope) {
    if (failed) {
      return Optional.empty();
    }
    int before = problems.count();
    Map<String, Integer> position = new LinkedHashMap<>();
    Map<String, Object> values = new LinkedHashMap<>();
    List<Node.Scalar> filled = new ArrayList<>();
    Optional<T> value = Optional.empty();
    problems.setContext(
        () -> {
          Map<String, Object> all = scope.reached(names);
          all.putAll(values);
          return where(all);
        });
    try {
      int stride = (int) size();
      for (Slots.Slot slot : slots) {
        stride /= (int) slot.size();
        int index = k / stride % (int) slot.size();
        filled.add(slot.at(index, scope));
        if (slot.isSwept()) {
          position.put(slot.name(), index);
          values.put(slot.name(), Plain.of(filled.get(filled.size() - 1), slot.whole()));
        }
      }
      value =
          bound.computeIfAbsent(
              filled.stream().map(Node.Scalar::text).toList(), key -> binder.apply(with(filled)));
    } catch (Series.Fault e) {
      e.addTo(problems);
    } finally {
      problems.setContext(() -> "");
    }
    failed = problems.count() > before;
    first = first == null ? value.orElse(null) : first;
    return failed ? Optional.empty() : Optional.of(new Instance<>(value, position, values));
  }

  /** The end of a message about a fault at some values. */
  static String where(Map<String, Object> values) {
    return values.isEmpty() ? "" : " (at " + Setting.describe(values) + ")";
  }

  private Node with(List<Node.Scalar> filled) {
    Node result = node;
    for (int i = 0; i < slots.size(); i++) {
      result = Plain.replaced(result, slots.get(i).keys(), filled.get(i));
    }
    return result;
  }

  /**
   * The value with its defaults filled in and its slots as they were written, if it ever had one.
   */
  Optional<Object> written(Function<T, Object> plain) {
    if (first == null) {
      return Optional.empty();
    }
    Object result = plain.apply(first);
    for (Slots.Slot slot : slots) {
      result = Plain.replaced(result, slot.keys(), Plain.of(slot.node(), slot.whole()));
    }
    return Optional.of(result);
  }

  /**
   * A title for all its values: a part's own, or else its type and options with the slots by name.
   */
  String title() {
    if (first instanceof Part<?> part && (!varies() || part.resolved().containsKey("label"))) {
      return part.title();
    }
    Node shown = node;
    for (Slots.Slot slot : slots) {
      shown =
          slot.isSwept()
              ? Plain.replaced(shown, slot.keys(), new Node.Scalar("…", false, node.place()))
              : shown;
    }
    return title(shown);
  }

  private static String title(Node node) {
    if (node instanceof Node.Sequence list) {
      return list.items().stream()
          .limit(6)
          .map(Template::title)
          .collect(Collectors.joining(", ", "[", list.items().size() > 6 ? ", …]" : "]"));
    }
    if (!(node instanceof Node.Mapping map)) {
      return ((Node.Scalar) node).text();
    }
    String options =
        map.without(List.of("type")).fields().entrySet().stream()
            .map(field -> field.getKey() + "=" + title(field.getValue().value()))
            .collect(Collectors.joining(", "));
    return map.get("type") == null
        ? "{" + options + "}"
        : title(Objects.requireNonNull(map.get("type")))
            + (options.isEmpty() ? "" : "(" + options + ")");
  }
}
