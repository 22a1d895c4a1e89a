package org.psep.internal.config;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psep.internal.options.Catalog;
import org.psep.internal.options.Node;
import org.psep.internal.options.OptionSpec;
import org.psep.internal.options.Part;
import org.psep.internal.options.Problems;

/** Makes the templates of a config's keys, for one set of parameters. */
record Templates(Catalog catalog, Values values, Parameters parameters, Problems problems) {
  /** The template of one value of a key. */
  <T> Template<T> of(String key, Node node, String path, Function<Node, Optional<T>> binder) {
    OptionSpec spec = Keys.spec(key);
    while (spec.isOptional() || spec.isList()) {
      spec = spec.element();
    }
    int before = problems.count();
    List<Slots.Slot> slots = Slots.of(spec, node, path, catalog, parameters, problems);
    return new Template<>(node, slots, problems.count() > before, binder, problems);
  }

  <T> Template<Part<T>> part(Class<T> type, String key, Node node, String path) {
    return of(key, node, path, filled -> values.part(type, filled, path));
  }

  /** The templates of an axis, which is one part or a list. */
  <T> List<Template<Part<T>>> axis(Class<T> type, String key, @Nullable Node node, String path) {
    List<Node> items = node == null ? List.of() : values.items(node, path);
    return IntStream.range(0, items.size())
        .mapToObj(
            i ->
                part(
                    type,
                    key,
                    items.get(i),
                    node instanceof Node.Sequence ? path + "[" + (i + 1) + "]" : path))
        .toList();
  }
}
