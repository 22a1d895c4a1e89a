package org.psep.internal.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.psep.internal.numerics.Doubles;

class PlainColumnTest {
  private static final List<String> TOPS =
      List.of("", "", "x\n", "A title\n\nx\r\n", "# x\n", "\uFEFF", "\"a\nb\"\n", "\n", "x\r");
  private static final List<String> NUMBERS =
      List.of(
          "1",
          "-0",
          "+2.5",
          "1.234",
          "5.",
          ".5",
          "1E3",
          "-1.5e-7",
          "007",
          "1999",
          "1.e2",
          "0.1234567890123456789012");
  private static final List<String> OTHERS =
      List.of(
          "",
          ".",
          "-",
          "NA",
          "1e999",
          "1e",
          "1-2",
          "1,5",
          "3%",
          "# 4",
          " 6",
          "1d",
          "0x1p3",
          "x",
          "0." + "1".repeat(500));
  private static final List<String> ENDS = List.of("\n", "\r\n", "\r");

  @TempDir Path folder;

  private Source source(String text, Optional<Integer> skip) throws IOException {
    return new Source(
        new DataProvider.Options(
            Files.writeString(folder.resolve("data.csv"), text),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            skip,
            Optional.empty(),
            Optional.empty()));
  }

  private static String any(List<String> some, SplittableRandom random) {
    return some.get(random.nextInt(some.size()));
  }

  @Test
  void whateverItReadsTheFullReadingReadsAlikeAndInSilence() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    int read = 0;
    for (int trial = 0; trial < 600; trial++) {
      StringBuilder text = new StringBuilder(any(TOPS, random));
      String end = any(ENDS, random);
      for (int row = 0; row < 8; row++) {
        text.append(any(random.nextInt(12) == 0 ? OTHERS : NUMBERS, random))
            .append(row < 7 ? end : end.repeat(random.nextInt(3)));
      }
      Source source = source(text.toString(), Optional.of(random.nextInt(6) / 4));
      TableLayout layout = new TableLayout(source, warning -> {});
      Optional<Doubles> plain = PlainColumn.read(source, layout);
      if (plain.isPresent()) {
        List<String> warnings = new ArrayList<>();
        Reading reading = Reading.of(source, layout, 0, -1, false, warnings::add);
        assertThat(plain.get().toArray())
            .as(text.toString())
            .containsExactly(reading.samples.values().toArray());
        assertThat(warnings).as(text.toString()).isEmpty();
        read++;
      }
    }
    assertThat(read).isBetween(150, 450);
  }

  @Test
  void numbersThatStraddleTwoBuffersAreWhole() throws IOException {
    double[] values = new SplittableRandom(2).doubles(30_000, -1, 1).toArray();
    Source source =
        source(
            Arrays.stream(values)
                .mapToObj(Double::toString)
                .collect(Collectors.joining("\r\n", "value\r\n", "")),
            Optional.empty());
    assertThat(
            PlainColumn.read(source, new TableLayout(source, warning -> {}))
                .orElseThrow()
                .toArray())
        .isEqualTo(values);
  }
}
