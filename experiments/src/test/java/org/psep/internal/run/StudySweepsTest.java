package org.psep.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.Mockito.mock;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.psep.internal.config.Planner;
import org.psep.internal.results.ParameterSweep;
import org.psep.internal.results.Results;
import org.psep.internal.results.Sweep;
import org.psep.internal.solver.Host;
import org.psep.internal.testing.Parts;

class StudySweepsTest {
  @TempDir Path folder;

  private Results run(String yaml, boolean figures) throws IOException {
    Path config = Files.writeString(folder.resolve("study.yaml"), yaml);
    return Run.of(
        new Host(Parts.CATALOG),
        Planner.run(config, List.of("figures.formats=svg", "points=16"), Parts.CATALOG),
        new Run.Settings(folder.resolve("out"), 2, false, figures),
        mock(Listener.class));
  }

  private List<String> column(String file, String name) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve("out").resolve(file));
    int index = List.of(lines.get(0).split(",")).indexOf(name);
    return lines.stream().skip(1).map(line -> line.split(",", -1)[index]).toList();
  }

  private double[] numbers(String file, String name) throws IOException {
    return column(file, name).stream().mapToDouble(Double::parseDouble).toArray();
  }

  private List<String> figures(String prefix) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("out/figures"))) {
      return files.map(f -> f.getFileName().toString()).filter(f -> f.startsWith(prefix)).toList();
    }
  }

  @Test
  void theArcsineLawsOfRadiusRGiveDiscs() throws IOException {
    ParameterSweep sweep =
        run(
                """
                parameters: {r: {from: 1/2, to: 2, count: 3, spacing: log}}
                distribution: {type: beta, alpha: 1/2, beta: 1/2, affine: {scale: 2*r, shift: -r}}
                discretizer: exact
                """,
                true)
            .parameterSweeps()
            .get(0);
    assertThat(Files.readString(folder.resolve("out/" + sweep.file())))
        .startsWith("parameters.r,mean,");
    assertThat(numbers(sweep.file(), "parameters.r")).containsExactly(0.5, 1, 2);
    assertThat(numbers(sweep.file(), "conformalRadius"))
        .containsExactly(new double[] {0.5, 1, 2}, within(1e-8));
    assertThat(numbers(sweep.file(), "area"))
        .containsExactly(new double[] {Math.PI / 4, Math.PI, 4 * Math.PI}, within(1e-7));
    assertThat(figures("boundaries_")).containsExactly("boundaries_" + sweep.id() + ".svg");
    assertThat(figures("metric_").stream().map(name -> name.replaceAll(".*_|\\.svg", "")))
        .containsExactlyInAnyOrder("area", "conformalRadius", "variance");
  }

  @Test
  void eachOfTwoSweptValuesHasAFileWithACurveForEachValueOfTheOther() throws IOException {
    Results results =
        run(
            "distribution: {type: beta, alpha: [1, 2, 3], beta: [1, 4]}\ndiscretizer: exact",
            false);
    assertThat(results.sweeps()).isEmpty();
    JsonNode sweeps =
        new ObjectMapper().readTree(folder.resolve("out/results.json").toFile()).get("sweeps");
    assertThat(sweeps.findValuesAsText("parameter"))
        .containsExactly("distribution.alpha", "distribution.beta");
    String file = sweeps.get(0).get("file").asText();
    assertThat(numbers(file, "parameters.distribution.beta")).containsExactly(1, 1, 1, 4, 4, 4);
    assertThat(numbers(file, "mean"))
        .containsExactly(
            new double[] {1 / 2.0, 2 / 3.0, 3 / 4.0, 1 / 5.0, 2 / 6.0, 3 / 7.0}, within(1e-12));
  }

  @Test
  void aFailedCaseAndAnOptionsWordKeepTheirRows() throws IOException {
    List<ParameterSweep> sweeps =
        run(
                """
                n: 10
                cases:
                  - {distribution: {type: beta, alpha: 2, beta: [0.5, 2]}, discretizer: density-taylor}
                  - {distribution: normal, discretizer: {type: truncation, level: [auto, 2]}}
                """,
                true)
            .parameterSweeps();
    assertThat(column(sweeps.get(0).file(), "mean").stream().map(String::isEmpty))
        .containsExactly(true, false);
    assertThat(column(sweeps.get(1).file(), "parameters.discretizer.level"))
        .containsExactly("", "2.0");
    assertThat(folder.resolve("out/figures/metric_" + sweeps.get(1).id() + "_variance.svg"))
        .content()
        .contains(">auto<");
  }

  @Test
  void aFormulaInNHasTheSweepOfItsSequenceWrittenOut() throws IOException {
    String common = "reference: exponential\ndiscretizer: histogram\n";
    Sweep formula =
        run(common + "distribution: {type: beta, alpha: 1, beta: n}\nn: [2, 4]", false)
            .sweeps()
            .get(0);
    Sweep written =
        run(
                common
                    + """
                    cases:
                      - {distribution: {type: beta, alpha: 1, beta: 2}, n: 2}
                      - {distribution: {type: beta, alpha: 1, beta: 4}, n: 4}
                    """,
                false)
            .sweeps()
            .get(0);
    assertThat(formula.id()).isEqualTo(written.id());
    assertThat(formula.family()).isEqualTo(written.family());
  }

  @Test
  void exactCasesWithAnNMakeASweepForEachValueOfAParameter() throws IOException {
    List<Sweep> sweeps =
        run(
                """
                parameters: {a: [1, 2]}
                distribution: {type: beta, alpha: 1, beta: a*n}
                discretizer: exact
                n: [1, 2]
                """,
                false)
            .sweeps();
    assertThat(sweeps.stream().map(Sweep::id).distinct()).hasSize(2);
    assertThat(numbers("sweeps/" + sweeps.get(1).id() + ".csv", "mean"))
        .containsExactly(new double[] {1 / 3.0, 1 / 5.0}, within(1e-12));
  }

  @Test
  void aLargeStudyDrawsSomeOfItsSweepsAndSaysSo() throws IOException {
    Results results =
        run(
            """
            parameters: {a: {from: 2, to: 31, count: 30}}
            distribution: {type: discrete, values: [0, 1, a]}
            n: [3, 4]
            """,
            true);
    assertThat(results.sweeps()).hasSize(30);
    assertThat(figures("panel_")).hasSize(24);
    assertThat(folder.resolve("out/report.html")).content().contains("24 of the 30 sweeps over n");
  }
}
