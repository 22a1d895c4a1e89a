package org.psep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psep.internal.config.Planner;
import org.psep.internal.options.Catalog;

/** Compares this build with files that the release wrote. */
class ReleasedResultsTest {
  static final Path RELEASED = Call.PROJECT.resolve("cli/src/test/resources/released");
  private static final Path RESULTS = RELEASED.resolve("results");
  private static final Path CONFIGS = Call.PROJECT.resolve("experiments/configs");

  /** Keys and columns that must stay, but whose values depend on the machine or the version. */
  private static final Set<String> VARYING = Set.of("seconds", "jdk", "product", "summation");

  private static final Set<String> OF_WALKS =
      Set.of(
          "walks",
          "seed",
          "test",
          "pValue",
          "passed",
          "meanExitTime",
          "exitTimeStandardError",
          "exitTimePValue",
          "wasserstein");

  /** The promised 11 digits, of distributions whose size is about 1. */
  private static final double ACCURACY = 1e-11;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"small.yaml", "results/config.yaml"})
  void aReleasedConfigGivesTheSameIdsKeysAndNumbers(String config) throws IOException {
    Call.of("run", RELEASED.resolve(config), "--out", folder).expect(0);
    assertHoldsTheReleasedResults();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRunIntoAReleasedFolderLosesNothing(boolean resume) throws IOException {
    assertThat(RESULTS.resolve(".psep/ledger")).isNotEmptyFile();
    for (Path file : files(RESULTS)) {
      Files.createDirectories(folder.resolve(file).getParent());
      Files.copy(RESULTS.resolve(file), folder.resolve(file));
    }
    List<Path> own = List.of(folder.resolve("notes.txt"), folder.resolve("figures/mine.svg"));
    for (Path file : own) {
      Files.writeString(file, "mine");
    }
    List<Path> before = published(folder);
    List<Object> args =
        new ArrayList<>(List.of("run", RELEASED.resolve("small.yaml"), "--out", folder));
    if (resume) {
      args.add("--resume");
    }
    assertThat(Call.of(args.toArray()).expect(0).err()).doesNotContain("warning");
    assertThat(published(folder)).containsAll(before);
    own.forEach(file -> assertThat(file).hasContent("mine"));
    assertHoldsTheReleasedResults();
  }

  @Test
  void theShippedConfigsKeepTheirIds() throws IOException {
    Catalog catalog = new Catalog(Catalog.onClassPath());
    Files.readAllLines(RELEASED.resolve("ids.txt")).stream()
        .map(line -> line.split(" "))
        .collect(
            Collectors.groupingBy(
                words -> words[0], Collectors.mapping(words -> words[1], Collectors.toList())))
        .forEach(
            (config, ids) ->
                assertThat(
                        Planner.run(CONFIGS.resolve(config), List.of(), catalog).cases().stream()
                            .map(spec -> spec.id()))
                    .as(config)
                    .containsSubsequence(ids));
  }

  @Test
  void thePaperKeepsItsNumbers() throws IOException {
    Call.of("run", CONFIGS.resolve("paper.yaml"), "--out", folder, "--no-figures", "verify=false")
        .expect(0);
    assertSameTable(RELEASED.resolve("paper-summary.csv"), folder.resolve("summary.csv"), OF_WALKS);
  }

  /**
   * A seed gives the same walks, but walks magnify the last digit of a tip: the release's own cases
   * of one law under two schemes differ by 2e-4 standard errors. Other random numbers would move
   * the mean by about one.
   */
  @Test
  @Tag("long")
  void thePaperKeepsTheWalksOfItsBrownianChecks() throws IOException {
    Call.of("run", CONFIGS.resolve("paper.yaml"), "--out", folder, "--no-figures").expect(0);
    List<List<String>> released = rows(RELEASED.resolve("paper-summary.csv"));
    List<List<String>> today = rows(folder.resolve("summary.csv"));
    List<String> header = released.get(0);
    for (int row = 1; row < released.size(); row++) {
      List<String> expected = released.get(row);
      List<String> actual = today.get(row);
      for (String column : List.of("id", "walks", "seed", "test", "passed")) {
        int i = header.indexOf(column);
        assertThat(actual.get(i)).as(column).isEqualTo(expected.get(i));
      }
      double error = Double.parseDouble(expected.get(header.indexOf("exitTimeStandardError")));
      for (String column : List.of("meanExitTime", "exitTimeStandardError")) {
        int i = header.indexOf(column);
        assertThat(Double.parseDouble(actual.get(i)))
            .as(column + " of " + expected.get(0))
            .isCloseTo(Double.parseDouble(expected.get(i)), within(1e-3 * error));
      }
    }
  }

  private void assertHoldsTheReleasedResults() throws IOException {
    assertThat(published(folder)).containsAll(published(RESULTS));
    assertKept(Call.results(RESULTS), Call.results(folder), "results.json");
    for (Path file : published(RESULTS)) {
      if (file.toString().endsWith(".csv")) {
        assertSameTable(RESULTS.resolve(file), folder.resolve(file), Set.of());
      }
    }
  }

  private static List<Path> files(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files.filter(Files::isRegularFile).map(root::relativize).toList();
    }
  }

  private static List<Path> published(Path root) throws IOException {
    return files(root).stream().filter(file -> !file.startsWith(".psep")).toList();
  }

  private static void assertKept(JsonNode released, JsonNode today, String place) {
    assertThat(today.getNodeType()).as(place).isEqualTo(released.getNodeType());
    if (released.isObject()) {
      released
          .fieldNames()
          .forEachRemaining(
              key -> {
                assertThat(today.has(key)).as(place + " has " + key).isTrue();
                if (!VARYING.contains(key)) {
                  assertKept(released.get(key), today.get(key), place + "." + key);
                }
              });
    } else if (released.isArray()) {
      assertThat(today.size()).as(place).isEqualTo(released.size());
      for (int i = 0; i < released.size(); i++) {
        assertKept(released.get(i), today.get(i), place + "[" + i + "]");
      }
    } else {
      assertSameValue(released.asText(), today.asText(), place);
    }
  }

  /** New columns may follow the released ones. */
  private static void assertSameTable(Path released, Path today, Set<String> skipped)
      throws IOException {
    List<List<String>> expected = rows(released);
    List<List<String>> actual = rows(today);
    List<String> header = expected.get(0);
    assertThat(actual).as(today.toString()).hasSameSizeAs(expected);
    assertThat(actual.get(0)).startsWith(header.toArray(String[]::new));
    for (int row = 1; row < expected.size(); row++) {
      for (int i = 0; i < header.size(); i++) {
        if (!VARYING.contains(header.get(i)) && !skipped.contains(header.get(i))) {
          assertSameValue(
              expected.get(row).get(i),
              actual.get(row).get(i),
              released + ", row " + row + ", " + header.get(i));
        }
      }
    }
  }

  private static List<List<String>> rows(Path file) throws IOException {
    try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(file)) {
      return reader.stream().map(CsvRecord::getFields).toList();
    }
  }

  private static void assertSameValue(String released, String today, String place) {
    if (Stream.of(released, today).allMatch(text -> text.matches("-?[\\d.]+([eE][-+]?\\d+)?"))) {
      double expected = Double.parseDouble(released);
      assertThat(Double.parseDouble(today))
          .as(place)
          .isCloseTo(expected, within(ACCURACY * Math.max(1, Math.abs(expected))));
    } else {
      assertThat(today).as(place).isEqualTo(released);
    }
  }
}
