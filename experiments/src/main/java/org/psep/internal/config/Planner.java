package org.psep.internal.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.psep.internal.brownian.Verify;
import org.psep.internal.distributions.Embedding;
import org.psep.internal.figures.FigureOptions;
import org.psep.internal.figures.Format;
import org.psep.internal.messages.BadInput;
import org.psep.internal.messages.Text;
import org.psep.internal.options.Binder;
import org.psep.internal.options.Catalog;
import org.psep.internal.options.Kind;
import org.psep.internal.options.Node;
import org.psep.internal.options.Part;
import org.psep.internal.options.Problems;
import org.psep.model.Distribution;
import org.psep.spi.Construction;
import org.psep.spi.Discretizer;
import org.psep.spi.Metric;
import org.psep.spi.Transform;

/** Checks a whole config and expands it into cases. Every fault is found before anything runs. */
public final class Planner {
  private static final int MAX_CASES = 100_000;

  private final Problems problems = new Problems();
  private final List<String> warnings = new ArrayList<>();
  private final Path file;
  private final Values values;
  private final DefaultSchemes schemes;
  private final MetricLists metrics;
  private final Node defaultTransforms;

  /** An entry of {@code cases}, in front of the top level. */
  private record Entry(Node.Mapping own, Node.Mapping top, String prefix) {
    @Nullable Node get(String key) {
      Node node = own.get(key) != null ? own.get(key) : top.get(key);
      return node instanceof Node.Scalar scalar && scalar.isNull() ? null : node;
    }

    String path(String key) {
      return own.get(key) != null ? prefix + key : key;
    }
  }

  private Planner(Path file, Catalog catalog, List<String> transforms) {
    this.file = file;
    values =
        new Values(
            catalog, Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file), problems);
    schemes = new DefaultSchemes(catalog, values);
    metrics = new MetricLists(catalog, values, problems);
    defaultTransforms = Node.of(transforms, Node.Place.NONE);
  }

  /** The plan of a run, or a {@link BadInput} that lists the faults. */
  public static Plan run(Path file, List<String> overrides, Catalog catalog) {
    return new Planner(file, catalog, List.of(Embedding.DEFAULT_TRANSFORM)).plan(overrides);
  }

  /** The plan of a comparison, in which the default is every installed back-end. */
  public static Plan comparison(Path file, List<String> overrides, Catalog catalog) {
    return new Planner(
            file, catalog, catalog.all(Kind.TRANSFORM).stream().map(Catalog.Entry::id).toList())
        .plan(overrides);
  }

  private Plan plan(List<String> overrides) {
    Node.Mapping top = read(overrides);
    List<Entry> entries = entries(top);
    checkCount(entries, top);
    warnOfShadowed(overrides, entries);
    Entry whole = new Entry(new Node.Mapping(Map.of(), top.place()), top, "");
    Node named = whole.get("name");
    String stem = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    String name =
        named == null
            ? stem
            : values
                .option("name", named, "name")
                .map(bound -> (String) bound.value())
                .orElse(stem);
    Optional<Binder.Bound> figures = values.figures(whole.get("figures"));
    Optional<Verify> verify = values.verify(whole.get("verify"), "verify");
    // Top-level values are checked even if every entry replaces them.
    if (top.get("cases") != null) {
      block(whole);
    }
    List<Block> blocks = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry.get("distribution") == null) {
        problems.add(
            entry.own.place(),
            entry.prefix + "distribution",
            "is required. Add a line such as distribution: {type: beta, alpha: 2, beta: 5}");
      }
      blocks.addAll(blocks(entry));
    }
    for (Block block : blocks) {
      List<Part<Metric>> all = metrics.complete(block.metrics());
      block.distributions().forEach(mu -> metrics.declare(all, mu.value()));
    }
    warnings.addAll(schemes.check());
    Optional<Part<Transform>> closedForm =
        values.part(Transform.class, values.word(Embedding.DEFAULT_TRANSFORM), "transform");
    problems.check();

    Map<String, Object> config = new LinkedHashMap<>(Map.of("name", name));
    if (blocks.size() == 1 && !blocks.get(0).ownVerify()) {
      config.putAll(blocks.get(0).plain());
    } else {
      config.put("cases", blocks.stream().map(Block::plain).toList());
    }
    verify.ifPresent(v -> config.put("verify", Block.plain(v)));
    FigureOptions options = (FigureOptions) figures.orElseThrow().value();
    Map<Object, Object> drawing =
        new LinkedHashMap<>(
            Map.of("formats", options.chosenFormats().stream().map(Format::extension).toList()));
    drawing.putAll((Map<?, ?>) figures.orElseThrow().plain());
    config.put("figures", drawing);
    return new Plan(
        name,
        distinctCases(blocks),
        metrics.quantities(),
        options,
        config,
        closedForm.orElseThrow(),
        List.copyOf(warnings));
  }

  private Node.Mapping read(List<String> overrides) {
    Node root = YamlReader.file(file, problems, warnings::add);
    if (!(root instanceof Node.Mapping)) {
      boolean empty = root instanceof Node.Scalar scalar && scalar.text().isEmpty();
      problems.add(
          root.place(),
          "",
          (empty
                  ? "the config is empty"
                  : "a config is a map of keys, with a space after each colon")
              + ". The shortest is: distribution: uniform");
      throw problems.refusal();
    }
    for (String override : overrides) {
      root = Overrides.apply(root, "", override, problems);
    }
    Node.Mapping map = (Node.Mapping) root;
    Node.Mapping top =
        map.without(
            map.fields().keySet().stream()
                .filter(key -> key.startsWith(Keys.FREE_PREFIX))
                .toList());
    values.binder().checkKeys(top, Keys.ALL, List.of("cases", Keys.FREE_PREFIX + "..."), "");
    return top;
  }

  private List<Entry> entries(Node.Mapping top) {
    Node cases = top.get("cases");
    if (cases == null || (cases instanceof Node.Scalar scalar && scalar.isNull())) {
      return List.of(new Entry(new Node.Mapping(Map.of(), top.place()), top, ""));
    }
    List<Entry> entries = new ArrayList<>();
    List<Node> items = values.items(cases, "cases");
    for (int i = 0; i < items.size(); i++) {
      String path = "cases[" + (i + 1) + "]";
      if (items.get(i) instanceof Node.Mapping map) {
        values.binder().checkKeys(map, Keys.OF_CASES, List.of(), path);
        entries.add(new Entry(map, top, path + "."));
      } else {
        problems.add(
            items.get(i).place(), path, "expected a map of keys to override, such as {n: 10}.");
      }
    }
    return entries;
  }

  private void checkCount(List<Entry> entries, Node.Mapping top) {
    double count = 0;
    for (Entry entry : entries) {
      count +=
          Case.AXES.stream()
              .mapToDouble(
                  axis ->
                      orDefault(entry, axis) instanceof Node.Sequence list
                          ? list.items().size()
                          : 1)
              .reduce(1, (a, b) -> a * b);
    }
    if (count > MAX_CASES) {
      problems.add(
          top.place(),
          "",
          String.format(
              Locale.ROOT,
              "the sweep has %,.0f cases, more than the limit of 100,000. Split it.",
              count));
      throw problems.refusal();
    }
  }

  private void warnOfShadowed(List<String> overrides, List<Entry> entries) {
    for (String override : overrides) {
      String key = override.replaceFirst("(?s)[.=].*", "").strip();
      long count = entries.stream().filter(entry -> entry.own.get(key) != null).count();
      if (count > 0) {
        warnings.add(
            Text.quote(override)
                + " does not reach the "
                + count
                + " of "
                + entries.size()
                + " entries of cases that set "
                + key
                + " themselves. To set it in every entry, write cases."
                + override);
      }
    }
  }

  private Node orDefault(Entry entry, String key) {
    Node node = entry.get(key);
    return node != null
        ? node
        : key.equals("transform")
            ? defaultTransforms
            : values.word(Keys.spec(key).about().defaultValue());
  }

  private Block block(Entry entry) {
    Node sizes = orDefault(entry, "n");
    values.items(sizes, entry.path("n"));
    return new Block(
        axis(Distribution.class, entry, "distribution"),
        DefaultSchemes.appliesTo(entry.get("discretizer"))
            ? List.of()
            : axis(Discretizer.class, entry, "discretizer"),
        values
            .option("n", sizes, entry.path("n"))
            .map(bound -> ((List<?>) bound.value()).stream().map(Integer.class::cast).toList())
            .orElse(List.of()),
        values.axis(
            Construction.class, orDefault(entry, "construction"), entry.path("construction")),
        values.axis(Transform.class, orDefault(entry, "transform"), entry.path("transform")),
        values
            .option("points", orDefault(entry, "points"), entry.path("points"))
            .map(bound -> (Integer) bound.value())
            .orElse(0),
        values.verify(entry.get("verify"), entry.path("verify")),
        entry.own.get("verify") != null,
        Optional.ofNullable(entry.get("reference"))
            .flatMap(node -> values.part(Distribution.class, node, entry.path("reference"))),
        metrics.named(entry.get("metrics"), entry.path("metrics")));
  }

  /** One block, or several if the default scheme differs between the distributions. */
  private List<Block> blocks(Entry entry) {
    Block block = block(entry);
    Node given = entry.get("discretizer");
    if (!DefaultSchemes.appliesTo(given)) {
      return List.of(block);
    }
    List<Block> blocks = new ArrayList<>();
    List<Part<Distribution>> all = block.distributions();
    int first = 0;
    for (int i = 1; i <= all.size(); i++) {
      String id = DefaultSchemes.idFor(all.get(first));
      if (i == all.size() || !DefaultSchemes.idFor(all.get(i)).equals(id)) {
        List<Part<Distribution>> run = all.subList(first, i);
        schemes
            .scheme(id, given, entry.path("discretizer"))
            .ifPresent(scheme -> blocks.add(block.with(run, scheme)));
        first = i;
      }
    }
    return blocks;
  }

  private <T> List<Part<T>> axis(Class<T> type, Entry entry, String key) {
    Node node = entry.get(key);
    return node == null ? List.of() : values.axis(type, node, entry.path(key));
  }

  private List<Case> distinctCases(List<Block> blocks) {
    Map<String, Case> cases = new LinkedHashMap<>();
    int repeats = 0;
    for (Block block : blocks) {
      for (Case next : block.cases(metrics.complete(block.metrics()))) {
        Case earlier = cases.putIfAbsent(next.id(), next);
        if (earlier != null && !earlier.axes().equals(next.axes())) {
          throw new BadInput(
              file
                  + ": two cases would share the id "
                  + next.id()
                  + ", as their files have the same name. Give one distribution a label.");
        }
        if (earlier != null) {
          // Metrics are no part of an id, so a repeat may ask for more of them.
          Case merged = earlier.withMetricsOf(next);
          metrics.declare(merged.metrics(), merged.distribution().value());
          cases.put(merged.id(), merged);
          repeats++;
        }
      }
    }
    problems.check();
    if (repeats > 0) {
      warnings.add("left out " + Text.count(repeats, "case") + " that the config already has");
    }
    return List.copyOf(cases.values());
  }
}
