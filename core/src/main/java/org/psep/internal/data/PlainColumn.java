package org.psep.internal.data;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.Optional;
import org.psep.internal.numerics.Doubles;

/**
 * A short cut for a table with one bare number on every line, as programs write them. {@link
 * Reading} would find the same values and nothing to tell, but makes several objects for each row.
 */
final class PlainColumn {
  private static final int BUFFER = 1 << 16;

  /** A longer line is left to {@link Reading}, which limits the length of a number. */
  private static final int LONGEST = 100;

  private final Doubles values = new Doubles();
  private final char[] line = new char[LONGEST];
  private int length;
  private boolean afterReturn;
  private boolean afterBlank;

  private PlainColumn() {}

  /** The values below the header, or nothing if the table or the options need more thought. */
  static Optional<Doubles> read(Source source, TableLayout layout) throws IOException {
    DataProvider.Options options = source.request;
    if (layout.width != 1
        || options.weights().isPresent()
        || options.missing().isPresent()
        || options.decimal().equals(Optional.of(Numbers.Mark.COMMA))
        || source.delimiter == Delimiter.SEMICOLON) {
      return Optional.empty();
    }
    PlainColumn column = new PlainColumn();
    try (BufferedReader text = source.openBelow(layout.lastLineAbove)) {
      char[] buffer = new char[BUFFER];
      for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
        if (!column.take(buffer, count)) {
          return Optional.empty();
        }
      }
    }
    return column.endLine() ? Optional.of(column.values) : Optional.empty();
  }

  /** Takes more of the text, and tells whether all of it is plain. */
  private boolean take(char[] text, int count) {
    for (int i = 0; i < count; i++) {
      char c = text[i];
      if (Numbers.isPlain(c) && length < LONGEST) {
        line[length++] = c;
      } else if (!(c == '\n' ? afterReturn || endLine() : c == '\r' && endLine())) {
        return false;
      }
      afterReturn = c == '\r';
    }
    return true;
  }

  /** Blank lines may only end the table; above a row they are missing values. */
  private boolean endLine() {
    if (length == 0) {
      afterBlank = true;
      return true;
    }
    try {
      double value = JavaDoubleParser.parseDouble(line, 0, length);
      values.add(value + 0.0);
      length = 0;
      return Double.isFinite(value) && !afterBlank;
    } catch (NumberFormatException e) {
      return false;
    }
  }
}
