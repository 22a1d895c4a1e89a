package org.psep.internal.data;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.psep.internal.messages.Text;

/** What separates the columns of a table. */
enum Delimiter {
  COMMA(','),
  SEMICOLON(';'),
  TAB('\t'),
  PIPE('|'),
  SPACE(' ');

  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("(?i)[-+−]?(\\d++|\\d{1,3}(\\.\\d{3})++)(,\\d++)?(e[-+]?\\d++)?");

  private final char symbol;

  Delimiter(char symbol) {
    this.symbol = symbol;
  }

  /** A line of a table, with its cells trimmed. */
  record Row(long line, List<String> cells, boolean isComment) {
    boolean isBlank() {
      return cells.stream().allMatch(String::isEmpty);
    }

    String cell(int index) {
      return index < cells.size() ? cells.get(index) : "";
    }

    /** The number of cells, without the empty ones at the end. */
    int width() {
      int width = cells.size();
      while (width > 0 && cells.get(width - 1).isEmpty()) {
        width--;
      }
      return width;
    }
  }

  /** The rows of a text whose first line has the number {@code skipped} + 1. */
  Iterator<Row> rows(Reader text, int skipped) {
    Iterator<CsvRecord> records =
        CsvReader.builder()
            .fieldSeparator(symbol)
            .commentStrategy(CommentStrategy.READ)
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .allowExtraCharsAfterClosingQuote(true)
            .build(
                CsvRecordHandler.builder().maxFields(1 << 20).build(),
                this == SPACE ? withoutTabs(text) : text)
            .iterator();
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return records.hasNext();
      }

      @Override
      public Row next() {
        return row(records.next(), skipped);
      }
    };
  }

  private Row row(CsvRecord record, int skipped) {
    long line = record.getStartingLineNumber() + skipped;
    if (record.isComment()) {
      String text = "#" + record.getField(0);
      // Spreadsheets begin their error values with the comment sign.
      boolean isValue =
          text.matches("#(N/A|NV|DIV/0!|VALUE!|REF!|NUM!|NAME\\?|NULL!)([,;\\s|].*)?");
      return new Row(line, isValue ? split(text) : List.of(record.getField(0)), !isValue);
    }
    List<String> cells = new ArrayList<>(record.getFieldCount());
    for (int i = 0; i < record.getFieldCount(); i++) {
      String cell = trim(record.getField(i));
      if (this != SPACE || !cell.isEmpty()) {
        cells.add(cell);
      }
    }
    return !cells.isEmpty() && cells.get(0).startsWith("#") && record.getField(0).isBlank()
        ? new Row(line, List.of(String.join(" ", cells).substring(1)), true)
        : new Row(line, cells, false);
  }

  /** The cells of a line that the reader took for a comment. */
  List<String> split(String line) {
    return Stream.of(
            this == SPACE
                ? line.strip().split("\\s+", -1)
                : line.split(Pattern.quote(String.valueOf(symbol)), -1))
        .map(Delimiter::trim)
        .toList();
  }

  private static String trim(String cell) {
    String text = cell.replace('\u00A0', ' ').replace('\u202F', ' ').strip();
    // After "a, " the reader leaves quotes in place.
    return text.length() > 1
            && text.charAt(0) == text.charAt(text.length() - 1)
            && (text.charAt(0) == '"' || text.charAt(0) == '\'')
        ? text.substring(1, text.length() - 1).strip()
        : text;
  }

  private static Reader withoutTabs(Reader text) {
    return new FilterReader(text) {
      @Override
      public int read(char[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        for (int i = offset; i < offset + count; i++) {
          buffer[i] = buffer[i] == '\t' ? ' ' : buffer[i];
        }
        return count;
      }
    };
  }

  /**
   * The delimiter that the top of a file shows. A single column gets one that it does not contain.
   */
  static Delimiter detect(String top, DataProvider.Options options) {
    List<String> all =
        QUOTED
            .matcher(top)
            .replaceAll("\"\"")
            .lines()
            .filter(line -> !line.isBlank() && !line.stripLeading().matches("[#%].*"))
            .toList();
    // A title can hold any sign, so only lines with a number or a quoted cell are asked.
    List<String> body =
        all.stream()
            .dropWhile(
                line ->
                    Stream.of(line.split("[,;|\\s]+", -1)).noneMatch(Numbers::isNumeric)
                        || isProse(line, all))
            .toList();
    List<String> lines = body.isEmpty() ? all : body;
    for (Delimiter delimiter : List.of(TAB, SEMICOLON, PIPE)) {
      if (isCommon(lines, line -> line.indexOf(delimiter.symbol) >= 0)) {
        return delimiter == TAB
                && lines.stream().anyMatch(line -> line.matches(".*\\d +[-+.]?\\d*\\.\\d.*"))
                && lines.stream().noneMatch(line -> line.matches(".*\\d:\\d.*"))
            ? SPACE
            : delimiter;
      }
    }
    boolean commasAreMarks =
        lines.stream()
            .flatMap(line -> Stream.of(line.strip().split("\\s+", -1)))
            .allMatch(word -> word.indexOf(',') < 0 || DECIMAL_COMMA.matcher(word).matches());
    String above = all.size() > lines.size() ? all.get(all.size() - lines.size() - 1) : "";
    Delimiter other = isCommon(lines, line -> line.strip().contains(" ")) ? SPACE : TAB;
    if (lines.stream().noneMatch(line -> line.contains(","))) {
      return other;
    }
    if (!commasAreMarks || options.decimal().equals(Optional.of(Numbers.Mark.POINT))) {
      return isCommon(lines, line -> line.contains(",")) ? COMMA : other;
    }
    if (options.decimal().isPresent() || other == SPACE) {
      return other;
    }
    boolean wantsTwo = options.weights().isPresent() || options.column().equals(Optional.of(2L));
    if (wantsTwo
        || above.contains(",")
        || top.lines().anyMatch(line -> line.matches("#\\s*\\w+\\s*,\\s*\\w+\\s*"))) {
      return COMMA;
    }
    if (above.isEmpty()
        && lines.stream().allMatch(line -> line.contains(",") && !line.contains("."))) {
      throw new IllegalArgumentException(
          options.file()
              + ": "
              + Text.quote(lines.get(0).strip())
              + " could be one number with a decimal comma, or two columns. Set decimal: comma for"
              + " the first, or delimiter: comma for the second");
    }
    return other;
  }

  /** Whether a line has words although the file's last line has none. */
  private static boolean isProse(String line, List<String> all) {
    Predicate<String> hasWords =
        text ->
            Stream.of(text.split("[,;|\\s]+", -1))
                .anyMatch(
                    word ->
                        !Numbers.isNumeric(word)
                            && !Numbers.isMissing(word)
                            && !word.equals("\"\""));
    return hasWords.test(line) && !hasWords.test(all.get(all.size() - 1));
  }

  private static boolean isCommon(List<String> lines, Predicate<String> has) {
    return 2 * lines.stream().filter(has).count() > lines.size();
  }
}
