package org.psep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's commands, typed into a shell as a reader would, on the packaged jar. */
@DisabledOnOs(OS.WINDOWS)
class DocsIT {
  @TempDir static Path checkout;

  /** A folder that looks like the checkout, with a launcher that never builds. */
  @BeforeAll
  static void imitateTheCheckout() throws Exception {
    for (String name : List.of("cli", "experiments")) {
      Files.createSymbolicLink(checkout.resolve(name), Call.PROJECT.resolve(name));
    }
    String launcher =
        """
        #!/bin/sh
        home=$PWD jar=$PWD/cli/target/psep.jar cache=$PWD/cache
        . cli/src/dist/lib/launch.sh
        find_java
        launch "$@"
        """;
    assertThat(Files.writeString(checkout.resolve("psep"), launcher).toFile().setExecutable(true))
        .isTrue();
  }

  private static Call follow(Path page) throws Exception {
    String path = Path.of(Call.JAVA_HOME, "bin") + ":" + System.getenv("PATH");
    return Call.process(
            checkout, Map.of("PATH", path), "sh", Call.PROJECT.resolve("docs/follow"), page)
        .expect(0);
  }

  static List<Path> otherPages() throws Exception {
    return DocsTest.pages().filter(page -> !page.endsWith("tutorial.md")).toList();
  }

  @ParameterizedTest
  @MethodSource("otherPages")
  void everyCommandSucceeds(Path page) throws Exception {
    follow(page);
  }

  @Test
  void theTutorialGivesWhatItPromises() throws Exception {
    Call call = follow(Call.PROJECT.resolve("docs/tutorial.md"));
    assertThat(call.out()).contains("0.2,0.16178", "0.5,0.17112");
    assertThat(call.err())
        .contains("Brownian check passed", "eigenvalue: 9.8696044")
        .doesNotContain("warning");
    assertThat(checkout.resolve("results/family/report.html")).exists();
    assertThat(checkout.resolve("results/column/figures")).isDirectoryContaining("glob:**.pdf");
  }
}
