package org.psep.internal.data;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.psep.internal.data.Cells.Kind;
import org.psep.internal.messages.Text;

/**
 * Where a file's table begins, and what its columns are called. One rule governs it: no line that
 * could be data is dropped, and no line that could be a header is read, without a word.
 */
final class TableLayout {
  final RowPattern pattern;

  /** The table's rows in the top of the file. */
  final List<Row> body;

  final Optional<Row> header;

  /** The columns' names; none if the file gives none. */
  final List<String> names;

  /** The number of columns. */
  final int width;

  /** The last line of the titles and the header, or 0. */
  final long lastLineAbove;

  private final Source source;
  private final Cells cells;
  private final List<Row> rows;
  private final Headers headers;

  TableLayout(Source source, Consumer<String> warnings) {
    this.source = source;
    cells = source.cells;
    // 1. Lines that begin with # are judged last, by the table that the others make.
    List<Row> all = source.top.stream().filter(row -> row.width() > 0).toList();
    List<Row> plain = all.stream().filter(row -> !row.hashed()).toList();
    boolean onlyHashed =
        source.request.comments().isEmpty() && holding(plain, Kind.NUMBER).isEmpty();
    rows =
        onlyHashed
            ? all.stream()
                .filter(
                    row ->
                        !row.hashed() || (row.cell(0).matches("#\\S.*") && has(row, Kind.NUMBER)))
                .toList()
            : plain;

    // 2. The rows that hold numbers show what a row looks like.
    Kind value = holding(rows, Kind.NUMBER).isEmpty() ? Kind.MISSING : Kind.NUMBER;
    if (holding(rows, value).isEmpty()) {
      throw noNumbers();
    }
    pattern = new RowPattern(holding(rows, value), value, cells, source.delimiter);
    headers = new Headers(source, pattern, rows);

    // 3. The table begins under the name that the user gave, or else where its rows do. If the
    // line at that border reads both ways, the likelier way is taken, with a warning.
    OptionalInt named = headers.namedHeader();
    int first = named.isPresent() ? named.getAsInt() + 1 : settleBorder(firstRow(), warnings);
    header =
        first > 0 && headers.isHeader(first - 1)
            ? Optional.of(rows.get(first - 1))
            : Optional.empty();
    lastLineAbove = first == 0 ? 0 : rows.get(first - 1).line();
    body = all.stream().filter(row -> row.line() > lastLineAbove && isData(row)).toList();
    if (body.isEmpty()) {
      throw noNumbers();
    }

    // 4. Whatever else lies above is a title.
    int titles = header.isPresent() ? first - 1 : first;
    if (titles > 0) {
      warnings.accept(
          "passed over "
              + Text.count(titles, "line")
              + " of text above the table, from "
              + Text.quote(rows.get(0).text()));
    }
    names =
        header
            .map(row -> headers.namesIn(row, body))
            .orElseGet(() -> headers.commentedNames(all, body));
    int usual = usualWidth();
    width =
        Math.max(
            usual,
            header.isPresent()
                ? names.size()
                : body.stream().mapToInt(row -> row.cells().size()).min().orElse(0));
  }

  /** Whether a line below the header is a row, and not a comment. */
  boolean isData(Row row) {
    return !row.hashed() || (source.request.comments().isEmpty() && pattern.isHashLabel(row));
  }

  /** The options that make a row the header. */
  String headerAt(Row first) {
    return (lastLineAbove > 0 || first.line() > body.get(0).line()
            ? "skip: " + (first.line() - 1) + " and "
            : "")
        + "header: true";
  }

  private boolean has(Row row, Kind kind) {
    return row.cells().stream().anyMatch(cell -> !cell.isEmpty() && cells.kind(cell) == kind);
  }

  private List<Row> holding(List<Row> some, Kind kind) {
    return some.stream().filter(row -> has(row, kind)).toList();
  }

  private IllegalArgumentException noNumbers() {
    return source.fault(
        "the file holds no numbers"
            + (rows.isEmpty() ? "" : ". Its first line is " + Text.quote(rows.get(0).text())));
  }

  /** The most common number of cells, without the empty ones at the end. */
  private int usualWidth() {
    int[] widths = body.stream().filter(pattern::fits).mapToInt(Row::width).sorted().toArray();
    return widths.length == 0 ? pattern.size : widths[widths.length / 2];
  }

  /** The first typical row, or the first of those that fit and lie right above it. */
  private int firstRow() {
    int first =
        IntStream.range(0, rows.size())
            .filter(i -> pattern.isTypical(rows.get(i)) && !isCaption(i))
            .findFirst()
            .orElse(rows.size());
    while (first > 0 && (pattern.fits(rows.get(first - 1)) || isMixedRow(first - 1))) {
      first--;
    }
    return first;
  }

  /** A mixed row under names, or under another like it, is no header. The topmost is left open. */
  private boolean isMixedRow(int i) {
    int above = i - 1;
    while (above > 0 && pattern.fits(rows.get(above))) {
      above--;
    }
    return i > 0
        && isMixed(i)
        && (isMixed(i - 1)
            ? isLikeData(rows.get(i - 1))
            : pattern.isNames(rows.get(above))
                && pattern.columns(rows.get(i), Kind.TEXT)[0] > 0
                && !isSequence(rows.get(i)));
  }

  /** Whether a lone row such as "Version,2" stands above the names. */
  private boolean isCaption(int i) {
    return cells.kind(rows.get(i).cell(0)) == Kind.TEXT
        && i + 2 < rows.size()
        && pattern.isNames(rows.get(i + 1))
        && (i == 0 || !pattern.isNames(rows.get(i - 1)));
  }

  /** Whether a row has numbers over some columns of numbers, and text over others. */
  private boolean isMixed(int i) {
    Row row = rows.get(i);
    return pattern.isFull(row)
        && pattern.hasName(row)
        && pattern.columns(row, Kind.NUMBER).length > 0;
  }

  /**
   * Whether a mixed row's text is a code for a missing value, rather than a name: it is if it comes
   * again below. Names that are numbers are whole, or follow the first column's name.
   */
  private boolean isLikeData(Row row) {
    int[] text = pattern.columns(row, Kind.TEXT);
    return rows.stream()
            .anyMatch(
                other ->
                    other.line() > row.line()
                        && !other.cells().equals(row.cells())
                        && other.cells().contains(row.cell(text[0])))
        || (text[0] > 0
            && !Arrays.stream(pattern.columns(row, Kind.NUMBER))
                .allMatch(c -> row.cell(c).matches("\\d+")));
  }

  private int settleBorder(int first, Consumer<String> warnings) {
    boolean mixed = first > 0 && isMixed(first - 1);
    if (source.request.header().equals(Optional.of(false))) {
      return mixed ? first - 1 : first;
    }
    boolean counts =
        first + 1 < rows.size()
            && !(first > 0 && pattern.isNames(rows.get(first - 1)))
            && isSequence(rows.get(first))
            && !isSequence(rows.get(first + 1));
    if (source.request.header().isPresent()) {
      // Names with spaces in them make a header, too, though they cannot be told apart.
      boolean namesAbove =
          first > 0
              && pattern.hasName(rows.get(first - 1))
              && (mixed || !counts)
              && rows.get(first - 1).cells().size() >= pattern.size - 1
              && (pattern.isProse(rows.get(first - 1)) || headers.isHeader(first - 1));
      if (!namesAbove && !counts && first > 0 && first < rows.size()) {
        warnings.accept(
            border(first, "is taken for the columns' names. If it is a row, set header: false"));
      }
      return namesAbove ? first : Math.min(first + 1, rows.size());
    }
    if (mixed && isLikeData(rows.get(first - 1))) {
      warnings.accept(
          border(
              first - 1,
              "is read as a row, though it has text where the others have numbers. If it names the"
                  + " columns, set header: true"));
      return first - 1;
    }
    if (mixed) {
      warnings.accept(
          border(
              first - 1,
              "is taken for the columns' names, though some are numbers. If it is a row, set"
                  + " header: false"));
      return first;
    }
    if (counts) {
      warnings.accept(
          border(
              first,
              "is taken for the columns' names, since it counts on evenly. If it is a row, set"
                  + " header: false"));
      return first + 1;
    }
    return first;
  }

  private String border(int index, String verdict) {
    return "line "
        + rows.get(index).line()
        + ", "
        + Text.quote(rows.get(index).text())
        + ", "
        + verdict;
  }

  /** Whether a row's numbers are years in even steps, or 0, 1, … after an unnamed index. */
  private boolean isSequence(Row row) {
    List<String> numbers =
        Arrays.stream(pattern.columns(row, Kind.NUMBER)).mapToObj(row::cell).toList();
    if (numbers.isEmpty() || !numbers.stream().allMatch(cell -> cell.matches("\\d{1,9}"))) {
      return false;
    }
    int[] values = numbers.stream().mapToInt(Integer::parseInt).toArray();
    int step = values.length > 1 ? values[1] - values[0] : 1;
    boolean even =
        step != 0
            && IntStream.range(0, values.length).allMatch(k -> values[k] == values[0] + k * step);
    boolean years =
        numbers.stream().allMatch(Columns::isYear)
            && values.length >= (Math.abs(step) == 1 ? 2 : 3);
    boolean index =
        row.cell(0).isEmpty()
            && values[0] == 0
            && step == 1
            && values.length == row.width() - 1
            && rows.stream()
                .allMatch(other -> other.line() <= row.line() || !other.cell(0).isEmpty());
    return even && (years || index);
  }

  /**
   * The lines to skip, if a line that does not fit has a longer run of typical rows below it than
   * above it, as the end of a preamble has. A header that the user has named must stay.
   */
  OptionalInt skipPast(long line) {
    int last = body.size() - 1;
    while (last >= 0 && pattern.fits(body.get(last))) {
      last--;
    }
    if (last < 0
        || (headers.namedHeader().isPresent()
            && Columns.indexOf(body.get(last).cells(), headers.chosenName().orElseThrow()) < 0)
        || body.get(last).line() < line
        || body.subList(0, last).stream().filter(pattern::isTypical).count()
            >= body.size() - 1 - last) {
      return OptionalInt.empty();
    }
    return OptionalInt.of((int) body.get(last).line() - (pattern.isNames(body.get(last)) ? 1 : 0));
  }
}
