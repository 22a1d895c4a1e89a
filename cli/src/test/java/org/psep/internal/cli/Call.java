package org.psep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** What a call of psep came to. */
record Call(int status, String out, String err) {
  static final Path PROJECT = Path.of("..").toAbsolutePath().normalize();
  static final String JAVA_HOME = System.getProperty("java.home");

  /** Calls it in this JVM. */
  static Call of(Object... args) {
    return in(Map.of(), false, args);
  }

  static Call in(Map<String, String> environment, boolean terminal, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Charset utf8 = StandardCharsets.UTF_8;
    int status =
        Main.run(
            new Terminal(
                new PrintStream(out, true, utf8),
                new PrintStream(err, true, utf8),
                utf8,
                environment,
                terminal),
            Stream.of(args).map(String::valueOf).toArray(String[]::new));
    return new Call(status, out.toString(utf8), err.toString(utf8));
  }

  /** A command that writes to two files in its working folder. */
  static ProcessBuilder command(Path folder, Map<String, String> environment, Object... command) {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
            .directory(folder.toFile())
            .redirectOutput(folder.resolve("stdout").toFile())
            .redirectError(folder.resolve("stderr").toFile());
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.startsWith("PSEP_") || name.equals("JAVA_TOOL_OPTIONS"));
    builder.environment().put("JAVA_HOME", JAVA_HOME);
    builder.environment().putAll(environment);
    return builder;
  }

  /** Runs a command as a process. */
  static Call process(Path folder, Map<String, String> environment, Object... command)
      throws IOException, InterruptedException {
    Process process = command(folder, environment, command).start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("the command ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Call(
        process.exitValue(),
        Files.readString(folder.resolve("stdout")),
        Files.readString(folder.resolve("stderr")));
  }

  static JsonNode results(Path folder) throws IOException {
    return new ObjectMapper().readTree(folder.resolve("results.json").toFile());
  }

  /** Checks the status, and that no stack trace was shown. */
  Call expect(int expected) {
    assertThat(status).as(err).isEqualTo(expected);
    assertThat(err).doesNotContain("\tat ");
    return this;
  }
}
