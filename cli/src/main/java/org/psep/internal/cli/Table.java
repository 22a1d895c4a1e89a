package org.psep.internal.cli;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psep.internal.messages.Text;

/** Columns of text for a terminal. Text is set flush left, and numbers flush right. */
final class Table {
  private static final int WIDEST = 36;

  private final List<List<String>> rows = new ArrayList<>();
  private final BitSet numeric = new BitSet();

  Table(List<String> header) {
    rows.add(header);
  }

  void add(List<@Nullable Object> cells) {
    IntStream.range(0, cells.size())
        .filter(c -> cells.get(c) instanceof Number)
        .forEach(numeric::set);
    rows.add(cells.stream().map(Table::text).toList());
  }

  private static String text(@Nullable Object cell) {
    if (cell instanceof Double x) {
      return x.isNaN()
          ? "-"
          : x.isInfinite() ? Text.brief(x) : String.format(Locale.ROOT, "%.2e", x);
    }
    String text = Objects.toString(cell, "-").replaceAll("\\p{Cc}", " ");
    return text.length() > WIDEST
        ? text.substring(0, WIDEST - 13) + "..." + text.substring(text.length() - 10)
        : text;
  }

  void print(PrintStream out) {
    int[] widths =
        IntStream.range(0, rows.get(0).size())
            .map(c -> rows.stream().mapToInt(row -> row.get(c).length()).max().orElse(0))
            .toArray();
    for (List<String> row : rows) {
      out.println(
          IntStream.range(0, widths.length)
              .mapToObj(
                  c ->
                      String.format(
                          Locale.ROOT,
                          "%" + (numeric.get(c) ? "" : "-") + widths[c] + "s",
                          row.get(c)))
              .collect(Collectors.joining("  "))
              .stripTrailing());
    }
  }
}
