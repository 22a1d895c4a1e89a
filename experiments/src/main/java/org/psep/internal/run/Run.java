package org.psep.internal.run;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.psep.internal.config.Case;
import org.psep.internal.config.Plan;
import org.psep.internal.messages.BadInput;
import org.psep.internal.options.Catalog;
import org.psep.internal.options.Notes;
import org.psep.internal.report.Gallery;
import org.psep.internal.report.Report;
import org.psep.internal.results.CaseResult;
import org.psep.internal.results.Findings;
import org.psep.internal.results.Json;
import org.psep.internal.results.ParameterSweep;
import org.psep.internal.results.Results;
import org.psep.internal.results.Sweep;
import org.psep.internal.solver.GuiceInjection;
import org.psep.internal.solver.Host;
import org.psep.internal.store.ResultsFolder;
import org.psep.internal.store.Stored;

/**
 * Runs a plan's cases in parallel and writes the results. One failed case does not stop the rest.
 */
public final class Run {
  static final String COMPARISON_SECTION = "comparison.html";
  private static final List<String> TOP_FILES =
      List.of("config.yaml", "summary.csv", ResultsFolder.REPORT, ResultsFolder.RESULTS);

  /** Far above any machine's processors, and within what a fork-join pool takes. */
  private static final int MAX_THREADS = 4096;

  private final Catalog catalog;
  private final Plan plan;
  private final Settings settings;
  private final Listener listener;
  private final ResultsFolder folder;
  private final Optional<FigureFiles> figures;
  private final SavedCases saved;
  private final Provider<SweepFigures> sweepFigures;
  private final Workers workers;
  private final CaseRunner runner;
  private final Set<Integer> starved = ConcurrentHashMap.newKeySet();

  /** How to run: where, with how many threads, whether to reuse finished cases, whether to draw. */
  public record Settings(Path folder, int threads, boolean resume, boolean figures) {}

  @Inject
  Run(
      Catalog catalog,
      Plan plan,
      Settings settings,
      Listener listener,
      ResultsFolder folder,
      Workers workers,
      Optional<FigureFiles> figures,
      SavedCases saved,
      CaseRunner runner,
      Provider<SweepFigures> sweepFigures) {
    this.catalog = catalog;
    this.plan = plan;
    this.settings = settings;
    this.listener = listener;
    this.folder = folder;
    this.workers = workers;
    this.figures = figures;
    this.saved = saved;
    this.runner = runner;
    this.sweepFigures = sweepFigures;
  }

  /** Returns a number of threads, or refuses it under the name that the user gave it by. */
  public static int checkThreads(String name, int threads) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new BadInput(
          name + ": " + threads + " is out of range: it must be from 1 up to " + MAX_THREADS);
    }
    return threads;
  }

  /**
   * Runs a plan.
   *
   * @throws BadInput if the folder cannot be used; nothing has then been run
   * @throws IOException if writing fails; finished cases are then kept for a resumed run
   */
  public static Results of(Host host, Plan plan, Settings settings, Listener listener)
      throws IOException {
    Stream<String> planned =
        Stream.concat(TOP_FILES.stream(), plan.cases().stream().flatMap(CaseRunner::tablesOf));
    try (ResultsFolder folder =
            ResultsFolder.open(settings.folder, ResultsFolder.Scope.RUN, planned, listener::warn);
        Workers workers = new Workers(settings.threads)) {
      return GuiceInjection.injector(
              new RunModule(host.catalog(), plan, settings, listener, folder, workers))
          .getInstance(Run.class)
          .execute();
    } catch (IOException e) {
      throw ResultsFolder.failure(settings.folder, ResultsFolder.Scope.RUN, e);
    }
  }

  private Results execute() throws IOException {
    List<String> warnings =
        Stream.concat(plan.warnings().stream(), figures.flatMap(FigureFiles::warning).stream())
            .toList();
    warnings.forEach(listener::warn);
    saved.createDirectory();
    Results results = Results.of(plan, cases(), catalog, warnings);
    publish(results);
    return results;
  }

  private List<CaseResult> cases() throws IOException {
    List<Case> cases = plan.cases();
    CaseResult[] results = new CaseResult[cases.size()];
    listener.stage("cases", cases.size());
    boolean shared = settings.threads > 1 && cases.size() > 1;
    workers.together(cases.size(), i -> results[i] = finish(i, shared));
    // The heap may have been filled by a neighbour, so each of these gets it to itself.
    List<Integer> again = starved.stream().sorted().toList();
    workers.inTurn(again.size(), k -> results[again.get(k)] = finish(again.get(k), false));
    return List.of(results);
  }

  private CaseResult finish(int index, boolean mayRetry) throws IOException {
    Case spec = plan.cases().get(index);
    Notes notes = new Notes();
    try {
      Optional<CaseResult> earlier = settings.resume ? saved.recall(spec) : Optional.empty();
      CaseResult result =
          earlier.isPresent() ? earlier.get() : saved.save(spec, runner.run(spec, notes, mayRetry));
      folder.finish(result.files());
      listener.step(spec.id() + (earlier.isPresent() ? ": already done" : ": ok"));
      return result;
    } catch (RuntimeException | LinkageError | StackOverflowError | OutOfMemoryError e) {
      if (mayRetry && BadInput.isOutOfMemory(e)) {
        starved.add(index);
      } else {
        listener.failed(spec.id(), e);
        listener.step(spec.id() + ": failed");
      }
      return new CaseResult(
          spec, Findings.failure(BadInput.describe(e), notes), List.of(), "", null);
    }
  }

  private void publish(Results results) throws IOException {
    List<Stored> files = new ArrayList<>();
    results.cases().forEach(result -> files.addAll(result.files()));
    for (Sweep sweep : results.sweeps()) {
      files.add(
          folder.write("sweeps/" + sweep.id() + ".csv", out -> results.writeSweep(sweep, out)));
    }
    for (ParameterSweep sweep : results.parameterSweeps()) {
      files.add(folder.write(sweep.file(), out -> sweep.write(results.names(), out)));
    }
    Optional<SweepFigures> sweeps = figures.map(f -> sweepFigures.get());
    Gallery gallery = sweeps.isPresent() ? sweeps.get().draw(results) : Gallery.EMPTY;
    sweeps.ifPresent(drawn -> files.addAll(drawn.written()));

    String config = Json.yaml(plan.config(), folder.root());
    Path section = folder.privateFile(COMPARISON_SECTION);
    String comparison =
        folder.holds("comparison.csv") && Files.exists(section) ? Files.readString(section) : "";
    files.add(
        folder.write("config.yaml", out -> out.write(config.getBytes(StandardCharsets.UTF_8))));
    files.add(folder.write("summary.csv", results::writeSummary));
    files.add(
        folder.write(
            ResultsFolder.REPORT, out -> Report.write(results, gallery, config, comparison, out)));
    files.add(folder.write(ResultsFolder.RESULTS, out -> results.writeJson(folder.root(), out)));
    folder.publish(files);
    folder.tidy(() -> saved.retain(results.cases()));
  }
}
