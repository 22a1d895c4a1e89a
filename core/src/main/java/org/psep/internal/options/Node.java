package org.psep.internal.options;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value as the user wrote it, with its place. Scalars stay text until a type is known. */
public sealed interface Node {
  /** Where the value begins. */
  Place place();

  /** A file, line and column, or just the name of a source such as a command-line argument. */
  record Place(String source, int line, int column) {
    public static final Place NONE = new Place("", 0, 0);

    /** The start of a message. */
    public String prefix() {
      return source.isEmpty() ? "" : source + (line > 0 ? ":" + line + ":" + column : "") + ": ";
    }
  }

  /** A word or number. */
  record Scalar(String text, boolean quoted, Place place) implements Node {
    public boolean isNull() {
      return !quoted && (text.equals("~") || text.equalsIgnoreCase("null"));
    }
  }

  /** A list. */
  record Sequence(List<Node> items, Place place) implements Node {}

  /** A map, in the order of its keys. */
  record Mapping(Map<String, Field> fields, Place place) implements Node {
    public @Nullable Node get(String key) {
      Field field = fields.get(key);
      return field == null ? null : field.value();
    }

    public Mapping without(Collection<String> keys) {
      Map<String, Field> kept = new LinkedHashMap<>(fields);
      kept.keySet().removeAll(keys);
      return new Mapping(kept, place);
    }

    public Mapping with(String key, Node value) {
      Map<String, Field> more = new LinkedHashMap<>(fields);
      more.put(key, new Field(value.place(), value));
      return new Mapping(more, place);
    }
  }

  /** A map's value, and where its key stands. */
  record Field(Place keyPlace, Node value) {}

  /** The tree of plain Java values: maps, lists, arrays of doubles, numbers and text. */
  static Node of(Object value, Place place) {
    if (value instanceof Map<?, ?> map) {
      Map<String, Field> fields = new LinkedHashMap<>();
      map.forEach(
          (key, item) -> fields.put(String.valueOf(key), new Field(place, of(item, place))));
      return new Mapping(fields, place);
    }
    if (value instanceof double[] numbers) {
      return of(Arrays.stream(numbers).boxed().toList(), place);
    }
    if (value instanceof Collection<?> items) {
      return new Sequence(items.stream().map(item -> of(item, place)).toList(), place);
    }
    return new Scalar(String.valueOf(value), value instanceof String, place);
  }
}
