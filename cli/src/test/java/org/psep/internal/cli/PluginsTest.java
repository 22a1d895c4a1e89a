package org.psep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Inject;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psep.model.Distribution;

/** Real jars, compiled by plain javac against the core alone. */
class PluginsTest {
  private static final String TWO_ATOMS =
      "(mu, n, d) -> PiecewiseQuantile.builder().atom(0.5, -1).atom(0.5, 1).build()";

  @TempDir Path folder;

  /** The classes of a plugin {@code Mine} of a kind, whose {@code create} returns an expression. */
  private Path classes(String id, String kind, String part, String members, String... more)
      throws Exception {
    Path classes = folder.resolve(id);
    String source =
        """
        import org.psep.model.*;
        import org.psep.spi.*;
        public class Mine implements %1$sProvider<Provider.NoOptions> {
          public String id() { return "%2$s"; }
          public String summary() { return "A test"; }
          public Class<Provider.NoOptions> options() { return Provider.NoOptions.class; }
          public %1$s create(Provider.NoOptions o, Diagnostics notes) { return %3$s; }
          %4$s
        }\
        """
            .formatted(kind, id, part, members);
    Sources.compile(
        classes,
        origin(Distribution.class)
            + (members.contains("Inject") ? File.pathSeparator + origin(Inject.class) : ""),
        Stream.concat(Stream.of(source), Stream.of(more)).toList());
    Files.writeString(
        Files.createDirectories(classes.resolve("META-INF/services"))
            .resolve("org.psep.spi." + kind + "Provider"),
        "Mine");
    return classes;
  }

  private static Path origin(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  private Path jar(Path classes) throws IOException {
    return Sources.jar(
        classes,
        Files.createDirectories(folder.resolve("jars")).resolve(classes.getFileName() + ".jar"));
  }

  private JsonNode run(String yaml, int status, String... flags) throws IOException {
    Call.of(
            Stream.concat(
                    Stream.of(
                        "run",
                        Files.writeString(folder.resolve("study.yaml"), yaml),
                        "--no-figures",
                        "--out",
                        folder.resolve("out"),
                        "--plugins",
                        folder.resolve("jars")),
                    Stream.of(flags))
                .toArray())
        .expect(status);
    return Call.results(folder.resolve("out"));
  }

  @Test
  void aPluginIsFoundByFlagOrEnvironmentAndItsSourceIsShown() throws Exception {
    Path jar = jar(classes("coin", "Discretizer", TWO_ATOMS, ""));
    assertThat(Call.of("list", "--plugins", jar).expect(0).out())
        .containsPattern("coin .*coin.jar");
    assertThat(
            Call.in(Map.of("PSEP_PLUGINS", jar.getParent().toString()), false, "schema")
                .expect(0)
                .out())
        .contains("\"coin\"");
    JsonNode results =
        run("distribution: uniform\ndiscretizer: {type: truncation, inner: coin}", 0);
    assertThat(results.at("/versions/plugins/0/source").asText()).isEqualTo(jar.toString());
    assertThat(results.at("/cases/0/metrics/l1Error").asDouble()).isCloseTo(0.5, within(1e-12));
  }

  @Test
  void eachPluginHasItsOwnVersionOfALibraryAndIsInjected() throws Exception {
    for (int version : new int[] {1, 2}) {
      jar(
          classes(
              "v" + version,
              "Discretizer",
              "(mu, n, d) -> { d.put(\"version\", library.version()); return"
                  + " PiecewiseQuantile.builder().piece(1, -1, 1).build(); }",
              "@jakarta.inject.Inject org.apache.commons.math3.complex.Complex library;",
              "package org.apache.commons.math3.complex;\n"
                  + "public class Complex { public int version() { return "
                  + version
                  + "; } }"));
    }
    assertThat(run("distribution: uniform\ndiscretizer: [v1, v2]", 0).findValues("diagnostics"))
        .extracting(node -> node.get("version").asInt())
        .containsExactly(1, 2);
  }

  @Test
  void aDistributionNeedsOnlyItsCdfAndAConstructionNoExactSolver() throws Exception {
    jar(
        classes(
            "ramp",
            "Distribution",
            "new Distribution() { public double cdf(double x) { return x <= 0 ? 0 : Math.min(1, x *"
                + " x); } public Interval support() { return new Interval(0, 1); } }",
            ""));
    jar(
        classes(
            "plain",
            "Construction",
            "new Construction() { final Construction g ="
                + " org.psep.Psep.create().construction(\"gross\", java.util.Map.of()); public"
                + " CircleFunction lay(PiecewiseQuantile q) { return g.lay(q); } public Domain"
                + " domain(PiecewiseQuantile q, Transform t, Diagnostics d) { return g.domain(q, t,"
                + " d); } }",
            ""));
    JsonNode cases =
        run(
                "distribution: [ramp, {type: beta, alpha: 2, beta: 1}]\n"
                    + "n: 9\n"
                    + "construction: [gross, plain]\n"
                    + "verify: {walks: 2000}",
                0)
            .get("cases");
    assertThat(cases.at("/0/metrics/boundaryError").asDouble())
        .isCloseTo(cases.at("/2/metrics/boundaryError").asDouble(), within(1e-10));
    assertThat(cases.at("/1/metrics/boundaryError").isNull()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Discretizer | (mu, n, d) -> PiecewiseQuantile.builder().atom(0.5, 0).atom(0.4, 1).build()          | sum to 0.9
          Discretizer | (mu, n, d) -> PiecewiseQuantile.builder().atom(0.5, 1).atom(0.5, 0).build()          | out of order
          Discretizer | (mu, n, d) -> PiecewiseQuantile.builder().atom(0.5, 0).atom(0.5, Double.NaN).build() | NaN
          Discretizer | (mu, n, d) -> null                                                                   | null
          Transform   | (phi, d) -> angles -> java.util.Arrays.stream(angles).map(a -> Double.NaN).toArray() | NaN
          Transform   | (phi, d) -> angles -> new double[1]                                                  | 1 values
          """)
  void aBadAnswerFailsItsCaseAlone(String kind, String part, String message) throws Exception {
    jar(classes("faulty", kind, part, ""));
    JsonNode cases =
        run(
                "distribution: uniform\nn: 5\ncases: [{"
                    + kind.toLowerCase(Locale.ROOT)
                    + ": faulty}, {}]",
                1)
            .get("cases");
    assertThat(cases.at("/0/error").asText()).contains("faulty", message);
    assertThat(cases.at("/1/status").asText()).isEqualTo("ok");
  }

  @Test
  void aPluginsShapeIsSymmetrizedAndMovedLikeAnyOther() throws Exception {
    Path jar =
        jar(
            classes(
                "slab",
                "Shape",
                "Shape.polygon(java.util.List.of(new Point(0, 0), new Point(2, 0), new Point(2, 1),"
                    + " new Point(0, 1)))",
                ""));
    Call call = Call.of("symmetrize", "slab", "scale=3", "--at", "2", "--plugins", jar).expect(0);
    assertThat(Double.parseDouble(call.out().strip().replaceAll("(?s).*,", "")))
        .isCloseTo(1.5, within(1e-10));
    assertThat(call.err()).contains("shapeArea: 18");
  }

  @Test
  void aLawThatIsNotItsShapesExitLawIsRejectedThoughItsDomainIsRight() throws Exception {
    jar(
        classes(
            "impostor",
            "Distribution",
            "new Distribution() { public double cdf(double x) { return Math.max(0, Math.min(1, x));"
                + " } public Interval support() { return new Interval(0, 1); } public"
                + " java.util.Optional<Exit> exit() { return java.util.Optional.of(new"
                + " Exit(Shape.polygon(java.util.List.of(new Point(0, 0), new Point(1, 0), new"
                + " Point(0, 1))), new Point(0.5, 0.25))); } }",
            ""));
    JsonNode check =
        run("distribution: impostor\nn: 5\nverify: {walks: 2000}", 1).at("/cases/0/verification");
    assertThat(check.get("pValue").asDouble()).isGreaterThan(check.get("threshold").asDouble());
    assertThat(check.get("shapePassed").asBoolean()).isFalse();
    assertThat(check.get("passed").asBoolean()).isFalse();
    assertThat(folder.resolve("out/report.html"))
        .content()
        .contains("does not leave the shape")
        .doesNotContain("does not leave this domain");
  }

  @Test
  void aChangedPluginIsRecomputedOnResume() throws Exception {
    jar(classes("coin", "Discretizer", TWO_ATOMS, ""));
    run("distribution: uniform\ndiscretizer: coin", 0);
    jar(classes("coin", "Discretizer", TWO_ATOMS.replace("-1", "0"), ""));
    assertThat(
            run("distribution: uniform\ndiscretizer: coin", 0, "--resume")
                .at("/cases/0/metrics/mean")
                .asDouble())
        .isEqualTo(0.5);
  }

  private void assertRefused(Path classes, String... words) throws IOException {
    Path jar = jar(classes);
    assertThat(Call.of("list", "--plugins", jar).expect(2).err())
        .contains(jar.toString())
        .contains(words);
  }

  @Test
  void aJarThatCannotBeLoadedIsNamedWithTheCause() throws Exception {
    Path unlisted = classes("unlisted", "Discretizer", "null", "");
    Files.delete(unlisted.resolve("META-INF/services/org.psep.spi.DiscretizerProvider"));
    assertRefused(unlisted, "no service file");
    Path empty = classes("empty", "Discretizer", "null", "");
    Files.delete(empty.resolve("Mine.class"));
    assertRefused(empty, "missing", "Mine");
    Path partial =
        classes(
            "partial", "Discretizer", "null", "Object helper = new Helper();", "class Helper {}");
    Files.delete(partial.resolve("Helper.class"));
    assertRefused(partial, "Helper is missing");
    Path future = classes("future", "Discretizer", "null", "");
    byte[] code = Files.readAllBytes(future.resolve("Mine.class"));
    code[7] = 99;
    Files.write(future.resolve("Mine.class"), code);
    assertRefused(future, "Java 55");
    assertRefused(
        classes("newer", "Discretizer", "null", "public int spiVersion() { return 7; }"),
        "version 7 of the SPI");
    assertRefused(classes("cdf-grid", "Discretizer", "null", ""), "two providers", "built-in");
    assertRefused(
        classes(
            "angry",
            "Discretizer",
            "null",
            "public Mine() { throw new IllegalStateException(\"no licence\"); }"),
        "constructor",
        "no licence");
  }

  @Test
  void pluginsOnBothSidesOfTheCommandAreLoaded() throws Exception {
    Path first = jar(classes("first", "Discretizer", "null", ""));
    Path second = jar(classes("second", "Discretizer", "null", ""));
    assertThat(Call.of("--plugins", first, "list", "--plugins", second).expect(0).out())
        .contains("first.jar", "second.jar");
  }
}
