package org.psep.internal.results;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.psep.internal.config.Case;
import org.psep.internal.config.Ids;
import org.psep.internal.options.Part;

/**
 * Cases that differ in n alone, in order of n; or a sequence μ_n with one n each and one reference.
 *
 * @param family the id that sweeps which differ only in their scheme share
 */
public record Sweep(String id, String family, boolean isSequence, List<CaseResult> cases) {
  /** The sweeps among the cases that did not fail. */
  public static List<Sweep> among(List<CaseResult> results) {
    IdentityHashMap<Part<?>, String> digests = new IdentityHashMap<>();
    Function<Part<?>, String> key = part -> digests.computeIfAbsent(part, Ids::keyOf);
    Function<Case, String> rest =
        c ->
            key.apply(c.construction())
                + key.apply(c.transform())
                + c.points()
                + c.reference().map(key).orElse("");
    Map<String, List<CaseResult>> groups = new LinkedHashMap<>();
    for (CaseResult result : results) {
      groups
          .computeIfAbsent(
              key.apply(result.spec().distribution())
                  + key.apply(result.spec().discretizer())
                  + rest.apply(result.spec()),
              k -> new ArrayList<>())
          .add(result);
    }
    List<Sweep> sweeps = new ArrayList<>();
    Map<String, List<CaseResult>> sequences = new LinkedHashMap<>();
    groups.forEach(
        (name, group) -> {
          Case first = group.get(0).spec();
          if (group.size() == 1 && first.reference().isPresent()) {
            sequences
                .computeIfAbsent(
                    key.apply(first.discretizer()) + rest.apply(first), k -> new ArrayList<>())
                .add(group.get(0));
          } else {
            sweeps.add(of(name, key.apply(first.distribution()) + rest.apply(first), false, group));
          }
        });
    sequences.forEach(
        (name, group) -> {
          if (group.stream().map(result -> result.spec().n()).distinct().count() == group.size()) {
            sweeps.add(of(name, rest.apply(group.get(0).spec()), true, group));
          }
        });
    return sweeps.stream().filter(sweep -> sweep.cases.size() > 1).toList();
  }

  private static Sweep of(
      String key, String familyKey, boolean isSequence, List<CaseResult> group) {
    Case first = group.get(0).spec();
    String subject = (isSequence ? first.target() : first.distribution()).title();
    Map<Integer, CaseResult> bySize = new TreeMap<>();
    group.stream()
        .filter(CaseResult::isOk)
        .forEach(result -> bySize.putIfAbsent(result.spec().n(), result));
    return new Sweep(
        Ids.of(
            key,
            subject,
            first.discretizer().title(),
            first.construction().title(),
            first.transform().title()),
        Ids.of(familyKey, subject, first.construction().title(), first.transform().title()),
        isSequence,
        List.copyOf(bySize.values()));
  }

  /** One of its cases, for what they all share. */
  public Case any() {
    return cases.get(0).spec();
  }

  /** What is embedded, for titles. */
  public String subject() {
    return isSequence
        ? "μₙ → " + any().target().title()
        : any().distribution().title()
            + any().reference().map(part -> " against " + part.title()).orElse("");
  }

  /** The distribution's options; of a sequence, those that all its members share. */
  Map<String, Object> distribution() {
    Map<String, Object> shared = new LinkedHashMap<>(any().distribution().resolved());
    cases.forEach(
        result -> shared.entrySet().retainAll(result.spec().distribution().resolved().entrySet()));
    shared.putIfAbsent("type", "sequence");
    return shared;
  }

  /** The values that its cases have, as n, value, n, value, …. */
  public double[] values(String name) {
    return points(name, c -> !Double.isNaN(c.metric(name)));
  }

  /** The same, of those that are finite and above rounding level. */
  public double[] errors(String name) {
    return points(
        name,
        c ->
            Double.isFinite(c.metric(name))
                && c.metric(name) > c.findings().roundingLevels().getOrDefault(name, 0.0));
  }

  private double[] points(String name, Predicate<CaseResult> test) {
    return cases.stream()
        .filter(test)
        .flatMapToDouble(c -> DoubleStream.of(c.spec().n(), c.metric(name)))
        .toArray();
  }

  /** The p in error ∝ n^−p, by least squares on the logarithms; NaN without two errors to fit. */
  public double order(String name) {
    double[] points = errors(name);
    SimpleRegression fit = new SimpleRegression();
    for (int i = 0; i < points.length; i += 2) {
      fit.addData(Math.log(points[i]), Math.log(points[i + 1]));
    }
    return 0 - fit.getSlope();
  }
}
