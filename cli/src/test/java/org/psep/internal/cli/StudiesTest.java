package org.psep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.psep.experiments.Experiments;
import org.psep.experiments.FinishedCase;
import org.psep.experiments.RunOptions;
import org.psep.model.Distribution;

class StudiesTest {
  private static final String STUDY =
      "parameters: {a: [1, 2]}\n"
          + "distribution: {type: uniform, lower: 0, upper: a, label: Flat}\n"
          + "n: 4\n"
          + "points: 16\n";

  @TempDir Path folder;

  private Call call(String command, String yaml, Object... more) throws IOException {
    Path config = Files.writeString(folder.resolve("study.yaml"), yaml);
    return Call.of(
        Stream.concat(Stream.of(command, config, "--out", folder.resolve("out")), Stream.of(more))
            .toArray());
  }

  private List<String> lines(String file) throws IOException {
    return Files.readAllLines(folder.resolve("out").resolve(file));
  }

  @Test
  void sweptValuesReachTheTablesAndATitleThatALabelWouldHideThemFrom() throws IOException {
    Call call = call("run", STUDY, "figures.formats=[svg]").expect(0);
    assertThat(call.out()).containsPattern("transform +a +l1Error");
    JsonNode second = Call.results(folder.resolve("out")).at("/cases/1");
    assertThat(second.at("/parameters/a").asDouble()).isEqualTo(2);
    assertThat(lines("summary.csv").get(0)).endsWith(",warnings,parameters.a");
    assertThat(lines("summary.csv").get(2)).endsWith(",2.0");
    assertThat(lines("figures/" + second.get("id").asText() + ".svg"))
        .anyMatch(line -> line.contains("Flat (a = 2)"));
  }

  @Test
  void aResumedCaseHasTheParametersOfThePresentPlan() throws IOException {
    call("run", STUDY, "--no-figures").expect(0);
    String renamed =
        STUDY.replace("{a: [1, 2]}", "{w: [0.5, 1]}").replace("upper: a", "upper: 2*w");
    assertThat(
            call("run", renamed, "--no-figures", "--resume", "parameters.w=[1, 3]").expect(0).err())
        .containsOnlyOnce("already done");
    assertThat(Call.results(folder.resolve("out")).at("/cases/0/parameters"))
        .hasToString("{\"w\":1.0}");
    assertThat(call("run", STUDY, "--dry-run").expect(0).out().lines())
        .hasSize(2)
        .allMatch(id -> id.matches("[\\w-]+"));
  }

  @Test
  void aComparisonShowsTheSweptValues() throws IOException {
    assertThat(
            call(
                    "compare",
                    STUDY,
                    "transform=log-sine",
                    "parameters.a=[3]",
                    "figures.formats=[svg]")
                .expect(0)
                .out())
        .containsPattern("transform +a +seconds");
    assertThat(lines("comparison.csv").get(1)).endsWith(",3.0");
  }

  @Test
  void aFinishedExactCaseHasParametersButNoSizeOrBackEnd() throws IOException {
    Path config = Files.writeString(folder.resolve("study.yaml"), STUDY + "discretizer: exact");
    FinishedCase last =
        Experiments.run(config, folder.resolve("out"), RunOptions.defaults().withFigures(false))
            .cases()
            .get(1);
    assertThat(last.parameters()).isEqualTo(Map.of("a", 2.0));
    assertThat(last.n()).isEmpty();
    assertThat(last.transform()).isEmpty();
  }

  @Test
  void aLongRunEndsInOneScreenWithItsFailuresFirst() throws IOException {
    String yaml =
        """
        parameters: {a: {from: 1, to: 2, count: 30}}
        distribution: [{type: discrete, values: [0, a/7, pi, 2*pi, 3*pi, 4*pi]}, cantor]
        discretizer: exact
        construction: [gross, boudabra-markowsky]
        points: 8
        """;
    Call call = call("run", yaml, "--no-figures").expect(1);
    List<String> screen =
        Stream.concat(call.out().lines(), call.err().lines().filter(line -> !line.startsWith("[")))
            .toList();
    assertThat(screen)
        .hasSizeLessThan(24)
        .allMatch(line -> line.length() <= 100 || line.contains(folder.toString()));
    assertThat(screen.subList(2, 4)).allMatch(line -> line.matches("cantor .* failed"));
    assertThat(call.out()).contains("more, in summary.csv", "62 cases: 2 failed");
  }

  @Test
  void atTakesRangesAndFormulasAmongItsPoints() {
    String out =
        Call.of("domain", "uniform", "lower=0", "upper=3", "--at", "max(1,2),0:min(1,5):3,pi/4")
            .expect(0)
            .out();
    assertThat(
            out.lines().skip(1).map(line -> Double.valueOf(line.substring(0, line.indexOf(',')))))
        .containsExactly(2.0, 0.0, 0.5, 1.0, Math.PI / 4);
    Map.of(
            "0:1",
            "FROM:TO:COUNT",
            "0:1:1e9",
            "up to 100000",
            "0:1:2.5",
            "whole",
            "0:inf:3",
            "finite",
            "0:q:3",
            "--at[1]",
            "0:9:1000",
            "more lie outside")
        .forEach(
            (at, message) ->
                assertThat(Call.of("domain", "uniform", "--at", at).expect(2).err())
                    .contains(message)
                    .hasSizeLessThan(400));
  }

  @Test
  void theExamplePluginsSplitEmbedsAtEveryShareAndListsTheFloorsOwnTips() throws Exception {
    Path example = Call.PROJECT.resolve("examples/plugin/src/main");
    Path classes = folder.resolve("classes");
    Sources.compile(
        classes,
        Path.of(Distribution.class.getProtectionDomain().getCodeSource().getLocation().toURI())
            .toString(),
        List.of(Files.readString(example.resolve("java/org/example/chebyshev/Split.java"))));
    Files.writeString(
        Files.createDirectories(classes.resolve("META-INF/services"))
            .resolve("org.psep.spi.ConstructionProvider"),
        "org.example.chebyshev.Split");
    Path jar = Sources.jar(classes, folder.resolve("split.jar"));
    String yaml =
        """
        distribution: {type: discrete, values: [0, 1, 3, 4], weights: [1, 2, 3, 1]}
        construction: [{type: split, share: [0, 0.1, 0.5, 1, 0.9]}, gross]
        verify: {walks: 10000, seed: 1}
        """;
    call("run", yaml, "--no-figures", "--plugins", jar).expect(0);
    JsonNode cases = Call.results(folder.resolve("out")).get("cases");
    assertThat(cases).hasSize(6).allMatch(c -> c.at("/verification/passed").asBoolean());
    List<String> low = lines("cases/" + cases.at("/1/id").asText() + "/slits.csv");
    List<String> high = lines("cases/" + cases.at("/4/id").asText() + "/slits.csv");
    assertThat(low.get(0)).isEqualTo("x,mass,tip,floorTip");
    // The shares s and 1 − s give mirror images.
    for (int row : new int[] {2, 3}) {
      assertThat(Double.valueOf(low.get(row).split(",", -1)[3]))
          .isCloseTo(-Double.parseDouble(high.get(row).split(",", -1)[2]), within(1e-10));
    }
    assertThat(lines("cases/" + cases.at("/5/id").asText() + "/slits.csv").get(0))
        .isEqualTo("x,mass,tip");

    assertThat(
            call(
                    "run",
                    "distribution: uniform\n"
                        + "discretizer: exact\n"
                        + "construction: {type: split, share: 0.1}",
                    "--plugins",
                    jar)
                .expect(1)
                .err())
        .contains("has no exact solver");
  }
}
