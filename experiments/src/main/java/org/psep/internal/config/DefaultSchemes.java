package org.psep.internal.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psep.internal.options.Catalog;
import org.psep.internal.options.Kind;
import org.psep.internal.options.Node;
import org.psep.internal.options.OptionSpec;
import org.psep.internal.options.Part;
import org.psep.model.Distribution;
import org.psep.spi.Discretizer;

/**
 * The schemes of a config that names none. The default depends on the distribution, so options that
 * come without a type go to each default in use that has them.
 */
final class DefaultSchemes {
  private final Catalog catalog;
  private final Values values;
  private final Map<Given, Set<String>> uses = new LinkedHashMap<>();

  private record Given(Node.Mapping options, String path) {}

  DefaultSchemes(Catalog catalog, Values values) {
    this.catalog = catalog;
    this.values = values;
  }

  /** Whether this value of {@code discretizer} leaves the scheme to the default. */
  static boolean appliesTo(@Nullable Node node) {
    return node == null || (node instanceof Node.Mapping map && map.get("type") == null);
  }

  static String idFor(Part<Distribution> mu) {
    return mu.value().support().isBounded() ? Keys.BOUNDED_SCHEME : Keys.UNBOUNDED_SCHEME;
  }

  /** The default scheme with this id, with those of the given options that it has. */
  Node node(String id, @Nullable Node given) {
    return given instanceof Node.Mapping options
        ? options.without(foreign(options, id)).with("type", values.word(id))
        : values.word(id);
  }

  /** Binds that node, and notes that the scheme is in use. */
  Optional<Part<Discretizer>> bind(String id, @Nullable Node given, Node node, String path) {
    if (given instanceof Node.Mapping options) {
      uses.computeIfAbsent(new Given(options, path), key -> new LinkedHashSet<>()).add(id);
    }
    return values.part(Discretizer.class, node, path);
  }

  /** Refuses an option that no scheme in use has, and returns warnings of those that some lack. */
  List<String> check() {
    List<String> warnings = new ArrayList<>();
    uses.forEach(
        (given, schemes) -> {
          values
              .binder()
              .checkKeys(
                  given.options,
                  schemes.stream().flatMap(this::optionsOf).toList(),
                  List.of("type"),
                  given.path);
          for (String id : schemes) {
            for (String key : foreign(given.options, id)) {
              warnings.add(
                  given.path
                      + "."
                      + key
                      + " does not reach the distributions whose default scheme is "
                      + id
                      + ", which has no such option");
            }
          }
        });
    return warnings;
  }

  private List<String> foreign(Node.Mapping options, String id) {
    return options.fields().keySet().stream()
        .filter(key -> optionsOf(id).noneMatch(option -> option.name().equals(key)))
        .toList();
  }

  private Stream<OptionSpec> optionsOf(String id) {
    return catalog.find(Kind.DISCRETIZER, id).stream().flatMap(entry -> entry.options().stream());
  }
}
