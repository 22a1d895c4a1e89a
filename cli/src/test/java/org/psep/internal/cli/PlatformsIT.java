package org.psep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged jar on machines that are not like the one it was built on. */
class PlatformsIT {
  private static final Path JAR = Call.PROJECT.resolve("cli/target/psep.jar");
  private static final Path JAVA = Path.of(Call.JAVA_HOME, "bin", "java");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"-XX:-UseFMA", "-XX:TieredStopAtLevel=3"})
  @EnabledIfSystemProperty(named = "os.arch", matches = "amd64|x86_64")
  void theVectorLoopsAreLeftOutWhereTheyWouldBeEmulated(String flag) throws Exception {
    Files.writeString(
        folder.resolve("study.yaml"),
        "{distribution: uniform, n: 2100, points: 2100, transform: log-sine}");
    Call.process(
            folder,
            Map.of(),
            JAVA,
            flag,
            "-Xlog:class+load:file=classes",
            "-jar",
            JAR,
            "run",
            "study.yaml",
            "--no-figures")
        .expect(0);
    assertThat(Files.readString(folder.resolve("classes")))
        .contains("transforms.Simd")
        .doesNotContain("VectorLogSums");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aLocaleThatIsNotInstalledStillReadsAnyFileName() throws Exception {
    // The shell makes the name, since this JVM may itself run under the C locale.
    String script =
        """
        name=$(printf '\\303\\251tude.yaml'); echo 'distribution: uniform' > "$name"
        home=$1; jar=$2; cache=/dev/null/none; . "$home/cli/src/dist/lib/launch.sh"
        find_java; make_archive() { :; }; launch run "$name" --dry-run
        """;
    assertThat(
            Call.process(
                    folder,
                    Map.of("LANG", "xx_YY.UTF-8", "LC_ALL", "", "LC_CTYPE", ""),
                    "sh",
                    "-c",
                    script,
                    "sh",
                    Call.PROJECT,
                    JAR)
                .expect(0)
                .err())
        .contains("results/étude");
  }

  /** From JDK 24 on, that class makes the JVM print a warning. */
  @Test
  void aRunFromJavaKeepsGuiceOffUnsafe() throws Exception {
    Files.writeString(
        folder.resolve("study.yaml"), "{distribution: uniform, n: 3, figures: {formats: svg}}");
    Sources.compile(
        folder.resolve("user"),
        JAR.toString(),
        List.of(
            """
            public class User {
              public static void main(String[] args) throws Exception {
                org.psep.experiments.Experiments.run(java.nio.file.Path.of("study.yaml"), java.nio.file.Path.of("out"));
              }
            }
            """));
    Call call =
        Call.process(
                folder,
                Map.of(),
                JAVA,
                "-Xlog:class+init:file=classes",
                "-cp",
                "user" + File.pathSeparator + JAR,
                "User")
            .expect(0);
    assertThat(call.err()).isEmpty();
    assertThat(Files.readString(folder.resolve("classes")))
        .contains("com/google/inject/Guice")
        .doesNotContain("Initializing 'com/google/inject/internal/aop/UnsafeClassDefiner'");
  }
}
