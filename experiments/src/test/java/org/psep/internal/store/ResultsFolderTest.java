package org.psep.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psep.internal.messages.BadInput;
import org.psep.internal.store.ResultsFolder.Scope;

class ResultsFolderTest {
  private static final Path MEMORY = Path.of("/dev/shm");
  private static final String SECTION = ".psep/comparison.html";

  @TempDir Path folder;
  private Path elsewhere;

  @AfterEach
  void cleanUp() throws IOException {
    if (elsewhere != null) {
      Disk.deleteTree(elsewhere);
    }
  }

  /** Each version has a file that the other lacks. */
  private static List<String> paths(Scope scope, String version) {
    return scope == Scope.RUN
        ? List.of("cases/" + version + "/a.csv", "figures/a.svg", "report.html", "results.json")
        : List.of("figures/comparison." + version + ".svg", "report.html", SECTION);
  }

  private static ResultsFolder open(Path root, Scope scope) {
    return ResultsFolder.open(root, scope, Stream.of(), warning -> {});
  }

  private static void publish(Path root, Scope scope, String version) throws IOException {
    try (ResultsFolder results = open(root, scope)) {
      List<Stored> files = new ArrayList<>();
      for (String path : paths(scope, version)) {
        files.add(results.write(path, out -> out.write(version.getBytes(StandardCharsets.UTF_8))));
      }
      results.publish(files);
    } catch (IOException e) {
      throw ResultsFolder.failure(root, scope, e);
    }
  }

  private static Map<String, String> contents(Path root) throws IOException {
    Map<String, String> contents = new HashMap<>();
    try (Stream<Path> files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String path = root.relativize(file).toString().replace('\\', '/');
        if (!path.startsWith(".psep/") || path.equals(SECTION)) {
          contents.put(path, Files.readString(file));
        }
      }
    }
    return contents;
  }

  private Path earlierResults(String name, Scope scope, boolean linked) throws IOException {
    Path root = Files.createDirectory(folder.resolve(name));
    for (String sub : linked ? List.of("cases", "figures") : List.<String>of()) {
      Files.createSymbolicLink(root.resolve(sub), Files.createTempDirectory(elsewhere, sub));
    }
    publish(root, scope, "old");
    Files.writeString(root.resolve("report.html"), "mine");
    return root;
  }

  /** A kill is a disk on which nothing works from some operation on. */
  @ParameterizedTest
  @CsvSource({
    "RUN, false, false",
    "RUN, true, false",
    "RUN, true, true",
    "COMPARISON, true, false",
    "COMPARISON, false, true"
  })
  void aFaultAtAnyOperationLeavesOneWholeSetOfResults(Scope scope, boolean linked, boolean killed)
      throws IOException {
    if (linked) {
      assumeTrue(Files.isWritable(MEMORY), "this machine has no second file system");
      elsewhere = Files.createTempDirectory(MEMORY, "psep");
    }
    Map<String, String> after = new HashMap<>(Map.of("report.edited.html", "mine"));
    paths(scope, "new").forEach(path -> after.put(path, "new"));
    FaultyDisk sound = new FaultyDisk(k -> false);
    Path first = earlierResults("sound", scope, linked);
    Map<String, String> before = contents(first);
    publish(sound.view(first), scope, "new");
    assertThat(contents(first)).isEqualTo(after);

    int failures = 0;
    for (int n = 0; n < sound.operations(); n++) {
      int at = n;
      Path root = earlierResults("at" + n, scope, linked);
      Map<String, String> expected = after;
      try {
        publish(new FaultyDisk(k -> killed ? k >= at : k == at).view(root), scope, "new");
        assertThat(contents(root)).as("operation %d", n).containsAllEntriesOf(after);
      } catch (IOException | BadInput e) {
        failures++;
        expected = before;
        if (e.getMessage().contains("set aside")) {
          assertThat(killed).isTrue();
        } else {
          assertThat(contents(root)).as("operation %d", n).containsAllEntriesOf(before);
        }
      }
      open(root, scope).close();
      assertThat(contents(root)).as("operation %d", n).isEqualTo(expected);
      if (expected.equals(before)) {
        publish(root, scope, "new");
        assertThat(contents(root)).as("the run after operation %d", n).isEqualTo(after);
      }
    }
    assertThat(failures).isGreaterThan(30);
  }

  @Test
  void aRefusedRunLeavesTheFirstRunItsLock() throws IOException {
    Path locks = Path.of("/proc/locks");
    assumeTrue(Files.isReadable(locks), "this system does not list its locks");
    try (ResultsFolder first = open(folder, Scope.RUN)) {
      for (Scope scope : Scope.values()) {
        assertThatThrownBy(() -> open(folder, scope)).hasMessageContaining("another psep run");
      }
      String inode = ":" + Files.getAttribute(first.privateFile("lock"), "unix:ino") + " ";
      assertThat(Files.readAllLines(locks)).anyMatch(line -> line.contains(inode));
    }
    open(folder, Scope.RUN).close();
  }
}
