package org.psep.experiments;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.psep.internal.results.Results;

/** A finished run, with its cases as objects. It is immutable. */
public final class RunResult {
  private final Path folder;
  private final List<FinishedCase> cases;

  RunResult(Path folder, Results results) {
    this.folder = folder;
    cases = results.cases().stream().map(c -> new FinishedCase(c, results.threshold())).toList();
  }

  /** Returns the cases, in the order of summary.csv. */
  public List<FinishedCase> cases() {
    return cases;
  }

  /** Returns the folder, and the ids of the cases by what became of them. */
  public Experiments.Outcome outcome() {
    return new Experiments.Outcome(
        folder, ids(c -> true), ids(c -> c.error().isPresent()), ids(FinishedCase::isRejected));
  }

  private List<String> ids(Predicate<FinishedCase> test) {
    return cases.stream().filter(test).map(FinishedCase::id).toList();
  }
}
