package org.psep.internal.data;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.psep.internal.messages.BadInput;
import org.psep.internal.options.TextFile;

/** A data file, as rows. Its top is kept, to decide the layout on. */
final class Source {
  private static final int MAX_ROWS = 20_000_000;

  /**
   * The top has at least so many characters and lines, if the file has them. Comments do not count.
   */
  private static final int TOP_CHARACTERS = 1 << 16;

  private static final int TOP_LINES = 1000;

  /** Past so many characters, a few lines will do. */
  private static final int WIDE_TOP = 1 << 22;

  private static final int FEW_LINES = 4;

  /** The longest line, in characters, that the CSV reader takes as one cell. */
  private static final int MAX_LINE = 1 << 24;

  final DataProvider.Options request;
  final Cells cells;
  final Delimiter delimiter;
  final List<Row> top = new ArrayList<>();
  private final TextFile file;
  private final int skip;

  Source(DataProvider.Options request) throws IOException {
    this.request = request;
    cells = new Cells(request.missing().orElse(List.of()));
    file = TextFile.of(request.file());
    skip = request.skip().orElse(0);
    String head = head();
    delimiter = request.delimiter().orElseGet(() -> DelimiterGuess.of(head, request));
    read(new BufferedReader(new StringReader(head)), top::add);
  }

  private String head() throws IOException {
    StringBuilder head = new StringBuilder();
    try (BufferedReader text = openBelow(0)) {
      int lines = 0;
      int start = 0;
      for (int c = text.read(); c >= 0; c = text.read()) {
        if (c == '\n' || c == '\r') {
          lines += head.length() > start && head.charAt(start) != '#' ? 1 : 0;
          start = head.length() + 1;
          if (start
              > (lines >= TOP_LINES
                  ? TOP_CHARACTERS
                  : lines >= FEW_LINES ? WIDE_TOP : 2 * MAX_LINE)) {
            break;
          }
        } else if (head.length() - start > MAX_LINE) {
          throw fault(
              "a line has more than the limit of 16,777,216 characters. Save one value a line");
        }
        head.append((char) c);
      }
    }
    return head.toString();
  }

  /** The text below a line, and below those that the user skips. */
  BufferedReader openBelow(long line) throws IOException {
    BufferedReader text = file.open();
    int skipped = 0;
    while (skipped < Math.max(skip, line) && text.readLine() != null) {
      skipped++;
    }
    return text;
  }

  /** Goes through every row below the skipped lines. */
  void forEachRow(Consumer<Row> action) throws IOException {
    try (BufferedReader text = openBelow(0)) {
      read(text, action);
    }
  }

  private void read(BufferedReader text, Consumer<Row> action) {
    try {
      // Excel may name the delimiter in a line of its own.
      delimiter
          .rows(text, skip, request.comments().orElse(true))
          .forEachRemaining(
              row ->
                  action.accept(
                      row.line() == skip + 1 && row.text().matches("sep=.?")
                          ? new Row(row.line(), List.of(), false)
                          : row));
    } catch (CsvParseException e) {
      boolean tooWide =
          String.valueOf(e.getCause() == null ? e.getMessage() : e.getCause().getMessage())
              .endsWith(" fields");
      throw new BadInput(
          request.file()
              + ": "
              + (tooWide
                  ? "a row has more than the limit of 1,048,576 columns. Save one value a line"
                  : e.getMessage() + ". Look for a quote that is not closed"),
          e);
    }
  }

  /** Counts lines first, since storing too many would fill the heap before they were refused. */
  void checkLength(long linesAbove) throws IOException {
    if (Files.size(request.file()) < 2L * MAX_ROWS) {
      return;
    }
    try (BufferedReader text = file.open()) {
      if (text.lines()
          .skip(linesAbove)
          .filter(line -> !line.isBlank())
          .skip(MAX_ROWS)
          .findFirst()
          .isPresent()) {
        throw fault(
            "the file has more than the limit of 20,000,000 rows. Merge ties into weights, or take"
                + " a sample");
      }
    }
  }

  Optional<String> encodingNote() {
    return file.encodingNote();
  }

  IllegalArgumentException fault(String message) {
    return new IllegalArgumentException(request.file() + ": " + message);
  }

  IllegalArgumentException fault(long line, String message) {
    return new IllegalArgumentException(request.file() + ":" + line + ": " + message);
  }
}
