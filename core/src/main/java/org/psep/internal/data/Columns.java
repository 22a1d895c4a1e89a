package org.psep.internal.data;

import java.text.Normalizer;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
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
                + " The columns are "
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
      throw source.fault(
          option
              + ": there is no column "
              + choice
              + ". Positions count from 1, and a name that is a number needs quotes. The columns"
              + " are "
              + choices());
    }
    if (hasRowNames) {
      warnings.accept(
          "there is a column of row names; "
              + option
              + ": "
              + choice
              + " is read as "
              + Text.quote(name((int) index)));
    }
    return (int) index;
  }

  /**
   * Warns if the first row stands out from the others, as a header of numbers would: in the column
   * that is read, or by a word over dates.
   */
  void warnOfNumberAsName(int column) {
    if (!names.isEmpty() || source.request.header().isPresent() || layout.body.size() < 3) {
      return;
    }
    Row first = layout.body.get(0);
    String sign =
        standsOut(column, cell -> cell.matches("\\d+"))
            ? "is a whole number unlike those below it"
            : standsOut(column, Columns::isYear)
                ? "looks like a year, unlike those below it"
                : IntStream.range(0, first.width())
                        .anyMatch(c -> standsOut(c, cell -> source.cells.kind(cell) == Kind.TEXT))
                    ? "stands beside a word where the other rows have none"
                    : "";
    if (!sign.isEmpty() && source.cells.kind(first.cell(column)) == Kind.NUMBER) {
      warnings.accept(
          "the first value, "
              + first.cell(column)
              + ", "
              + sign
              + ". If it is the column's name, set header: true");
    }
  }

  private boolean standsOut(int column, Predicate<String> trait) {
    return trait.test(layout.body.get(0).cell(column))
        && 10 * layout.body.stream().skip(1).filter(row -> trait.test(row.cell(column))).count()
            < layout.body.size();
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
