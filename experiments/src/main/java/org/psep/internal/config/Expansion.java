package org.psep.internal.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.psep.internal.brownian.Verify;
import org.psep.internal.options.Node;
import org.psep.internal.options.Part;
import org.psep.internal.options.Problems;
import org.psep.model.Distribution;
import org.psep.spi.Construction;
import org.psep.spi.Discretizer;
import org.psep.spi.Metric;
import org.psep.spi.Transform;

/**
 * Goes through a block's cases. The parameters are the outermost axes; then come the distribution,
 * the scheme, n, the construction, the back-end and the reference, each with its swept options.
 */
final class Expansion {
  /** The default schemes that each distribution got. */
  final IdentityHashMap<Template<?>, Set<String>> defaultSchemes = new IdentityHashMap<>();

  private final Block block;
  private final Values values;
  private final MetricLists metricLists;
  private final Part<Transform> closedForm;
  private final Problems problems;
  private final Consumer<String> warnings;
  private final IdentityHashMap<Part<?>, String> keys = new IdentityHashMap<>();
  private final Map<List<Template<?>>, Setting.Origin> origins = new HashMap<>();
  private final Template<Part<Transform>> noBackEnd;
  private boolean sizesFailed;

  /** Value k of a template. */
  private record Pick<T>(Template<T> template, int k) {
    Optional<Template.Instance<T>> in(Scope scope) {
      return template.at(k, scope);
    }
  }

  private record Picks(
      Pick<Part<Distribution>> mu,
      Pick<Part<Discretizer>> scheme,
      Pick<Part<Construction>> construction,
      Pick<Part<Transform>> transform,
      Pick<Part<Distribution>> reference) {}

  Expansion(
      Block block,
      Values values,
      MetricLists metricLists,
      Part<Transform> closedForm,
      Problems problems,
      Consumer<String> warnings) {
    this.block = block;
    this.values = values;
    this.metricLists = metricLists;
    this.closedForm = closedForm;
    this.problems = problems;
    this.warnings = warnings;
    noBackEnd =
        new Template<>(
            values.word(""), List.of(), false, node -> Optional.of(closedForm), problems);
  }

  /** The values of n at the first point of the parameters. */
  List<Integer> firstSizes() {
    return sizes(new Scope(block.parameters, Map.of(), 0, warnings));
  }

  /** Binds every template once, so that each reports its faults even if no case is complete. */
  void bindFirst() {
    Scope scope =
        new Scope(
            block.parameters, Map.of(), firstSizes().stream().findFirst().orElse(1), warnings);
    block
        .templates()
        .filter(
            template ->
                !block.defaults.containsValue(template)
                    && 0 < template.size()
                    && template.size() <= Planner.MAX_CASES)
        .forEach(template -> template.at(0, scope));
  }

  void forEach(BiConsumer<Case, Setting> action) {
    List<String> names = block.parametersInUse();
    int points =
        (int)
            names.stream()
                .mapToDouble(name -> block.parameters.get(name).size())
                .reduce(1, (a, b) -> a * b);
    for (int point = 0; point < points; point++) {
      Map<String, Integer> choices = new LinkedHashMap<>();
      int stride = points;
      for (String name : names) {
        int size = (int) block.parameters.get(name).size();
        stride /= size;
        choices.put(name, point / stride % size);
      }
      atPoint(choices, action);
    }
  }

  private void atPoint(Map<String, Integer> choices, BiConsumer<Case, Setting> action) {
    Scope scope = new Scope(block.parameters, choices, 0, warnings);
    List<Integer> sizes = sizes(scope);
    if (sizes.isEmpty()) {
      return;
    }
    for (Pick<Part<Distribution>> mu : picks(block.distributions)) {
      for (Pick<Part<Discretizer>> scheme : picks(schemesFor(mu, scope.withSize(sizes.get(0))))) {
        boolean exact = block.isExact(scheme.template);
        for (int i = 0; i < sizes.size(); i++) {
          for (Pick<Part<Construction>> construction : picks(block.constructions)) {
            boolean needsSize =
                !exact || block.namesWith(mu.template, construction.template).contains("n");
            for (Pick<Part<Transform>> transform :
                picks(exact ? List.of(noBackEnd) : block.transforms)) {
              for (Pick<Part<Distribution>> reference :
                  picks(needsSize || i == 0 ? List.of(block.reference) : List.of())) {
                emit(
                    new Picks(mu, scheme, construction, transform, reference),
                    choices,
                    needsSize ? sizes.get(i) : 0,
                    action);
              }
            }
          }
        }
      }
    }
  }

  private static <T> List<Pick<T>> picks(List<Template<T>> templates) {
    List<Pick<T>> picks = new ArrayList<>();
    for (Template<T> template : templates) {
      for (int k = 0; k < template.size(); k++) {
        picks.add(new Pick<>(template, k));
      }
    }
    return picks;
  }

  private List<Integer> sizes(Scope scope) {
    if (sizesFailed || block.sizes.size() > Planner.MAX_LISTED_SIZES) {
      return List.of();
    }
    int before = problems.count();
    List<Integer> sizes = new ArrayList<>();
    problems.setContext(() -> Template.where(scope.reached(block.sizes.names)));
    try {
      List<Node> nodes = block.sizes.sizes(scope);
      Node node =
          nodes.size() == 1 && !block.sizes.isSwept()
              ? nodes.get(0)
              : new Node.Sequence(nodes, block.sizes.node.place());
      values
          .option("n", node, block.sizes.path)
          .ifPresent(bound -> ((List<?>) bound.value()).forEach(n -> sizes.add((Integer) n)));
    } catch (Series.Fault e) {
      e.addTo(problems);
    } finally {
      problems.setContext(() -> "");
    }
    sizesFailed = problems.count() > before;
    return sizes;
  }

  private List<Template<Part<Discretizer>>> schemesFor(Pick<Part<Distribution>> mu, Scope scope) {
    if (block.defaults.isEmpty()) {
      return block.discretizers;
    }
    Optional<String> id = mu.in(scope).flatMap(Template.Instance::value).map(DefaultSchemes::idFor);
    id.ifPresent(
        found ->
            defaultSchemes.computeIfAbsent(mu.template, key -> new LinkedHashSet<>()).add(found));
    return id.map(block.defaults::get).stream().toList();
  }

  private void emit(
      Picks picks, Map<String, Integer> choices, int n, BiConsumer<Case, Setting> action) {
    Scope scope = new Scope(block.parameters, choices, n, warnings);
    boolean exact = picks.transform.template.equals(noBackEnd);
    Set<String> used =
        new LinkedHashSet<>(
            block.namesWith(
                picks.mu.template,
                picks.scheme.template,
                picks.construction.template,
                picks.transform.template));
    used.addAll(n == 0 ? Set.of() : block.parameters.closure(block.sizes.names));
    Found found = new Found(scope);
    Optional<Part<Distribution>> mu = found.take(picks.mu);
    Optional<Part<Discretizer>> scheme = found.take(picks.scheme);
    Optional<Part<Construction>> construction = found.take(picks.construction);
    Optional<Part<Transform>> transform = found.take(picks.transform);
    Optional<Part<Distribution>> reference = found.take(picks.reference);
    Optional<Integer> points = found.take(new Pick<>(block.points, 0));
    Optional<Verify> verify = found.take(new Pick<>(block.verify, 0));
    List<Part<Metric>> metrics =
        block.metrics.stream()
            .flatMap(metric -> found.take(new Pick<>(metric, 0)).stream())
            .toList();
    if (!found.complete
        || Stream.of(mu, scheme, construction, transform, points).anyMatch(Optional::isEmpty)) {
      return;
    }
    Map<String, Integer> position = new LinkedHashMap<>();
    Map<String, Object> named = new LinkedHashMap<>();
    for (String name : block.parameters.ordered(used)) {
      named.put(name, scope.value(name));
      if (block.parameters.get(name).isSwept()) {
        position.put(name, Objects.requireNonNull(choices.get(name)));
      }
    }
    position.putAll(found.position);
    named.putAll(found.swept);
    String common =
        points.orElseThrow()
            + reference.map(this::key).orElse("")
            + (block.ownsVerify()
                ? verify.map(v -> " " + v.walks() + " " + v.seed()).orElse(" off")
                : "");
    String id =
        id(
            mu.orElseThrow(),
            scheme.orElseThrow(),
            n,
            construction.orElseThrow(),
            exact ? Optional.empty() : transform,
            common);
    action.accept(
        new Case(
            id,
            mu.orElseThrow(),
            scheme.orElseThrow(),
            n,
            construction.orElseThrow(),
            transform.orElse(closedForm),
            points.orElseThrow(),
            verify,
            reference,
            metricLists.complete(metrics),
            named),
        new Setting(id, origin(picks, exact), position, named, n));
  }

  /** What the templates of one case gave. */
  private static final class Found {
    final Map<String, Integer> position = new LinkedHashMap<>();
    final Map<String, Object> swept = new LinkedHashMap<>();
    final Scope scope;
    boolean complete = true;

    Found(Scope scope) {
      this.scope = scope;
    }

    <T> Optional<T> take(Pick<T> pick) {
      Optional<Template.Instance<T>> instance = pick.in(scope);
      complete &= instance.isPresent();
      instance.ifPresent(
          one -> {
            position.putAll(one.position());
            swept.putAll(one.values());
          });
      return instance.flatMap(Template.Instance::value);
    }
  }

  private String key(Part<?> part) {
    return keys.computeIfAbsent(part, Ids::keyOf);
  }

  /** An id depends on the resolved values alone, and not on how a study arrived at them. */
  private String id(
      Part<?> mu,
      Part<?> scheme,
      int n,
      Part<?> construction,
      Optional<Part<Transform>> transform,
      String common) {
    return Ids.of(
        key(mu)
            + key(scheme)
            + n
            + key(construction)
            + transform.map(this::key).orElse(" ")
            + common,
        Stream.of(
                mu.title(),
                scheme.title(),
                n == 0 ? null : "n" + n,
                construction.title(),
                transform.map(Part::title).orElse(null))
            .filter(Objects::nonNull)
            .toArray(String[]::new));
  }

  private Setting.Origin origin(Picks picks, boolean exact) {
    List<Template<?>> parts =
        List.of(
            picks.mu.template,
            picks.scheme.template,
            picks.construction.template,
            picks.transform.template);
    return origins.computeIfAbsent(
        parts,
        key ->
            new Setting.Origin(
                block.entry.prefix() + origins.size(),
                key.get(0).title(),
                key.get(1).title(),
                key.get(2).title(),
                exact ? "" : key.get(3).title()));
  }
}
