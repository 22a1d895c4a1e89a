package org.psep.internal.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.psep.internal.config.Case;
import org.psep.internal.config.Ids;
import org.psep.internal.config.Setting;
import org.psep.internal.options.Part;

/**
 * Cases that differ in n alone, in order of n, though n may enter their parts through a formula; or
 * a sequence μ_n with one n each and one reference.
 *
 * @param family the id that sweeps which differ only in their scheme share
 * @param isSequence whether the distribution changes with n
 * @param titles those of its parts, where the distribution's says what is embedded
 */
public record Sweep(
    String id, String family, boolean isSequence, Setting.Origin titles, List<CaseResult> cases) {
  /** The sweeps among the cases that have an n and did not fail. */
  public static List<Sweep> among(List<Setting> settings, List<CaseResult> results) {
    IdentityHashMap<Part<?>, String> digests = new IdentityHashMap<>();
    Function<Part<?>, String> key = part -> digests.computeIfAbsent(part, Ids::keyOf);
    Function<Case, String> rest =
        c ->
            key.apply(c.construction())
                + key.apply(c.transform())
                + c.points()
                + c.reference().map(key).orElse("");
    Map<String, CaseResult> byId = new HashMap<>();
    results.forEach(result -> byId.put(result.spec().id(), result));
    Function<Setting, CaseResult> caseOf = s -> Objects.requireNonNull(byId.get(s.caseId()));
    Function<Case, String> parts =
        c -> key.apply(c.distribution()) + key.apply(c.discretizer()) + rest.apply(c);
    // The runs of n along which a formula changes some part, and the cases of all other runs.
    List<List<Setting>> changing = new ArrayList<>();
    Set<String> plain = new HashSet<>();
    for (List<Setting> run :
        ParameterSweep.grouped(settings, s -> List.of(s.origin(), s.position()))) {
      if (run.stream().map(caseOf).map(CaseResult::spec).map(parts).distinct().count() > 1) {
        changing.add(run);
      } else {
        run.stream().filter(s -> s.n() > 0).forEach(s -> plain.add(s.caseId()));
      }
    }
    Map<String, List<CaseResult>> groups = new LinkedHashMap<>();
    for (CaseResult result : results.stream().filter(r -> plain.contains(r.spec().id())).toList()) {
      groups.computeIfAbsent(parts.apply(result.spec()), k -> new ArrayList<>()).add(result);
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
    Set<String> ids = new HashSet<>();
    sweeps.forEach(sweep -> ids.add(sweep.id));
    for (List<Setting> run : changing) {
      List<CaseResult> group = run.stream().map(caseOf).toList();
      Case first = group.get(0).spec();
      sweeps.add(
          throughFormula(run, group, key.apply(first.discretizer()), rest.apply(first), ids));
    }
    return sweeps.stream().filter(sweep -> sweep.cases.size() > 1).toList();
  }

  /**
   * A run of n that enters a formula. With one reference, it has the id of the sequence written
   * out.
   */
  private static Sweep throughFormula(
      List<Setting> run, List<CaseResult> group, String scheme, String rest, Set<String> ids) {
    Setting setting = run.get(0);
    Setting.Origin origin = setting.origin();
    Map<String, Object> swept = new LinkedHashMap<>(setting.values());
    swept.keySet().retainAll(setting.position().keySet());
    List<String> references =
        group.stream()
            .flatMap(r -> r.spec().reference().stream())
            .map(Part::title)
            .distinct()
            .toList();
    boolean hasLimit = references.size() == 1;
    boolean isSequence =
        group.stream().map(r -> r.spec().distribution().resolved()).distinct().count() > 1;
    String subject = hasLimit ? references.get(0) : origin.distribution();
    String own =
        (hasLimit ? "" : origin.distribution())
            + (swept.isEmpty() ? "" : Ids.canonical(swept, Object::toString));
    String[] words =
        Stream.of(subject, origin.discretizer(), origin.construction(), origin.transform())
            .filter(word -> !word.isEmpty())
            .toArray(String[]::new);
    while (!ids.add(Ids.of(scheme + rest + own, words))) {
      own += " again";
    }
    String shown =
        origin.distribution()
            + (hasLimit
                ? " against " + subject
                : references.isEmpty() ? "" : " against its reference")
            + (swept.isEmpty() ? "" : ", " + Setting.describe(swept));
    return new Sweep(
        Ids.of(scheme + rest + own, words),
        Ids.of(
            rest + own,
            Stream.of(subject, origin.construction(), origin.transform())
                .filter(word -> !word.isEmpty())
                .toArray(String[]::new)),
        isSequence,
        new Setting.Origin(
            origin.key(), shown, origin.discretizer(), origin.construction(), origin.transform()),
        inOrder(group));
  }

  private static Sweep of(
      String key, String familyKey, boolean isSequence, List<CaseResult> group) {
    Case first = group.get(0).spec();
    String subject = (isSequence ? first.target() : first.distribution()).title();
    String scheme = first.discretizer().title();
    String construction = first.construction().title();
    String transform = first.transform().title();
    String shown =
        isSequence
            ? "μₙ → " + subject
            : subject + first.reference().map(part -> " against " + part.title()).orElse("");
    return new Sweep(
        Ids.of(key, subject, scheme, construction, transform),
        Ids.of(familyKey, subject, construction, transform),
        isSequence,
        new Setting.Origin(key, shown, scheme, construction, first.isExact() ? "" : transform),
        inOrder(group));
  }

  private static List<CaseResult> inOrder(List<CaseResult> group) {
    Map<Integer, CaseResult> bySize = new TreeMap<>();
    group.stream()
        .filter(CaseResult::isOk)
        .forEach(result -> bySize.putIfAbsent(result.spec().n(), result));
    return List.copyOf(bySize.values());
  }

  /** One of its cases, for what they all share. */
  public Case any() {
    return cases.get(0).spec();
  }

  /** What is embedded, for titles. */
  public String subject() {
    return titles.distribution();
  }

  /** The construction and any back-end, for titles. */
  public String method() {
    return titles.construction() + (titles.transform().isEmpty() ? "" : ", " + titles.transform());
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
