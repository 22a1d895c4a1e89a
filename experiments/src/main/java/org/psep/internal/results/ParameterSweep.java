package org.psep.internal.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psep.internal.config.Ids;
import org.psep.internal.config.Setting;

/**
 * The points of a study that share their parts, arranged along one parameter or swept option.
 *
 * @param others what else is swept among them, in the order written, and then n if it is
 * @param slices a set of curves for each combination of the others but the first
 */
public record ParameterSweep(
    String id, String name, Setting.Origin origin, List<String> others, List<Slice> slices) {
  private static final String N = "n";

  /** A point of the study, its index along each swept value and n, and its case. */
  public record Point(Setting setting, Map<String, Integer> position, CaseResult result) {
    /** The value of n, a parameter or a swept option: a number, or an option's word. */
    public Object value(String of) {
      Object value = of.equals(N) ? (Object) setting.n() : setting.values().get(of);
      return "inf".equals(value)
          ? (Object) Double.POSITIVE_INFINITY
          : "-inf".equals(value)
              ? (Object) Double.NEGATIVE_INFINITY
              : Objects.requireNonNull(value);
    }
  }

  /**
   * What one figure can show: a curve for each value of the second swept value.
   *
   * @param fixed the values of any further ones
   */
  public record Slice(String id, Map<String, Object> fixed, List<List<Point>> curves) {}

  /** The sweeps of a study. Failed cases keep their places. */
  public static List<ParameterSweep> among(List<Setting> settings, List<CaseResult> results) {
    Map<String, CaseResult> byId = new HashMap<>();
    results.forEach(result -> byId.put(result.spec().id(), result));
    List<ParameterSweep> sweeps = new ArrayList<>();
    Map<String, Integer> repeats = new HashMap<>();
    for (List<Setting> family : grouped(settings, Setting::origin)) {
      Map<Map<String, Integer>, Integer> sizes = new HashMap<>();
      List<Point> points = new ArrayList<>();
      for (Setting setting : family) {
        Map<String, Integer> position = new LinkedHashMap<>(setting.position());
        position.put(N, sizes.merge(setting.position(), 1, Integer::sum) - 1);
        points.add(
            new Point(setting, position, Objects.requireNonNull(byId.get(setting.caseId()))));
      }
      List<String> swept =
          points.get(0).position.keySet().stream()
              .filter(name -> grouped(points, p -> p.position.getOrDefault(name, 0)).size() > 1)
              .toList();
      Setting.Origin o = family.get(0).origin();
      for (String name : swept.stream().filter(name -> !name.equals(N)).toList()) {
        // The values are no part of the id, so a finer range rewrites the same files.
        String key =
            List.of(o.distribution(), o.discretizer(), o.construction(), o.transform(), name)
                .toString();
        String id =
            Ids.of(
                key + repeats.merge(key, 1, Integer::sum),
                name,
                o.distribution(),
                o.discretizer(),
                o.construction());
        List<String> others = swept.stream().filter(other -> !other.equals(name)).toList();
        sweeps.add(new ParameterSweep(id, name, o, others, slices(id, others, points)));
      }
    }
    return sweeps;
  }

  private static List<Slice> slices(String id, List<String> others, List<Point> points) {
    List<String> further = others.stream().skip(1).toList();
    List<Slice> slices = new ArrayList<>();
    Map<String, Integer> repeats = new HashMap<>();
    for (List<Point> slice : grouped(points, p -> further.stream().map(p.position::get).toList())) {
      Map<String, Object> fixed = new LinkedHashMap<>();
      further.forEach(name -> fixed.put(name, common(slice, name)));
      String key = Ids.canonical(fixed, Object::toString);
      String words = Setting.describe(fixed).replaceAll("\\S+ = ", "");
      slices.add(
          new Slice(
              further.isEmpty()
                  ? id
                  : id + "_" + Ids.of(key + repeats.merge(key, 1, Integer::sum), words),
              fixed,
              grouped(slice, p -> others.stream().map(p.position::get).toList())));
    }
    return slices;
  }

  /** The value that some points share, or its first and last if it follows another swept value. */
  public static Object common(List<Point> points, String name) {
    Object first = points.get(0).value(name);
    return points.stream().allMatch(p -> p.value(name).equals(first))
        ? first
        : first + "…" + points.get(points.size() - 1).value(name);
  }

  /** The items with equal keys, in the order of their first appearance. */
  static <T> List<List<T>> grouped(List<T> items, Function<T, Object> key) {
    return List.copyOf(
        items.stream()
            .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  /** Its points, curve by curve. */
  public List<Point> points() {
    return slices.stream().flatMap(s -> s.curves.stream()).flatMap(List::stream).toList();
  }

  /** The name of the value that tells a slice's curves apart, or the empty text. */
  public String second() {
    return others.isEmpty() ? "" : others.get(0);
  }

  public String file() {
    return "sweeps/" + id + ".csv";
  }

  /** What is embedded and how, as two lines, with the values that all of some points share. */
  public List<String> title(List<Point> points) {
    Point first = points.get(0);
    Map<String, Object> shared = new LinkedHashMap<>(first.setting.values());
    if (first.setting.n() > 0) {
      shared.put(N, first.setting.n());
    }
    shared
        .keySet()
        .removeIf(key -> points.stream().anyMatch(p -> !p.value(key).equals(first.value(key))));
    List<String> references =
        points.stream()
            .flatMap(p -> p.result.spec().reference().stream())
            .map(part -> " against " + part.title())
            .distinct()
            .toList();
    return List.of(
        origin.distribution()
            + (references.size() > 1 ? " against its reference" : String.join("", references)),
        Stream.of(
                origin.discretizer(),
                origin.construction(),
                origin.transform(),
                Setting.describe(shared))
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining(", ")));
  }

  /** Writes its file: the swept values, n if the cases have one, and the metrics. */
  public void write(List<String> metrics, OutputStream out) throws IOException {
    List<Point> points = points();
    List<String> size = points.get(0).setting.n() > 0 ? List.of(N) : List.of();
    List<String> columns =
        Stream.of(List.of(name), others, size).flatMap(List::stream).distinct().toList();
    Csv.records(
        out,
        points.stream()
            .map(
                point -> {
                  Map<String, @Nullable Object> row = new LinkedHashMap<>();
                  for (String column : columns) {
                    row.put(
                        column.equals(N) ? N : "parameters." + column,
                        point.value(column) instanceof Number x ? x : null);
                  }
                  metrics.forEach(metric -> row.put(metric, point.result.metric(metric)));
                  return row;
                }));
  }

  /** Its entry in results.json. The values and the cases follow the rows of its file. */
  Map<String, @Nullable Object> json() {
    List<Point> points = points();
    return Json.object(
        "id",
        id,
        "parameter",
        name,
        "others",
        others,
        "file",
        file(),
        "values",
        points.stream().map(point -> point.value(name)),
        "cases",
        points.stream().map(point -> point.setting.caseId()));
  }
}
