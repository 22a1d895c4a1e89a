package org.psep.internal.options;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psep.internal.distributions.CheckedDistribution;
import org.psep.internal.distributions.Modifiers;
import org.psep.internal.messages.Text;
import org.psep.model.Distribution;
import org.psep.model.Shape;
import org.psep.spi.Provider;

/**
 * Binds nodes to option records and creates the parts that they name. A fault is added to the
 * problems and gives null, and binding goes on, so that one pass finds them all.
 */
public final class Binder {
  private final Catalog catalog;
  private final Path base;
  private final Problems problems;

  /** By provider and options, so that a sweep reads no file and tabulates no formula twice. */
  private final Map<List<Object>, Created> created = new HashMap<>();

  private record Created(Object value, Notes notes) {}

  /** A value, the same as plain data with its defaults, and a short text for titles. */
  public record Bound(Object value, Object plain, String brief) {}

  /** What the parts nested in a part add to it. */
  private record Nested(String path, List<Catalog.Entry> providers, Notes notes) {
    Nested(String path, Meter meter) {
      this(path, new ArrayList<>(), new Notes(meter));
    }
  }

  private record Members(Object value, Map<String, Object> plain, List<String> brief) {}

  /** A binder that resolves relative files against {@code base}. */
  public Binder(Catalog catalog, Path base, Problems problems) {
    this.catalog = catalog;
    this.base = base;
    this.problems = problems;
  }

  /** Creates the part that an id, or a map with a type, names. */
  public <T> @Nullable Part<T> part(Class<T> type, Node node, String path) {
    Kind kind = Kind.of(type).orElseThrow();
    Node.Mapping map =
        node instanceof Node.Mapping m
            ? m
            : new Node.Mapping(Map.of(), node.place()).with("type", node);
    Catalog.Entry entry = entry(kind, map, path);
    if (entry == null) {
      return null;
    }
    Nested nested = new Nested(path, catalog.meter());
    nested.providers.add(entry);
    List<String> common = new ArrayList<>();
    kind.commonOptions().forEach(option -> common.add(option.name()));
    common.add("type");
    Members options = members(entry.provider().options(), map, common, path, nested);
    Members added = members(kind.common(), map, map.fields().keySet(), path, nested);
    if (options == null || added == null) {
      return null;
    }
    Map<String, Object> resolved = new LinkedHashMap<>(Map.of("type", entry.id()));
    resolved.putAll(options.plain);
    resolved.putAll(added.plain);
    List<String> shown = new ArrayList<>(options.brief);
    shown.addAll(added.value instanceof Pose ? added.brief : List.of());
    String brief = entry.id() + (shown.isEmpty() ? "" : "(" + String.join(", ", shown) + ")");
    try {
      List<Object> key = List.of(entry.kind(), entry.id(), options.plain);
      if (!created.containsKey(key)) {
        created.put(
            key,
            new Created(
                Objects.requireNonNull(
                    create(entry.provider(), options.value, nested.notes), "create returned null"),
                nested.notes));
      }
      Created made = Objects.requireNonNull(created.get(key));
      nested.notes.warnings().forEach(made.notes::warn);
      Object value = made.value;
      if (added.value instanceof Modifiers modifiers) {
        Distribution own = (Distribution) value;
        value =
            modifiers.applyTo(entry.isBuiltIn() ? own : CheckedDistribution.of(own, entry.id()));
        brief += modifiers.describe();
      } else if (added.value instanceof Pose pose) {
        value = pose.applyTo((Shape) value);
      }
      return new Part<>(
          type.cast(value), resolved, brief, List.copyOf(nested.providers), made.notes);
    } catch (RuntimeException | LinkageError | StackOverflowError | OutOfMemoryError e) {
      problems.add(
          node.place(),
          entry.isBuiltIn() ? path : path + " (" + entry.id() + " from " + entry.source() + ")",
          e);
      return null;
    }
  }

  /** Binds one option. */
  public @Nullable Bound option(OptionSpec spec, Node node, String path) {
    return value(spec, node, path, new Nested(path, catalog.meter()));
  }

  /** Reports the keys of a map that are neither options nor among the others. */
  public void checkKeys(
      Node.Mapping map, List<OptionSpec> options, Collection<String> others, String path) {
    List<String> known =
        Stream.concat(options.stream().map(OptionSpec::name), others.stream()).distinct().toList();
    map.fields()
        .forEach(
            (key, field) -> {
              if (!known.contains(key)) {
                String hint = Hints.forKey(key, options, known);
                problems.add(
                    field.keyPlace(),
                    join(path, key),
                    "unknown key."
                        + (hint.isEmpty()
                            ? " The keys here are " + String.join(", ", known) + "."
                            : hint));
              }
            });
  }

  private static <O extends Record> Object create(
      Provider<O, ?> provider, Object options, Notes notes) {
    return provider.create(provider.options().cast(options), notes);
  }

  private Catalog.@Nullable Entry entry(Kind kind, Node.Mapping map, String path) {
    List<String> ids = catalog.all(kind).stream().map(Catalog.Entry::id).toList();
    String known = " The " + kind.key() + "s are " + String.join(", ", ids) + ".";
    if (!(map.get("type") instanceof Node.Scalar id) || id.text().isEmpty()) {
      List<String> joined =
          map.fields().keySet().stream().filter(key -> !Hints.forSeparator(key).isEmpty()).toList();
      joined.forEach(
          key ->
              problems.add(
                  Objects.requireNonNull(map.fields().get(key)).keyPlace(),
                  path,
                  Text.quote(key) + " is read as one word." + Hints.forSeparator(key)));
      if (joined.stream().anyMatch(key -> key.startsWith("type"))) {
        return null;
      }
      problems.add(
          map.place(),
          path,
          "expected an id, or a map with a type such as {type: "
              + (ids.isEmpty() ? "id" : ids.get(0))
              + "}."
              + known);
      return null;
    }
    Catalog.Entry entry = catalog.find(kind, id.text()).orElse(null);
    if (entry == null) {
      String separator = Hints.forSeparator(id.text());
      String hint =
          separator.isEmpty() ? Text.suggest(Catalog.normalise(id.text()), ids) : separator;
      problems.add(
          id.place(),
          path,
          "unknown "
              + kind.key()
              + " "
              + Text.quote(id.text())
              + "."
              + (hint.isEmpty() ? known : hint));
    }
    return entry;
  }

  private @Nullable Members members(
      Class<?> record, Node.Mapping map, Collection<String> others, String path, Nested nested) {
    int before = problems.count();
    List<OptionSpec> specs = OptionSpec.of(record);
    checkKeys(map, specs, others, path);
    List<Object> values = new ArrayList<>();
    Map<String, Object> plain = new LinkedHashMap<>();
    List<String> brief = new ArrayList<>();
    for (OptionSpec spec : specs) {
      Node given = map.get(spec.name());
      String fallback = spec.about().defaultValue();
      if (given == null || (given instanceof Node.Scalar scalar && scalar.isNull())) {
        given = fallback.isEmpty() ? null : new Node.Scalar(fallback, false, map.place());
      }
      if (given == null) {
        values.add(Optional.empty());
        if (spec.isRequired()) {
          problems.add(
              map.place(),
              join(path, spec.name()),
              "is required (" + spec.about().help() + "). Give " + spec.expected() + ".");
        }
        continue;
      }
      Bound bound = value(spec, given, join(path, spec.name()), nested);
      if (bound != null) {
        values.add(bound.value);
        plain.put(spec.name(), bound.plain);
        if (!bound.brief.equals(fallback)) {
          brief.add(spec.name() + "=" + bound.brief);
        }
      }
    }
    return problems.count() > before
        ? null
        : construct(record, new Members(values, plain, brief), map.place(), path);
  }

  private @Nullable Members construct(
      Class<?> record, Members arguments, Node.Place place, String path) {
    try {
      Constructor<?> constructor =
          record.getDeclaredConstructor(
              Stream.of(record.getRecordComponents())
                  .map(RecordComponent::getType)
                  .toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      return new Members(
          constructor.newInstance(((List<?>) arguments.value).toArray()),
          arguments.plain,
          arguments.brief);
    } catch (ReflectiveOperationException e) {
      problems.add(place, path, Objects.requireNonNullElse(e.getCause(), e));
      return null;
    }
  }

  private @Nullable Bound value(OptionSpec spec, Node node, String path, Nested nested) {
    if (node instanceof Node.Scalar scalar && !scalar.quoted() && scalar.text().isEmpty()) {
      problems.add(node.place(), path, "has no value. Give " + spec.expected() + ".");
      return null;
    }
    if (spec.isOptional()) {
      String word = spec.about().orWord();
      if (!word.isEmpty()
          && node instanceof Node.Scalar scalar
          && Catalog.normalise(scalar.text()).equals(word)) {
        return new Bound(Optional.empty(), word, word);
      }
      Bound inner = value(spec.element(), node, path, nested);
      return inner == null ? null : new Bound(Optional.of(inner.value), inner.plain, inner.brief);
    }
    if (spec.isList()) {
      return list(spec.element(), node, path, nested);
    }
    if (Kind.of(spec.type()).isPresent()) {
      Part<?> part = part((Class<?>) spec.type(), node, path);
      if (part == null) {
        return null;
      }
      nested.providers.addAll(part.providers());
      nested.notes.addNamed(
          path.substring(nested.path.length()).replaceFirst("^\\.", ""), part.notes());
      return new Bound(part.value(), part.resolved(), part.title());
    }
    boolean isRecord = ((Class<?>) spec.type()).isRecord();
    if (isRecord && node instanceof Node.Mapping map) {
      Members members = members((Class<?>) spec.type(), map, List.of(), path, nested);
      return members == null
          ? null
          : new Bound(members.value, members.plain, "{" + String.join(", ", members.brief) + "}");
    }
    if (isRecord || !(node instanceof Node.Scalar scalar)) {
      String found =
          node instanceof Node.Scalar s
              ? Text.quote(s.text())
              : node instanceof Node.Mapping ? "a map" : "a list";
      problems.add(
          node.place(), path, "expected " + spec.expected() + ", but found " + found + ".");
      return null;
    }
    try {
      Object value = Scalars.read(scalar, spec, base, nested.notes::warn);
      Object plain = value instanceof Enum<?> constant ? Catalog.normalise(constant.name()) : value;
      return new Bound(
          value,
          plain,
          plain instanceof Double x
              ? Text.exact(x)
              : String.valueOf(plain instanceof Path file ? file.getFileName() : plain));
    } catch (IllegalArgumentException e) {
      problems.add(node.place(), path, e);
      return null;
    }
  }

  private @Nullable Bound list(OptionSpec element, Node node, String path, Nested nested) {
    List<Node> items = node instanceof Node.Sequence sequence ? sequence.items() : List.of(node);
    List<Bound> bound = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      Bound item =
          value(
              element,
              items.get(i),
              node instanceof Node.Sequence ? path + "[" + (i + 1) + "]" : path,
              nested);
      if (item != null) {
        bound.add(item);
      }
    }
    if (bound.size() < items.size()) {
      return null;
    }
    String shown = bound.stream().limit(6).map(Bound::brief).collect(Collectors.joining(", "));
    return new Bound(
        bound.stream().map(Bound::value).toList(),
        bound.stream().map(Bound::plain).toList(),
        "[" + shown + (bound.size() > 6 ? ", …]" : "]"));
  }

  private static String join(String path, String key) {
    String shown = key.length() > 60 ? Text.quote(key) : key.replaceAll("\\p{Cc}", " ");
    return path.isEmpty() ? shown : path + "." + shown;
  }
}
