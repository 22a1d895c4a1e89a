package org.psep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shapes on the command line and in runs. */
class SymmetrizeTest {
  @TempDir Path folder;

  private static double after(String label, String text) {
    return Double.parseDouble(
        Pattern.compile("(?m)^" + label + "(\\S+)")
            .matcher(text)
            .results()
            .findFirst()
            .orElseThrow()
            .group(1));
  }

  private Call run(String yaml, int status, String flag) throws IOException {
    Path config = Files.writeString(folder.resolve("study.yaml"), yaml);
    return Call.of("run", config, "--out", folder.resolve("out"), flag).expect(status);
  }

  @Test
  void aTriangleHasItsReferenceHeightsAndAreaAndPassesBothChecks() {
    Path plot = folder.resolve("triangle.svg");
    Call call =
        Call.of(
                "symmetrize",
                "regular-polygon",
                "sides=3",
                "rotate=90",
                "--at=-0.2,0.5",
                "verify.walks=2000",
                "--plot",
                plot)
            .expect(0);
    assertThat(after("-0.2,", call.out())).isCloseTo(0.53440085751773, within(1e-11));
    assertThat(after("0.5,", call.out())).isCloseTo(0.26344215368009, within(1e-11));
    double triangle = 0.75 * Math.sqrt(3);
    assertThat(after("shapeArea: ", call.err())).isCloseTo(triangle, within(1e-12));
    assertThat(after("areaRatio: ", call.err())).isCloseTo(1.1243436 / triangle, within(1e-7));
    assertThat(call.err()).contains("Brownian check passed", "Brownian check in the shape passed");
    assertThat(plot).content().contains("Brownian symmetrization", "Steiner");
  }

  @Test
  void theStartGoesToTheLawAndATerminalShowsTheSolversBar() {
    Call call =
        Call.in(Map.of(), true, "symmetrize", "disc", "start=[0, 1/2]", "--at", "0.5").expect(0);
    assertThat(after("0.5,", call.out())).isCloseTo(0.67555781675713, within(1e-11));
    assertThat(call.err()).containsPattern("\rexit law +\\d+% \\[");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          regular-polygon sides=2        | argument "sides=2": sides: 2 is out of range
          regular-polygon 5              | each value needs its option's name, as in sides=5.
          rectangle width=1              | argument "width=1": height: is required
          disc strat=[0,0]               | argument "strat=[0,0]": strat: unknown key. Did you mean "start"?
          disc start=[2,0]               | the start (2, 0) lies outside the shape, 1 from its boundary
          disk                           | unknown shape "disk". Did you mean "disc"?
          beta                           | "beta" is a distribution, not a shape. Use psep domain
          [[0,0],[1,0],[0,1]]            | give one shape
          """)
  void aFaultIsNamedAsItWasTyped(String arguments, String message) {
    Call call = Call.of((Object[]) ("symmetrize " + arguments).split(" ")).expect(2);
    assertThat(call.err()).startsWith(message).hasLineCount(1);
    assertThat(call.out()).isEmpty();
  }

  @Test
  void aRunGivesAreasAndWalksInTheShapeToExitLawsAloneInItsLastColumns() throws IOException {
    String yaml =
        """
        distribution: [uniform, {type: exit, shape: {type: rectangle, width: 2, height: 1}, affine: {scale: 3}}]
        discretizer: exact
        points: 16
        verify: {walks: 2000}
        figures: {formats: svg}
        """;
    run(yaml, 0, "--resume");
    JsonNode cases = Call.results(folder.resolve("out")).get("cases");
    assertThat(cases.at("/0/metrics/areaRatio").isNull()).isTrue();
    assertThat(cases.at("/0/verification").has("shapePValue")).isFalse();
    assertThat(cases.at("/1/metrics/shapeArea").asDouble()).isCloseTo(18, within(1e-12));
    assertThat(cases.at("/1/metrics/areaRatio").asDouble()).isCloseTo(1, within(1e-10));
    assertThat(cases.at("/1/verification/shapePassed").asBoolean()).isTrue();
    assertThat(cases.at("/1/verification/threshold").asDouble()).isEqualTo(1e-3 / 6);
    List<String> summary = Files.readAllLines(folder.resolve("out/summary.csv"));
    assertThat(summary.get(0)).contains(",error,warnings,shapeArea,areaRatio,shapePValue,");
    assertThat(folder.resolve("out/report.html")).content().contains("In the shapes");

    // The seconds would differ if a case ran again.
    run(yaml, 0, "--resume");
    assertThat(Files.readAllLines(folder.resolve("out/summary.csv"))).isEqualTo(summary);
  }

  @Tag("long")
  @Test
  void anExitLawWorksWithEverySchemeConstructionAndModifier() throws IOException {
    run(
        """
        distribution:
          - &l {type: exit, shape: {type: polygon, vertices: [[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]]}}
          - {type: exit, shape: disc, start: [0.2, 0.5], center: true, affine: {scale: -2}}
          - {type: exit, shape: {type: regular-polygon, sides: 3}, within: [-0.4, 0.8]}
          - {type: mixture, components: [*l, uniform]}
        discretizer: [cdf-grid, density-taylor, quantile-grid, histogram, optimal, truncation, exact]
        construction: [gross, boudabra-markowsky]
        n: 12
        points: 64
        verify: {walks: 5000}
        """,
        1,
        "--no-figures");
    // A re-entrant corner and a vertical tangent are poles, which Taylor weights cannot have.
    JsonNode results = Call.results(folder.resolve("out"));
    assertThat(results.get("cases"))
        .filteredOn(c -> !c.get("status").asText().equals("ok"))
        .hasSize(3 * 2)
        .allSatisfy(
            c -> assertThat(c.toString()).contains("density-taylor: the density is infinite"));
    assertThat(results.findValues("shapePassed")).hasSize(2 * 6 * 2);
  }
}
