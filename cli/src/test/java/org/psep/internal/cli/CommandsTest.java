package org.psep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  @TempDir Path folder;

  private Path config(String yaml) throws IOException {
    return Files.writeString(folder.resolve("study.yaml"), yaml);
  }

  private Path out() {
    return folder.resolve("out");
  }

  private static double[][] table(String csv) {
    assertThat(csv).startsWith("x,y\n");
    return csv.lines()
        .skip(1)
        .map(
            line ->
                Stream.of(line.replace("inf", "Infinity").split(","))
                    .mapToDouble(Double::parseDouble)
                    .toArray())
        .toArray(double[][]::new);
  }

  @Test
  void domainPrintsTheUnitCircleAndItsArea() {
    Path plot = folder.resolve("disc.svg");
    Call call = Call.of("domain", "arcsine", "--plot", plot).expect(0);
    assertThat(List.of(table(call.out())))
        .hasSizeGreaterThan(100)
        .allSatisfy(p -> assertThat(Math.hypot(p[0], p[1])).isCloseTo(1, within(1e-11)));
    assertThat(call.err()).contains("area: 3.14159265359");
    assertThat(plot).content().contains("<svg");
  }

  @Test
  void domainTakesOptionsPointsAndAConstruction() {
    double[][] points =
        table(
            Call.of(
                    "domain",
                    "hyperbolic-secant",
                    "location=1",
                    "--construction",
                    "Boudabra–Markowsky",
                    "--at",
                    "-2,1")
                .expect(0)
                .out());
    assertThat(points[0]).containsExactly(new double[] {-2, 4}, within(1e-11));
    assertThat(points[1]).containsExactly(new double[] {1, -0.5}, within(1e-11));
  }

  @Test
  void domainVerifiesAnUnboundedDistribution() {
    assertThat(
            Call.of(
                    "domain",
                    "{type: student-t, dof: 1.8}",
                    "verify.walks=5000",
                    "--verify",
                    "--at",
                    "0")
                .expect(0)
                .err())
        .contains("Brownian check passed", "variance is infinite");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          domain beta alpha=2 beta=5 --at 1.5 | [0, 1]
          domain beta alpha=2                 | beta: is required
          domain cantor                       | cdf-grid
          domain student-t dof=1              | no finite mean
          domain uniform --plot a.gif         | .svg, .png or .pdf
          list histgram                       | Did you mean "histogram"?
          run nowhere.yaml                    | no such file
          rnu                                 | Commands:
          """)
  void aBadCallSaysWhyAndPrintsNoResult(String arguments, String message) {
    Call call = Call.of((Object[]) arguments.split(" ")).expect(2);
    assertThat(call.err()).contains(message);
    assertThat(call.out()).isEmpty();
  }

  @Test
  void aHeightWithNoCorrectDigitIsLeftEmpty() {
    Call call = Call.of("domain", "formula", "density=exp(-exp(x^2))", "--at", "40").expect(0);
    assertThat(call.out()).isEqualTo("x,y\n40.0,\n");
    assertThat(call.err()).contains("accuracy was not reached");
  }

  @Test
  void aBadConfigOrADryRunWritesNothing() throws IOException {
    assertThat(
            Call.of("run", config("distribution: {type: discrete, values: [3]}"), "--out", out())
                .expect(2)
                .err())
        .contains("study.yaml:1:15", "no open domain embeds it");
    assertThat(
            Call.of("run", config("distribution: uniform"), "n=[3, 4]", "--dry-run", "--out", out())
                .expect(0)
                .out()
                .lines())
        .hasSize(2);
    assertThat(out()).doesNotExist();
    assertThat(Call.of("run", config("n: 0"), "--debug").err()).contains("\tat ");
  }

  @Test
  void aFailedOrRejectedCaseMakesTheStatusOne() throws IOException {
    assertThat(
            Call.of(
                    "run",
                    config("distribution: [normal, uniform]\ndiscretizer: cdf-grid"),
                    "--no-figures",
                    "--out",
                    out())
                .expect(1)
                .out())
        .contains("2 cases: 1 failed", "report.html");
    assertThat(out().resolve("figures")).doesNotExist();
    Call.of(
            "run",
            config("distribution: uniform\nn: 30\ntransform: {type: fft, size: 8}\nverify: true"),
            "--no-figures",
            "--out",
            out())
        .expect(1);
    assertThat(Call.results(out()).at("/cases/0/verification/passed").asBoolean(true)).isFalse();
  }

  @Test
  void progressIsABarOnATerminalAndLinesElsewhere() throws IOException {
    Object[] arguments = {
      "run",
      config("distribution: uniform\nn: [3, 4]\nverify: true"),
      "--no-figures",
      "--out",
      out()
    };
    assertThat(Call.in(Map.of(), true, arguments).expect(0).err())
        .contains("\rcases")
        .doesNotContain("[2/2]");
    assertThat(Call.of(arguments).expect(0).err()).contains("[2/2]").doesNotContain("\r");
  }

  @Test
  void numbersHaveAPointInEveryLocale() throws IOException {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      assertThat(
              Call.of(
                      "run",
                      config("distribution: UNIFORM\nn: 4"),
                      "figures.formats=svg",
                      "--out",
                      out())
                  .expect(0)
                  .out())
          .contains("2.50e-01");
      assertThat(Files.readString(out().resolve("summary.csv"))).contains(",ok,0.25,0.3125,");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void compareMeasuresEveryBackEndAndJoinsTheRunsReport() throws IOException {
    Path config =
        config("distribution: {type: beta, alpha: 2, beta: 5}\nn: 300\nfigures: {formats: svg}");
    Call.of("run", config, "--out", out()).expect(0);
    Call.of("compare", config, "--out", out()).expect(0);
    List<String> rows = Files.readAllLines(out().resolve("comparison.csv"));
    assertThat(rows.get(0)).isEqualTo("case,transform,seconds,maxError,medianError");
    Map<String, Double> errors =
        rows.stream()
            .skip(1)
            .map(row -> row.split(","))
            .collect(Collectors.toMap(row -> row[1], row -> Double.valueOf(row[3])));
    assertThat(errors).containsOnlyKeys("fft", "log-sine", "multipole");
    assertThat(errors.get("multipole")).isStrictlyBetween(0.0, 1e-12);
    assertThat(errors.get("fft")).isBetween(1e-6, 1e-1);
    assertThat(out().resolve("report.html")).content().contains("case-table", "comparison-table");
    assertThat(out().resolve("figures"))
        .isDirectoryContaining("glob:**comparison.time.svg")
        .isDirectoryContaining("glob:**comparison.error_*")
        .isDirectoryContaining("glob:**comparison.boundaries_*");
  }

  @Test
  void listGivesOptionsDefaultsRangesAndAnExample() {
    assertThat(Call.of("list", "FFT").expect(0).out())
        .contains(
            "size", "default 65536", "up to 67,108,864", "transform: {type: fft, size: 65536}");
  }
}
