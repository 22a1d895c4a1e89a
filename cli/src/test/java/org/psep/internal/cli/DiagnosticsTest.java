package org.psep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiagnosticsTest {
  private static final String FOUR = "{type: data, file: four.txt}";
  private static final String FIVE = "{type: data, file: five.txt}";
  private static final String BOTH = "{type: mixture, components: [" + FOUR + ", " + FIVE + "]}";

  @TempDir Path folder;

  private JsonNode diagnostics(String distribution, String reference) throws IOException {
    Files.writeString(folder.resolve("four.txt"), "1\n2\n3\n4\n");
    Files.writeString(folder.resolve("five.txt"), "1\n2\n3\n4\n5\n");
    Path config =
        Files.writeString(
            folder.resolve("study.yaml"),
            "n: 8\ndistribution: " + distribution + "\nreference: " + reference);
    Call.of("run", config, "--out", folder.resolve("out"), "--no-figures").expect(0);
    return Call.results(folder.resolve("out")).at("/cases/0/diagnostics");
  }

  @Test
  void theReferencesNotesHaveTheirOwnNames() throws IOException {
    JsonNode notes = diagnostics(FOUR, FIVE);
    assertThat(notes.get("dataValues").asInt()).isEqualTo(4);
    assertThat(notes.get("reference.dataValues").asInt()).isEqualTo(5);
  }

  @Test
  void eachComponentsNotesHaveTheirOwnNames() throws IOException {
    JsonNode notes = diagnostics(BOTH, BOTH);
    assertThat(notes.get("components[1].dataValues").asInt()).isEqualTo(4);
    assertThat(notes.get("components[2].dataValues").asInt()).isEqualTo(5);
    assertThat(notes.get("reference.components[2].dataValues").asInt()).isEqualTo(5);
  }

  @Test
  void aWindowThatMissesTheDomainIsReportedByBothCommands() throws IOException {
    String window = "figures.window=[5, 6, 0, 1]";
    Path config =
        Files.writeString(
            folder.resolve("study.yaml"),
            "{distribution: uniform, n: 4, figures: {formats: [svg]}}");
    assertThat(
            Call.of("domain", "uniform", window, "--plot", folder.resolve("u.svg")).expect(0).err())
        .contains("warning: figures.window shows none");
    Call.of("run", config, window, "--out", folder.resolve("out")).expect(0);
    assertThat(Call.results(folder.resolve("out")).at("/cases/0/warnings/0").asText())
        .contains("figures.window shows none");
  }
}
