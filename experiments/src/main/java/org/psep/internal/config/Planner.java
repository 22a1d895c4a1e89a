package org.psep.internal.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
import org.psep.spi.Transform;

/** Checks a whole config and expands it into cases. Every fault is found before anything runs. */
public final class Planner {
  static final int MAX_CASES = 100_000;

  /** A range of n up to this long is listed, to see how few sizes are left after rounding. */
  static final int MAX_LISTED_SIZES = 200_000;

  private final Problems problems = new Problems();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Path file;
  private final Catalog catalog;
  private final Values values;
  private final DefaultSchemes schemes;
  private final MetricLists metrics;
  private final Node defaultTransforms;
  private final Map<String, Case> cases = new LinkedHashMap<>();
  private final List<Setting> settings = new ArrayList<>();
  private int repeats;

  private Planner(Path file, Catalog catalog, List<String> transforms) {
    this.file = file;
    this.catalog = catalog;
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
    Plan plan =
        new Planner(
                file, catalog, catalog.all(Kind.TRANSFORM).stream().map(Catalog.Entry::id).toList())
            .plan(overrides);
    List<Case> timed = plan.cases().stream().filter(c -> !c.isExact()).toList();
    if (timed.isEmpty()) {
      throw new BadInput(
          file
              + ": an exact domain uses no back-end, so there is nothing to compare. Name a scheme,"
              + " as with discretizer=cdf-grid");
    }
    List<String> warnings = new ArrayList<>(plan.warnings());
    if (timed.size() < plan.cases().size()) {
      warnings.add(
          "left out "
              + Text.count(plan.cases().size() - timed.size(), "exact case")
              + ", which use no back-end");
    }
    return new Plan(
        plan.name(),
        timed,
        plan.settings(),
        plan.quantities(),
        plan.figures(),
        plan.config(),
        plan.closedForm(),
        warnings);
  }

  private Plan plan(List<String> overrides) {
    Node.Mapping top = read(overrides);
    List<Entry> entries = entries(top);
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
    Part<Transform> closedForm =
        values
            .part(Transform.class, values.word(Embedding.DEFAULT_TRANSFORM), "transform")
            .orElseThrow(problems::refusal);
    Parameters shared = checked(new Parameters(), top.get(Parameters.KEY), Parameters.KEY);
    List<Block> blocks = entries.stream().map(entry -> block(entry, shared)).toList();
    List<Expansion> expansions =
        blocks.stream().map(block -> expansion(block, closedForm)).toList();
    checkCount(blocks, expansions, top);
    // Top-level values are checked even if every entry replaces them.
    Block unused =
        block(
            new Entry(
                whole.own(),
                top.without(
                    top.fields().keySet().stream()
                        .filter(
                            key -> entries.stream().anyMatch(entry -> entry.own().get(key) == null))
                        .toList()),
                ""),
            shared);
    expansion(unused, closedForm).bindFirst();
    for (int i = 0; i < blocks.size(); i++) {
      expand(blocks.get(i), expansions.get(i));
    }
    warnings.addAll(schemes.check());
    if (problems.count() == 0) {
      checkUse(shared, blocks, unused);
    }
    problems.check();
    if (repeats > 0) {
      warnings.add("left out " + Text.count(repeats, "case") + " that the config already has");
    }
    Map<String, Object> config = new LinkedHashMap<>(Map.of("name", name));
    config.putAll(written(shared, blocks, expansions, unused));
    FigureOptions options = (FigureOptions) figures.orElseThrow().value();
    Map<Object, Object> drawing =
        new LinkedHashMap<>(
            Map.of("formats", options.chosenFormats().stream().map(Format::extension).toList()));
    drawing.putAll((Map<?, ?>) figures.orElseThrow().plain());
    config.put("figures", drawing);
    return new Plan(
        name,
        List.copyOf(cases.values()),
        List.copyOf(settings),
        metrics.quantities(),
        options,
        config,
        closedForm,
        List.copyOf(warnings));
  }

  /** The parameters, cases and check of the config that is saved with the results. */
  private static Map<String, Object> written(
      Parameters shared, List<Block> blocks, List<Expansion> expansions, Block unused) {
    Map<String, Object> config = new LinkedHashMap<>();
    List<String> inUse =
        shared.ordered(
            blocks.stream()
                .flatMap(
                    block ->
                        block.parametersInUse().stream()
                            .filter(
                                p ->
                                    shared.names().contains(p)
                                        && block.parameters.get(p).equals(shared.get(p))))
                .collect(Collectors.toSet()));
    if (!inUse.isEmpty()) {
      config.put(Parameters.KEY, Block.written(shared, inUse));
    }
    List<Map<String, Object>> written =
        IntStream.range(0, blocks.size())
            .boxed()
            .flatMap(i -> blocks.get(i).written(expansions.get(i).defaultSchemes).stream())
            .toList();
    if (written.size() == 1
        && !blocks.get(0).ownsVerify()
        && !written.get(0).containsKey(Parameters.KEY)) {
      config.putAll(written.get(0));
    } else {
      config.put("cases", written);
    }
    Stream.concat(
            blocks.stream().filter(block -> !block.ownsVerify()),
            Stream.of(unused).filter(block -> !block.verify.varies()))
        .findFirst()
        .flatMap(block -> block.verify.written(Block::plain))
        .ifPresent(v -> config.put("verify", v));
    return config;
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
    values
        .binder()
        .checkKeys(top, Keys.ALL, List.of(Parameters.KEY, "cases", Keys.FREE_PREFIX + "..."), "");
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
        values.binder().checkKeys(map, Keys.OF_CASES, List.of(Parameters.KEY), path);
        entries.add(new Entry(map, top, path + "."));
      } else {
        problems.add(
            items.get(i).place(), path, "expected a map of keys to override, such as {n: 10}.");
      }
    }
    return entries;
  }

  private void checkCount(List<Block> blocks, List<Expansion> expansions, Node.Mapping top) {
    double count = 0;
    for (int i = 0; i < blocks.size(); i++) {
      Series sizes = blocks.get(i).sizes;
      boolean listed =
          sizes.size() <= MAX_LISTED_SIZES && sizes.names.isEmpty() && problems.count() == 0;
      count +=
          Math.max(
              blocks
                  .get(i)
                  .count(
                      listed ? Math.max(1, expansions.get(i).firstSizes().size()) : sizes.size()),
              sizes.size() > MAX_LISTED_SIZES ? sizes.size() : 0);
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
      long count = entries.stream().filter(entry -> entry.own().get(key) != null).count();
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

  /** A parameter with a fault would be blamed on all that use it, so its faults come first. */
  private Parameters checked(Parameters outer, @Nullable Node node, String path) {
    int before = problems.count();
    Parameters parameters = outer.with(node, path, problems);
    if (problems.count() > before) {
      throw problems.refusal();
    }
    return parameters;
  }

  private Block block(Entry entry, Parameters shared) {
    Parameters parameters =
        checked(shared, entry.own().get(Parameters.KEY), entry.prefix() + Parameters.KEY);
    return new Block(
        entry,
        new Templates(catalog, values, parameters, problems),
        schemes,
        metrics,
        defaultTransforms);
  }

  private Expansion expansion(Block block, Part<Transform> closedForm) {
    return new Expansion(block, values, metrics, closedForm, problems, warnings::add);
  }

  private void expand(Block block, Expansion expansion) {
    if (block.entry.get("distribution") == null) {
      problems.add(
          block.entry.own().place(),
          block.entry.prefix() + "distribution",
          "is required. Add a line such as distribution: {type: beta, alpha: 2, beta: 5}");
    }
    expansion.bindFirst();
    // That a sweep comes back to a case is no mistake of the config's.
    boolean sweeps =
        !block.parametersInUse().isEmpty() || block.templates().anyMatch(Template::varies);
    expansion.forEach(
        (next, setting) -> {
          settings.add(setting);
          repeats += add(next) || sweeps ? 0 : 1;
        });
  }

  /** Adds a case, and tells whether it is new. */
  private boolean add(Case next) {
    Case earlier = cases.get(next.id());
    if (earlier != null && !earlier.axes().equals(next.axes())) {
      throw new BadInput(
          file
              + ": two cases would share the id "
              + next.id()
              + ", as their files have the same name. Give one distribution a label.");
    }
    if (earlier != null && !earlier.verify().equals(next.verify())) {
      warnings.add(
          "verify is no axis, so cases that differ in it alone run once, with the first value. To"
              + " run them all, set verify in an entry of cases");
    }
    // Metrics are no part of an id, so a repeat may ask for more of them.
    Case merged = earlier == null ? next : earlier.withMetricsOf(next);
    metrics.declare(merged.metrics(), merged.distribution().value());
    cases.put(merged.id(), merged);
    return earlier == null;
  }

  private void checkUse(Parameters shared, List<Block> blocks, Block unused) {
    List<Block> all = Stream.concat(blocks.stream(), Stream.of(unused)).toList();
    Set<String> used =
        all.stream().flatMap(block -> block.parametersInUse().stream()).collect(Collectors.toSet());
    Stream.concat(Stream.of(shared), blocks.stream().map(block -> block.parameters))
        .forEach(
            parameters ->
                parameters.ordered(parameters.names()).stream()
                    .filter(name -> !used.contains(name))
                    .forEach(
                        name ->
                            problems.add(
                                parameters.get(name).node.place(),
                                parameters.get(name).path,
                                "nothing uses this parameter. Name it in an option, as in alpha: "
                                    + name
                                    + ", or remove it.")));
  }
}
