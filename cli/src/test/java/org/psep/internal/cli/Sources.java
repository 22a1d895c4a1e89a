package org.psep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;

/** Compiles and packs Java sources with the JDK's own tools. */
final class Sources {
  private Sources() {}

  static void compile(Path classes, String classPath, List<String> sources) throws IOException {
    Path folder =
        Files.createDirectories(classes.resolveSibling(classes.getFileName() + "-sources"));
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-encoding", "UTF-8", "-proc:none", "-cp", classPath, "-d", classes.toString()));
    for (String source : sources) {
      arguments.add(
          Files.writeString(folder.resolve(className(source) + ".java"), source).toString());
    }
    run("javac", arguments.toArray(String[]::new));
  }

  static String className(String source) {
    return Pattern.compile("(?m)^(public )?(final )?class (\\w+)")
        .matcher(source)
        .results()
        .findFirst()
        .orElseThrow()
        .group(3);
  }

  static Path jar(Path classes, Path jar) {
    run("jar", "cf", jar.toString(), "-C", classes.toString(), ".");
    return jar;
  }

  private static void run(String tool, String... arguments) {
    StringWriter messages = new StringWriter();
    PrintWriter out = new PrintWriter(messages, true);
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(out, out, arguments))
        .as(messages::toString)
        .isZero();
  }
}
