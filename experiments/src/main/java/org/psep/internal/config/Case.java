package org.psep.internal.config;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psep.internal.brownian.BrownianCheck;
import org.psep.internal.brownian.Verify;
import org.psep.internal.options.Notes;
import org.psep.internal.options.Part;
import org.psep.model.Distribution;
import org.psep.spi.Construction;
import org.psep.spi.Discretizer;
import org.psep.spi.Metric;
import org.psep.spi.Transform;

/**
 * One point of a sweep, with its parts created.
 *
 * @param n 0 for an exact domain that no formula in n goes into
 * @param transform for an exact domain the default one, which is neither shown nor part of the id
 * @param metrics all that it gets, whether named or always computed
 * @param parameters the values of the parameters that it uses, and of its swept options
 */
public record Case(
    String id,
    Part<Distribution> distribution,
    Part<Discretizer> discretizer,
    int n,
    Part<Construction> construction,
    Part<Transform> transform,
    int points,
    Optional<Verify> verify,
    Optional<Part<Distribution>> reference,
    List<Part<Metric>> metrics,
    Map<String, Object> parameters) {

  /** The five axes, in the order in which they nest. */
  public static final List<String> AXES =
      List.of("distribution", "discretizer", "n", "construction", "transform");

  /** The header of a table of cases: the axes, then more columns. */
  public static List<String> columns(String... more) {
    return Stream.concat(AXES.stream(), Stream.of(more)).toList();
  }

  /** Its row in such a table, to which cells can be added. */
  public List<@Nullable Object> row(@Nullable Object... more) {
    List<@Nullable Object> cells =
        new ArrayList<>(
            Arrays.<@Nullable Object>asList(
                distribution.title(),
                discretizer.title(),
                size().orElse(null),
                construction.title(),
                backEnd().map(Part::title).orElse(null)));
    cells.addAll(Arrays.asList(more));
    return cells;
  }

  /** Whether the case is the exact domain of its distribution. */
  public boolean isExact() {
    return discretizer.value().equals(ExactScheme.NONE);
  }

  /** Its n, unless it is an exact domain that needs none. */
  public Optional<Integer> size() {
    return n == 0 ? Optional.empty() : Optional.of(n);
  }

  /** Its back-end, unless it is an exact domain. */
  public Optional<Part<Transform>> backEnd() {
    return isExact() ? Optional.empty() : Optional.of(transform);
  }

  /** How many Brownian checks it gets: in its domain, and in the shape of an exit law. */
  public int checks() {
    return verify.isPresent() ? BrownianCheck.countFor(distribution.value()) : 0;
  }

  /** The number of walks in all of its checks. */
  public long walks() {
    return checks() * verify.map(Verify::walks).orElse(0L);
  }

  /** The distribution that errors are measured against. */
  public Part<Distribution> target() {
    return reference.orElse(distribution);
  }

  public List<Part<?>> parts() {
    return Stream.<Stream<? extends Part<?>>>of(
            Stream.of(distribution, discretizer, construction),
            backEnd().stream(),
            reference.stream(),
            metrics.stream())
        .<Part<?>>flatMap(parts -> parts)
        .toList();
  }

  /** The same case, with those metrics of a repeat that it lacks. */
  Case withMetricsOf(Case repeat) {
    List<Map<String, Object>> own = metrics.stream().map(Part::resolved).toList();
    List<Part<Metric>> both = new ArrayList<>(metrics);
    repeat.metrics.stream().filter(part -> !own.contains(part.resolved())).forEach(both::add);
    return new Case(
        id,
        distribution,
        discretizer,
        n,
        construction,
        transform,
        points,
        verify,
        reference,
        List.copyOf(both),
        parameters);
  }

  /** Adds what its parts reported when they were created. */
  public void addNotesTo(Notes notes) {
    notes.addPart("distribution", distribution.notes());
    notes.addPart("discretizer", discretizer.notes());
    notes.addPart("construction", construction.notes());
    backEnd().ifPresent(part -> notes.addPart("transform", part.notes()));
    reference.ifPresent(part -> notes.addNamed("reference", part.notes()));
    metrics.forEach(part -> notes.addPart(part.id(), part.notes()));
  }

  /** The five axes, the points and any reference, as plain values and paths. */
  public Map<String, @Nullable Object> axes() {
    Map<String, @Nullable Object> axes = new LinkedHashMap<>();
    axes.put("distribution", distribution.resolved());
    axes.put("discretizer", discretizer.resolved());
    axes.put("n", size().orElse(null));
    axes.put("construction", construction.resolved());
    axes.put("transform", backEnd().map(Part::resolved).orElse(null));
    axes.put("points", points);
    reference.ifPresent(part -> axes.put("reference", part.resolved()));
    return axes;
  }

  /** The distribution's title, with the values that a label would hide. */
  public String subject() {
    Map<String, Object> hidden = new LinkedHashMap<>(parameters);
    // The other parts' options show in the method.
    hidden.keySet().removeIf(name -> name.matches("(discretizer|construction|transform)\\..*"));
    boolean labelled =
        Stream.of(distribution, target()).anyMatch(part -> !part.title().equals(part.brief()));
    return distribution.title()
        + (labelled && !hidden.isEmpty() ? " (" + Setting.describe(hidden) + ")" : "");
  }

  /** All but the distribution, for the second line of a title. */
  public String method() {
    return (isExact() ? "exact domain" : discretizer.title())
        + size().map(size -> ", n = " + size).orElse("")
        + ", "
        + construction.title()
        + backEnd().map(part -> ", " + part.title()).orElse("");
  }

  /** The names of the parameters and swept options of some cases, in order. */
  public static List<String> parameterNames(List<Case> cases) {
    return cases.stream().flatMap(c -> c.parameters.keySet().stream()).distinct().toList();
  }
}
