package org.psep.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psep.Psep;
import org.psep.internal.messages.BadInput;
import org.psep.internal.options.Notes;
import org.psep.model.Atom;
import org.psep.model.Distribution;

class DataTest {
  private static final List<Atom> CLEAN =
      List.of(new Atom(-0.25, 0.25), new Atom(1.5, 0.5), new Atom(20, 0.25));
  private static final Path FILE = temporary();

  private final Notes notes = new Notes();

  private static Path temporary() {
    try {
      Path file = Files.createTempFile("psep", ".csv");
      file.toFile().deleteOnExit();
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Distribution read(byte[] bytes, Map<String, Object> options) throws IOException {
    Map<String, Object> all = new HashMap<>(options);
    all.put("file", Files.write(FILE, bytes));
    return Psep.create(notes).distribution("data", all);
  }

  /** Reads a text in which "/" ends a line. */
  private Distribution read(String text, Map<String, Object> options) throws IOException {
    return read(text.replace("/", "\n").getBytes(StandardCharsets.UTF_8), options);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x/1.5/-0.25/20/1.5/",
        "1.5/-0.25/20/1.5",
        "x\r/1.5\r/-0.25\r/20\r/1.5\r/",
        "x\r1.5\r-0.25\r20\r1.5",
        "x/1,5/-0,25/20/1,5",
        "\"x\"/\"1.5\"/\"-0.25\"/\"20\"/\"1.5\"",
        "\"\",\"x\"/\"1\",1.5/\"2\",-0.25/\"3\",20/\"4\",1.5",
        "\"\";\"x\"/\"1\";1,5/\"2\";-0,25/\"3\";20/\"4\";1,5",
        "\"x\"/\"1\" 1.5/\"2\" -0.25/\"3\" 20/\"4\" 1.5",
        ",0/0,1.5/1,-0.25/2,20/3,1.5",
        "# x/1.500000000000000000e+00/-2.500000000000000000e-01/2.000000000000000000e+01/1.500000000000000000e+00",
        "   1.5000000e+00/  -2.5000000e-01/   2.0000000e+01/   1.5000000e+00",
        "1.5,-0.25,20,1.5",
        "Lengths of 2026//x/1.5/−0.25/20/1.5//",
        "name,x/a,1.5/b,-0.25//,/c,20/d,1.5",
        "sep=;/name;x/a;1,5/b;-0,25/c;20/d;1,5"
      })
  void theOnlyColumnOfNumbersIsFound(String text) throws IOException {
    assertThat(read(text, Map.of()).atoms(-99, 99)).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,w/1.5,2/-0.25,1/20,1",
        "x\tw/1.5\t2/-0.25\t1/20\t1",
        "x;w/1,5;2/-0,25;1/20;1",
        "  x     w/  1.5   2/ -0.25  1/ 20     1",
        "# made by a script/# x w/1.5 2/-0.25 1/20 1",
        "My table,/x,w/1.5,1/-0.25,1/1.5,1/20,1/7,0",
        "X, W/\"1.5\", \"2\"/\"-0.25\", \"1\"/\"20\", \"1\"",
        "x,w/\"1,5\",2/\"-0,25\",1/20,1"
      })
  void columnsAreChosenByNameOrPosition(String text) throws IOException {
    assertThat(read(text, Map.of("column", "x", "weights", "w")).atoms(-99, 99)).isEqualTo(CLEAN);
    assertThat(read(text, Map.of("column", 1, "weights", 2)).atoms(-99, 99)).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "windows-1252, false"
  })
  void encodingsAreDetected(String charset, boolean marked) throws IOException {
    assertThat(
            read(
                    ((marked ? "\uFEFF" : "") + "Größe,n\n1.5,1\n-0.25,2\n20,3\n1.5,4\n")
                        .getBytes(charset),
                    Map.of("column", "Größe"))
                .atoms(-99, 99))
        .isEqualTo(CLEAN);
  }

  @Test
  void missingValuesAreCounted() throws IOException {
    assertThat(
            read("id,x/1,1.5/2,NA/3,-0.25/4,/5,20/6,NaN/7,1.5", Map.of("column", "x"))
                .atoms(-99, 99))
        .isEqualTo(CLEAN);
    assertThat(notes.warnings()).singleElement().asString().contains("3 missing values", "line 3");
  }

  @Test
  void aNumberThatMayBeANameIsPointedOut() throws IOException {
    assertThat(read("0/1.5/-0.25/20.0/1.5", Map.of("header", true)).atoms(-99, 99))
        .isEqualTo(CLEAN);
    assertThat(notes.warnings()).isEmpty();
    read("0/1.5/-0.25/20.0/1.5", Map.of());
    assertThat(notes.warnings()).singleElement().asString().contains("header: true");
  }

  @Test
  void binsMakeAHistogram() throws IOException {
    Distribution mu = read("0/1/1.5/4", Map.of("bins", 4));
    assertThat(DoubleStream.of(0.5, 1.5, 2.5, 4).map(mu::density))
        .containsExactly(0.25, 0.5, 0.0, 0.25);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
                  1,5/2,25/3,75        | decimal: comma
                  a,b/1,2/3,4          | Set column to one of 1 ("a"), 2 ("b")
                  x/1.5/2.5/oops/3     | :4: "oops"
                  x/1.5/inf            | :3: "inf"
          <0.1/0.5/0.7/0.9     | :1: "<0.1"
              n,x/a,1/b,2/Total,3  | :4: this last row looks like a total
                  n,x/a,1.5/b,2,5/c,3  | :3: this row has 3 cells
                  n;x/a;1.234/b;5.678  | thousands separator
                  x/NA/NA              | every value is missing
          """)
  void whatCannotBeReadIsRefused(String text, String message) {
    assertThatThrownBy(() -> read(text, Map.of())).hasMessageContaining(message);
  }

  @Provide
  Arbitrary<String> scraps() {
    return Arbitraries.of(
            "1", "2.5", "3,5", "-", "e", "NA", "x", "y", ",", ";", "\t", " ", "\n", "\n", "\n",
            "\r", "\"", "#", "\0", "1e999", "\uFEFF", "7\n8\n")
        .list()
        .ofMaxSize(25)
        .map(parts -> String.join("", parts));
  }

  @Property(tries = 1500, seed = "1")
  void anyTextGivesADistributionOrNamesTheFile(
      @ForAll("scraps") String text, @ForAll @IntRange(max = 3) int choice) throws IOException {
    try {
      Distribution mu =
          read(
              text,
              List.<Map<String, Object>>of(
                      Map.of(),
                      Map.of("column", "x"),
                      Map.of("column", 2),
                      Map.of("column", 1, "weights", 2))
                  .get(choice));
      assertThat(mu.cdf(mu.support().upper())).isEqualTo(1);
    } catch (BadInput e) {
      assertThat(e.getMessage())
          .contains(FILE.getFileName().toString())
          .doesNotContain("Exception");
    }
  }

  @Property(tries = 500, seed = "2")
  void anyTableIsReadAsItWasWritten(
      @ForAll long seed,
      @ForAll @IntRange(max = 3) int style,
      @ForAll boolean header,
      @ForAll boolean title)
      throws IOException {
    double[] values =
        new Random(seed).ints(6, -999_999, 999_999).mapToDouble(k -> k / 100.0).toArray();
    String delimiter = List.of(",", ";", "\t", "   ").get(style);
    String rows =
        IntStream.range(0, values.length)
            .mapToObj(
                i ->
                    (i + 10)
                        + delimiter
                        + (style == 1 ? String.valueOf(values[i]).replace('.', ',') : values[i])
                        + "\n")
            .collect(Collectors.joining());
    assertThat(
            read(
                    (title ? "Run 3, second try\n" : "")
                        + (header ? "id" + delimiter + "x\n" : "")
                        + rows,
                    Map.of("column", 2))
                .atoms(-1e9, 1e9)
                .stream()
                .mapToDouble(Atom::x)
                .toArray())
        .containsExactly(Arrays.stream(values).sorted().distinct().toArray());
  }
}
