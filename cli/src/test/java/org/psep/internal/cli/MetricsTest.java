package org.psep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psep.experiments.Experiments;
import org.psep.experiments.RunOptions;
import org.psep.experiments.RunResult;
import org.psep.spi.Metric;

class MetricsTest {
  private static final String STUDY =
      "distribution: uniform\ndiscretizer: histogram\nn: [4, 8]\nfigures: {formats: svg}\n";
  private static final double UNIFORM_ENERGY = 2 / (Math.PI * Math.PI);

  @TempDir Path folder;

  /** Installs the metric {@code mine}, which declares one error and measures by a statement. */
  private void plugin(String name, String statement) throws Exception {
    String source =
        """
        import java.util.*;
        import org.psep.model.*;
        import org.psep.spi.*;
        public class Mine implements MetricProvider<Provider.NoOptions>, Metric {
          public String id() { return "mine"; }
          public String summary() { return "A test"; }
          public Class<NoOptions> options() { return NoOptions.class; }
          public Metric create(NoOptions o, Diagnostics d) { return this; }
          public List<Quantity> quantities(Distribution mu) {
            return List.of(new Quantity("%s", "my label", true));
          }
          public Measurement measure(Subject s, Diagnostics d) { %s }
        }\
        """
            .formatted(name, statement);
    Path classes = folder.resolve("classes");
    Sources.compile(
        classes,
        Path.of(Metric.class.getProtectionDomain().getCodeSource().getLocation().toURI())
            .toString(),
        List.of(source));
    Files.writeString(
        Files.createDirectories(classes.resolve("META-INF/services"))
            .resolve("org.psep.spi.MetricProvider"),
        "Mine");
    Sources.jar(classes, folder.resolve("mine.jar"));
  }

  private Path config(String yaml) throws IOException {
    return Files.writeString(folder.resolve("study.yaml"), yaml);
  }

  private Path out() {
    return folder.resolve("out");
  }

  private Call run(String yaml) throws IOException {
    return Call.of("run", config(yaml), "--out", out(), "--resume", "--plugins", folder);
  }

  private String first(String subfolder, String pattern) throws IOException {
    try (Stream<Path> files = Files.list(out().resolve(subfolder))) {
      return Files.readString(
          files.filter(f -> f.getFileName().toString().matches(pattern)).findFirst().orElseThrow());
    }
  }

  @Test
  void aPluginsValuesAndFieldsReachEveryOutput() throws Exception {
    plugin(
        "cube",
        "return Measurement.of(\"cube\", Math.pow(s.quantile().get().size(), -3)).with(\"tilt\","
            + " Field.of(\"my field\", new double[] {-1, 1, 0}, new double[] {0, 0, 0.5}, new"
            + " double[] {0, 1, 2}, new int[] {0, 1, 2}));");
    run(STUDY + "metrics: [energy, mine]").expect(0);
    JsonNode results = Call.results(out());
    assertThat(results.at("/cases/0/metrics/cube").asDouble()).isEqualTo(1.0 / 64);
    assertThat(results.get("convergence"))
        .filteredOn(entry -> entry.get("metric").asText().equals("cube"))
        .singleElement()
        .satisfies(entry -> assertThat(entry.get("order").asDouble()).isCloseTo(3, within(1e-12)));
    assertThat(first("", "summary.csv")).contains(",seconds,walks,", ",warnings,energy,cube");
    assertThat(first("sweeps", ".*")).contains(",area,seconds,energy,cube");
    assertThat(first("figures", "convergence_.*")).contains("my label");
    assertThat(first("figures", "values_.*")).contains("energy");
    assertThat(first("figures", ".*_tilt.svg")).contains("my field");
    assertThat(first("", "report.html")).contains(">cube<", "Fields");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "throw new IllegalStateException(\"boom\"); | boom",
        "return null; | returned null",
        "return Measurement.of(\"cube\", 1).with(\"area\", 2); | not among its quantities"
      })
  void aFailingMetricLeavesNullsAndAWarning(String statement, String warning) throws Exception {
    plugin("cube", statement);
    run(STUDY + "metrics: [mine, energy]").expect(0);
    JsonNode first = Call.results(out()).at("/cases/0");
    assertThat(first.get("status").asText()).isEqualTo("ok");
    assertThat(first.at("/metrics/cube").isNull()).isTrue();
    assertThat(first.at("/metrics/energy").asDouble()).isCloseTo(UNIFORM_ENERGY, within(1e-12));
    assertThat(first.get("warnings").toString()).contains("mine.jar", warning);
  }

  @ParameterizedTest
  @CsvSource({"energy, so does energy", "area, so does area", "status, own columns"})
  void aNameThatIsTakenIsRefusedBeforeAnythingRuns(String name, String why) throws Exception {
    plugin(name, "return Measurement.NONE;");
    assertThat(run(STUDY + "metrics: [energy, mine]").expect(2).err())
        .contains("study.yaml:5:19: metrics[2]", why);
    assertThat(out()).doesNotExist();
  }

  @Test
  void metricsKeepTheIdsButAreSavedAndNoticedOnResuming() throws IOException {
    run(STUDY).expect(0);
    JsonNode id = Call.results(out()).at("/cases/0/id");
    assertThat(run(STUDY + "metrics: energy").expect(0).err()).doesNotContain("already done");
    assertThat(Call.results(out()).at("/cases/0/id")).isEqualTo(id);
    assertThat(run(first("", "config.yaml")).expect(0).err()).contains("already done");
  }

  @Test
  void theLibraryGivesEachEntryItsOwnMetricsAndARepeatAddsToThem() throws IOException {
    RunResult result =
        Experiments.run(
            config(STUDY + "cases: [{}, {n: 8, metrics: [energy]}]"),
            out(),
            RunOptions.defaults().withThreads(1).withFigures(false));
    assertThat(result.cases().get(0).metric("energy")).isEmpty();
    assertThat(result.cases().get(1).metric("energy"))
        .hasValueCloseTo(UNIFORM_ENERGY, within(1e-12));
    assertThat(result.outcome().cases()).hasSize(2);
    assertThat(out().resolve("figures")).doesNotExist();
  }

  @Test
  void domainPrintsTheValuesOfIdsAndMaps() {
    assertThat(
            Call.of("domain", "arcsine", "--metrics", "{type: energy},conformal-radius,moments")
                .expect(0)
                .err())
        .contains("energy: 0.25", "conformalRadius: 1", "variance: 0.5");
    assertThat(Call.of("domain", "arcsine", "--metrics", "enrgy").expect(2).err())
        .contains("--metrics", "Did you mean");
  }
}
