package org.psep.internal.cli;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psep.internal.messages.Text;

/** Columns of text for a terminal. Text is set flush left, and numbers flush right. */
final class Table {
  private static final int WIDEST = 36;

  /** A column is not squeezed below this, which holds any number and status whole. */
  private static final int NARROWEST = 13;

  private static final String GAP = "  ";

  private final List<List<String>> rows = new ArrayList<>();
  private final BitSet numeric = new BitSet();

  /** A number that is written out already. */
  record Digits(String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  Table(List<String> header) {
    rows.add(header);
  }

  void add(List<@Nullable Object> cells) {
    IntStream.range(0, cells.size())
        .filter(c -> cells.get(c) instanceof Number || cells.get(c) instanceof Digits)
        .forEach(numeric::set);
    rows.add(cells.stream().map(Table::text).toList());
  }

  private static String text(@Nullable Object cell) {
    if (cell instanceof Double x) {
      return x.isNaN()
          ? "-"
          : x.isInfinite() ? Text.brief(x) : String.format(Locale.ROOT, "%.2e", x);
    }
    return Objects.toString(cell, "-").replaceAll("\\p{Cc}", " ");
  }

  /** A text without its middle, if it is too long. Titles often differ at their ends. */
  static String shortened(String text, int width) {
    int end = (width - 3) / 3;
    return text.length() > width
        ? text.substring(0, width - 3 - end) + "..." + text.substring(text.length() - end)
        : text;
  }

  void print(PrintStream out) {
    print(rows, IntStream.range(0, rows.get(0).size()).boxed().toList(), widths(rows), out);
  }

  /**
   * Prints some rows within a width, under a line with the cells that all rows share. The last
   * {@code kept} columns always show.
   */
  void printDigest(List<Integer> shown, int kept, int width, PrintStream out) {
    List<String> header = rows.get(0);
    List<Integer> columns = new ArrayList<>();
    List<String> shared = new ArrayList<>();
    for (int c = 0; c < header.size(); c++) {
      if (c >= header.size() - kept || varies(c)) {
        columns.add(c);
      } else if (!rows.get(1).get(c).equals("-")) {
        shared.add(header.get(c) + " " + shortened(rows.get(1).get(c), WIDEST));
      }
    }
    List<List<String>> chosen =
        Stream.concat(Stream.of(header), shown.stream().map(i -> rows.get(i + 1))).toList();
    int[] widths = widths(chosen);
    while (columns.stream().mapToInt(c -> widths[c] + GAP.length()).sum() - GAP.length() > width) {
      int widest = columns.stream().max(Comparator.comparingInt(c -> widths[c])).orElseThrow();
      if (widths[widest] > NARROWEST) {
        widths[widest]--;
      } else {
        columns.remove(columns.size() - kept - 1);
      }
    }
    if (!shared.isEmpty()) {
      out.println(shortened("Each has " + String.join(", ", shared), width));
    }
    print(chosen, columns, widths, out);
  }

  private boolean varies(int column) {
    return rows.stream().skip(1).map(row -> row.get(column)).distinct().limit(2).count() > 1;
  }

  private static int[] widths(List<List<String>> rows) {
    return IntStream.range(0, rows.get(0).size())
        .map(
            c ->
                rows.stream()
                    .mapToInt(row -> Math.min(WIDEST, row.get(c).length()))
                    .max()
                    .orElse(0))
        .toArray();
  }

  private void print(
      List<List<String>> chosen, List<Integer> columns, int[] widths, PrintStream out) {
    for (List<String> row : chosen) {
      out.println(
          columns.stream()
              .map(
                  c ->
                      String.format(
                          Locale.ROOT,
                          "%" + (numeric.get(c) ? "" : "-") + widths[c] + "s",
                          shortened(row.get(c), widths[c])))
              .collect(Collectors.joining(GAP))
              .stripTrailing());
    }
  }
}
