package org.psep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExactCasesTest {
  @TempDir Path folder;

  private JsonNode run(String yaml, int status) throws IOException {
    Path config = Files.writeString(folder.resolve("study.yaml"), "discretizer: exact\n" + yaml);
    Call.of("run", config, "--no-figures", "--out", folder.resolve("out")).expect(status);
    return Call.results(folder.resolve("out")).get("cases");
  }

  private List<double[]> table(JsonNode result, String name) throws IOException {
    return Files.readAllLines(folder.resolve("out/cases/" + result.get("id").asText() + "/" + name))
        .stream()
        .skip(1)
        .map(
            line ->
                Arrays.stream(line.replace("inf", "Infinity").split(","))
                    .mapToDouble(Double::parseDouble)
                    .toArray())
        .toList();
  }

  @Test
  void theArcsineLawGivesTheUnitCircleAndHasNoSizeOrBackEnd() throws IOException {
    JsonNode result =
        run("distribution: {type: arcsine, lower: -1, upper: 1}\nverify: {walks: 5000}", 0).get(0);
    assertThat(table(result, "boundary.csv"))
        .hasSize(2048)
        .allSatisfy(
            row ->
                assertThat(row)
                    .containsExactly(
                        new double[] {row[0], -Math.cos(row[0]), -Math.sin(row[0])},
                        within(1e-11)));
    assertThat(table(result, "coefficients.csv").get(0))
        .containsExactly(new double[] {1, -1, 0}, within(1e-11));
    assertThat(result.at("/metrics/area").asDouble()).isCloseTo(Math.PI, within(1e-9));
    assertThat(result.at("/verification/passed").asBoolean()).isTrue();
    assertThat(List.of("/n", "/transform", "/metrics/l1Error", "/metrics/boundaryError"))
        .allMatch(path -> result.at(path).isNull());
    assertThat(result.get("parameters")).hasToString("{}");
    assertThat(Files.readString(folder.resolve("out/summary.csv"))).contains(",exact,,gross,,");
  }

  @Test
  void theUniformLawOpenUpwardsHasALogSineFloor() throws IOException {
    JsonNode result =
        run(
                "distribution: {type: uniform, lower: -1, upper: 1}\n"
                    + "construction: boudabra-markowsky\n"
                    + "points: 4001",
                0)
            .get(0);
    List<double[]> rows = table(result, "boundary.csv");
    assertThat(rows.get(2000)).containsExactly(0, -1, Double.POSITIVE_INFINITY);
    for (double[] row : rows.stream().filter(row -> row[0] != 0).toList()) {
      assertThat(row[1]).isCloseTo(row[0] / Math.PI - Math.signum(row[0]), within(1e-14));
      assertThat(row[2])
          .isCloseTo(-2 / Math.PI * Math.log(Math.abs(2 * Math.sin(row[0] / 2))), within(1e-11));
    }
  }

  @Test
  void anglesOnAnAtomFollowTheConjugateFourierSeries() throws IOException {
    JsonNode result =
        run(
                "points: 16\n"
                    + "distribution: {type: mixture, components: [{type: uniform, lower: 0, upper:"
                    + " 1}, {type: discrete, values: [1]}]}",
                0)
            .get(0);
    // φ = min(2|θ|/π, 1).
    for (double[] row : table(result, "boundary.csv")) {
      double series =
          IntStream.rangeClosed(1, 200_000)
              .mapToDouble(
                  k ->
                      4
                          * (Math.cos(k * Math.PI / 2) - 1)
                          * Math.sin(k * row[0])
                          / Math.pow(Math.PI * k, 2))
              .sum();
      assertThat(row[2]).isCloseTo(series, within(1e-9));
    }
    assertThat(table(result, "slits.csv")).containsExactly(new double[] {1, 0.5, 0});
  }

  @Test
  void aFaintNarrowModeIsNotInterpolatedAway() throws IOException {
    String mu =
        "{type: mixture, components: [normal, {type: normal, mean: 0.7, sd: 1e-5}], weights: [1,"
            + " 1e-10]}";
    List<double[]> rows =
        table(run("distribution: " + mu, 0).get(0), "boundary.csv").stream()
            .filter(row -> row[0] < 0 && Math.abs(row[1] - 0.7) < 0.02)
            .toList();
    String at = rows.stream().map(row -> "" + row[1]).collect(Collectors.joining(","));
    List<String> integrals =
        Call.of("domain", mu, "--at", at).expect(0).out().lines().skip(1).toList();
    assertThat(rows).hasSizeGreaterThan(5);
    for (int i = 0; i < rows.size(); i++) {
      assertThat(rows.get(i)[2])
          .isCloseTo(Double.parseDouble(integrals.get(i).split(",", -1)[1]), within(1e-11));
    }
  }

  @Test
  void aLatticeListsItsSlitsUntilTheTailIsNegligible() throws IOException {
    List<double[]> slits =
        table(run("distribution: {type: poisson, mean: 3}", 0).get(0), "slits.csv");
    assertThat(slits.stream().mapToDouble(row -> row[1]).sum()).isCloseTo(1, within(1e-12));
    assertThat(slits).hasSizeLessThan(30).allMatch(row -> Double.isFinite(row[2]));
  }

  @Test
  void twoDiscsDifferByTheirRadiiAndKeepTheNThatTheyUse() throws IOException {
    JsonNode result =
        run(
                "distribution: {type: arcsine, lower: -1 - 1/n, upper: 1 + 1/n}\n"
                    + "n: 4\n"
                    + "points: 8\n"
                    + "reference: {type: arcsine, lower: -1, upper: 1}",
                0)
            .get(0);
    assertThat(result.get("n").asInt()).isEqualTo(4);
    assertThat(result.at("/metrics/boundaryError").asDouble()).isCloseTo(0.25, within(1e-10));
    assertThat(result.at("/metrics/mapError").asDouble()).isCloseTo(0.9 * 0.25, within(1e-10));
  }

  @Test
  void whatTheSolverCannotDoOrCannotDoWellIsSaid() throws IOException {
    JsonNode cases = run("distribution: [cantor, uniform]", 1);
    assertThat(cases.at("/0/error").asText()).contains("no boundary curve", "cdf-grid");
    assertThat(cases.at("/1/status").asText()).isEqualTo("ok");
    assertThat(
            run("distribution: {type: normal, mean: 1e9}\npoints: 8", 0)
                .at("/0/warnings")
                .toString())
        .contains("full accuracy was not reached");
  }
}
