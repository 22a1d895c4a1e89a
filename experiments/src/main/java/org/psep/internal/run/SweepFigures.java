package org.psep.internal.run;

import jakarta.inject.Inject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psep.internal.config.Case;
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
import org.psep.internal.solver.ExactDomains;
import org.psep.internal.store.Stored;
import org.psep.spi.Metric;

/** Draws the figures that span cases, and gathers the report's pictures, from saved sketches. */
final class SweepFigures {
  private static final int MOST_IN_PANEL = 12;
  private static final int MOST_SCHEMES = 7;

  private final FigureFiles files;
  private final SavedCases saved;
  private final ExactDomains exactDomains;
  private final DomainFigures domains;
  private final Workers workers;
  private final Listener listener;
  private final List<Stored> written = Collections.synchronizedList(new ArrayList<>());

  @Inject
  SweepFigures(
      FigureFiles files,
      SavedCases saved,
      ExactDomains exactDomains,
      Workers workers,
      Listener listener) {
    this.files = files;
    this.saved = saved;
    this.exactDomains = exactDomains;
    this.workers = workers;
    this.listener = listener;
    domains = new DomainFigures(files.options());
  }

  /** The files that {@link #draw} wrote. */
  List<Stored> written() {
    return List.copyOf(written);
  }

  Gallery draw(Results results) throws IOException {
    List<Sweep> sweeps = results.sweeps();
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
    for (Sweep sweep : sweeps) {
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
                  reaching(drawings.sketch(), result.spec(), window),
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
        List.copyOf(panels.values()),
        Stream.concat(convergence.values().stream(), values.values().stream()).toList(),
        pictures,
        fields.values().stream().flatMap(List::stream).limit(Gallery.MOST_FIELDS).toList());
  }

  private Sketch reaching(Sketch sketch, Case spec, Window window) {
    return sketch.reaching(window, () -> exactDomains.boundary(spec), files.options());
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
    int count = Math.min(sweep.cases().size(), MOST_IN_PANEL);
    List<Sketch> sketches = new ArrayList<>();
    List<String> captions = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      CaseResult result = sweep.cases().get(k * (sweep.cases().size() - 1) / (count - 1));
      sketches.add(saved.drawings(result).sketch());
      captions.add("n = " + result.spec().n());
    }
    Case any = sweep.any();
    Window window = domains.common(sketches.stream().map(Sketch::window).toList());
    return domains.panel(
        sketches.stream().map(sketch -> reaching(sketch, any, window)).toList(),
        captions,
        List.of(
            sweep.subject(),
            any.discretizer().title()
                + ", "
                + any.construction().title()
                + ", "
                + any.transform().title()));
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

  /** The values that are no errors, apart from those that every run has. */
  private Optional<Scene> values(List<Sweep> family, List<Metric.Quantity> quantities) {
    List<ErrorFigures.Values> values =
        quantities.stream()
            .filter(value -> !value.isError() && !Columns.METRICS.contains(value.name()))
            .map(
                value ->
                    new ErrorFigures.Values(
                        value.label(),
                        family.stream().map(sweep -> sweep.values(value.name())).toList()))
            .toList();
    return new ErrorFigures(files.options()).values(schemes(family), values, title(family));
  }

  private static List<String> schemes(List<Sweep> family) {
    return family.stream().map(sweep -> sweep.any().discretizer().title()).toList();
  }

  private static List<String> title(List<Sweep> family) {
    Case any = family.get(0).any();
    return List.of(
        family.get(0).subject(), any.construction().title() + ", " + any.transform().title());
  }
}
