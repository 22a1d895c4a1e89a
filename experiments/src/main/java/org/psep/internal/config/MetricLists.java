package org.psep.internal.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psep.internal.measuring.Columns;
import org.psep.internal.measuring.Declared;
import org.psep.internal.messages.Text;
import org.psep.internal.options.Catalog;
import org.psep.internal.options.Kind;
import org.psep.internal.options.Node;
import org.psep.internal.options.Part;
import org.psep.internal.options.Problems;
import org.psep.model.Distribution;
import org.psep.spi.Metric;

/**
 * Binds the lists of metrics in a config, and sees that each of their values has its own column.
 */
public final class MetricLists {
  private final Catalog catalog;
  private final Values values;
  private final Problems problems;
  private final IdentityHashMap<Part<Metric>, Origin> origins = new IdentityHashMap<>();
  private final Map<String, Column> columns = new LinkedHashMap<>();

  private record Origin(Node.Place place, String path) {}

  private record Column(Metric.Quantity quantity, String metric) {}

  public MetricLists(Catalog catalog, Values values, Problems problems) {
    this.catalog = catalog;
    this.values = values;
    this.problems = problems;
  }

  /** The metrics that a node names, which is one or a list. */
  public List<Part<Metric>> named(@Nullable Node node, String path) {
    List<Part<Metric>> named = new ArrayList<>();
    if (node instanceof Node.Sequence list) {
      for (int i = 0; i < list.items().size(); i++) {
        bind(list.items().get(i), path + "[" + (i + 1) + "]").ifPresent(named::add);
      }
    } else if (node != null) {
      bind(node, path).ifPresent(named::add);
    }
    return List.copyOf(named);
  }

  /** The same as templates, since a metric's options may be formulas. */
  List<Template<Part<Metric>>> templates(@Nullable Node node, String path, Templates templates) {
    List<Node> items =
        node instanceof Node.Sequence list ? list.items() : Stream.ofNullable(node).toList();
    return IntStream.range(0, items.size())
        .mapToObj(
            i -> {
              String where = node instanceof Node.Sequence ? path + "[" + (i + 1) + "]" : path;
              return templates.<Part<Metric>>of(
                  "metrics", items.get(i), where, filled -> bind(filled, where));
            })
        .toList();
  }

  private Optional<Part<Metric>> bind(Node node, String path) {
    Optional<Part<Metric>> metric = values.part(Metric.class, node, path);
    metric.ifPresent(part -> origins.put(part, new Origin(node.place(), path)));
    return metric;
  }

  /**
   * Those that are always computed, and then the named ones, which may give one of them options.
   */
  List<Part<Metric>> complete(List<Part<Metric>> named) {
    return Stream.concat(
            catalog.all(Kind.METRIC).stream()
                .filter(Catalog.Entry::isAlwaysComputed)
                .filter(entry -> named.stream().noneMatch(part -> part.id().equals(entry.id())))
                // Built-in metrics claim their names first, so that a clash is the plugin's.
                .sorted((a, b) -> Boolean.compare(b.isBuiltIn(), a.isBuiltIn()))
                .flatMap(entry -> bind(values.word(entry.id()), "metrics").stream()),
            named.stream())
        .toList();
  }

  /** Gives a column to each value that these metrics have for μ, or reports why it cannot. */
  public void declare(List<Part<Metric>> metrics, Distribution mu) {
    Map<String, String> owners = new HashMap<>();
    for (Part<Metric> metric : metrics) {
      for (Metric.Quantity quantity : quantitiesOf(metric, mu)) {
        String name = quantity.name();
        String sibling = owners.put(name, metric.id());
        String first =
            columns.computeIfAbsent(name, key -> new Column(quantity, metric.id())).metric;
        if (Columns.isReserved(name)) {
          refuse(metric, name, "which is one of psep's own columns. Rename the value.");
        } else if (!first.equals(metric.id())) {
          refuse(metric, name, "and so does " + first + ". Leave one out, or rename the value.");
        } else if (metric.id().equals(sibling)) {
          refuse(
              metric,
              name,
              "and a case would get that metric twice. Leave one out; metrics are no axis, so a"
                  + " parameter that only they use makes no new case.");
        }
      }
    }
  }

  /** The quantities of a metric; none if it fails, of which each case will warn. */
  public static List<Metric.Quantity> quantitiesOf(Part<Metric> metric, Distribution mu) {
    try {
      return Declared.quantities(metric.value(), mu);
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      return List.of();
    }
  }

  private void refuse(Part<Metric> metric, String name, String why) {
    Origin origin = Objects.requireNonNull(origins.get(metric));
    problems.add(
        origin.place,
        origin.path,
        "the metric " + metric.id() + " has a value " + Text.quote(name) + ", " + why);
  }

  /** All that were declared: those of format 1 in its order, and then the others as they came. */
  List<Metric.Quantity> quantities() {
    return Stream.concat(Columns.METRICS.stream(), columns.keySet().stream())
        .distinct()
        .map(columns::get)
        .filter(Objects::nonNull)
        .map(Column::quantity)
        .toList();
  }
}
