package org.psep.experiments;

import java.util.List;
import org.psep.internal.run.Run;

/** How to run a config. It is immutable: each {@code with} method returns a copy. */
public final class RunOptions {
  final int threads;
  final boolean resume;
  final boolean figures;
  final List<String> overrides;

  private RunOptions(int threads, boolean resume, boolean figures, List<String> overrides) {
    this.threads = threads;
    this.resume = resume;
    this.figures = figures;
    this.overrides = overrides;
  }

  /** Returns those of {@code psep run}: a thread for each processor, every case anew, figures. */
  public static RunOptions defaults() {
    return new RunOptions(Runtime.getRuntime().availableProcessors(), false, true, List.of());
  }

  /**
   * Returns a copy that uses so many threads.
   *
   * @throws IllegalArgumentException unless they number from 1 to 4096
   */
  public RunOptions withThreads(int count) {
    return new RunOptions(Run.checkThreads("threads", count), resume, figures, overrides);
  }

  /** Returns a copy that keeps, or not, the unchanged cases that an earlier run finished. */
  public RunOptions withResume(boolean keep) {
    return new RunOptions(threads, keep, figures, overrides);
  }

  /** Returns a copy that draws figures, or writes the numbers only. */
  public RunOptions withFigures(boolean draw) {
    return new RunOptions(threads, resume, draw, overrides);
  }

  /** Returns a copy whose overrides are these {@code key=value} arguments of the command line. */
  public RunOptions withOverrides(String... arguments) {
    return new RunOptions(threads, resume, figures, List.of(arguments));
  }
}
