package org.psep.internal.run;

import jakarta.inject.Inject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psep.internal.figures.DomainFigures;
import org.psep.internal.figures.ErrorFigures;
import org.psep.internal.figures.Scene;
import org.psep.internal.figures.Sketch;
import org.psep.internal.figures.Window;
import org.psep.internal.measuring.Columns;
import org.psep.internal.report.Gallery;
import org.psep.internal.report.Picture;
import org.psep.internal.results.CaseResult;
import org.psep.internal.results.Results;
import org.psep.internal.results.Sweep;
import org.psep.internal.store.Stored;
import org.psep.spi.Metric;

/** Draws the figures that span cases, and gathers the report's pictures, from saved sketches. */
final class SweepFigures {
  private static final int MOST_IN_PANEL = 12;
  private static final int MOST_SCHEMES = 7;

  private final FigureFiles files;
  private final SavedCases saved;
  private final StudyFigures studies;
  private final DomainFigures domains;
  private final Workers workers;
  private final Listener listener;
  private final List<Stored> written = Collections.synchronizedList(new ArrayList<>());

  @Inject
  SweepFigures(
      FigureFiles files,
      SavedCases saved,
      StudyFigures studies,
      Workers workers,
      Listener listener) {
    this.files = files;
    this.saved = saved;
    this.studies = studies;
    this.workers = workers;
    this.listener = listener;
    domains = new DomainFigures(files.options());
  }

  /** The files that {@link #draw} wrote. */
  List<Stored> written() {
    return Stream.concat(written.stream(), studies.written().stream()).toList();
  }

  Gallery draw(Results results) throws IOException {
    List<Gallery.Study> sets = studies.draw(results);
    List<Sweep> sweeps = drawable(results);
    int all = results.parameterSweeps().stream().mapToInt(sweep -> sweep.slices().size()).sum();
    List<String> omissions = new ArrayList<>();
    if (sets.size() < all) {
      omissions.add(omission(sets.size(), all, "sets of curves against swept values"));
    }
    if (sweeps.size() < results.sweeps().size()) {
      omissions.add(omission(sweeps.size(), results.sweeps().size(), "sweeps over n"));
    }
    omissions.forEach(listener::warn);
    List<List<Sweep>> families = families(sweeps);
    listener.stage("figures", sweeps.size() + families.size());
    Map<Integer, Picture> panels = new ConcurrentSkipListMap<>();
    Map<Integer, Picture> convergence = new ConcurrentSkipListMap<>();
    Map<Integer, Picture> values = new ConcurrentSkipListMap<>();
    List<Metric.Quantity> quantities = results.plan().quantities();
    workers.together(
        sweeps.size(),
        i -> {
          keep("panel_" + sweeps.get(i).id(), Optional.of(panel(sweeps.get(i))), i, panels);
          listener.step("");
        });
    workers.together(
        families.size(),
        i -> {
          Sweep first = families.get(i).get(0);
          boolean again = i > 0 && families.get(i - 1).get(0).family().equals(first.family());
          String name = again ? first.id() : first.family();
          keep("convergence_" + name, convergence(families.get(i), quantities), i, convergence);
          keep("values_" + name, values(families.get(i), quantities), i, values);
          listener.step("");
        });

    // The cases of a sweep share a window, so that nothing but the domain moves as n steps.
    Map<String, Window> windows = new HashMap<>();
    for (Sweep sweep : results.sweeps()) {
      Window window =
          domains.common(
              sweep.cases().stream()
                  .map(result -> Objects.requireNonNull(result.window()))
                  .toList());
      sweep.cases().forEach(result -> windows.put(result.spec().id(), window));
    }
    List<CaseResult> shown = Gallery.shown(results);
    Map<String, List<Picture>> pictures = new ConcurrentHashMap<>();
    Map<Integer, List<Picture>> fields = new ConcurrentSkipListMap<>();
    workers.together(
        shown.size(),
        i -> {
          CaseResult result = shown.get(i);
          SavedCases.Drawings drawings = saved.drawings(result);
          Window window = windows.getOrDefault(result.spec().id(), drawings.sketch().window());
          Scene scene =
              domains.domain(
                  studies.reaching(drawings.sketch(), result.spec(), window),
                  window,
                  CaseRunner.title(result.spec()));
          pictures.put(
              result.spec().id(),
              Stream.concat(
                      Stream.of(Picture.of(scene)),
                      i < Gallery.MOST_BROWNIAN ? drawings.brownian().stream() : Stream.empty())
                  .toList());
          if (!drawings.fields().isEmpty()) {
            fields.put(i, drawings.fields());
            // Fields are large, so those that the report has no room for are let go at once.
            fields.keySet().stream().skip(Gallery.MOST_FIELDS).forEach(fields::remove);
          }
        });
    return new Gallery(
        sets,
        omissions,
        List.copyOf(panels.values()),
        Stream.concat(convergence.values().stream(), values.values().stream()).toList(),
        pictures,
        fields.values().stream().flatMap(List::stream).limit(Gallery.MOST_FIELDS).toList());
  }

  /** The sweeps over n that get figures. A study can have thousands, of which a spread is taken. */
  private static List<Sweep> drawable(Results results) {
    Set<String> studied =
        results.parameterSweeps().stream()
            .flatMap(sweep -> sweep.points().stream())
            .map(point -> point.setting().caseId())
            .collect(Collectors.toSet());
    List<String> ofStudies =
        results.sweeps().stream()
            .filter(sweep -> studied.contains(sweep.any().id()))
            .map(Sweep::id)
            .toList();
    Set<String> dropped = new HashSet<>(ofStudies);
    StudyFigures.spread(ofStudies, StudyFigures.MOST_SETS).forEach(dropped::remove);
    return results.sweeps().stream().filter(sweep -> !dropped.contains(sweep.id())).toList();
  }

  private static String omission(int drawn, int all, String what) {
    return "Figures are drawn for "
        + drawn
        + " of the "
        + all
        + " "
        + what
        + ", evenly spread. The files in sweeps/ hold the numbers of all.";
  }

  private void keep(String name, Optional<Scene> scene, int index, Map<Integer, Picture> pictures)
      throws IOException {
    if (scene.isPresent()) {
      written.addAll(files.write(name, scene.get()));
      if (index < Gallery.MOST_SWEEPS) {
        pictures.put(index, Picture.of(scene.get()));
      }
    }
  }

  /** The sweeps that share a convergence figure: no more than there are colours. */
  private static List<List<Sweep>> families(List<Sweep> sweeps) {
    return sweeps.stream()
        .collect(Collectors.groupingBy(Sweep::family, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .flatMap(
            family ->
                IntStream.iterate(0, i -> i < family.size(), i -> i + MOST_SCHEMES)
                    .mapToObj(i -> family.subList(i, Math.min(family.size(), i + MOST_SCHEMES))))
        .toList();
  }

  private Scene panel(Sweep sweep) throws IOException {
    List<CaseResult> cases = StudyFigures.spread(sweep.cases(), MOST_IN_PANEL);
    Window window =
        domains.common(
            cases.stream().map(result -> Objects.requireNonNull(result.window())).toList());
    List<Sketch> sketches = new ArrayList<>();
    for (CaseResult result : cases) {
      sketches.add(studies.reaching(saved.drawings(result).sketch(), result.spec(), window));
    }
    return domains.panel(
        sketches,
        cases.stream().map(result -> "n = " + result.spec().n()).toList(),
        List.of(sweep.subject(), sweep.titles().discretizer() + ", " + sweep.method()));
  }

  private Optional<Scene> convergence(List<Sweep> family, List<Metric.Quantity> quantities) {
    List<ErrorFigures.Errors> errors = new ArrayList<>();
    for (Metric.Quantity error : quantities.stream().filter(Metric.Quantity::isError).toList()) {
      String name = error.name();
      errors.add(
          new ErrorFigures.Errors(
              error.label(),
              family.stream().map(sweep -> sweep.errors(name)).toList(),
              family.stream()
                  .map(sweep -> name.equals("l1Error") ? sweep.errors("l1Bound") : new double[0])
                  .toList(),
              family.stream().map(sweep -> sweep.order(name)).toList()));
    }
    return new ErrorFigures(files.options()).convergence(schemes(family), errors, title(family));
  }

  /**
   * The values that are no errors and that not every run has; of a sequence, the domain's size too.
   */
  private Optional<Scene> values(List<Sweep> family, List<Metric.Quantity> quantities) {
    List<ErrorFigures.Values> values =
        quantities.stream()
            .filter(
                value ->
                    !value.isError()
                        && (!Columns.METRICS.contains(value.name())
                            || (family.get(0).isSequence()
                                && StudyFigures.LEADING.contains(value.name()))))
            .map(
                value ->
                    new ErrorFigures.Values(
                        value.label(),
                        family.stream().map(sweep -> sweep.values(value.name())).toList()))
            .toList();
    return new ErrorFigures(files.options()).values(schemes(family), values, title(family));
  }

  private static List<String> schemes(List<Sweep> family) {
    return family.stream().map(sweep -> sweep.titles().discretizer()).toList();
  }

  private static List<String> title(List<Sweep> family) {
    return List.of(family.get(0).subject(), family.get(0).method());
  }
}
