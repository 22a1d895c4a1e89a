package org.psep.internal.benchmarks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the benchmarks that match a pattern, and prints each target beside what was reached. */
final class Targets {
  /** A whole run, which is timed once in a fresh JVM with this heap. */
  private record Cold(String name, String heap) {}

  private static final List<Cold> COLD =
      List.of(
          new Cold("Studies.studyExact100", "-Xmx512m"),
          new Cold("Studies.studySmall10000", "-Xmx512m"),
          new Cold("Symmetrizations.symmetrizeHexagon", "-Xmx2g"),
          new Cold("Symmetrizations.symmetrizeLShape", "-Xmx2g"),
          new Cold("Symmetrizations.symmetrize100Vertices", "-Xmx2g"));

  /** A shared machine's speed drifts, so the whole suite is repeated, not each benchmark. */
  private static final int ROUNDS = 3;

  /** The time of one benchmark over that of another, or in seconds if there is no other. */
  private record Target(String of, String over, String aim) {}

  private static final List<Target> ALL =
      List.of(
          new Target("multipole", "fftPair", "at most 10"),
          new Target("multipole", "multipoleTenth", "at most 13"),
          new Target("multipole", "multipoleTwoThreads", "at least 1.5"),
          new Target("plainSum", "logSine", "at least 10"),
          new Target("plainSum", "logSineScalar", "none"),
          new Target("logSine", "logSineTwoThreads", "at least 1.5"),
          new Target("fft", "fftPair", "at most 3"),
          new Target("walks10000", "walks100", "at most 3"),
          new Target("walks100", "walks100TwoThreads", "at least 1.5"),
          new Target("walksMillion", "", "about 2 s"),
          new Target("fftPair", "", "none"),
          new Target("loadMillionRows", "", "about 1 s"),
          new Target("studyExact100", "", "about 15 s"),
          new Target("studySmall10000", "", "to finish in 512 MB"),
          new Target("symmetrizeHexagon", "", "about 3 s"),
          new Target("symmetrizeLShape", "", "about 3 s"),
          new Target("symmetrize100Vertices", "", "about 20 s"),
          new Target("eigenvalueLShape", "", "at most 0.5 s"),
          new Target("eigenvalueSmooth", "", "at most 3 s"),
          new Target("eigenvalue200Slits", "", "at most 10 s"),
          new Target("eigenvalue1000Slits", "", "none"),
          new Target("optimal10000", "", "seconds"));

  private Targets() {}

  public static void main(String[] args) throws RunnerException {
    List<Map<String, Double>> rounds = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      rounds.add(round(args[0]));
    }
    System.out.println();
    for (Target target : ALL) {
      double[] values =
          rounds.stream()
              .mapToDouble(
                  seconds ->
                      seconds.getOrDefault(target.of, Double.NaN)
                          / seconds.getOrDefault(target.over, Double.NaN))
              .sorted()
              .toArray();
      if (!Double.isNaN(values[0])) {
        print(
            target.of + (target.over.isEmpty() ? ", seconds" : " / " + target.over),
            values,
            target.aim);
      }
    }
    for (String construction : List.of("gross", "boudabra-markowsky")) {
      print(
          "c.d.f. values a point, " + construction,
          new double[] {ExactCost.valuesPerPoint(construction)},
          "at most 2000");
    }
  }

  /** Each benchmark's median time in seconds. */
  private static Map<String, Double> round(String pattern) throws RunnerException {
    List<RunResult> results = new ArrayList<>();
    ChainedOptionsBuilder warm =
        options("-Xmx1g")
            .include(pattern)
            .mode(Mode.AverageTime)
            .warmupIterations(3)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(3)
            .measurementTime(TimeValue.seconds(1));
    for (Cold cold : COLD) {
      warm.exclude(cold.name);
      if (Pattern.compile(pattern).matcher(cold.name).find()) {
        results.addAll(
            new Runner(
                    options(cold.heap)
                        .include(cold.name)
                        .mode(Mode.SingleShotTime)
                        .warmupIterations(0)
                        .measurementIterations(1)
                        .build())
                .run());
      }
    }
    try {
      results.addAll(new Runner(warm.build()).run());
    } catch (NoBenchmarksException e) {
      if (results.isEmpty()) {
        throw e;
      }
    }
    Map<String, Double> seconds = new HashMap<>(Map.of("", 1.0));
    results.forEach(
        r ->
            seconds.put(
                r.getPrimaryResult().getLabel(),
                r.getPrimaryResult().getStatistics().getPercentile(50) / 1e3));
    return seconds;
  }

  private static ChainedOptionsBuilder options(String heap) {
    return new OptionsBuilder()
        .forks(1)
        .timeUnit(TimeUnit.MILLISECONDS)
        .shouldFailOnError(true)
        .jvmArgsAppend(
            heap,
            "-Djava.awt.headless=true",
            "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED");
  }

  private static void print(String name, double[] sorted, String aim) {
    System.out.printf(
        Locale.ROOT,
        "%-44s %8.3f  (%.3f to %.3f)  target: %s%n",
        name,
        sorted[sorted.length / 2],
        sorted[0],
        sorted[sorted.length - 1],
        aim);
  }
}
