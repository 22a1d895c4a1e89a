package org.psep.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.ArgumentMatchers.endsWith;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.psep.internal.config.Planner;
import org.psep.internal.messages.BadInput;
import org.psep.internal.results.CaseResult;
import org.psep.internal.results.Results;
import org.psep.internal.results.Sweep;
import org.psep.internal.solver.Host;
import org.psep.internal.testing.Parts;

class RunTest {
  private static final Host HOST = new Host(Parts.CATALOG);

  private final Listener listener = mock(Listener.class);
  @TempDir Path folder;

  private Path out() {
    return folder.resolve("out");
  }

  private Results run(Path config, Path out, boolean resume, boolean figures, String... overrides)
      throws IOException {
    return Run.of(
        HOST,
        Planner.run(config, List.of(overrides), Parts.CATALOG),
        new Run.Settings(out, 2, resume, figures),
        listener);
  }

  private Results run(String yaml, boolean resume) throws IOException {
    return run(Files.writeString(folder.resolve("study.yaml"), yaml), out(), resume, false);
  }

  private Results shipped(String name) throws IOException {
    return run(Path.of("configs", name + ".yaml"), out(), false, true, "figures.formats=svg");
  }

  private List<String> lines(CaseResult result, String table) throws IOException {
    return Files.readAllLines(out().resolve("cases/" + result.spec().id() + "/" + table + ".csv"));
  }

  private List<String> caseFolders() throws IOException {
    try (Stream<Path> files = Files.list(out().resolve("cases"))) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  @Test
  void subfoldersMayLieOnAnotherFileSystem() throws IOException {
    Path memory = Path.of("/dev/shm");
    assumeTrue(Files.isWritable(memory), "this machine has no second file system");
    Path elsewhere = Files.createTempDirectory(memory, "psep");
    try {
      for (String sub : List.of("cases", "figures", "sweeps")) {
        Files.createSymbolicLink(
            Files.createDirectories(out()).resolve(sub),
            Files.createDirectory(elsewhere.resolve(sub)));
      }
      Path config = Files.writeString(folder.resolve("study.yaml"), "distribution: uniform");
      run(config, out(), false, true, "n=[3, 4]", "figures.formats=svg");
      Results second = run(config, out(), false, true, "n=[5, 6]", "figures.formats=svg");
      assertThat(caseFolders())
          .containsExactlyInAnyOrderElementsOf(
              second.cases().stream().map(c -> c.spec().id()).toList());
      assertThat(lines(second.cases().get(0), "quantile")).hasSize(6);
      assertThat(elsewhere.resolve("figures")).isDirectoryContaining("glob:**.svg");
    } finally {
      try (Stream<Path> paths = Files.walk(elsewhere)) {
        paths.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
      }
    }
  }

  @Test
  void theFilesHoldTheCoinsClosedForm() throws IOException {
    CaseResult coin =
        run(
                "distribution: {type: discrete, values: [-1, 1]}\n"
                    + "points: 4\n"
                    + "construction: boudabra-markowsky",
                false)
            .cases()
            .get(0);
    assertThat(lines(coin, "quantile"))
        .containsExactly("mass,left,right", "0.5,-1.0,-1.0", "0.5,1.0,1.0");
    assertThat(lines(coin, "slits")).containsExactly("x,mass,tip", "-1.0,0.5,inf", "1.0,0.5,inf");
    assertThat(lines(coin, "coefficients"))
        .hasSize(257)
        .startsWith("k,re,im")
        .element(1)
        .asString()
        .startsWith("1,");
    assertThat(lines(coin, "boundary")).hasSize(5).startsWith("theta,x,y");
    assertThat(
            Stream.of(lines(coin, "boundary").get(1).split(","))
                .mapToDouble(Double::parseDouble)
                .toArray())
        .containsExactly(
            new double[] {-0.75 * Math.PI, 1, 2 / Math.PI * Math.log(Math.tan(Math.PI / 8))},
            within(1e-15));
    JsonNode json = new ObjectMapper().readTree(out().resolve("results.json").toFile());
    assertThat(json.get("format").asInt()).isEqualTo(1);
    assertThat(json.at("/cases/0/transform").toString())
        .isEqualTo("{\"type\":\"multipole\",\"tolerance\":1.0E-12}");
    assertThat(json.at("/cases/0/metrics/area").textValue()).isEqualTo("inf");
    assertThat(json.at("/cases/0/metrics/boundaryError").isNull()).isTrue();
    assertThat(json.at("/cases/0/metrics/conformalRadius").asDouble())
        .isCloseTo(4 / Math.PI, within(1e-15));
    assertThat(json.at("/cases/0/diagnostics/summation").asText()).isEqualTo("scalar");
  }

  @Test
  void aFailedCaseDoesNotStopTheOthers() throws IOException {
    Results results =
        run("distribution: [normal, uniform]\ndiscretizer: cdf-grid\nn: [1, 4]", false);
    assertThat(results.cases())
        .extracting(CaseResult::status)
        .containsExactly("failed", "failed", "failed", "ok");
    assertThat(results.cases().get(1).findings().error()).contains("truncation");
    assertThat(results.cases().get(2).findings().error()).contains("no open domain", "Raise n");
    verify(listener).stage("cases", 4);
    verify(listener, times(3)).failed(anyString(), any());
  }

  @Test
  void theSavedConfigRunsAsItIs() throws IOException {
    Files.writeString(folder.resolve("x.csv"), "1\n2\n4\n");
    Results first =
        run(
            "distribution: [{type: data, file: x.csv}, {type: normal, within: [0, .inf], label:"
                + " \"no\"}]\n"
                + "n: 5\n"
                + "verify: {walks: 600}",
            false);
    Results second = run(out().resolve("config.yaml"), folder.resolve("again"), false, false);
    assertThat(second.cases())
        .extracting(c -> List.of(c.spec().id(), c.findings().verification()))
        .isEqualTo(
            first.cases().stream()
                .map(c -> List.of(c.spec().id(), c.findings().verification()))
                .toList());
  }

  @Test
  void resumingRecomputesOnlyWhatChanged() throws IOException {
    String yaml = "distribution: [{type: data, file: x.csv}, uniform, arcsine]\nn: 5";
    Files.writeString(folder.resolve("x.csv"), "1\n2\n4\n");
    Results first = run(yaml, false);
    Files.writeString(folder.resolve("x.csv"), "1\n2\n9\n");
    Files.delete(out().resolve("cases/" + first.cases().get(2).spec().id() + "/slits.csv"));
    Results second = run(yaml, true);
    verify(listener).step(endsWith("already done"));
    assertThat(second.cases().get(0).metric("mean")).isEqualTo(4);
    assertThat(second.cases().get(1).findings()).isEqualTo(first.cases().get(1).findings());
    assertThat(lines(second.cases().get(2), "slits")).hasSize(6);
  }

  @Test
  void aRerunLeavesNoStaleCaseAndKeepsUsersFiles() throws IOException {
    List<CaseResult> first = run("distribution: uniform\nn: [4, 5, 6]", false).cases();
    Path notes =
        Files.writeString(
            out().resolve("cases/" + first.get(0).spec().id() + "/notes.txt"), "mine");
    Files.writeString(out().resolve("summary.csv"), "edited");
    CaseResult kept = run("distribution: uniform\nn: 6", false).cases().get(0);
    assertThat(caseFolders()).containsExactlyInAnyOrder(first.get(0).spec().id(), kept.spec().id());
    assertThat(notes).hasContent("mine");
    assertThat(notes.resolveSibling("slits.csv")).doesNotExist();
    assertThat(out().resolve("summary.edited.csv")).hasContent("edited");
  }

  @Test
  void aForeignFileIsNotOverwritten() throws IOException {
    Path report = Files.writeString(Files.createDirectory(out()).resolve("report.html"), "mine");
    assertThatThrownBy(() -> run("distribution: uniform", false))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("report.html");
    assertThat(report).hasContent("mine");
  }

  @Test
  void earlierResultsOutliveARerunThatCannotWrite() throws IOException {
    List<String> before =
        run("distribution: uniform\nn: 4", false).cases().stream().map(c -> c.spec().id()).toList();
    String results = Files.readString(out().resolve("results.json"));
    Path obstacle = Files.createDirectories(out().resolve(".psep/pending-run/summary.csv"));
    assertThatThrownBy(() -> run("distribution: uniform\nn: [5, 6]", false))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("--resume");
    assertThat(out().resolve("results.json")).hasContent(results);
    assertThat(caseFolders()).isEqualTo(before);
    Files.delete(obstacle);
    run("distribution: uniform\nn: [5, 6]", true);
    verify(listener, times(2)).step(endsWith("already done"));
    assertThat(caseFolders()).hasSize(2).doesNotContainAnyElementsOf(before);
  }

  @Test
  void usersTextStaysText() throws Exception {
    String label = "=1+1</text><script>alert(1)</script>";
    Path config =
        Files.writeString(
            folder.resolve("study.yaml"),
            "name: <b>x\ndistribution: {type: uniform, label: \""
                + label
                + "\"}\nn: 4\nfigures: {formats: svg}");
    String id = run(config, out(), false, true).cases().get(0).spec().id();
    assertThat(Files.readString(out().resolve("report.html")))
        .doesNotContain("<script>alert", "<b>x");
    assertThat(Files.readAllLines(out().resolve("summary.csv")).get(1)).contains(",'=1+1");
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(out().resolve("figures/" + id + ".svg").toFile())
                .getDocumentElement()
                .getTextContent())
        .contains(label);
  }

  @Test
  void ordersAnswerTheOpenQuestions() throws IOException {
    List<Sweep> sweeps = shipped("open-questions").sweeps();
    assertThat(sweeps).hasSize(7);
    for (Sweep sweep : sweeps) {
      String scheme = sweep.any().discretizer().title();
      double order = scheme.equals("histogram") ? 2 : 1;
      assertThat(sweep.order("l1Error")).as(scheme).isCloseTo(order, within(0.05));
      if (scheme.matches("histogram|cdf-grid")) {
        assertThat(sweep.order("boundaryError")).as(scheme).isCloseTo(order, within(0.2));
      }
    }
  }

  @Test
  void errorsAtRoundingLevelHaveNoOrder() throws IOException {
    Sweep sweep =
        run("distribution: uniform\ndiscretizer: histogram\nn: [3, 10, 300]", false)
            .sweeps()
            .get(0);
    assertThat(List.of("l1Error", "mse", "errorVariance", "mapError", "boundaryError"))
        .allMatch(metric -> Double.isNaN(sweep.order(metric)));
  }

  @Test
  void exampleFourConvergesToItsReference() throws IOException {
    Results results = shipped("example-4");
    results
        .cases()
        .forEach(
            c ->
                assertThat(c.metric("l1Error"))
                    .isCloseTo(1 / (c.spec().n() / 50.0 + 1), within(1e-4)));
    assertThat(results.sweeps())
        .singleElement()
        .satisfies(sweep -> assertThat(sweep.order("boundaryError")).isBetween(0.75, 1.0));
  }

  /** The configs that no other test runs. */
  static Stream<String> gallery() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("configs"))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(
              name ->
                  name.matches(
                      "(?!paper|open-questions|example-4|shapes|turning-|eigenvalues).*\\.yaml"))
          .map(name -> name.replace(".yaml", ""))
          .toList()
          .stream();
    }
  }

  @Test
  @Tag("long")
  void theGalleryOfShapesRunsAndNoSymmetrizationGainsArea() throws IOException {
    Results results = shipped("shapes");
    assertThat(results.rejected()).isEmpty();
    assertThat(results.cases())
        .allSatisfy(c -> assertThat(c.metric("areaRatio")).isBetween(0.5, 1.0));
  }

  @Test
  @Tag("long")
  void theTurningSquareLosesAreaExceptWhereItIsSymmetric() throws IOException {
    Results results = shipped("turning-square");
    assertSymmetrizationLowersTheEigenvalue(results, 2 * Math.PI * Math.PI);
    double[] ratios = results.cases().stream().mapToDouble(c -> c.metric("areaRatio")).toArray();
    assertThat(ratios[0]).isCloseTo(1, within(1e-9));
    assertThat(ratios[ratios.length - 1]).isCloseTo(1, within(1e-9));
    assertThat(Arrays.stream(ratios, 1, ratios.length - 1)).allMatch(ratio -> ratio < 1 - 1e-6);
  }

  @Test
  @Tag("long")
  void theTurningTriangleHasAGreaterEigenvalueThanItsSymmetrization() throws IOException {
    assertSymmetrizationLowersTheEigenvalue(
        shipped("turning-triangle"), 16 * Math.PI * Math.PI / 9);
  }

  /** The first and the last shape are symmetric, and come back as themselves. */
  private static void assertSymmetrizationLowersTheEigenvalue(Results results, double ofShape) {
    assertThat(results.cases())
        .allSatisfy(
            c ->
                assertThat(c.metric("shapeEigenvalue"))
                    .isCloseTo(ofShape, within(c.metric("shapeEigenvalueError"))));
    double[] losses =
        results.cases().stream()
            .mapToDouble(c -> (ofShape - c.metric("eigenvalue")) / c.metric("eigenvalueError"))
            .toArray();
    assertThat(losses[0]).isBetween(-1.0, 1.0);
    assertThat(losses[losses.length - 1]).isBetween(-1.0, 1.0);
    assertThat(Arrays.stream(losses, 1, losses.length - 1)).allMatch(loss -> loss > 100);
  }

  @Test
  @Tag("long")
  void theEigenvaluesOfBothConstructionsTendToThoseOfTheirExactDomains() throws IOException {
    Results results = shipped("eigenvalues");
    assertThat(results.cases())
        .hasSize(16)
        .allSatisfy(
            c -> assertThat(c.metric("eigenvalueError")).isLessThan(1e-6 * c.metric("eigenvalue")));
    double[] values = results.cases().stream().mapToDouble(c -> c.metric("eigenvalue")).toArray();
    // The last four: Gross and Boudabra–Markowsky at n = 500, and then exact.
    assertThat(values[12]).isCloseTo(values[14], within(1e-4));
    assertThat(values[13]).isCloseTo(Math.pow(Math.PI * 500 / 499, 2), within(1e-12));
    assertThat(values[15]).isCloseTo(Math.PI * Math.PI, within(1e-12));
  }

  @ParameterizedTest
  @MethodSource("gallery")
  void theGalleryRuns(String name) throws IOException {
    Results results = shipped(name);
    assertThat(results.failed()).isEmpty();
    assertThat(results.rejected()).isEmpty();
    assertThat(results.cases())
        .allSatisfy(
            c -> assertThat(out().resolve("figures/" + c.spec().id() + ".svg")).isNotEmptyFile());
  }
}
