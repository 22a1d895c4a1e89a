package org.psep.internal.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psep.internal.messages.BadInput;
import org.psep.internal.options.Catalog;
import org.psep.internal.options.Kind;
import org.psep.internal.plugins.Listing;
import org.psep.internal.testing.Parts;

class PlannerTest {
  private static final Path FILE = temporary();

  private static Path temporary() {
    try {
      Path file = Files.createTempFile("study", ".yaml");
      file.toFile().deleteOnExit();
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Plan plan(String yaml, String... overrides) throws IOException {
    return Planner.run(Files.writeString(FILE, yaml), List.of(overrides), Parts.CATALOG);
  }

  private static List<String> ids(Plan plan) {
    return plan.cases().stream().map(Case::id).toList();
  }

  @Test
  void defaultsAreThoseOfTheManual() throws IOException {
    assertThat(plan("distribution: [uniform, normal]").cases())
        .extracting(c -> c.method() + ", " + c.points())
        .containsExactly(
            "cdf-grid, n = 200, gross, multipole, 2048",
            "truncation, n = 200, gross, multipole, 2048");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          distribution: normal | discretizer.level=4 | {type: truncation, level: 4}
          {distribution: normal, discretizer: ~} | discretizer.level=4 | {type: truncation, level: 4}
          cases: [{distribution: normal}] | discretizer.level=4 | {type: truncation, level: 4}
          cases: [{distribution: normal}] | cases.discretizer.level=4 | {type: truncation, level: 4}
          {distribution: uniform, cases: [{distribution: normal}]} | discretizer.level=4 | {type: truncation, level: 4}
          distribution: normal | discretizer.inner.placement=mean | {type: truncation, inner: {type: cdf-grid, placement: mean}}
          {distribution: normal, discretizer: {type: truncation, tail: center}, cases: [{n: 200}]} | cases.discretizer.level=4 | {type: truncation, tail: center, level: 4}
          """)
  void anOverrideSetsAnOptionOfTheSchemeInUse(String yaml, String override, String scheme)
      throws IOException {
    assertThat(ids(plan(yaml, override)))
        .isEqualTo(ids(plan("distribution: normal\ndiscretizer: " + scheme)));
  }

  @Test
  void anOptionGoesToTheDefaultSchemesThatHaveIt() throws IOException {
    Plan plan = plan("distribution: [uniform, normal]", "discretizer.level=4");
    assertThat(plan.cases())
        .extracting(c -> c.discretizer().title())
        .containsExactly("cdf-grid", "truncation(level=4)");
    assertThat(plan.warnings())
        .singleElement()
        .asString()
        .contains("discretizer.level", "cdf-grid");
    assertThatThrownBy(() -> plan("distribution: uniform", "discretizer.level=4"))
        .hasMessageContaining("discretizer.level: unknown key");
  }

  @Test
  void theBackEndVariesFastestAndIdsDoNotDependOnTheSweep() throws IOException {
    Plan plan = plan("distribution: uniform\nn: [5, 6]\ntransform: [fft, log-sine]");
    assertThat(plan.cases())
        .extracting(c -> c.n() + c.transform().id())
        .containsExactly("5fft", "5log-sine", "6fft", "6log-sine");
    assertThat(ids(plan("distribution: {type: uniform, upper: 1.0}\nn: 6\ntransform: fft")))
        .containsExactly(ids(plan).get(2));
  }

  @Test
  void casesAndOverridesReplaceKeys() throws IOException {
    Plan plan =
        plan(
            "distribution: [normal, {type: normal, sd: 2}]\n"
                + "cases: [{n: 4}, {construction: boudabra-markowsky}]",
            "n=[7]",
            "distribution.mean=3",
            "verify.walks=1e3");
    assertThat(plan.cases()).extracting(Case::n).containsExactly(4, 4, 7, 7);
    assertThat(plan.cases())
        .allMatch(
            c -> c.distribution().value().mean() == 3 && c.verify().orElseThrow().walks() == 1000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void aConfigAsPeopleWriteItGivesTheSameCases(String charset) throws IOException {
    String clean =
        "distribution: [{type: normal, sd: 0.001, within: [0, inf]}, {type: normal, sd: 2, within:"
            + " [0, inf]}]\n"
            + "n: [100000, 10]\n"
            + "points: 100000\n"
            + "construction: boudabra-markowsky";
    String typed =
        "x-base: &half {type: Normal, sd: 1e-3, within: [0, .inf]}  # café\r\n"
            + "distribution:\r\n"
            + "- *half\r\n"
            + "- {<<: *half, sd: 2}\r\n"
            + "n: [1e5, 010]\r\n"
            + "points: 100_000\r\n"
            + "construction: Boudabra–Markowsky\r\n";
    List<String> expected = ids(plan(clean));
    assertThat(
            ids(
                Planner.run(
                    Files.write(
                        FILE,
                        ((charset.equals("UTF-8") ? "\uFEFF" : "") + typed).getBytes(charset)),
                    List.of(),
                    Parts.CATALOG)))
        .isEqualTo(expected);
  }

  @Test
  void everyFaultIsReportedWithItsPlace() {
    String yaml =
        """
        distribution:
          - {type: betta, alpha: 2}
          - {type: normal, sd: -1}
          - {type: data, file: nowhere.csv}
        discretizer: {type: cdf-grid, placement: mid}
        n: [1.5, ten]
        point: 3
        n: 4
        ---
        n: 5
        """;
    assertThat(catchThrowable(() -> plan(yaml)).getMessage().replace(FILE.toString(), "").lines())
        .zipSatisfy(
            List.of(
                ":2:12: distribution\\[1\\]: .*Did you mean \"beta\"",
                ":3:24: distribution\\[2\\].sd: -1 is out of range",
                ":4:24: distribution\\[3\\].file: there is no file",
                ":5:42: discretizer.placement: \"mid\" is not one of right, midpoint, mean. Did you"
                    + " mean \"midpoint\"",
                ":6:5: n\\[1\\]: \"1.5\" is not a whole number",
                ":6:10: n\\[2\\]",
                ":7:1: point: .*Did you mean \"points\"",
                ":8:1: n: duplicate key",
                ":9:1: a second document"),
            (line, pattern) -> assertThat(line).containsPattern(pattern));
  }

  static Stream<Arguments> pastLimits() {
    String laughs =
        IntStream.range(1, 12)
            .mapToObj(k -> "x-" + k + ": &a" + k + " [" + ("*a" + (k - 1) + ",").repeat(9) + "]\n")
            .collect(Collectors.joining("", "x-0: &a0 [1]\n", ""));
    String sizes = IntStream.rangeClosed(1, 400).boxed().toList().toString();
    return Stream.of(
        Arguments.of("n: 16777217", "16,777,216"),
        Arguments.of("points: 1e9", "16,777,216"),
        Arguments.of("transform: {type: fft, size: 1e8}", "67,108,864"),
        Arguments.of("verify: {walks: 1e11}", "10,000,000,000"),
        Arguments.of("n: " + sizes + "\nconstruction: [" + "gross,".repeat(400) + "]", "100,000"),
        Arguments.of("x-a: " + "[".repeat(5000), "32 levels"),
        Arguments.of("x-a: &a [*a]", "recursive"),
        Arguments.of(laughs, "1,000,000 nodes"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("pastLimits")
  void aLimitIsNamed(String yaml, String limit) {
    assertThatThrownBy(() -> plan("distribution: uniform\n" + yaml))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(limit);
  }

  @Test
  void aHugeConfigIsRefused() {
    assertThatThrownBy(() -> plan("#".repeat(17 << 20))).hasMessageContaining("16 MB");
  }

  @Test
  void aNameCannotLeadOutOfTheResultsFolder() throws IOException {
    Plan plan = plan("name: ../../etc/x\ndistribution: {type: uniform, label: ../..\\y}");
    assertThat(plan.defaultFolder().normalize().getParent()).isEqualTo(Path.of("results"));
    assertThat(ids(plan).get(0)).matches("[a-z0-9_-]+");
  }

  @Provide
  Arbitrary<String> scraps() {
    return Arbitraries.of(
            "distribution: ",
            "distribution: uniform\n",
            "discretizer: ",
            "n: ",
            "cases: ",
            "verify: ",
            "figures: ",
            "name: ",
            "type: ",
            "within: ",
            "inner: ",
            "components: ",
            "mixture",
            "truncation",
            "normal",
            "1",
            "1e400",
            "-",
            "- ",
            "~",
            "[",
            "]",
            "{",
            "}",
            ", ",
            "\n",
            "\n",
            "  ",
            "\t",
            "&a ",
            "*a",
            "<<: ",
            "\"",
            "'",
            "\\x",
            "!!x ",
            "? ",
            "|",
            "%",
            "---\n",
            "\0")
        .list()
        .ofMaxSize(14)
        .map(parts -> String.join("", parts));
  }

  @Property(tries = 5000, seed = "1")
  void anyTextGivesAPlanOrALocatedError(@ForAll("scraps") String text) throws IOException {
    try {
      assertThat(plan(text).cases()).isNotEmpty();
    } catch (BadInput e) {
      assertThat(e.getMessage().lines())
          .allMatch(
              line ->
                  line.matches(
                          Pattern.quote(FILE.toString()) + "(:\\d+:\\d+: |: this is not a text).*")
                      && !line.contains("Exception"));
    }
  }

  @Test
  void shippedConfigsAndExamplesMeetTheSchemaAndTyposDoNot() throws IOException {
    com.networknt.schema.Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(new ObjectMapper().readTree(Schema.of(Parts.CATALOG)));
    YAMLMapper yaml = new YAMLMapper();
    try (Stream<Path> files = Files.list(Path.of("configs"))) {
      for (Path config : files.filter(file -> file.toString().endsWith(".yaml")).toList()) {
        assertThat(schema.validate(yaml.readTree(config.toFile()))).as(config.toString()).isEmpty();
      }
    }
    for (Catalog.Entry entry : Parts.CATALOG.all()) {
      String example =
          Listing.one(Parts.CATALOG, entry.id())
              .replaceFirst(
                  "(?s).*Example:\\s+",
                  entry.kind() == Kind.DISTRIBUTION || entry.kind() == Kind.SHAPE
                      ? ""
                      : "distribution: uniform\n");
      assertThat(schema.validate(yaml.readTree(example))).as(example).isEmpty();
      assertThat(
              plan(example.replace(
                      "samples.csv",
                      Path.of("configs/samples.csv").toAbsolutePath() + ", column: 2"))
                  .cases())
          .hasSize(1);
    }
    for (String typo :
        List.of(
            "distribution: betta",
            "distribution: {type: beta, alpha: 2}",
            "distribution: {type: normal, sd: 0}",
            "{distribution: uniform, n: 1.5}",
            "{distribution: uniform, discretizer: {type: cdf-grid, norm: 1}}")) {
      assertThat(schema.validate(yaml.readTree(typo))).as(typo).isNotEmpty();
    }
  }
}
