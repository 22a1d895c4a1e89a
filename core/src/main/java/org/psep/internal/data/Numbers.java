package org.psep.internal.data;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one file, which must agree on their decimal mark. "1,234" is read only once
 * the option or another cell has shown what its comma is.
 */
public final class Numbers {
  public enum Mark {
    POINT,
    COMMA
  }

  private static final Pattern ANY =
      Pattern.compile("(?i)[-+−]?(\\d[\\d.,' ’]*+|[.,]\\d++)([ed][-+−]?\\d++)?( ?%)?");
  private static final Pattern THREE_DIGITS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern WITH_POINT =
      Pattern.compile(
          "[-+]?(\\d*+|[1-9]\\d{0,2}(?<group>[,'"
              + " ’])\\d{3}(\\k<group>\\d{3})*+)(\\.\\d*+)?(e[-+]?\\d++)?");
  private static final Pattern WITH_COMMA =
      Pattern.compile(
          "[-+]?(\\d*+|[1-9]\\d{0,2}(?<group>[.'"
              + " ’])\\d{3}(\\k<group>\\d{3})*+)(,\\d++)?(e[-+]?\\d++)?");

  private @Nullable Mark mark;

  /** Whether the other sign is known to group thousands. */
  private boolean grouped;

  /** The first cell with each mark that could as well be grouped, and its line. */
  private final Map<Mark, Doubt> doubts = new EnumMap<>(Mark.class);

  record Doubt(String cell, long line) {}

  Numbers(Optional<Mark> given) {
    mark = given.orElse(null);
    grouped = given.isPresent();
  }

  static boolean isNumeric(String cell) {
    return ANY.matcher(cell).matches();
  }

  /** The value of a cell, or NaN if it is not a number with this file's mark. */
  double read(String cell, long line) {
    if (cell.endsWith("%")) {
      // Moving the point in decimal makes 1.1% the double nearest to 0.011.
      double percent =
          isNumeric(cell) ? read(cell.substring(0, cell.length() - 1).strip(), line) : Double.NaN;
      return Double.isFinite(percent)
          ? BigDecimal.valueOf(percent).movePointLeft(2).doubleValue()
          : percent;
    }
    if (isPlain(cell)) {
      if (mark == Mark.POINT || cell.indexOf('.') < 0) {
        return parse(cell);
      }
    } else if (!isNumeric(cell) || cell.length() > 400) {
      return Double.NaN;
    }
    String text = cell.replace('−', '-').toLowerCase(Locale.ROOT).replace('d', 'e');
    if (!(grouped && mark != null) && THREE_DIGITS.matcher(text).matches()) {
      doubts.putIfAbsent(text.contains(",") ? Mark.COMMA : Mark.POINT, new Doubt(cell, line));
      return parse(text.replace(',', '.'));
    }
    boolean point = mark != Mark.COMMA && WITH_POINT.matcher(text).matches();
    if (!point && (mark == Mark.POINT || !WITH_COMMA.matcher(text).matches())) {
      return Double.NaN;
    }
    if (text.contains(".") || text.contains(",")) {
      mark = point ? Mark.POINT : Mark.COMMA;
      grouped |= text.contains(point ? "," : ".");
    }
    StringBuilder digits = new StringBuilder();
    text.chars()
        .filter(c -> "' ’".indexOf(c) < 0 && c != (point ? ',' : '.'))
        .forEach(c -> digits.append(c == ',' ? '.' : (char) c));
    return parse(digits.toString());
  }

  private static boolean isPlain(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (!isPlain(cell.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  static boolean isPlain(char c) {
    return ('0' <= c && c <= '9') || c == '.' || c == '-' || c == '+' || c == 'e' || c == 'E';
  }

  static double parse(String text) {
    try {
      return JavaDoubleParser.parseDouble(text);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** The mark to read the file again with, if later cells showed that earlier ones were grouped. */
  Optional<Mark> correction() {
    return Optional.ofNullable(mark)
        .filter(m -> grouped && doubts.containsKey(m == Mark.POINT ? Mark.COMMA : Mark.POINT));
  }

  /**
   * A cell that the file has left in doubt. Without other evidence, the delimiter suggests the
   * mark.
   */
  Optional<Doubt> doubt(Delimiter delimiter) {
    Mark assumed = mark != null ? mark : delimiter == Delimiter.SEMICOLON ? Mark.COMMA : Mark.POINT;
    return Optional.ofNullable(doubts.get(assumed == Mark.POINT ? Mark.COMMA : Mark.POINT));
  }
}
