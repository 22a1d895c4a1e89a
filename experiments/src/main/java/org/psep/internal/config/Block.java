package org.psep.internal.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.psep.internal.brownian.Verify;
import org.psep.internal.options.Node;
import org.psep.internal.options.Part;
import org.psep.model.Distribution;
import org.psep.spi.Construction;
import org.psep.spi.Discretizer;
import org.psep.spi.Metric;
import org.psep.spi.Transform;

/** One product of axes, as it was written: a whole config, or one entry of its {@code cases}. */
final class Block {
  final Entry entry;
  final Parameters parameters;
  final List<Template<Part<Distribution>>> distributions;

  /**
   * The schemes that it names; if none, {@link #defaults} has one for each kind of distribution.
   */
  final List<Template<Part<Discretizer>>> discretizers;

  final Map<String, Template<Part<Discretizer>>> defaults = new LinkedHashMap<>();
  final Series sizes;
  final List<Template<Part<Construction>>> constructions;
  final List<Template<Part<Transform>>> transforms;
  final Template<Integer> points;
  final Template<Verify> verify;
  final Template<Part<Distribution>> reference;
  final List<Template<Part<Metric>>> metrics;

  private final Templates templates;

  Block(
      Entry entry,
      Templates templates,
      DefaultSchemes schemes,
      MetricLists metricLists,
      Node defaultTransforms) {
    this.entry = entry;
    this.templates = templates;
    parameters = templates.parameters();
    Values values = templates.values();
    Function<String, Node> orDefault =
        key ->
            Objects.requireNonNullElseGet(
                entry.get(key),
                () ->
                    key.equals("transform")
                        ? defaultTransforms
                        : values.word(Keys.spec(key).about().defaultValue()));
    distributions =
        templates.axis(
            Distribution.class,
            "distribution",
            entry.get("distribution"),
            entry.path("distribution"));
    Node scheme = entry.get("discretizer");
    String path = entry.path("discretizer");
    discretizers =
        templates.axis(
            Discretizer.class,
            "discretizer",
            DefaultSchemes.appliesTo(scheme) ? null : scheme,
            path);
    if (DefaultSchemes.appliesTo(scheme)) {
      for (String id : List.of(Keys.BOUNDED_SCHEME, Keys.UNBOUNDED_SCHEME)) {
        defaults.put(
            id,
            templates.of(
                "discretizer",
                schemes.node(id, scheme),
                path,
                node -> schemes.bind(id, scheme, node, path)));
      }
    }
    sizes = new Series(orDefault.apply("n"), entry.path("n"), "", parameters, templates.problems());
    constructions =
        templates.axis(
            Construction.class,
            "construction",
            orDefault.apply("construction"),
            entry.path("construction"));
    transforms =
        templates.axis(
            Transform.class, "transform", orDefault.apply("transform"), entry.path("transform"));
    points =
        templates.of(
            "points",
            orDefault.apply("points"),
            entry.path("points"),
            node ->
                values
                    .option("points", node, entry.path("points"))
                    .map(bound -> (Integer) bound.value()));
    verify =
        templates.of(
            "verify",
            Objects.requireNonNullElse(entry.get("verify"), values.word("false")),
            entry.path("verify"),
            node -> values.verify(node, entry.path("verify")));
    reference =
        entry.get("reference") == null
            ? templates.of("reference", values.word(""), "", node -> Optional.empty())
            : templates.part(
                Distribution.class,
                "reference",
                orDefault.apply("reference"),
                entry.path("reference"));
    metrics = metricLists.templates(entry.get("metrics"), entry.path("metrics"), templates);
  }

  /** Whether the entry sets {@code verify} itself, which then tells its cases apart. */
  boolean ownsVerify() {
    return entry.own().get("verify") != null;
  }

  boolean isExact(Template<Part<Discretizer>> scheme) {
    Node type = scheme.node instanceof Node.Mapping map ? map.get("type") : scheme.node;
    return type instanceof Node.Scalar id && ExactScheme.isNamed(id.text(), templates.catalog());
  }

  Stream<Template<?>> templates() {
    return Stream.<List<? extends Template<?>>>of(
            distributions,
            discretizers,
            List.copyOf(defaults.values()),
            constructions,
            transforms,
            List.of(points, verify, reference),
            metrics)
        .flatMap(List::stream);
  }

  /** The parameters that anything here depends on, in the order written. */
  List<String> parametersInUse() {
    return parameters.ordered(
        parameters.closure(
            Stream.concat(sizes.names.stream(), templates().flatMap(t -> t.names.stream()))
                .toList()));
  }

  /** The parameters, and n, that the cases of these parts depend on, whatever their scheme. */
  Set<String> namesWith(Template<?>... parts) {
    return parameters.closure(
        Stream.of(Stream.of(parts), Stream.of(points, verify, reference), metrics.stream())
            .flatMap(some -> some)
            .flatMap(t -> t.names.stream())
            .toList());
  }

  /** The number of cases, repeats included, if n has so many values. */
  double count(double sizeCount) {
    double count = 0;
    double schemes =
        discretizers.stream().filter(scheme -> !isExact(scheme)).mapToDouble(Template::size).sum()
            + defaults.values().stream().mapToDouble(Template::size).max().orElse(0);
    double backEnds = transforms.stream().mapToDouble(Template::size).sum();
    long exact = discretizers.stream().filter(this::isExact).count();
    for (Template<?> mu : distributions) {
      for (Template<?> construction : constructions) {
        count +=
            mu.size()
                * construction.size()
                * (schemes * sizeCount * backEnds
                    + exact * (namesWith(mu, construction).contains("n") ? sizeCount : 1));
      }
    }
    return count
        * reference.size()
        * parametersInUse().stream()
            .mapToDouble(name -> parameters.get(name).size())
            .reduce(1, (a, b) -> a * b);
  }

  /**
   * The entries that give this block again, with its defaults filled in. There are several if the
   * default scheme differs between distributions that can be listed apart.
   *
   * @param schemes the ids of the default schemes that each distribution got
   */
  List<Map<String, Object>> written(Map<Template<?>, Set<String>> schemes) {
    Function<Integer, Set<String>> idsOf =
        i -> schemes.getOrDefault(distributions.get(i), Set.of());
    if (defaults.isEmpty()) {
      return List.of(written(distributions, Optional.of(parts(discretizers))));
    }
    boolean mixed = schemes.values().stream().flatMap(Set::stream).distinct().count() > 1;
    if (mixed
        && (!parametersInUse().isEmpty()
            || schemes.values().stream().anyMatch(ids -> ids.size() > 1))) {
      return List.of(
          written(
              distributions,
              Optional.ofNullable(entry.get("discretizer")).map(node -> Plain.of(node, false))));
    }
    List<Map<String, Object>> entries = new ArrayList<>();
    int first = 0;
    for (int i = 1; i <= distributions.size(); i++) {
      if (i == distributions.size() || !idsOf.apply(i).equals(idsOf.apply(first))) {
        entries.add(
            written(
                distributions.subList(first, i),
                Optional.of(
                    parts(
                        List.of(
                            Objects.requireNonNull(
                                defaults.get(idsOf.apply(first).iterator().next())))))));
        first = i;
      }
    }
    return entries;
  }

  private Map<String, Object> written(
      List<Template<Part<Distribution>>> some, Optional<Object> scheme) {
    Map<String, Object> plain = new LinkedHashMap<>();
    Map<String, Object> own =
        written(
            parameters,
            parametersInUse().stream()
                .filter(
                    name ->
                        entry.own().get(Parameters.KEY) instanceof Node.Mapping map
                            && map.get(name) != null)
                .toList());
    if (!own.isEmpty()) {
      plain.put(Parameters.KEY, own);
    }
    plain.put("distribution", parts(some));
    scheme.ifPresent(value -> plain.put("discretizer", value));
    Object n = Plain.of(sizes.node, true);
    plain.put("n", n instanceof List<?> list && list.size() == 1 ? list.get(0) : n);
    plain.put("construction", parts(constructions));
    plain.put("transform", parts(transforms));
    plain.put("points", points.written(count -> count).orElseThrow());
    reference.written(Part::resolved).ifPresent(value -> plain.put("reference", value));
    if (!metrics.isEmpty()) {
      plain.put(
          "metrics",
          metrics.stream().map(metric -> metric.written(Part::resolved).orElseThrow()).toList());
    }
    if (ownsVerify()) {
      plain.put("verify", verify.written(Block::plain).orElse(false));
    }
    return plain;
  }

  static Map<String, Object> written(Parameters parameters, List<String> names) {
    Map<String, Object> plain = new LinkedHashMap<>();
    names.forEach(name -> plain.put(name, Plain.of(parameters.get(name).node, false)));
    return plain;
  }

  static Map<String, Object> plain(Verify verify) {
    Map<String, Object> plain = new LinkedHashMap<>();
    plain.put("walks", verify.walks());
    plain.put("seed", verify.seed());
    return plain;
  }

  /** A part that no case uses, as a back-end beside exact domains, stays as it was written. */
  private static <T> Object parts(List<Template<Part<T>>> parts) {
    List<Object> plain =
        parts.stream()
            .map(part -> part.written(Part::resolved).orElseGet(() -> Plain.of(part.node, false)))
            .toList();
    return plain.size() == 1 ? plain.get(0) : plain;
  }
}
