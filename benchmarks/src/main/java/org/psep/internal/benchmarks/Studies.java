package org.psep.internal.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.psep.experiments.Experiments;
import org.psep.experiments.RunOptions;
import org.psep.experiments.RunResult;

/** Whole studies without figures, each in a fresh JVM with a small heap. */
@State(Scope.Benchmark)
public class Studies {
  private final Path folder;

  public Studies() {
    try {
      folder = Files.createTempDirectory("psep");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @TearDown
  public void delete() throws IOException {
    Inputs.deleteTree(folder);
  }

  @Benchmark
  public Object studyExact100() throws IOException {
    return run(
        """
        parameters: {a: {from: 0.5, to: 8, count: 100, spacing: log}}
        distribution: {type: beta, alpha: a, beta: 2*a}
        discretizer: exact
        """);
  }

  @Benchmark
  public Object studySmall10000() throws IOException {
    return run(
        """
        parameters:
          p: {from: 0.1, to: 0.9, count: 100}
          b: {from: 2, to: 5, count: 100}
        distribution: {type: discrete, values: [0, 1, b], weights: [p, 1, 1 - p]}
        n: 8
        points: 16
        """);
  }

  private RunResult run(String config) throws IOException {
    RunResult result =
        Experiments.run(
            Files.writeString(folder.resolve("study.yaml"), config),
            folder.resolve("results"),
            RunOptions.defaults().withFigures(false));
    // A case that runs out of memory fails without ending the run.
    if (result.cases().stream().anyMatch(c -> c.error().isPresent())) {
      throw new IllegalStateException("a case of the study failed");
    }
    return result;
  }
}
