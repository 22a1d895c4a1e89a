package org.psep.internal.data;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psep.internal.messages.Text;
import org.psep.spi.Diagnostics;

/** Where a file's table begins, what its columns are called, and which of them to read. */
final class TableLayout {
  private final DataProvider.Options options;
  private final Delimiter delimiter;
  private final Diagnostics diagnostics;
  private final List<Delimiter.Row> body;
  private final List<String> names;
  private final boolean hasRowNames;

  /** The number of columns. */
  final int width;

  /** The line of the header, or the one before the first row if there is none. */
  final long lastLineAbove;

  /** Finds the layout in the top rows of a file. */
  TableLayout(
      List<Delimiter.Row> top,
      Delimiter delimiter,
      DataProvider.Options options,
      Diagnostics diagnostics) {
    this.options = options;
    this.delimiter = delimiter;
    this.diagnostics = diagnostics;
    List<Delimiter.Row> rows =
        top.stream().filter(row -> !row.isComment() && !row.isBlank()).toList();
    int first = firstOfBody(rows);
    if (first >= rows.size()) {
      throw fault(
          "the file holds no numbers"
              + (rows.isEmpty()
                  ? ""
                  : ". Its first line is " + Text.quote(String.join(" ", rows.get(0).cells()))));
    }
    body = rows.subList(first, rows.size());
    int usual = usualWidth(body);
    Delimiter.Row header = first > 0 && options.header().orElse(true) ? rows.get(first - 1) : null;
    boolean shortHeader =
        header != null
            && header.width() == usual - 1
            && header.cells().size() < usual
            && areRowNames(body);
    if (header != null
        && header.width() < usual
        && !shortHeader
        && usual > 1
        && header.cells().size() < usual) {
      if (delimiter == Delimiter.COMMA && header.width() > 1) {
        throw fault(
            "line "
                + header.line()
                + " has "
                + Text.count(header.width(), "name")
                + " but the rows have "
                + usual
                + " cells. If the commas are decimal marks, save the file with semicolons; if the"
                + " line is a title, set header: false");
      }
      header = null;
    }
    // Spaces part the words of a title as they do cells.
    if (header != null && delimiter == Delimiter.SPACE && header.width() > usual) {
      header = null;
    }
    List<String> given = header != null ? header.cells() : commentedNames(top, usual);
    names = shortHeader ? Stream.concat(Stream.of(""), given.stream()).toList() : given;
    width =
        Math.max(
            usual,
            header == null
                ? body.stream().mapToInt(row -> row.cells().size()).min().orElse(0)
                : names.size());
    hasRowNames =
        width > 1
            && !names.isEmpty()
            && (names.get(0).isEmpty() || names.get(0).equals("Unnamed: 0"))
            && body.stream().anyMatch(row -> !row.cell(0).isEmpty());
    lastLineAbove = header != null ? header.line() : body.get(0).line() - 1;
    int titles = header != null ? first - 1 : first;
    if (titles > 0) {
      diagnostics.warn(
          options.file().getFileName()
              + ": passed over "
              + Text.count(titles, "line")
              + " of text above the table, from "
              + Text.quote(String.join(" ", rows.get(0).cells()).strip()));
    }
  }

  private int firstOfBody(List<Delimiter.Row> rows) {
    List<String> wanted =
        options.chosen().stream().filter(String.class::isInstance).map(String.class::cast).toList();
    int usual = usualWidth(rows.subList(rows.size() / 2, rows.size()));
    for (int i = 0;
        i < Math.min(rows.size(), 100) && !wanted.isEmpty() && options.header().orElse(true);
        i++) {
      if (rows.get(i).width() >= usual - 1 && indexOf(rows.get(i).cells(), wanted.get(0)) >= 0) {
        return i + 1;
      }
    }
    int first = 0;
    while (first < rows.size() && isAboveBody(rows, first, usual)) {
      first++;
    }
    return first == 0 && options.header().orElse(false) ? 1 : first;
  }

  /** Whether a row is a title or a header: text where the rows below have numbers. */
  private boolean isAboveBody(List<Delimiter.Row> rows, int index, int usual) {
    Delimiter.Row row = rows.get(index);
    // A cell that begins like a number is a damaged value, not a name.
    Predicate<String> isName =
        cell ->
            !Numbers.isMissing(cell)
                && !cell.matches("(?is)[<>≤≥~]?[-+−]?(inf(inity)?|[.,]?\\d\\S*)")
                && !Numbers.isNumeric(cell);
    if (row.cells().stream().noneMatch(Numbers::isNumeric)) {
      return row.cells().stream().anyMatch(isName)
          && (row.width() != usual || !isLabelled(rows, index));
    }
    List<Delimiter.Row> below = rows.subList(index + 1, Math.min(rows.size(), index + 50));
    if (below.isEmpty()) {
      return false;
    }
    // An unnamed index and columns 0, 1, …, as pandas writes them.
    boolean counted =
        row.width() > 1
            && row.cell(0).isEmpty()
            && !below.get(0).cell(0).isEmpty()
            && IntStream.range(1, row.width())
                .allMatch(c -> row.cell(c).equals(Integer.toString(c - 1)));
    return counted
        || (options.header().orElse(true)
            && IntStream.range(0, row.width())
                .anyMatch(c -> isName.test(row.cell(c)) && holdsNumbers(below, c)))
        || (isName.test(row.cell(0))
            && below.get(0).cells().stream()
                .noneMatch(
                    cell -> Numbers.isNumeric(cell) || (!cell.isEmpty() && Numbers.isMissing(cell)))
            && below.get(0).width() == usual);
  }

  /** Whether a row without numbers is a label and missing values, as in "setosa,NA". */
  private static boolean isLabelled(List<Delimiter.Row> rows, int index) {
    Delimiter.Row row = rows.get(index);
    List<Delimiter.Row> below = rows.subList(index + 1, Math.min(rows.size(), index + 50));
    int[] numeric = IntStream.range(0, row.width()).filter(c -> holdsNumbers(below, c)).toArray();
    return numeric.length > 0
        && Arrays.stream(numeric)
            .allMatch(c -> !row.cell(c).isEmpty() && Numbers.isMissing(row.cell(c)));
  }

  private static boolean holdsNumbers(List<Delimiter.Row> rows, int column) {
    long numbers = rows.stream().filter(row -> Numbers.isNumeric(row.cell(column))).count();
    return numbers > 0
        && 2 * numbers >= rows.stream().filter(row -> !Numbers.isMissing(row.cell(column))).count();
  }

  private int usualWidth(List<Delimiter.Row> rows) {
    return rows.stream()
        .collect(Collectors.groupingBy(Delimiter.Row::width, TreeMap::new, Collectors.counting()))
        .descendingMap()
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(0);
  }

  /** R writes no name over its row names. With commas, numbers there could be halves of values. */
  private boolean areRowNames(List<Delimiter.Row> rows) {
    boolean counting =
        IntStream.range(0, rows.size())
            .allMatch(i -> rows.get(i).cell(0).equals(Integer.toString(i + 1)));
    boolean distinct = rows.stream().map(row -> row.cell(0)).distinct().count() == rows.size();
    return counting
        || (distinct
            && rows.stream()
                .allMatch(
                    row ->
                        !Numbers.isNumeric(row.cell(0))
                            || (delimiter != Delimiter.COMMA && row.cell(0).matches("\\d+"))));
  }

  /** NumPy writes the names as the last comment above the rows. */
  private List<String> commentedNames(List<Delimiter.Row> top, int usual) {
    List<Delimiter.Row> comments =
        top.stream().filter(row -> row.isComment() && row.line() < body.get(0).line()).toList();
    List<String> cells =
        comments.isEmpty() ? List.of() : delimiter.split(comments.get(comments.size() - 1).cell(0));
    return cells.size() == usual ? cells : List.of();
  }

  private static int indexOf(List<String> names, String name) {
    UnaryOperator<String> fold =
        text -> Normalizer.normalize(text.strip(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return names.contains(name)
        ? names.indexOf(name)
        : names.stream().map(fold).toList().indexOf(fold.apply(name));
  }

  /** Warns if the first value may be a name, as the 0 that pandas writes over a column is. */
  void warnOfNumberAsName(int column) {
    Predicate<Delimiter.Row> whole = row -> row.cell(column).matches("\\d+");
    if (names.isEmpty()
        && options.header().isEmpty()
        && body.size() > 3
        && whole.test(body.get(0))
        && 10 * body.stream().skip(1).filter(whole).count() < body.size()) {
      diagnostics.warn(
          options.file().getFileName()
              + ": the first value, "
              + body.get(0).cell(column)
              + ", is a whole number unlike those below it. If it is the column's name, set header:"
              + " true");
    }
  }

  /** Whether the file is one row of values, as MATLAB saves a row vector. */
  boolean isOneRow() {
    return body.size() == 1 && names.isEmpty() && options.chosen().isEmpty();
  }

  /** The index of the weights, or −1. */
  int weights() {
    return options.weights().map(choice -> index("weights", choice)).orElse(-1);
  }

  int values(int weights) {
    if (options.column().isPresent()) {
      return index("column", options.column().get());
    }
    int[] numeric =
        IntStream.range(hasRowNames ? 1 : 0, width)
            .filter(c -> c != weights && (width == 1 || holdsNumbers(body, c)))
            .toArray();
    if (numeric.length != 1) {
      throw fault(
          (numeric.length == 0
                  ? "no column holds numbers"
                  : numeric.length + " columns hold numbers")
              + ". Set column to one of "
              + choices());
    }
    return numeric[0];
  }

  private int index(String option, Object choice) {
    if (choice instanceof String name) {
      int index = indexOf(names, name);
      if (index < 0) {
        throw fault(
            option
                + ": there is no column "
                + Text.quote(name)
                + "."
                + Text.suggest(name, names)
                + " The columns are "
                + choices());
      }
      if (Collections.frequency(names, names.get(index)) > 1) {
        throw fault(
            option + ": several columns are called " + Text.quote(name) + ". Give a position");
      }
      return index;
    }
    // No one means the row names, so whoever asks for column 1 is not counting them.
    long index = (Long) choice - (hasRowNames && options.chosen().contains(1L) ? 0 : 1);
    if ((Long) choice < 1 || index >= width) {
      throw fault(
          option
              + ": there is no column "
              + choice
              + ". Positions count from 1, and a name that is a number needs quotes. The columns"
              + " are "
              + choices());
    }
    if (hasRowNames) {
      diagnostics.warn(
          options.file().getFileName()
              + " has a column of row names; "
              + option
              + ": "
              + choice
              + " is read as "
              + Text.quote(name((int) index)));
    }
    return (int) index;
  }

  private String name(int index) {
    return index < names.size() ? names.get(index) : "";
  }

  private String choices() {
    return IntStream.range(0, Math.min(width, 30))
        .mapToObj(c -> (c + 1) + (name(c).isEmpty() ? "" : " (" + Text.quote(name(c)) + ")"))
        .collect(Collectors.joining(", ", "", width > 30 ? ", ..." : ""));
  }

  private IllegalArgumentException fault(String message) {
    return new IllegalArgumentException(options.file() + ": " + message);
  }
}
