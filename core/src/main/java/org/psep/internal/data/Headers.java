package org.psep.internal.data;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psep.internal.messages.Text;

/** Which lines can name a table's columns, and the names that they give. */
final class Headers {
  private final Source source;
  private final RowPattern pattern;
  private final List<Row> rows;

  Headers(Source source, RowPattern pattern, List<Row> rows) {
    this.source = source;
    this.pattern = pattern;
    this.rows = rows;
  }

  Optional<String> chosenName() {
    return source.request.chosen().stream()
        .filter(String.class::isInstance)
        .map(String.class::cast)
        .findFirst();
  }

  OptionalInt namedHeader() {
    Optional<String> name = chosenName();
    return name.isEmpty() || !source.request.header().orElse(true)
        ? OptionalInt.empty()
        : IntStream.range(0, rows.size())
            .filter(
                i ->
                    rows.get(i).cells().size() >= pattern.size - 1
                        && !pattern.isProse(rows.get(i))
                        && Columns.indexOf(rows.get(i).cells(), name.get()) >= 0)
            .findFirst();
  }

  /** Whether the line above the table has a name for each column. R gives none to its row names. */
  boolean isHeader(int index) {
    Row row = rows.get(index);
    List<Row> below = rows.subList(index + 1, rows.size());
    int usual =
        below.stream().filter(pattern::isFull).mapToInt(Row::width).max().orElse(pattern.size);
    int given = row.cells().size();
    if (!source.request.header().orElse(true) || pattern.isProse(row)) {
      return false;
    }
    if (given >= Math.min(usual, pattern.size)
        || (given == pattern.size - 1 && areRowNames(row, below))) {
      return true;
    }
    if (source.delimiter == Delimiter.COMMA && row.width() > 1) {
      throw source.fault(
          "line "
              + row.line()
              + " has "
              + Text.count(row.width(), "name")
              + " but the rows have "
              + pattern.size
              + " cells. If the commas are decimal marks, save the file with semicolons; if the"
              + " line is a title, set skip: "
              + row.line());
    }
    return false;
  }

  List<String> namesIn(Row row, List<Row> body) {
    boolean isShort =
        row.cells().size() == pattern.size - 1
            && body.stream().anyMatch(other -> other.width() > row.width())
            && areRowNames(row, body);
    return isShort
        ? Stream.concat(Stream.of(""), row.cells().stream()).toList()
        : pattern.asNames(row);
  }

  /**
   * Whether the first column names the rows. Whole numbers may, unless commas could make them the
   * whole parts of values, or the line above reads as a title: R puts no spaces in its names.
   */
  private boolean areRowNames(Row above, List<Row> below) {
    boolean mayBeNumbers =
        source.delimiter != Delimiter.COMMA
            && (namedHeader().isPresent()
                || above.cells().stream().noneMatch(name -> name.contains(" ")));
    boolean counting =
        IntStream.range(0, below.size())
            .allMatch(i -> below.get(i).cell(0).equals(Integer.toString(i + 1)));
    boolean distinct = below.stream().map(row -> row.cell(0)).distinct().count() == below.size();
    return counting
        || (distinct
            && below.stream()
                .allMatch(
                    row ->
                        !Numbers.isNumeric(row.cell(0))
                            || (mayBeNumbers && row.cell(0).matches("\\d+"))));
  }

  /** NumPy writes the names as the last comment above the rows. */
  List<String> commentedNames(List<Row> all, List<Row> body) {
    return all.stream()
        .filter(
            row -> row.hashed() && row.line() < body.get(0).line() && !pattern.isCommentedOut(row))
        .reduce((earlier, later) -> later)
        .map(row -> source.delimiter.withoutHash(row).cells())
        .filter(given -> given.size() == pattern.size)
        .orElse(List.of());
  }
}
