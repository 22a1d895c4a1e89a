package org.psep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.psep.internal.options.Catalog;
import org.psep.internal.options.OptionSpec;

/** The manual's snippets, links and tables of ids, against the product. */
class DocsTest {
  @TempDir Path folder;

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Call.PROJECT.resolve("docs"))) {
      return Stream.concat(
          Stream.of("README.md", "CONTRIBUTING.md").map(Call.PROJECT::resolve),
          docs.filter(page -> page.toString().endsWith(".md")))
          .toList()
          .stream();
    }
  }

  private static List<String> blocks(String language) throws IOException {
    List<String> blocks = new ArrayList<>();
    for (Path page : pages().toList()) {
      Pattern.compile("(?s)```" + language + "\n(.*?)```")
          .matcher(Files.readString(page))
          .results()
          .forEach(block -> blocks.add(block.group(1)));
    }
    assertThat(blocks).isNotEmpty();
    return blocks;
  }

  @Test
  void javaSnippetsCompileAndThoseWithAMainRun() throws Exception {
    Path classes = folder.resolve("classes");
    Sources.compile(classes, System.getProperty("java.class.path"), blocks("java"));
    String[] arguments = {
      Files.writeString(
              folder.resolve("study.yaml"), "distribution: uniform\nfigures: {formats: svg}")
          .toString(),
      folder.resolve("out").toString()
    };
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
      for (String source : blocks("java")) {
        if (source.contains("void main(")) {
          loader
              .loadClass(Sources.className(source))
              .getMethod("main", String[].class)
              .invoke(null, (Object) arguments);
        }
      }
    }
    assertThat(Call.results(folder.resolve("out")).at("/cases/0/status").asText()).isEqualTo("ok");
  }

  @Test
  void yamlSnippetsAreValidConfigs() throws IOException {
    Files.copy(
        Call.PROJECT.resolve("experiments/configs/samples.csv"), folder.resolve("samples.csv"));
    for (String yaml : blocks("yaml")) {
      Call.of("run", Files.writeString(folder.resolve("snippet.yaml"), yaml), "--dry-run")
          .expect(0);
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToFiles(Path page) throws IOException {
    assertThat(
            Pattern.compile("\\]\\((?!https:)([^)#]+)")
                .matcher(Files.readString(page))
                .results()
                .map(link -> page.resolveSibling(link.group(1))))
        .allMatch(Files::exists);
  }

  @Test
  void theGalleryHasEveryShippedConfig() throws IOException {
    try (Stream<Path> files = Files.list(Call.PROJECT.resolve("experiments/configs"))) {
      assertThat(Files.readString(Call.PROJECT.resolve("docs/gallery.md")))
          .contains(
              files
                  .map(file -> "/" + file.getFileName() + ")")
                  .filter(link -> link.endsWith(".yaml)"))
                  .toList());
    }
  }

  @Test
  void theConfigReferenceNamesEveryIdAndOption() throws IOException {
    assertThat(Files.readString(Call.PROJECT.resolve("docs/config.md")))
        .contains(
            Catalog.onClassPath().stream()
                .flatMap(
                    entry ->
                        Stream.concat(
                            Stream.of(entry.id()), entry.options().stream().map(OptionSpec::name)))
                .map(name -> "`" + name + "`")
                .toList());
  }
}
