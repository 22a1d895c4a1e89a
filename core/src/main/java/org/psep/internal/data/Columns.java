package org.psep.internal.data;

import java.text.Normalizer;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.psep.internal.data.Cells.Kind;
import org.psep.internal.messages.Text;

/** Which columns of a table to read. */
final class Columns {
  private static final int LISTED = 30;

  private final Source source;
  private final TableLayout layout;
  private final Consumer<String> warnings;
  private final List<String> names;
  private final boolean hasRowNames;

  Columns(Source source, TableLayout layout, Consumer<String> warnings) {
    this.source = source;
    this.layout = layout;
    this.warnings = warnings;
    names = layout.names;
    hasRowNames =
        layout.width > 1
            && !names.isEmpty()
            && (names.get(0).isEmpty() || names.get(0).equals("Unnamed: 0"))
            && layout.body.stream().anyMatch(row -> !row.cell(0).isEmpty());
  }

  static int indexOf(List<String> names, String name) {
    UnaryOperator<String> fold =
        text -> Normalizer.normalize(text.strip(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return names.contains(name)
        ? names.indexOf(name)
        : names.stream().map(fold).toList().indexOf(fold.apply(name));
  }

  static boolean isYear(String cell) {
    return cell.matches("(1[6-9]|2[01])\\d\\d");
  }

  /** The only column of numbers other than {@code taken}, which may be −1. */
  int onlyNumeric(int taken) {
    int[] others =
        IntStream.range(hasRowNames ? 1 : 0, layout.width).filter(c -> c != taken).toArray();
    int[] numeric =
        IntStream.of(others)
            .filter(
                c ->
                    layout.width == 1
                        || RowPattern.holds(layout.body, c, Kind.NUMBER, source.cells))
            .toArray();
    if (numeric.length != 1) {
      throw source.fault(
          (numeric.length == 0
                  ? "no column holds numbers"
                  : numeric.length + " columns hold numbers")
              + ". Set column to one of "
              + choices());
    }
    // The wanted column may be one that cannot be read as it stands, beside a mere counter.
    IntStream.of(others)
        .filter(
            c ->
                c != numeric[0]
                    && 4 * layout.body.stream().filter(row -> Cells.isQuantity(row.cell(c))).count()
                        >= layout.body.size())
        .findFirst()
        .ifPresent(
            c ->
                warnings.accept(
                    "column "
                        + title(numeric[0])
                        + " is read, since "
                        + title(c)
                        + " has text beside its numbers. If that is meant, set column: "
                        + (numeric[0] + 1)));
    return numeric[0];
  }

  /** The columns named x and y, or else the only two that hold numbers. */
  int[] coordinates() {
    int[] named = {indexOf(names, "x"), indexOf(names, "y")};
    if (named[0] >= 0 && named[1] >= 0) {
      return named;
    }
    int[] numeric =
        IntStream.range(hasRowNames ? 1 : 0, layout.width)
            .filter(c -> RowPattern.holds(layout.body, c, Kind.NUMBER, source.cells))
            .toArray();
    if (numeric.length != 2) {
      throw source.fault(
          "vertices need two columns of numbers, and the table has "
              + numeric.length
              + (layout.width > 2
                  ? ". Set columns to two of " + choices()
                  : ". Write x and y on each line, or set delimiter"));
    }
    return numeric;
  }

  /** The column that an option gives by name, or by position from 1. */
  int chosen(String option, Object choice) {
    if (choice instanceof String name) {
      int index = indexOf(names, name);
      if (index < 0) {
        throw source.fault(
            option
                + ": there is no column "
                + Text.quote(name)
                + "."
                + Text.suggest(name, names)
                + (names.isEmpty()
                    ? " No names were found, so give a position: "
                    : " The columns are ")
                + choices()
                + source.encodingNote().map(note -> ". Also, " + note).orElse(""));
      }
      if (Collections.frequency(names, names.get(index)) > 1) {
        throw source.fault(
            option + ": several columns are called " + Text.quote(name) + ". Give a position");
      }
      return index;
    }
    // No one means the row names, so whoever asks for column 1 is not counting them.
    long index = (Long) choice - (hasRowNames && source.request.chosen().contains(1L) ? 0 : 1);
    if ((Long) choice < 1 || index >= layout.width) {
      int named = names.indexOf(choice.toString());
      throw source.fault(
          option
              + ": there is no column "
              + choice
              + ". Positions count from 1, and a name that is a number needs quotes. "
              + (named < 0
                  ? "The columns are " + choices()
                  : "Set " + option + ": \"" + choice + "\" or " + option + ": " + (named + 1)));
    }
    if (hasRowNames) {
      warnings.accept(
          "there is a column of row names; "
              + option
              + ": "
              + choice
              + " is read as "
              + Text.quote(name((int) index))
              + layout
                  .header
                  .filter(row -> row.cells().size() < names.size())
                  .map(row -> ". If line " + row.line() + " is a title, set skip: " + row.line())
                  .orElse(""));
    }
    return (int) index;
  }

  /** Warns if the first value of the column stands out from the others, as a name would. */
  void warnOfNumberAsName(int column) {
    List<Row> rows =
        layout.body.stream().dropWhile(row -> source.cells.isMissing(row.cell(column))).toList();
    boolean settled =
        source.request.header().isPresent() && (layout.header.isEmpty() || !name(column).isEmpty());
    if (settled || rows.size() < 3 || source.cells.kind(rows.get(0).cell(column)) != Kind.NUMBER) {
      return;
    }
    oddity(rows, column)
        .ifPresent(
            sign ->
                warnings.accept(
                    "the first value, "
                        + rows.get(0).cell(column)
                        + ", "
                        + sign
                        + ". If it is the column's name, set "
                        + layout.headerAt(rows.get(0))));
  }

  private Optional<String> oddity(List<Row> rows, int column) {
    Row first = rows.get(0);
    // Names above a year may be a title, unless the user knows them as names.
    boolean named = !name(column).isEmpty();
    boolean mayBeTitle = source.request.chosen().stream().noneMatch(String.class::isInstance);
    if ((!named || mayBeTitle) && standsOut(rows, column, Columns::isYear)) {
      return Optional.of("looks like a year, unlike those below it");
    }
    if (named) {
      return Optional.empty();
    }
    if (standsOut(rows, column, cell -> cell.matches("\\d+"))) {
      return Optional.of("is a whole number unlike those below it");
    }
    if (IntStream.range(0, first.width())
        .anyMatch(c -> standsOut(rows, c, cell -> source.cells.kind(cell) == Kind.TEXT))) {
      return Optional.of("stands beside a word where the other rows have none");
    }
    // pandas makes up the names 0, 1, …
    return first.width() > 1
            && IntStream.range(0, first.width())
                .allMatch(c -> first.cell(c).equals(Integer.toString(c)))
        ? Optional.of("is in a row that counts from 0")
        : Optional.empty();
  }

  private static boolean standsOut(List<Row> rows, int column, Predicate<String> trait) {
    return trait.test(rows.get(0).cell(column))
        && 10 * rows.stream().skip(1).filter(row -> trait.test(row.cell(column))).count()
            < rows.size();
  }

  private String name(int index) {
    return index < names.size() ? names.get(index) : "";
  }

  private String title(int c) {
    return (c + 1) + (name(c).isEmpty() ? "" : " (" + Text.quote(name(c)) + ")");
  }

  private String choices() {
    return IntStream.range(0, Math.min(layout.width, LISTED))
        .mapToObj(this::title)
        .collect(Collectors.joining(", ", "", layout.width > LISTED ? ", ..." : ""));
  }
}
