package org.psep.internal.config;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.psep.internal.brownian.Verify;
import org.psep.internal.distributions.Embedding;
import org.psep.internal.messages.BadInput;
import org.psep.internal.options.Binder;
import org.psep.internal.options.Catalog;
import org.psep.internal.options.Node;
import org.psep.internal.options.OptionSpec;
import org.psep.internal.options.Part;
import org.psep.internal.options.Problems;
import org.psep.model.Distribution;

/** Binds the values of a config's keys. A node that several entries share is bound once. */
public final class Values {
  private final Binder binder;
  private final Problems problems;
  private final Map<Class<?>, Map<Node, Optional<Part<?>>>> parts = new HashMap<>();
  private final Map<String, Node> defaults = new HashMap<>();

  /** Values whose relative files start at {@code base}. */
  public Values(Catalog catalog, Path base, Problems problems) {
    this.binder = new Binder(catalog, base, problems);
    this.problems = problems;
  }

  Binder binder() {
    return binder;
  }

  /** The node of a default, which is the same object each time. */
  Node word(String text) {
    return defaults.computeIfAbsent(text, key -> new Node.Scalar(text, false, Node.Place.NONE));
  }

  /** The part that a node names, or nothing if a fault was reported. */
  @SuppressWarnings("unchecked") // Parts are filed under their class.
  public <T> Optional<Part<T>> part(Class<T> type, Node node, String path) {
    return parts
        .computeIfAbsent(type, key -> new IdentityHashMap<>())
        .computeIfAbsent(node, key -> Optional.ofNullable(create(type, node, path)))
        .map(part -> (Part<T>) part);
  }

  private @Nullable Part<?> create(Class<?> type, Node node, String path) {
    Part<?> part = binder.part(type, node, path);
    if (part != null && part.value() instanceof Distribution mu) {
      try {
        Embedding.check(mu);
      } catch (RuntimeException | LinkageError | StackOverflowError e) {
        // A plugin's fault is not the config's: it shows again in each of its cases, and fails
        // them.
        boolean plugin = part.providers().stream().anyMatch(entry -> !entry.isBuiltIn());
        if (!plugin || e instanceof BadInput) {
          problems.add(node.place(), path, e);
        }
      }
    }
    return part;
  }

  List<Node> items(Node node, String path) {
    if (node instanceof Node.Sequence list && list.items().isEmpty()) {
      problems.add(node.place(), path, "the list is empty. Give at least one value.");
    }
    return node instanceof Node.Sequence list ? list.items() : List.of(node);
  }

  /**
   * The value of a top-level key, without its {@code Optional}; nothing if a fault was reported.
   */
  Optional<Binder.Bound> option(String key, Node node, String path) {
    OptionSpec spec = Keys.spec(key);
    return Optional.ofNullable(
        binder.option(spec.isOptional() ? spec.element() : spec, node, path));
  }

  /** The check that a map, or a word such as {@code true}, asks for. */
  public Optional<Verify> verify(@Nullable Node node, String path) {
    if (node == null
        || (node instanceof Node.Scalar word
            && (word.isNull() || (Keys.isSwitch(word) && !Keys.isOn(word))))) {
      return Optional.empty();
    }
    Node map =
        node instanceof Node.Scalar word && Keys.isOn(word)
            ? new Node.Mapping(Map.of(), node.place())
            : node;
    return option("verify", map, path).map(bound -> (Verify) bound.value());
  }

  /** The options of figures, or nothing if a fault was reported. */
  public Optional<Binder.Bound> figures(@Nullable Node node) {
    return option(
        "figures", node == null ? new Node.Mapping(Map.of(), Node.Place.NONE) : node, "figures");
  }
}
