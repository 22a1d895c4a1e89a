package org.psep.internal.data;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.psep.internal.messages.Text;
import org.psep.internal.numerics.Doubles;

/** One pass over a table. Every row is read, counted or refused. */
final class Reading {
  final Samples samples = new Samples(new Doubles(), new Doubles());
  final Numbers numbers;
  final Count missing = new Count();

  /** The line of each point. */
  final Doubles lines = new Doubles();

  private final Source source;
  private final TableLayout layout;
  private final int valueColumn;
  private final int weightColumn;
  private final boolean points;
  private final Count comments = new Count();
  private final Count commentedOut = new Count();
  private final Count hashLabels = new Count();
  private final Count headers = new Count();
  private final Count footnotes = new Count();

  // For the values and for the weights: the cells with a per cent sign, and the others but 0.
  private final Count[] percents = {new Count(), new Count()};
  private final Count[] plain = {new Count(), new Count()};

  private long blank;
  private @Nullable Row previous;
  private @Nullable Row last;
  private @Nullable Row firstFootnote;

  /** How many lines were of some kind, and the first of them. */
  static final class Count {
    long count;
    long first;

    void add(long line, long more) {
      first = count == 0 ? line : first;
      count += more;
    }

    void tell(Consumer<String> warnings, String verb, String noun, String rest) {
      if (count > 0) {
        warnings.accept(
            verb + " " + Text.count(count, noun) + " (the first on line " + first + ")" + rest);
      }
    }
  }

  /**
   * Reads a column of values, or every column for −1, and one of weights unless that is −1.
   *
   * @param points whether the two are coordinates, so that any "weight" is good
   */
  static Reading of(
      Source source,
      TableLayout layout,
      int values,
      int weights,
      boolean points,
      Consumer<String> warnings)
      throws IOException {
    Reading reading =
        new Reading(source, layout, values, weights, points, source.request.decimal());
    Optional<Numbers.Mark> correction = reading.numbers.correction();
    if (correction.isPresent()) {
      reading = new Reading(source, layout, values, weights, points, correction);
    }
    reading.finish(warnings);
    return reading;
  }

  private Reading(
      Source source,
      TableLayout layout,
      int valueColumn,
      int weightColumn,
      boolean points,
      Optional<Numbers.Mark> mark)
      throws IOException {
    this.source = source;
    this.layout = layout;
    this.valueColumn = valueColumn;
    this.weightColumn = weightColumn;
    this.points = points;
    numbers = new Numbers(mark);
    source.forEachRow(this::accept);
  }

  private void accept(Row row) {
    if (row.line() <= layout.lastLineAbove) {
      return;
    }
    if (!layout.isData(row)) {
      if (layout.pattern.isCommentedOut(row)) {
        commentedOut.add(row.line(), 1);
      } else if (last != null) {
        comments.add(row.line(), 1);
      }
    } else if (row.width() == 0) {
      // In a single column an empty line is an empty cell, unless only such lines follow.
      blank += layout.width == 1 && (last != null || layout.header.isPresent()) ? 1 : 0;
    } else if (layout.header.isPresent()
        && row.cells().equals(layout.header.get().cells())
        && layout.pattern.hasName(row)) {
      headers.add(row.line(), 1);
    } else if (isFootnote(row)) {
      footnotes.add(row.line(), 1);
      firstFootnote = firstFootnote == null ? row : firstFootnote;
    } else {
      if (firstFootnote != null) {
        // The table goes on, so that line was a broken row.
        checkShape(firstFootnote);
      }
      checkShape(row);
      previous = last;
      last = row;
      hashLabels.add(row.line(), row.hashed() ? 1 : 0);
      missing.add(row.line() - blank, blank);
      blank = 0;
      for (int c = Math.max(0, valueColumn);
          c <= (valueColumn < 0 ? row.width() - 1 : valueColumn);
          c++) {
        boolean read = add(row, c);
        if (points
            && !read
            && source.cells.isMissing(row.cell(c))
                != source.cells.isMissing(row.cell(weightColumn))) {
          // A sample less is much the same law, but a vertex less is another shape.
          throw source.fault(
              row.line(), "this vertex has only one coordinate. Complete or delete it");
        }
        missing.add(row.line(), read ? 0 : 1);
      }
    }
  }

  /**
   * Refuses what only the whole file shows to be wrong, and tells of every line that was not read.
   */
  private void finish(Consumer<String> warnings) {
    if (last != null && previous != null && isSummary(last) && !isSummary(previous)) {
      throw source.fault(
          last.line(),
          "this last row looks like a total or an average, not a sample. Delete it or begin it with"
              + " \"# \"; if it is a sample, change its label");
    }
    Optional<Numbers.Doubt> doubt = numbers.doubt(source.delimiter);
    if (doubt.isPresent()) {
      throw source.fault(
          doubt.get().line(),
          Text.quote(doubt.get().cell())
              + " could have a decimal mark or a thousands separator. Set decimal: point or"
              + " decimal: comma");
    }
    for (int k = 0; k < percents.length; k++) {
      if (percents[k].count > 0 && plain[k].count > 0) {
        throw source.fault(
            plain[k].first,
            "this number has no % sign, and the one on line "
                + percents[k].first
                + " has. Write the whole column one way");
      }
      percents[k].tell(warnings, "read", "percentage", " as fractions: 1% is 0.01");
    }
    if (samples.values().size() == 0) {
      throw source.fault("every value is missing" + (points ? "" : ", or has the weight 0"));
    }
    missing.tell(warnings, "skipped", "missing value", "");
    footnotes.tell(warnings, "passed over", "line", " of text below the table");
    headers.tell(warnings, "passed over", "repeat", " of the header");
    if (source.request.comments().isEmpty()) {
      hashLabels.tell(
          warnings,
          "read",
          "row",
          " whose label begins with #. If such lines are comments, set comments: true; if not,"
              + " comments: false");
      commentedOut.tell(
          warnings,
          "passed over",
          "row",
          " commented out with #. If that is meant, set comments: true; if the # is part of a"
              + " label, comments: false");
      comments.tell(
          warnings,
          "passed over",
          "comment line",
          " among the rows. If that is meant, set comments: true");
    }
  }

  private static boolean isSummary(Row row) {
    return row.cell(0).matches("(?i)((grand )?totals?|sum|summe|gesamt|mean|average):?");
  }

  /** Notes below a table begin with a word where its rows have a number, and lack its shape. */
  private boolean isFootnote(Row row) {
    return last != null
        && (firstFootnote != null || isRagged(row))
        && layout.pattern.isNumeric(0)
        && source.cells.kind(row.cell(0)) == Cells.Kind.TEXT;
  }

  private boolean isRagged(Row row) {
    return row.width() > layout.width
        || (source.delimiter == Delimiter.SPACE && row.width() < layout.width);
  }

  private void checkShape(Row row) {
    if (isRagged(row) && !row.cells().stream().allMatch(source.cells::isMissing)) {
      throw source.fault(
          row.line(),
          "this row has "
              + Text.count(row.width(), "cell")
              + ", and the table has "
              + Text.count(layout.width, "column")
              + ". "
              + skipAdvice(row)
                  .orElse(
                      "Correct it, begin it with \"# \" if it is a remark, or set delimiter if that"
                          + " is not "
                          + source.delimiter.name().toLowerCase(Locale.ROOT)));
    }
    for (String cell : row.cells()) {
      // An open quote swallows the rows below it.
      if (cell.indexOf('\n') >= 0
          && cell.lines()
              .skip(1)
              .map(source.delimiter::split)
              .anyMatch(
                  cells ->
                      layout.width > 1
                          && cells.size() == layout.width
                          && Numbers.isNumeric(cells.get(Math.max(0, valueColumn))))) {
        throw source.fault(row.line(), "a quote opens here and is not closed before the next row");
      }
    }
  }

  private Optional<String> skipAdvice(Row row) {
    return layout.skipPast(row.line()).stream()
        .mapToObj(lines -> "If the table begins below it, set skip: " + lines)
        .findFirst();
  }

  /** Adds a cell's value, and tells whether it had one. */
  private boolean add(Row row, int column) {
    Cells cells = source.cells;
    if (cells.isMissing(row.cell(column))
        || (weightColumn >= 0 && cells.isMissing(row.cell(weightColumn)))) {
      return false;
    }
    double value = number(row, column);
    double weight = weightColumn < 0 ? 1 : number(row, weightColumn);
    if (cells.isCode(value) || (weightColumn >= 0 && cells.isCode(weight))) {
      return false;
    }
    if (weight < 0 && !points) {
      throw source.fault(
          row.line(), "the weight " + Text.quote(row.cell(weightColumn)) + " is negative");
    }
    countSign(0, row, column, value);
    if (weightColumn >= 0) {
      countSign(1, row, weightColumn, weight);
    }
    if (weight > 0 || points) {
      samples.values().add(value + 0.0);
      if (weightColumn >= 0) {
        samples.weights().add(weight);
      }
    }
    if (points) {
      lines.add((double) row.line());
    }
    return true;
  }

  private void countSign(int which, Row row, int column, double number) {
    boolean percent = row.cell(column).endsWith("%");
    (percent ? percents : plain)[which].add(row.line(), percent || number != 0 ? 1 : 0);
  }

  private double number(Row row, int column) {
    String cell = row.cell(column);
    double value = numbers.read(cell, row.line());
    if (Double.isFinite(value)) {
      return value;
    }
    String fault;
    if (cell.matches(".*\\d +[-+]?\\d.*")) {
      fault = " holds several numbers. Save one value a line, or set delimiter: space and a column";
    } else if (Double.isNaN(value) && Numbers.isNumeric(cell)) {
      fault =
          " is not a number with the decimal mark of the rows above. Correct it, or set decimal";
    } else {
      boolean mayBeHeader = previous == null && layout.header.isEmpty();
      fault =
          " is not a finite number. If it stands for no value, set missing: ["
              + Text.quote(cell)
              + "]"
              + (mayBeHeader
                  ? ". If this line names the columns, set " + layout.headerAt(row)
                  : skipAdvice(row).map(advice -> ". " + advice).orElse(""));
    }
    throw source.fault(row.line(), Text.quote(cell) + " in column " + (column + 1) + fault);
  }
}
