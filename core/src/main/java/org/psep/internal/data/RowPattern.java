package org.psep.internal.data;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.psep.internal.data.Cells.Kind;

/** What the rows of a table look like: how many cells they have, and which of them are numbers. */
final class RowPattern {
  /** So many rows vote on the number of cells, if there are as many. */
  private static final int VOTERS = 4;

  final int size;
  private final Cells cells;
  private final Delimiter delimiter;
  private final boolean[] numeric;

  /**
   * The pattern of rows that each hold a value. The lower half votes, since a preamble may be long.
   */
  RowPattern(List<Row> rows, Kind value, Cells cells, Delimiter delimiter) {
    this.cells = cells;
    this.delimiter = delimiter;
    size =
        rows
            .subList(Math.max(0, Math.min(rows.size() / 2, rows.size() - VOTERS)), rows.size())
            .stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.cells().size(), TreeMap::new, Collectors.counting()))
            .descendingMap()
            .entrySet()
            .stream()
            .max(Map.Entry.comparingByValue())
            .orElseThrow()
            .getKey();
    List<Row> full = rows.stream().filter(this::isFull).toList();
    numeric = new boolean[size];
    for (int c = 0; c < size; c++) {
      numeric[c] = holds(full, c, value, cells);
    }
  }

  /** Whether at least half of a column's cells are of a kind, the missing ones aside. */
  static boolean holds(List<Row> rows, int column, Kind kind, Cells cells) {
    int same = 0;
    int others = 0;
    for (Row row : rows) {
      Kind found = cells.kind(row.cell(column));
      same += found == kind ? 1 : 0;
      others += found != kind && found != Kind.MISSING ? 1 : 0;
    }
    return same > 0 && same >= others;
  }

  boolean isNumeric(int column) {
    return column < size && numeric[column];
  }

  /** Whether a row has every column. Only a real delimiter can be left over at the end of a row. */
  boolean isFull(Row row) {
    return delimiter == Delimiter.SPACE ? row.cells().size() == size : row.cells().size() >= size;
  }

  /** The columns of numbers in which a row has a cell of this kind. */
  int[] columns(Row row, Kind kind) {
    return IntStream.range(0, Math.min(size, row.cells().size()))
        .filter(c -> numeric[c] && cells.kind(row.cell(c)) == kind)
        .toArray();
  }

  boolean hasValue(Row row) {
    return columns(row, Kind.NUMBER).length + columns(row, Kind.FIGURES).length > 0;
  }

  boolean hasName(Row row) {
    return columns(row, Kind.TEXT).length > 0;
  }

  /** Whether a row is one of the table's, with every column and a value. */
  boolean isTypical(Row row) {
    return isFull(row) && hasValue(row) && !hasName(row);
  }

  /** Whether a row can be one of the table's, though it be short or its values missing. */
  boolean fits(Row row) {
    return !hasName(row)
        && (isFull(row)
            || (delimiter != Delimiter.SPACE && hasValue(row))
            || row.cells().stream().allMatch(cells::isMissing));
  }

  /**
   * Whether a row has names, and no number, over the columns of numbers. A title that a spreadsheet
   * pads with empty cells stops short of them.
   */
  boolean isNames(Row row) {
    return isFull(row)
        && hasName(row)
        && columns(row, Kind.NUMBER).length == 0
        && IntStream.range(row.width(), size).noneMatch(this::isNumeric);
  }

  /** A row's cells as names, without a caption such as the first word of "Data: y x". */
  List<String> asNames(Row row) {
    List<String> given = row.cells();
    return given.size() == size + 1 && given.get(0).endsWith(":")
        ? given.subList(1, given.size())
        : given;
  }

  /** Whether a line has more words than there are columns, with spaces alone to part them. */
  boolean isProse(Row row) {
    return delimiter == Delimiter.SPACE && asNames(row).size() > size;
  }

  /** Whether the # of a row begins a label, as in "#12,1.5" among "a,2.5". */
  boolean isHashLabel(Row row) {
    return !isNumeric(0) && row.cell(0).matches("#\\S.*") && row.width() <= size && isTypical(row);
  }

  /** Whether a line would be one of the table's rows without its #. */
  boolean isCommentedOut(Row row) {
    Row bare = delimiter.withoutHash(row);
    return bare.width() <= size && isTypical(bare) && columns(bare, Kind.NUMBER).length > 0;
  }
}
