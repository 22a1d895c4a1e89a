package org.psep.internal.formula;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import org.psep.internal.messages.Text;

/**
 * Formulas in named numbers: those that stand for a number, and the parameters inside the others.
 */
public final class Arithmetic {
  private Arithmetic() {}

  /** Whether a formula gives this name a meaning of its own. */
  public static boolean isReserved(String name) {
    return name.matches("[xutne]|pi|π") || Parser.isFunction(name);
  }

  /** The known names that a formula uses. */
  public static Set<String> names(String text, Set<String> known) {
    Set<String> used = new LinkedHashSet<>();
    Parser.WORD
        .matcher(text)
        .results()
        .map(word -> word.group())
        .filter(known::contains)
        .forEach(used::add);
    return used;
  }

  /**
   * Refuses a formula that cannot be read, or has a name other than these and its variable, if any.
   */
  public static void check(String text, String variable, Set<String> known) {
    Parser.parse(text, variable, known);
  }

  /** The value of a formula without a variable, rounded once. */
  public static double value(String text, Map<String, Double> known, Consumer<String> warnings) {
    Formula formula = new Formula(substitute(text, known), "");
    formula
        .doubtfulReading()
        .ifPresent(
            reading ->
                warnings.accept(
                    Text.quote(text)
                        + " is read as "
                        + reading
                        + ". Write * and parentheses to say what is meant"));
    double value = formula.value(Wide.ZERO).value() + 0.0;
    if (Double.isNaN(value)) {
      throw new IllegalArgumentException(Text.quote(text) + " has no real value.");
    }
    return value;
  }

  /** A value that is whole but for rounding, as 100*0.07 is, made whole. */
  public static double nearlyWhole(double value) {
    return Math.abs(value - Math.rint(value)) <= 4 * Math.ulp(value) ? Math.rint(value) : value;
  }

  /** A formula with numbers in place of names, in parentheses where it would read otherwise. */
  public static String substitute(String text, Map<String, Double> known) {
    Matcher words = Parser.WORD.matcher(text);
    return words.replaceAll(
        word -> {
          Double value = known.get(word.group());
          if (value == null) {
            return Matcher.quoteReplacement(word.group());
          }
          String before = text.substring(Math.max(0, word.start() - 20), word.start()).strip();
          String after =
              text.substring(word.end(), Math.min(text.length(), word.end() + 20)).strip();
          // In 2e-a the sign must not become that of an exponent.
          boolean bare =
              value >= 0
                  && Double.isFinite(value)
                  && before.matches("(?s)|.*[-+*/^(,<>=]")
                  && !before.matches("(?s).*[\\d.][eE][-+]")
                  && after.matches("(?s)|[-+*/^),<>].*");
          String number = Double.isFinite(value) ? Text.exact(value) : value > 0 ? "1/0" : "-1/0";
          return bare ? number : "(" + number + ")";
        });
  }
}
