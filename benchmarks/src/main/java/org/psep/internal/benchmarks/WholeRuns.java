package org.psep.internal.benchmarks;

import java.io.BufferedWriter;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Times whole commands through the launchers of this checkout and of the release, in turn. It needs
 * only the JDK, git and tar, so it runs as a source file from the project's folder. An argument
 * chooses the jobs whose names match it.
 */
final class WholeRuns {
  private static final String RELEASE = "14a38c0a1333eede1ffbb014cd038288d0dbda66";
  private static final int ROUNDS = 3;
  private static final Path WORK = Path.of("benchmarks/target/whole-runs").toAbsolutePath();
  private static final Path OUT = WORK.resolve("out");
  private static final Path OURS = Path.of("psep").toAbsolutePath();

  /** A command line of one build, with the JVM's options. */
  private record Call(Path launcher, String options, List<String> arguments) {}

  private WholeRuns() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Pattern only = Pattern.compile(args.length > 0 ? args[0] : "");
    Path released = release();
    for (Path launcher : List.of(released, OURS)) {
      // The first call builds.
      seconds(new Call(launcher, "", List.of("--version")));
    }
    if (only.matcher("paper").find()) {
      List<String> run = run(released.resolveSibling("experiments/configs/paper.yaml"));
      compare("paper", new Call(released, "", run), new Call(OURS, "", run), "at least 3");
    }
    if (only.matcher("start-up").find()) {
      List<String> domain = List.of("domain", "beta", "alpha=2", "beta=5");
      compare(
          "start-up", new Call(released, "", domain), new Call(OURS, "", domain), "at least 1.7");
    }
    if (only.matcher("million").find()) {
      List<String> run = run(data(1_000_000));
      compare(
          "million", new Call(released, "", run), new Call(OURS, "-Xmx256m", run), "at least 3");
    }
    if (only.matcher("tenfold").find()) {
      compare(
          "tenfold",
          new Call(OURS, "-Xmx2500m", run(data(10_000_000))),
          new Call(OURS, "-Xmx2500m", run(data(1_000_000))),
          "at most 12");
    }
  }

  /** The launcher of the release, which is unpacked from the history. */
  private static Path release() throws IOException, InterruptedException {
    Path folder = Files.createDirectories(WORK.resolve("released"));
    if (!Files.exists(folder.resolve("psep"))) {
      String archive = WORK.resolve("released.tar").toString();
      execute(new ProcessBuilder("git", "archive", "--output", archive, RELEASE));
      execute(new ProcessBuilder("tar", "-xf", archive, "-C", folder.toString()));
    }
    return folder.resolve("psep");
  }

  /** A config of so many seeded normal values, each of them an atom. */
  private static Path data(int count) throws IOException {
    Path values = WORK.resolve(count + ".csv");
    try (BufferedWriter out = Files.newBufferedWriter(values)) {
      Random random = new Random(1);
      for (int i = 0; i < count; i++) {
        out.append(Double.toString(random.nextGaussian())).append('\n');
      }
    }
    return Files.writeString(
        WORK.resolve(count + ".yaml"), "distribution: {type: data, file: " + count + ".csv}\n");
  }

  private static List<String> run(Path config) {
    return List.of("run", config.toString(), "--out", OUT.toString());
  }

  private static void compare(String name, Call first, Call second, String aim)
      throws IOException, InterruptedException {
    double[][] columns = new double[3][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      columns[0][round] = seconds(first);
      columns[1][round] = seconds(second);
      columns[2][round] = columns[0][round] / columns[1][round];
    }
    Stream.of(columns).forEach(Arrays::sort);
    System.out.printf(
        Locale.ROOT,
        "%-9s %6.2f s / %6.2f s  ratio %5.2f  (%.2f to %.2f)  target: %s%n",
        name,
        columns[0][ROUNDS / 2],
        columns[1][ROUNDS / 2],
        columns[2][ROUNDS / 2],
        columns[2][0],
        columns[2][ROUNDS - 1],
        aim);
  }

  private static double seconds(Call call) throws IOException, InterruptedException {
    if (Files.exists(OUT)) {
      try (Stream<Path> files = Files.walk(OUT)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
    List<String> command = new ArrayList<>(call.arguments);
    command.add(0, call.launcher.toString());
    ProcessBuilder process = new ProcessBuilder(command);
    process.environment().put("PSEP_JAVA_OPTS", call.options);
    long start = System.nanoTime();
    execute(process);
    return (System.nanoTime() - start) / 1e9;
  }

  private static void execute(ProcessBuilder process) throws IOException, InterruptedException {
    Path log = WORK.resolve("last.log");
    process.redirectOutput(Redirect.DISCARD).redirectError(log.toFile());
    if (process.start().waitFor() != 0) {
      throw new IOException(String.join(" ", process.command()) + " failed: see " + log);
    }
  }
}
