package org.psep.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psep.Psep;
import org.psep.internal.options.Notes;
import org.psep.model.Atom;

/** The habits of public data files. No line is dropped or misread without a word. */
class RealFilesTest {
  @TempDir Path folder;
  private final Notes notes = new Notes();

  /** Reads a resource, or a text in which "/" ends a line, with options as in "column=2 skip=1". */
  private double[] read(String content, String options) throws IOException {
    return read(
        content.matches("[\\w-]+\\.(csv|dat|txt)")
            ? Path.of("src/test/resources/data", content)
            : Files.writeString(folder.resolve("table.csv"), content.replace('/', '\n')),
        options);
  }

  private double[] read(Path file, String options) {
    Map<String, Object> all = new HashMap<>(Map.of("file", file));
    for (String option : options == null ? new String[0] : options.split(" ")) {
      String[] pair = option.split("=");
      all.put(
          pair[0],
          pair[1].matches("\\d+")
              ? Integer.valueOf(pair[1])
              : pair[0].equals("missing") ? List.of(pair[1].split(",")) : pair[1]);
    }
    return Psep.create(notes).distribution("data", all).atoms(-1e99, 1e99).stream()
        .mapToDouble(Atom::x)
        .toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          first-row.csv   | column=3 | 1.5 2.5 3.5 |
          year-header.csv | column=4 | 52000 62000 72000 | set header: false
          year-header.csv | column=4 header=true | 52000 62000 72000 |
          year-header.csv | column=4 header=false | 2010 52000 62000 72000 |
          hash-id.csv     | column=v | 1.5 2 2.5 3.5 | read 2 rows (the first on line 2)
          hash-id.csv     | column=v comments=false | 1.5 2 2.5 3.5 |
          hash-id.csv     | column=v comments=true | 2.5 3.5 |
          percent.csv     | column=change | -0.005 0.0075 0.0125 | 1% is 0.01
          codes.csv       | column=a | 1.5 2.5 3.5 | 1 missing value (the first on line 3)
          codes.csv       | column=b | 1.5 2.5 3.5 | 1 missing value (the first on line 3)
          sentinel.txt    | column=2 missing=-99.990 | 315.2 316.4 317.1 | 1 missing value
          sentinel.txt    | column=2 | -99.99 315.2 316.4 317.1 | missing: [-99.99]
          preamble.dat    | column=1 | 1.5 2.5 3.5 4.5 | 6 lines of text
          ant,n.d.,1.5/bee,2,2.5/cat,3,3.5 | column=3 | 1.5 2.5 3.5 | set header: true
          ant,n.d.,1/bee,2,2/cat,3,3 | column=3 | 2 3 | set header: false
          ant,n.d.,1/bee,2,2/cat,3,3 | column=3 header=false | 1 2 3 |
          ant,n.d.,1/bee,n.d.,2/cat,3,3/dog,4,4/elk,5,5 | column=3 | 1 2 3 4 5 | set header: true
          k,a,b/ant,n.d.,1/bee,2,2/cat,3,3 | column=3 | 1 2 3 |
          k,a/ant,/bee,2/cat,3 | column=2 | 2 3 | 1 missing value
          Place,1990,2000,2010/N,5,6,7/S,8,9,10 | column=4 | 7 10 | set header: false
          Place,2010/N,51000/S,61000 | column=2 | 2010 51000 61000 | set header: true
          date,7/2020-01-01,5/2020-01-02,6 | column=2 | 5 6 7 | set header: true
          1999,2000,5/2000,2001,6 | column=1 | 1999 2000 |
          `id,v/1,1.5/#2,2.0/3,2.5` | column=v | 1.5 2.5 | commented out
          `#0.5/1.5/2.5` | | 1.5 2.5 | commented out
          `id,v/a,1.5/# b,2.0/c,2.5` | column=v | 1.5 2.5 | commented out
          `colour,v/#ff0000,1.5/#00ff00,2.5` | | 1.5 2.5 | comments: true
          `#ff0000,1.5/#00ff00,2.5` | | 1.5 2.5 | comments: true
          `# made today/#id,v/a,1.5/b,2.5` | column=v | 1.5 2.5 |
          day;change/1;-0,5 %/2;1,1 %/3;0 | column=2 | -0.005 0 0.011 | 1% is 0.01
          day,price/1,$1.50/2,$2.50 | | 1 2 | has text beside its numbers
          Year J/1880 -17/1881 ****/Year J/1882 4 | column=J missing=**** | -17 4 | 1 repeat
          x y/--- ---/1 2/3 4 | column=2 | 2 4 | 1 missing value
          v/n.d./1.5/2.5/N.D. | missing=n.d. | 1.5 2.5 | 2 missing values
          Version,2/name,x/a,1.5/b,2.5 | | 1.5 2.5 | 1 line of text
          Runs 2/Rows 3/y x/1.5 10/2.5 20/3.5 30 | column=2 skip=2 | 10 20 30 |
          y = b x + e/Data: y x/1.5 10/2.5 20/3.5 30 | column=y | 1.5 2.5 3.5 | 1 line of text
          Data: y x/1.5 10/2.5 20/3.5 30 | column=1 header=true | 1.5 2.5 3.5 |
          Time (s) Rate (Hz)/1.5 10/2.5 20 | column=1 header=true | 1.5 2.5 | 1 line of text
          Results/1.5,3,4/2.5,7,8/3.5,5,9 | column=1 header=true | 2.5 3.5 | set header: false
          Year J/1880 -17/1881 4/1882 5/In hundredths of C | column=J | -17 4 5 | below the table
          Results,,/2010,2011,2012/5.5,6,7/8.5,9,3 | column=3 header=true | 3 7 | 1 line of text
          Results,/2010,k/1.5,7/2.5,8/3.5,9 | column=1 | 1.5 2.5 3.5 | set header: false
          Results,/k,2011/a,4/b,5/c,6 | | 4 5 6 2011 | set skip: 1 and header: true
          Results,/k,2011/a,4/b,5/c,6 | skip=1 header=true | 4 5 6 |
          Results/2010/1.5/2.5 | | 1.5 2.5 2010 | set skip: 1 and header: true
          My results/2010 v/1.5 7/2.5 9 | column=1 | 1.5 2.5 2010 | set skip: 1 and header: true
          My results/2010 v/1.5 7/2.5 9 | column=1 skip=1 header=true | 1.5 2.5 |
          a,b,c/1.5,7/2.5,8,n.d./3.5,9,4/4.5,6,5 | column=1 | 1.5 2.5 3.5 4.5 |
          u,v/NaN/777,722/249,743 | column=1 | 249 777 | 1 missing value
          Results,/k,2011/a,4/b,5/c,6 | header=true | 4 5 6 2011 | set skip: 1 and header: true
          NA/1,5/2,5 | | 1.5 2.5 | 1 missing value
          0,1,2/5,7,3/4,9,6/8,8,1 | column=2 | 1 7 8 9 | set header: true
          My results/76;1.5/58;2.5/64;3.5 | column=1 | 58 64 76 | 1 line of text
          Results/76;1.5/58;2.5/64;3.5 | column=1 | 1.5 2.5 3.5 | set skip: 1
          u;v;/1;1.5;7;/2;2.5;8;/3;3.5;9; | column=u | 1.5 2.5 3.5 |
          """)
  void aFileGivesItsValuesAndSaysWhatItAssumed(
      String content, String options, String values, String warning) throws IOException {
    assertThat(read(content, options))
        .containsExactly(
            Arrays.stream(values.split(" ")).mapToDouble(Double::parseDouble).toArray());
    if (warning == null) {
      assertThat(notes.warnings()).isEmpty();
    } else {
      assertThat(notes.warnings()).anyMatch(text -> text.contains(warning));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          percent.csv | | Set column to one of 1 ("day"), 2 ("change")
          v/5%/6/7% | | :3: this number has no % sign
          v/1.5/n.d./2.5 | | set missing: ["n.d."]
          Place,2010Q1/N,5/S,6 | column=2 | set header: true
          1 2/Fitted to these runs:/1.5 10/2.5 20/3.5 30 | column=1 | set skip: 2
          k,1960,1961/a,1.5,2.5/b,3.5,4.5 | column=1961 | Set column: "1961" or column: 3
          x y/1 2/3 4/see the note/5 6/7 8 | column=y | :4: this row has 3 cells
          k,1/m,2/name,x/a,1/b,2/c,3 | column=2 | set skip: 2
          """)
  void aRefusalNamesTheOptionThatSettlesIt(String content, String options, String advice) {
    assertThatThrownBy(() -> read(content, options)).hasMessageContaining(advice);
  }

  @Test
  void noAdviceSkipsTheHeaderThatTheUserNamed() {
    assertThatThrownBy(() -> read("t,x/s,m/1,1.5/2,2.5", "column=x"))
        .hasMessageContaining("missing: [\"m\"]")
        .hasMessageNotContaining("skip");
  }

  private static String line(int columns, String prefix, int offset) {
    return IntStream.range(0, columns)
        .mapToObj(c -> prefix + (c + offset))
        .collect(Collectors.joining(",", "", "/"));
  }

  @Test
  void aVeryWideFileIsRead() throws IOException {
    assertThat(
            read(
                line(200_000, "c", 0) + line(200_000, "", 1) + line(200_000, "", 5),
                "column=c199999"))
        .containsExactly(200_000, 200_004);
  }

  @Test
  void aFileThatIsTooWideIsRefusedByItsLimit() {
    assertThatThrownBy(() -> read("1.5,".repeat(1_100_000), "delimiter=comma"))
        .hasMessageContaining("limit of 1,048,576 columns");
  }

  @Test
  void aCodePageIsNamedWhenItIsAssumed() throws IOException {
    Path file =
        Files.write(folder.resolve("table.csv"), "длина\n1.5\n2.5\n".getBytes("windows-1251"));
    assertThat(read(file, null)).containsExactly(1.5, 2.5);
    assertThat(notes.warnings()).singleElement().asString().contains("Windows-1252");
    assertThatThrownBy(() -> read(file, "column=длина")).hasMessageContaining("Windows-1252");
  }
}
