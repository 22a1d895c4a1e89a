package org.psep.internal.results;

import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psep.internal.numerics.Parallel;

/** Tables in UTF-8, with a header, commas and line feeds. */
public final class Csv {
  private static final int ROWS_A_BLOCK = 4096;
  private static final int BLOCKS_AT_ONCE = 16;

  /** Where a spreadsheet would begin a cell, in any locale, and find a formula. */
  private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[\\s\"]*[-=+@＝＋－＠])");

  private Csv() {}

  /** The shortest text that reads back to the same double. NaN is empty. */
  public static String number(double x) {
    return Double.isFinite(x)
        ? NumberOutput.toString(x, true)
        : Double.isNaN(x) ? "" : x > 0 ? "inf" : "-inf";
  }

  /**
   * Writes columns of numbers. Formatting is most of a large case's output time, so it is shared.
   */
  public static void numbers(
      OutputStream out, String header, int rows, IntToDoubleFunction... columns)
      throws IOException {
    out.write((header + "\n").getBytes(StandardCharsets.UTF_8));
    boolean counted = header.startsWith("k,") || header.startsWith("n,");
    for (int start = 0; start < rows; start += ROWS_A_BLOCK * BLOCKS_AT_ONCE) {
      int first = start;
      byte[][] blocks = new byte[BLOCKS_AT_ONCE][0];
      Parallel.blocks(
          Math.min(rows - first, ROWS_A_BLOCK * BLOCKS_AT_ONCE),
          ROWS_A_BLOCK,
          (from, to) -> {
            StringBuilder text = new StringBuilder((to - from) * 24 * columns.length);
            double[] last = new double[columns.length];
            String[] cells = new String[columns.length];
            for (int row = first + from; row < first + to; row++) {
              for (int c = 0; c < columns.length; c++) {
                double x = columns[c].applyAsDouble(row);
                // Masses often repeat down a column, and an atom's two ends along a row.
                if (cells[c] == null || Double.compare(x, last[c]) != 0) {
                  cells[c] =
                      counted && c == 0
                          ? Long.toString((long) x)
                          : c > 1 && Double.compare(x, last[c - 1]) == 0 ? cells[c - 1] : number(x);
                  last[c] = x;
                }
                text.append(cells[c]).append(c + 1 < columns.length ? ',' : '\n');
              }
            }
            blocks[from / ROWS_A_BLOCK] = text.toString().getBytes(StandardCharsets.ISO_8859_1);
          });
      for (byte[] block : blocks) {
        out.write(block);
      }
    }
  }

  /** Writes rows of text and numbers. The first row's keys are the header. */
  public static void records(OutputStream stream, Stream<Map<String, @Nullable Object>> rows)
      throws IOException {
    CsvFactory factory =
        CsvFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING)
            .build();
    try (CsvGenerator out = factory.createGenerator(stream)) {
      boolean first = true;
      for (Iterator<Map<String, @Nullable Object>> each = rows.iterator();
          each.hasNext();
          first = false) {
        Map<String, @Nullable Object> row = each.next();
        if (first) {
          out.writeArray(row.keySet().toArray(String[]::new), 0, row.size());
        }
        out.writeArray(row.values().stream().map(Csv::cell).toArray(String[]::new), 0, row.size());
      }
    }
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof String text) {
      return FORMULA.matcher(text.replaceAll("\\p{Cc}", " ")).replaceAll("$1'");
    }
    return value instanceof Double x ? number(x) : Objects.toString(value, "");
  }
}
