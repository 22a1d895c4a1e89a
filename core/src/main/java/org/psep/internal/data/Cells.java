package org.psep.internal.data;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a cell holds, given the user's own codes for a missing value. */
final class Cells {
  enum Kind {
    NUMBER,
    MISSING,
    /**
     * It begins like a number but is none, as a date or "&lt;0.1". It is never taken for a name.
     */
    FIGURES,
    TEXT
  }

  private static final Set<String> USUAL_CODES =
      Set.of(
          "",
          "na",
          "nan",
          "-nan",
          "n/a",
          "#n/a",
          "#nv",
          "<na>",
          "null",
          "none",
          "missing",
          "<missing>");
  private static final Pattern PUNCTUATION = Pattern.compile("[\\p{P}\\p{S} &&[^∞]]++");
  private static final Pattern FIGURES =
      Pattern.compile("(?is)[<>≤≥~]?[-+−]?(inf(inity)?|∞|[.,]?\\d\\S*)");

  /** A number with a currency, a unit, a bound or an accountant's parentheses. */
  private static final Pattern QUANTITY =
      Pattern.compile("[-+−(<>≤≥~\\p{Sc} ]{0,3}\\d[\\d.,' ]*+[\\p{L}\\p{Sc}°‰*)/²³]{0,6}");

  private final Set<String> codes;
  private final double[] numericCodes;

  Cells(List<String> missing) {
    codes =
        missing.stream()
            .map(code -> code.strip().toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    numericCodes =
        codes.stream()
            .mapToDouble(code -> Numbers.parse(code.replace('−', '-')))
            .filter(Double::isFinite)
            .toArray();
  }

  Kind kind(String cell) {
    if (isMissing(cell)) {
      return Kind.MISSING;
    }
    return Numbers.isNumeric(cell)
        ? Kind.NUMBER
        : FIGURES.matcher(cell).matches() ? Kind.FIGURES : Kind.TEXT;
  }

  boolean isMissing(String cell) {
    return isUsuallyMissing(cell)
        || (!codes.isEmpty() && codes.contains(cell.toLowerCase(Locale.ROOT)));
  }

  /** Whether a number is a code, however the file spells it. */
  boolean isCode(double value) {
    for (double code : numericCodes) {
      if (code == value) {
        return true;
      }
    }
    return false;
  }

  static boolean isUsuallyMissing(String cell) {
    boolean endsInDigit = !cell.isEmpty() && Character.isDigit(cell.charAt(cell.length() - 1));
    return !endsInDigit
        && (USUAL_CODES.contains(cell.toLowerCase(Locale.ROOT))
            || PUNCTUATION.matcher(cell).matches());
  }

  static boolean isQuantity(String cell) {
    return QUANTITY.matcher(cell).matches();
  }
}
