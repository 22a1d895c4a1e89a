package org.psep.internal.config;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psep.internal.distributions.Embedding;
import org.psep.internal.messages.Text;
import org.psep.internal.options.Node;
import org.psep.internal.options.Problems;

/** The {@code key=value} arguments: a dotted path and a YAML value. */
public final class Overrides {
  /**
   * What a part is if an override sets one of its options and the config leaves it out. The default
   * discretizer depends on the distribution, so {@link DefaultSchemes} fills it in.
   */
  private static final Map<String, String> DEFAULT_TYPES =
      Map.of(
          "construction",
          Keys.spec("construction").about().defaultValue(),
          "inner",
          Keys.BOUNDED_SCHEME,
          "transform",
          Embedding.DEFAULT_TRANSFORM);

  /** The parts that an entry of {@code cases} takes from the top level if it leaves them out. */
  private static final List<String> INHERITED =
      List.of("distribution", "discretizer", "construction", "transform", "reference", "metrics");

  private Overrides() {}

  /** The node with an argument applied under a prefix. A path through a list sets every element. */
  public static Node apply(Node root, String prefix, String argument, Problems problems) {
    String source = "argument " + Text.quote(argument);
    Node.Place place = new Node.Place(source, 0, 0);
    int equals = argument.indexOf('=');
    List<String> path =
        List.of((prefix + argument.substring(0, Math.max(0, equals)).strip()).split("\\.", -1));
    if (path.contains("") || path.size() > 32) {
      problems.add(
          place,
          "",
          "expected key=value, such as n=100 or 'n=[10, 20]'. Quote an argument that has spaces.");
      return root;
    }
    return set(
        inherit(root, path),
        path,
        YamlReader.argument(argument.substring(equals + 1), source, problems),
        place);
  }

  /** Copies a top-level part into the entries that use it, if the path sets one of its options. */
  private static Node inherit(Node root, List<String> path) {
    if (path.size() < 3
        || !path.get(0).equals("cases")
        || !INHERITED.contains(path.get(1))
        || !(root instanceof Node.Mapping top)
        || !(top.get("cases") instanceof Node.Sequence cases)) {
      return root;
    }
    String key = path.get(1);
    Node shared = top.get(key);
    if (shared == null) {
      return root;
    }
    return top.with(
        "cases",
        new Node.Sequence(
            cases.items().stream()
                .map(
                    item ->
                        item instanceof Node.Mapping entry && entry.get(key) == null
                            ? entry.with(key, shared)
                            : item)
                .toList(),
            cases.place()));
  }

  private static Node set(@Nullable Node node, List<String> path, Node value, Node.Place place) {
    if (path.isEmpty()) {
      return value;
    }
    if (node instanceof Node.Sequence list) {
      return new Node.Sequence(
          list.items().stream().map(item -> set(item, path, value, place)).toList(), list.place());
    }
    Node.Mapping map =
        node instanceof Node.Mapping given ? given : new Node.Mapping(Map.of(), place);
    if (node instanceof Node.Scalar id && !id.isNull() && !Keys.isSwitch(id)) {
      map = map.with("type", id);
    }
    String key = path.get(0);
    Node child = map.get(key);
    boolean absent = child == null || (child instanceof Node.Scalar word && word.isNull());
    if (absent && DEFAULT_TYPES.containsKey(key)) {
      child = new Node.Scalar(DEFAULT_TYPES.get(key), false, place);
    }
    return map.with(key, set(child, path.subList(1, path.size()), value, place));
  }
}
