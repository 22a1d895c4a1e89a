package org.psep.internal.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.psep.internal.options.Node;
import org.psep.internal.options.Scalars;

/** Nodes as plain maps, lists, numbers and text, and copies of either with one value replaced. */
final class Plain {
  /** Up to here a double holds every whole number. */
  private static final double EXACT = 0x1p53;

  private Plain() {}

  /** A node as it was written. Numbers are Long if they are {@code whole}, and otherwise Double. */
  static Object of(Node node, boolean whole) {
    if (node instanceof Node.Sequence list) {
      return list.items().stream().map(item -> of(item, whole)).toList();
    }
    if (node instanceof Node.Mapping map) {
      Map<String, Object> fields = new LinkedHashMap<>();
      map.fields()
          .forEach(
              (key, field) -> fields.put(key, of(field.value(), whole || key.equals("count"))));
      return fields;
    }
    String text = ((Node.Scalar) node).text();
    double value = Scalars.isLiteral(text) ? Scalars.literal(text) : Double.NaN;
    if (Double.isNaN(value) || (whole && Math.abs(value) > EXACT)) {
      return text;
    }
    return whole && value == Math.rint(value) ? (Object) (long) value : (Object) value;
  }

  /** One value may stand for a list of one, so an index into anything but a list is passed over. */
  static Node replaced(Node node, List<Object> keys, Node.Scalar value) {
    if (keys.isEmpty()) {
      return value;
    }
    List<Object> rest = keys.subList(1, keys.size());
    if (keys.get(0) instanceof String key && node instanceof Node.Mapping map) {
      Node.Field field = Objects.requireNonNull(map.fields().get(key));
      Map<String, Node.Field> fields = new LinkedHashMap<>(map.fields());
      fields.put(key, new Node.Field(field.keyPlace(), replaced(field.value(), rest, value)));
      return new Node.Mapping(fields, map.place());
    }
    if (keys.get(0) instanceof Integer index && node instanceof Node.Sequence list) {
      List<Node> items = new ArrayList<>(list.items());
      items.set(index, replaced(items.get(index), rest, value));
      return new Node.Sequence(items, list.place());
    }
    return replaced(node, rest, value);
  }

  static Object replaced(Object plain, List<Object> keys, Object value) {
    if (keys.isEmpty()) {
      return value;
    }
    List<Object> rest = keys.subList(1, keys.size());
    if (plain instanceof Map<?, ?> map) {
      Map<Object, Object> fields = new LinkedHashMap<>(map);
      fields.put(keys.get(0), replaced(Objects.requireNonNull(map.get(keys.get(0))), rest, value));
      return fields;
    }
    List<Object> items = new ArrayList<>((List<?>) plain);
    items.set((Integer) keys.get(0), replaced(items.get((Integer) keys.get(0)), rest, value));
    return items;
  }
}
