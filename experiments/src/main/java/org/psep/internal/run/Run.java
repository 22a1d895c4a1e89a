package org.psep.internal.run;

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
import org.psep.internal.options.Notes;
import org.psep.internal.report.Gallery;
import org.psep.internal.report.Report;
import org.psep.internal.results.CaseResult;
import org.psep.internal.results.Findings;
import org.psep.internal.results.Json;
import org.psep.internal.results.Results;
import org.psep.internal.results.Sweep;
import org.psep.internal.solver.Host;
import org.psep.internal.solver.Limits;
import org.psep.internal.store.ResultsFolder;
import org.psep.internal.store.Stored;

/**
 * Runs a plan's cases in parallel and writes the results. One failed case does not stop the rest.
 */
public final class Run {
  static final String COMPARISON_SECTION = "comparison.html";
  private static final List<String> TOP_FILES =
      List.of("config.yaml", "summary.csv", ResultsFolder.REPORT, ResultsFolder.RESULTS);

  private final Plan plan;
  private final Settings settings;
  private final Listener listener;
  private final ResultsFolder folder;
  private final Optional<FigureFiles> figures;
  private final SavedCases saved;
  private final Limits limits;
  private final CaseRunner runner;
  private final List<String> warnings = new ArrayList<>();
  private final Set<Integer> starved = ConcurrentHashMap.newKeySet();

  /** How to run: where, with how many threads, whether to reuse finished cases, whether to draw. */
  public record Settings(Path folder, int threads, boolean resume, boolean figures) {}

  private Run(Host host, Plan plan, Settings settings, Listener listener, ResultsFolder folder)
      throws IOException {
    this.plan = plan;
    this.settings = settings;
    this.listener = listener;
    this.folder = folder;
    warnings.addAll(plan.warnings());
    figures =
        settings.figures
            ? Optional.of(new FigureFiles(folder, plan.figures(), warnings::add))
            : Optional.empty();
    warnings.forEach(listener::warn);
    saved = new SavedCases(folder, plan, figures);
    limits = new Limits(plan.closedForm());
    runner = new CaseRunner(host, limits, folder, figures, listener);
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
      Run run = new Run(host, plan, settings, listener, folder);
      Results results = Results.of(plan, run.cases(workers), host.catalog(), run.warnings);
      run.publish(results, workers);
      return results;
    } catch (IOException e) {
      throw ResultsFolder.failure(settings.folder, ResultsFolder.Scope.RUN, e);
    }
  }

  private List<CaseResult> cases(Workers workers) throws IOException {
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
          earlier.isPresent() ? earlier.get() : saved.save(spec, runner.run(spec, notes));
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

  private void publish(Results results, Workers workers) throws IOException {
    List<Stored> files = new ArrayList<>();
    results.cases().forEach(result -> files.addAll(result.files()));
    for (Sweep sweep : results.sweeps()) {
      files.add(
          folder.write("sweeps/" + sweep.id() + ".csv", out -> Results.writeSweep(sweep, out)));
    }
    Optional<SweepFigures> sweeps =
        figures.map(f -> new SweepFigures(f, saved, limits, workers, listener));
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
