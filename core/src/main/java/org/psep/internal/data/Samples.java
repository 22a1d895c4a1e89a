package org.psep.internal.data;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.psep.internal.messages.BadInput;
import org.psep.internal.messages.Text;
import org.psep.internal.numerics.Doubles;
import org.psep.internal.options.TextFile;
import org.psep.spi.Diagnostics;

/** The values of a file, and their weights if it has any. Every row is read, counted or refused. */
record Samples(Doubles values, Doubles weights) {
  private static final int MAX_ROWS = 20_000_000;

  /** The layout is decided on this many characters. */
  private static final int TOP = 1 << 16;

  double weight(int i) {
    return weights.size() == 0 ? 1 : weights.get(i);
  }

  static Samples read(DataProvider.Options options, Diagnostics diagnostics) throws IOException {
    TextFile file = TextFile.of(options.file());
    StringBuilder top = new StringBuilder();
    try (BufferedReader text = open(file, options.skip().orElse(0))) {
      for (int c = text.read();
          c >= 0 && top.length() < 256 * TOP && (top.length() < TOP || (c != '\n' && c != '\r'));
          c = text.read()) {
        top.append((char) c);
      }
    }
    // Excel may name the delimiter in a line of its own.
    String head = top.toString().replaceFirst("^\"?sep=.\"?(?=[\r\n])", "");
    Delimiter delimiter = options.delimiter().orElseGet(() -> Delimiter.detect(head, options));
    try {
      List<Delimiter.Row> rows = new ArrayList<>();
      delimiter.rows(new StringReader(head), options.skip().orElse(0)).forEachRemaining(rows::add);
      Reading reading =
          new Reading(
              file, options, delimiter, new TableLayout(rows, delimiter, options, diagnostics));
      reading.checkLength();
      return reading.all(options.decimal(), diagnostics);
    } catch (CsvParseException e) {
      throw new BadInput(
          options.file() + ": " + e.getMessage() + ". Look for a quote that is not closed", e);
    }
  }

  private static BufferedReader open(TextFile file, int skip) throws IOException {
    BufferedReader text = file.open();
    int skipped = 0;
    while (skipped < skip && text.readLine() != null) {
      skipped++;
    }
    return text;
  }

  /** One pass over the rows. */
  private static final class Reading {
    private final TextFile file;
    private final DataProvider.Options options;
    private final Delimiter delimiter;
    private final TableLayout layout;
    private final int valueColumn;
    private final int weightColumn;

    Reading(TextFile file, DataProvider.Options options, Delimiter delimiter, TableLayout layout) {
      this.file = file;
      this.options = options;
      this.delimiter = delimiter;
      this.layout = layout;
      weightColumn = layout.weights();
      valueColumn = layout.isOneRow() ? 0 : layout.values(weightColumn);
      layout.warnOfNumberAsName(valueColumn);
    }

    /** Counts lines first, since storing too many would fill the heap before they were refused. */
    void checkLength() throws IOException {
      if (Files.size(options.file()) < 2L * MAX_ROWS) {
        return;
      }
      try (BufferedReader text = file.open()) {
        if (text.lines()
            .skip(layout.lastLineAbove)
            .filter(line -> !line.isBlank())
            .skip(MAX_ROWS)
            .findFirst()
            .isPresent()) {
          throw new IllegalArgumentException(
              options.file()
                  + ": the file has more than the limit of 20,000,000 rows. Merge ties into"
                  + " weights, or take a sample");
        }
      }
    }

    Samples all(Optional<Numbers.Mark> mark, Diagnostics diagnostics) throws IOException {
      Numbers numbers = new Numbers(mark);
      Samples samples = new Samples(new Doubles(), new Doubles());
      long missing = 0;
      long blank = 0;
      long firstMissing = 0;
      long comments = 0;
      Delimiter.Row previous = null;
      Delimiter.Row last = null;
      try (BufferedReader text = open(file, options.skip().orElse(0))) {
        for (Iterator<Delimiter.Row> rows = delimiter.rows(text, options.skip().orElse(0));
            rows.hasNext(); ) {
          Delimiter.Row row = rows.next();
          if (row.line() <= layout.lastLineAbove) {
            continue;
          }
          if (row.isComment() || row.width() == 0) {
            // In a single column an empty line is an empty cell, unless only such lines follow.
            blank += !row.isComment() && layout.width == 1 ? 1 : 0;
            comments += row.isComment() && samples.values.size() > 0 ? 1 : 0;
            continue;
          }
          checkShape(row);
          previous = last;
          last = row;
          long before = missing;
          missing += blank;
          for (int c = valueColumn; c <= (layout.isOneRow() ? row.width() - 1 : valueColumn); c++) {
            missing += add(row, c, numbers, samples) ? 0 : 1;
          }
          firstMissing = before == 0 && missing > 0 ? row.line() - blank : firstMissing;
          blank = 0;
        }
      }
      if (last != null && previous != null && isSummary(last) && !isSummary(previous)) {
        throw fault(
            last.line(),
            "this last row looks like a total or an average, not a sample. Delete it or begin it"
                + " with #; if it is a sample, change its label");
      }
      if (numbers.correction().isPresent()) {
        return all(numbers.correction(), diagnostics);
      }
      numbers
          .doubt(delimiter)
          .ifPresent(
              doubt -> {
                throw fault(
                    doubt.line(),
                    Text.quote(doubt.cell())
                        + " could have a decimal mark or a thousands separator. Set decimal: point"
                        + " or decimal: comma");
              });
      if (samples.values.size() == 0) {
        throw new IllegalArgumentException(
            options.file() + ": every value is missing, or has the weight 0");
      }
      String name = String.valueOf(options.file().getFileName());
      if (missing > 0) {
        diagnostics.warn(
            name
                + ": skipped "
                + Text.count(missing, "missing value")
                + " (the first on line "
                + firstMissing
                + ")");
      }
      if (comments > 0) {
        diagnostics.warn(
            name + ": passed over " + Text.count(comments, "comment line") + " among the rows");
      }
      diagnostics.put("dataValues", samples.values.size());
      diagnostics.put("missingValues", (double) missing);
      return samples;
    }

    private static boolean isSummary(Delimiter.Row row) {
      return row.cell(0).matches("(?i)((grand )?totals?|sum|summe|gesamt|mean|average):?");
    }

    private void checkShape(Delimiter.Row row) {
      if (row.width() > layout.width
          || (delimiter == Delimiter.SPACE && row.width() < layout.width)) {
        throw fault(
            row.line(),
            "this row has "
                + Text.count(row.width(), "cell")
                + ", and the table has "
                + Text.count(layout.width, "column")
                + ". Correct it, or set delimiter if that is not "
                + delimiter.name().toLowerCase(Locale.ROOT));
      }
      for (String cell : row.cells()) {
        // An open quote swallows the rows below it.
        if (cell.indexOf('\n') >= 0
            && cell.lines()
                .skip(1)
                .anyMatch(
                    line ->
                        layout.width > 1
                            && delimiter.split(line).size() == layout.width
                            && Numbers.isNumeric(delimiter.split(line).get(valueColumn)))) {
          throw fault(row.line(), "a quote opens here and is not closed before the next row");
        }
      }
    }

    /** Adds a cell's value, and tells whether it had one. */
    private boolean add(Delimiter.Row row, int column, Numbers numbers, Samples samples) {
      if (Numbers.isMissing(row.cell(column))
          || (weightColumn >= 0 && Numbers.isMissing(row.cell(weightColumn)))) {
        return false;
      }
      double value = number(row, column, numbers);
      double weight = weightColumn < 0 ? 1 : number(row, weightColumn, numbers);
      if (weight < 0) {
        throw fault(
            row.line(), "the weight " + Text.quote(row.cell(weightColumn)) + " is negative");
      }
      if (weight > 0) {
        samples.values.add(value + 0.0);
      }
      if (weight > 0 && weightColumn >= 0) {
        samples.weights.add(weight);
      }
      return true;
    }

    private double number(Delimiter.Row row, int column, Numbers numbers) {
      String cell = row.cell(column);
      double value = numbers.read(cell, row.line());
      if (!Double.isFinite(value)) {
        throw fault(
            row.line(),
            Text.quote(cell)
                + " in column "
                + (column + 1)
                + (cell.matches(".*\\d +[-+]?\\d.*")
                    ? " holds several numbers. Save one value a line, or set delimiter: space and a"
                        + " column"
                    : Double.isNaN(value) && Numbers.isNumeric(cell)
                        ? " is not a number with the decimal mark of the rows above. Correct it, or"
                            + " set decimal"
                        : " is not a finite number. Correct it, or write NA; skip passes over lines"
                            + " at the top"));
      }
      return value;
    }

    private IllegalArgumentException fault(long line, String message) {
      return new IllegalArgumentException(options.file() + ":" + line + ": " + message);
    }
  }
}
