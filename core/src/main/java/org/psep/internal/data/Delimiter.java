package org.psep.internal.data;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What separates the columns of a table. */
public enum Delimiter {
  COMMA(','),
  SEMICOLON(';'),
  TAB('\t'),
  PIPE('|'),
  SPACE(' ');

  /** These values begin with the comment sign. */
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(N/A|NV|DIV/0!|VALUE!|REF!|NUM!|NAME\\?|NULL!)");

  final char symbol;

  Delimiter(char symbol) {
    this.symbol = symbol;
  }

  /**
   * The rows of a text whose first line has the number {@code skipped} + 1. Unless {@code hashes},
   * a # is a sign like any other.
   */
  Iterator<Row> rows(Reader text, int skipped, boolean hashes) {
    Iterator<CsvRecord> records =
        CsvReader.builder()
            .fieldSeparator(symbol)
            .commentStrategy(hashes ? CommentStrategy.READ : CommentStrategy.NONE)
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
        return row(records.next(), skipped, hashes);
      }
    };
  }

  private Row row(CsvRecord record, int skipped, boolean hashes) {
    long line = record.getStartingLineNumber() + skipped;
    if (record.isComment()) {
      String text = "#" + record.getField(0);
      // Only a reader that knows no comments undoes the quotes in such a line.
      List<String> cells =
          text.indexOf('"') < 0
              ? split(text)
              : rows(new StringReader(text), 0, false).next().cells();
      return new Row(line, cells, !SPREADSHEET_ERROR.matcher(cells.get(0)).matches());
    }
    List<String> cells = new ArrayList<>(record.getFieldCount());
    for (int i = 0; i < record.getFieldCount(); i++) {
      String cell = trim(record.getField(i));
      if (this != SPACE || !cell.isEmpty()) {
        cells.add(cell);
      }
    }
    boolean indented =
        record.getField(0).isEmpty() ? this == SPACE : record.getField(0).charAt(0) <= ' ';
    return new Row(
        line,
        cells,
        hashes
            && indented
            && !cells.isEmpty()
            && cells.get(0).startsWith("#")
            && !SPREADSHEET_ERROR.matcher(cells.get(0)).matches());
  }

  /** A line that begins with #, as it would be without that. */
  Row withoutHash(Row row) {
    List<String> cells = new ArrayList<>(row.cells());
    cells.set(0, trim(cells.get(0).replaceFirst("^#+", "")));
    // The space after the # may be this delimiter, or a tab that stands for it.
    if (cells.get(0).isEmpty() && (this == SPACE || this == TAB)) {
      cells.remove(0);
    }
    return new Row(row.line(), cells, false);
  }

  /** The cells of a line without quotes. */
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
}
