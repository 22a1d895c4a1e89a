package org.psep.internal.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.psep.Psep;
import org.psep.model.Distribution;
import org.psep.spi.Diagnostics;

/** Large inputs: a million rows of data, and ten thousand optimal atoms. */
@State(Scope.Benchmark)
public class Inputs {
  private final Psep psep = Psep.create();
  private final Distribution beta = psep.distribution("beta", Map.of("alpha", 2, "beta", 5));
  private final Path file;

  private final Path folder;

  public Inputs() {
    try {
      folder = Files.createTempDirectory("psep");
      Random random = new Random(1);
      file =
          Files.write(
              folder.resolve("data.csv"),
              DoubleStream.generate(random::nextGaussian)
                  .limit(1_000_000)
                  .mapToObj(Double::toString)
                  .toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @TearDown
  public void delete() throws IOException {
    deleteTree(folder);
  }

  static void deleteTree(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }

  @Benchmark
  public Object loadMillionRows() {
    return psep.distribution("data", Map.of("file", file));
  }

  @Benchmark
  public Object optimal10000(Pool pool) {
    return pool.run(
        1, () -> psep.discretizer("optimal", Map.of()).discretize(beta, 10_000, Diagnostics.NONE));
  }
}
