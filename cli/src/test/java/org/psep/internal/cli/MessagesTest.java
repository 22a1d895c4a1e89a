package org.psep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What people type out of habit from other tools, and the text that they save. */
class MessagesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          formula;pdf=x            | Did you mean "density"?
          exponential;lambda=2     | Did you mean "rate"?
          exponential;scale=2      | "rate"? Mind that rate is its reciprocal.
          binomial;n=10;p=0.5      | Did you mean "trials"?
          normal;Sigma=2           | Did you mean "sd"?
          student-t;df=3           | Did you mean "dof"?
          beta;2;5                 | alpha=2 beta=5
          beta;alpha=2;5           | alpha=2 beta=5
          uniform;-1;3             | lower=-1 upper=3
          formula;density=exp[-x]  | parentheses
          {type:normal, sd:2}      | space after the colon: "type: normal"
          {type: normal, sd:2}     | space after the colon: "sd: 2"
          {type=normal}            | a colon and a space: "type: normal"
          type:normal              | space after the colon: "type: normal"
          """)
  void aRefusalSaysWhatWasMeant(String arguments, String hint) {
    assertThat(Call.of((Object[]) ("domain;" + arguments).split(";")).expect(2).err())
        .contains(hint)
        .doesNotContain("hyperbolic-secant");
  }

  @Test
  void aSavedConfigReadsBackWhateverItsLabelHolds() throws IOException {
    // A line separator is among the signs that YAML escapes by a letter. A written backslash is
    // not.
    String escaped = "😀a~u2028b~u2029c~u0085d~u00a0e~ufeff~e~t ~~L ~~~u2028".replace('~', '\\');
    Path config =
        Files.writeString(
            folder.resolve("study.yaml"),
            "distribution: {type: uniform, label: \"" + escaped + "\"}\nn: 3 # \\L");
    Call.of("run", config, "--no-figures", "--out", folder.resolve("first")).expect(0);
    Call.of(
            "run",
            folder.resolve("first/config.yaml"),
            "--no-figures",
            "--out",
            folder.resolve("second"))
        .expect(0);
    assertThat(Call.results(folder.resolve("second")).at("/cases/0/distribution/label").asText())
        .isEqualTo(
            "😀a%cb%cc%cd%ce%c%c\t \\L \\%c"
                .formatted(0x2028, 0x2029, 0x85, 0xa0, 0xfeff, 0x1b, 0x2028));
  }

  @Test
  void aConfigInACodePageNamesTheEncodingAssumed() throws IOException {
    Path config =
        Files.write(
            folder.resolve("study.yaml"),
            "distribution: {type: uniform, label: длина}".getBytes("windows-1251"));
    assertThat(Call.of("run", config, "--dry-run").expect(0).err()).contains("Windows-1252");
  }
}
