package org.psep.internal.messages;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.IntStream;

/** Numbers and names as messages and figures show them, the same in every locale. */
public final class Text {
  private Text() {}

  /** A short form that reads back to the same double. */
  public static String exact(double x) {
    return Double.isFinite(x) ? plain(BigDecimal.valueOf(x)) : rounded(x, 1);
  }

  /** The number to six digits. */
  public static String brief(double x) {
    return rounded(x, 6);
  }

  public static String rounded(double x, int digits) {
    if (Double.isNaN(x)) {
      return "NaN";
    }
    if (Double.isInfinite(x)) {
      return x > 0 ? "inf" : "-inf";
    }
    return plain(new BigDecimal(x, new MathContext(digits)));
  }

  public static String interval(double lower, double upper) {
    return "[" + exact(lower) + ", " + exact(upper) + "]";
  }

  /** Such as "1 tip" or "1,200 tips". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** A user's text in quotes, cut short and without control characters. */
  public static String quote(String text) {
    String shown = text.length() > 60 ? text.substring(0, 57) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
  }

  /** A sentence that offers the known name nearest to a mistyped one; empty if none is near. */
  public static String suggest(String typed, Collection<String> known) {
    String word = typed.toLowerCase(Locale.ROOT);
    String best = "";
    int least = Math.max(1, Math.min(3, word.length() / 2)) + 1;
    for (String name : known) {
      String lower = name.toLowerCase(Locale.ROOT);
      boolean part =
          Math.min(word.length(), lower.length()) >= 3
              && (lower.contains(word) || word.startsWith(lower));
      int distance = part ? 1 : word.length() > 60 ? least : editDistance(word, lower);
      if (distance < least) {
        least = distance;
        best = " Did you mean " + quote(name) + "?";
      }
    }
    return best;
  }

  private static int editDistance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }

  private static String plain(BigDecimal number) {
    BigDecimal x = number.stripTrailingZeros();
    int exponent = x.precision() - x.scale() - 1;
    return exponent >= -4 && exponent < 9
        ? x.toPlainString()
        : x.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
