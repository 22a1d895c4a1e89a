package org.psep.internal.results;

import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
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
          (from, to) ->
              blocks[from / ROWS_A_BLOCK] = block(columns, first + from, first + to, counted));
      for (byte[] block : blocks) {
        out.write(block);
      }
    }
  }

  private static byte[] block(IntToDoubleFunction[] columns, int from, int to, boolean counted) {
    Rows rows = new Rows(columns.length, to - from, counted);
    for (int row = from; row < to; row++) {
      for (int c = 0; c < columns.length; c++) {
        rows.add(c, columns[c].applyAsDouble(row));
      }
    }
    return rows.bytes();
  }

  /**
   * Rows of numbers as ASCII. Masses often repeat down a column, and an atom's two ends along a
   * row, so the text of such a cell is copied.
   */
  private static final class Rows {
    /** The longest number, as −2.2250738585072014E−308, and its comma. */
    private static final int WIDEST = 25;

    private final byte[] text;
    private final boolean counted;
    private int size;

    // Of the last cell in each column.
    private final double[] values;
    private final int[] starts;
    private final int[] lengths;

    Rows(int columns, int rows, boolean counted) {
      this.counted = counted;
      text = new byte[WIDEST * columns * rows];
      values = new double[columns];
      starts = new int[columns];
      lengths = new int[columns];
    }

    void add(int column, double x) {
      int like =
          repeats(column, x) ? column : column > 1 && repeats(column - 1, x) ? column - 1 : -1;
      if (like >= 0) {
        System.arraycopy(text, starts[like], text, size, lengths[like]);
        lengths[column] = lengths[like];
      } else {
        byte[] cell =
            (counted && column == 0 ? Long.toString((long) x) : number(x))
                .getBytes(StandardCharsets.ISO_8859_1);
        System.arraycopy(cell, 0, text, size, cell.length);
        lengths[column] = cell.length;
      }
      values[column] = x;
      starts[column] = size;
      size += lengths[column];
      text[size++] = (byte) (column + 1 < values.length ? ',' : '\n');
    }

    private boolean repeats(int column, double x) {
      return lengths[column] > 0
          && Double.doubleToRawLongBits(x) == Double.doubleToRawLongBits(values[column]);
    }

    byte[] bytes() {
      return Arrays.copyOf(text, size);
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
