package org.psep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.psep.internal.results.Version;

/** The unpacked archive, in a path with spaces, through a link, from another folder. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
  @TempDir static Path shared;
  private static Path home;
  private static Path launcher;

  @TempDir Path folder;

  @BeforeAll
  static void unpack() throws Exception {
    Path place = Files.createDirectory(shared.resolve("my tools"));
    String name = "psep-" + Version.product();
    Call.process(
            place, Map.of(), "tar", "xzf", Call.PROJECT.resolve("cli/target/" + name + ".tar.gz"))
        .expect(0);
    home = place.resolve(name);
    launcher = Files.createSymbolicLink(shared.resolve("psep"), home.resolve("bin/psep"));
  }

  private static Map<String, String> environment(String javaOptions) {
    return Map.of(
        "XDG_CACHE_HOME", shared.resolve("cache").toString(), "PSEP_JAVA_OPTS", javaOptions);
  }

  private Call psep(String javaOptions, Object... arguments) throws Exception {
    return Call.process(
        folder,
        environment(javaOptions),
        Stream.concat(Stream.of(launcher), Stream.of(arguments)).toArray());
  }

  private Path config(String yaml) throws IOException {
    return Files.writeString(folder.resolve("study.yaml"), yaml);
  }

  private JsonNode cases() throws IOException {
    return Call.results(folder.resolve("results/study")).get("cases");
  }

  @Test
  void itReproducesThePaper() throws Exception {
    Call call =
        psep("", "run", home.resolve("configs/paper.yaml"), "figures.formats=svg").expect(0);
    assertThat(call.out()).contains("64 cases: 0 failed, 0 rejected", "results/paper/figures");
    assertThat(call.err().toLowerCase(Locale.ROOT)).doesNotContain("warning");
    assertThat(
            List.of("bin/psep.cmd", "completion/psep.bash", "plugins", "LICENSE", "docs/config.md"))
        .allMatch(path -> Files.exists(home.resolve(path)));
  }

  @Test
  void theJarAndTheArchiveCarryEveryLibrarysLicence() throws Exception {
    String texts = Files.readString(home.resolve("THIRD-PARTY.txt"));
    assertThat(texts)
        .contains("Piotr Wendykier", "University of Warsaw", "name of JLine", "Tongfei Chen")
        .contains("Apache Commons Math", "FastDoubleParser", "info.picocli:")
        .contains("org.tinfour:TinfourCore:", "org.ejml:ejml-dsparse:")
        .doesNotContain("org.junit", "org.psep");
    assertThat(home.resolve("NOTICE")).content().contains("Copyright 2026 The psep project");
    try (FileSystem jar = FileSystems.newFileSystem(home.resolve("lib/psep.jar"));
        Stream<Path> poms = Files.walk(jar.getPath("META-INF/maven"))) {
      for (String name : List.of("LICENSE", "NOTICE", "THIRD-PARTY.txt")) {
        assertThat(Files.readString(jar.getPath("META-INF", name)))
            .isEqualTo(Files.readString(home.resolve(name)));
      }
      assertThat(
              poms.filter(path -> path.endsWith("pom.properties"))
                  .map(path -> path.getName(2) + ":" + path.getName(3) + ":")
                  .filter(library -> !library.startsWith("org.psep:")))
          .hasSizeGreaterThan(20)
          .allMatch(texts::contains);
    }
  }

  @Test
  void aLibraryWithoutALicenceTextFailsTheBuild() throws Exception {
    Path place = Files.createDirectories(folder.resolve("org/example/mesh/1"));
    Files.writeString(
        place.resolve("mesh-1.pom"),
        "<project><groupId>org.example</groupId>"
            + "<licenses><license><name>MIT</name></license></licenses></project>");
    Path jar = place.resolve("mesh-1.jar");
    FileSystems.newFileSystem(jar, Map.of("create", "true")).close();
    Call call =
        Call.process(
            folder,
            Map.of(),
            Path.of(System.getProperty("java.home"), "bin", "java"),
            Call.PROJECT.resolve("cli/src/build/ThirdParty.java"),
            home.resolve("LICENSE"),
            "licenses",
            "THIRD-PARTY.txt",
            jar);
    assertThat(call.expect(1).err()).contains("org.example:mesh:1 (MIT)", "licenses/mesh.txt");
  }

  @Test
  void theExamplePluginRunsFromTheInstallationsFolder() throws Exception {
    Path example = Call.PROJECT.resolve("examples/plugin");
    Path jar =
        Files.copy(
            example.resolve("target/chebyshev-plugin.jar"), home.resolve("plugins/example.jar"));
    try {
      psep(
              "",
              "run",
              example.resolve("chebyshev.yaml"),
              "name=study",
              "n=[8, 16]",
              "transform=[multipole, fourier-series]",
              "figures.formats=svg")
          .expect(0);
    } finally {
      Files.delete(jar);
    }
    assertThat(
            Call.results(folder.resolve("results/study"))
                .at("/versions/plugins/0/version")
                .asText())
        .isEqualTo("1.0.0");
    assertThat(cases().at("/4/discretizer/type").asText()).isEqualTo("chebyshev-grid");
    assertThat(cases().at("/5/metrics/boundaryError").asDouble())
        .isCloseTo(cases().at("/4/metrics/boundaryError").asDouble(), within(1e-4));
    // The arcsine has equal masses on Chebyshev's cells.
    assertThat(
            Files.readAllLines(
                    folder.resolve(
                        "results/study/cases/" + cases().at("/4/id").asText() + "/quantile.csv"))
                .stream()
                .skip(1))
        .hasSize(8)
        .allSatisfy(
            row ->
                assertThat(Double.parseDouble(row.split(",")[0])).isCloseTo(0.125, within(1e-12)));
  }

  @Test
  void helpUsesTheClassArchiveAndLoadsNoGuiceOrGraphics() throws Exception {
    assertThat(psep("-Xlog:class+load,cds:file=classes.log", "--help").expect(0).out())
        .contains("Usage: psep");
    assertThat(folder.resolve("classes.log"))
        .content()
        .contains(
            shared.resolve("cache/psep").toString(), "java.lang.Object source: shared objects file")
        .doesNotContain("com.google.inject", "java.awt", "org.psep.internal.figures");
  }

  @Test
  void theVectorPathIsQuietAndCanBeTurnedOff() throws Exception {
    config("distribution: uniform\nn: 2500\ntransform: log-sine");
    assertThat(psep("", "run", "study.yaml", "--no-figures").expect(0).err())
        .doesNotContainIgnoringCase("warning");
    JsonNode tuned = cases().get(0);
    psep("-Dpsep.simd=false", "run", "study.yaml", "--no-figures").expect(0);
    assertThat(cases().at("/0/diagnostics/summation").asText()).isEqualTo("scalar");
    assertThat(tuned.at("/metrics/boundaryError").asDouble())
        .isCloseTo(cases().at("/0/metrics/boundaryError").asDouble(), within(1e-13));
    assumeTrue(
        Files.exists(Path.of("/proc/cpuinfo"))
            && Files.readString(Path.of("/proc/cpuinfo")).contains("avx2"));
    assertThat(tuned.at("/diagnostics/summation").asText()).isEqualTo("simd");
  }

  @Test
  void aKilledRunHoldsItsFolderUntilItDiesAndThenResumes() throws Exception {
    config("distribution: uniform\nn: 4\ncases: [{}, {n: 5, verify: {walks: 1e10}}]");
    Path first = Files.createDirectory(folder.resolve("first"));
    Process process =
        Call.command(
                first,
                environment(""),
                launcher,
                "run",
                "../study.yaml",
                "--threads",
                1,
                "--no-figures",
                "--out",
                "../results/study")
            .start();
    try {
      while (!Files.readString(first.resolve("stderr")).contains("[1/2]")) {
        assertThat(process.waitFor(50, TimeUnit.MILLISECONDS)).as("the run has ended").isFalse();
      }
      assertThat(psep("", "run", "study.yaml").expect(2).err()).contains("another psep run");
    } finally {
      process.destroyForcibly().waitFor();
    }
    config("distribution: uniform\nn: [4, 5]");
    assertThat(psep("", "run", "study.yaml", "--resume", "--no-figures").expect(0).err())
        .containsOnlyOnce("already done");
    assertThat(cases().findValuesAsText("status")).containsExactly("ok", "ok");
  }

  @Test
  void aCaseTooLargeForTheHeapFailsAlone() throws Exception {
    psep("-Xmx128m", "run", config("distribution: uniform\nn: [4, 16777216, 5]"), "--no-figures")
        .expect(1);
    assertThat(cases().findValuesAsText("status")).containsExactly("ok", "failed", "ok");
    assertThat(cases().at("/1/error").asText()).contains("heap", "-Xmx");
  }

  @Test
  void finishedCasesReleaseTheirArrays() throws Exception {
    // Each case's transform holds 8 MB.
    psep(
            "-Xmx64m",
            "run",
            config(
                "distribution: uniform\ntransform: {type: fft, size: 524288}\npoints: 8\nn: "
                    + IntStream.range(3, 63).boxed().toList()),
            "--no-figures")
        .expect(0);
    assertThat(cases()).hasSize(60);
  }

  @Test
  void tooManyRowsAreRefusedInASmallHeap() throws Exception {
    Files.writeString(folder.resolve("many.csv"), "1\n".repeat(20_000_001));
    assertThat(
            psep("-Xmx64m", "run", config("distribution: {type: data, file: many.csv}"))
                .expect(2)
                .err())
        .contains("20,000,000 rows");
  }

  @Test
  void withoutFontsTheNumbersAreStillWritten() throws Exception {
    assumeTrue(OS.LINUX.isCurrentOs());
    Map<String, String> environment = new HashMap<>(environment("-Duser.home=" + folder));
    environment.put(
        "FONTCONFIG_FILE",
        Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>").toString());
    assertThat(
            Call.process(folder, environment, launcher, "run", config("distribution: uniform"))
                .expect(0)
                .err())
        .contains("fonts-dejavu-core");
    assertThat(cases().at("/0/metrics/l1Error").asDouble()).isCloseTo(0.005, within(1e-12));
  }

  @Test
  void aMissingJavaIsSaidPlainly() throws Exception {
    assertThat(
            Call.process(folder, Map.of("JAVA_HOME", folder.toString()), launcher, "list")
                .expect(2)
                .err())
        .contains("Java is missing");
  }

  @Test
  void theCheckoutsLauncherRebuildsOnlyWhenASourceChanges() throws Exception {
    for (String path : List.of("psep", "cli/src/dist/lib/launch.sh", "pom.xml")) {
      Files.createDirectories(folder.resolve(path).getParent());
      Files.copy(
          Call.PROJECT.resolve(path), folder.resolve(path), StandardCopyOption.COPY_ATTRIBUTES);
    }
    for (String module :
        List.of(
            "core",
            "discretizers",
            "transforms",
            "constructions",
            "shapes",
            "analysis",
            "figures",
            "experiments",
            "cli")) {
      Files.createDirectories(folder.resolve(module + "/src/main"));
      Files.createFile(folder.resolve(module + "/pom.xml"));
    }
    Path tools = Files.createDirectory(folder.resolve("tools"));
    Files.writeString(
            tools.resolve("mvn"),
            "#!/bin/sh\nmkdir cli/target/quick && cp \"$BUILT\" cli/target/quick/psep.jar\n")
        .toFile()
        .setExecutable(true);
    // A file in the cache's place spares this test the class archive.
    Files.createFile(Files.createDirectories(folder.resolve("cli/target")).resolve("class-data"));
    Map<String, String> environment =
        Map.of(
            "PATH",
            tools + ":" + System.getenv("PATH"),
            "BUILT",
            home.resolve("lib/psep.jar").toString());
    Callable<String> messages =
        () ->
            Call.process(folder, environment, folder.resolve("psep"), "--version").expect(0).err();
    assertThat(messages.call()).contains("building");
    assertThat(messages.call()).isEmpty();
    Files.createFile(folder.resolve("core/src/main/New.java"));
    assertThat(messages.call()).contains("building");
  }
}
