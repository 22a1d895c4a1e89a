package org.psep.internal.options;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.psep.internal.formula.Arithmetic;
import org.psep.internal.messages.BadInput;
import org.psep.internal.messages.Text;
import org.psep.spi.Option;

/** Reads one word or number as the type that an option asks for. */
public final class Scalars {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d[\\d_]*+\\.?[\\d_]*+|\\.\\d[\\d_]*+)([eE][-+]?\\d{1,4})?");
  private static final Pattern INFINITY = Pattern.compile("(?i)[-+]?(\\.?inf|infinity|∞)");
  private static final Pattern RADIX = Pattern.compile("0x\\p{XDigit}{1,15}|0o[0-7]{1,20}");

  private Scalars() {}

  /** The value, or an exception that says what was expected. */
  static Object read(Node.Scalar node, OptionSpec spec, Path base, Consumer<String> warnings) {
    String text = node.text();
    String word = text.strip().toLowerCase(Locale.ROOT);
    if (spec.isWhole() || spec.isReal()) {
      return number(text, spec, warnings);
    }
    if (spec.isBoolean()) {
      boolean yes = Set.of("true", "yes", "on").contains(word);
      if (!yes && !Set.of("false", "no", "off").contains(word)) {
        throw refusal(text, spec, "");
      }
      return yes;
    }
    Map<String, Object> choices = spec.choices();
    if (!choices.isEmpty()) {
      Object choice = choices.get(Catalog.normalise(text));
      if (choice == null) {
        throw refusal(text, spec, Text.suggest(text, choices.keySet()));
      }
      return choice;
    }
    if (spec.type().equals(Path.class)) {
      return file(text, base);
    }
    return spec.type().equals(Object.class) && !node.quoted() && text.matches("-?\\d{1,9}")
        ? Long.valueOf(text)
        : text;
  }

  /** Whether a text is a number as it stands, and not a formula. */
  public static boolean isLiteral(String typed) {
    String text = typed.strip().replace('−', '-');
    return INFINITY.matcher(text).matches()
        || RADIX.matcher(text).matches()
        || (text.length() <= 1000 && NUMBER.matcher(text).matches());
  }

  /** The value of such a text. */
  public static double literal(String typed) {
    BigDecimal digits = digits(typed);
    return digits != null
        ? digits.doubleValue()
        : typed.strip().matches("[-−].*") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
  }

  private static @Nullable BigDecimal digits(String typed) {
    String text = typed.strip().replace('−', '-');
    if (RADIX.matcher(text).matches()) {
      return BigDecimal.valueOf(Long.parseLong(text.substring(2), text.charAt(1) == 'x' ? 16 : 8));
    }
    return INFINITY.matcher(text).matches() ? null : new BigDecimal(text.replace("_", ""));
  }

  /**
   * Refuses a text that is no formula in these names, with a hint if it is a number in another
   * style.
   */
  public static void checkFormula(String text, Set<String> names) {
    try {
      Arithmetic.check(text, "", names);
    } catch (IllegalArgumentException e) {
      String hint =
          text.matches("-?\\d+,\\d+")
              ? "Write a list in square brackets, and a number with a decimal point and no"
                  + " thousands separator."
              : text.matches("[^(]*\\d, .*")
                  ? "Put a list in square brackets."
                  : "As a formula: "
                      + e.getMessage()
                      + (String.valueOf(e.getMessage()).matches("(?s).*[.?]") ? "" : ".");
      throw new IllegalArgumentException(Text.quote(text) + " is not a number. " + hint, e);
    }
  }

  private static Object number(String typed, OptionSpec spec, Consumer<String> warnings) {
    Option about = spec.about();
    if (!isLiteral(typed)) {
      try {
        checkFormula(typed, Set.of());
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            e.getMessage()
                + (about.orWord().isEmpty() ? "" : " It may also be " + about.orWord() + "."),
            e);
      }
      double result = Arithmetic.value(typed, Map.of(), warnings);
      return number(
          Text.exact(spec.isWhole() ? Arithmetic.nearlyWhole(result) : result), spec, warnings);
    }
    BigDecimal digits = digits(typed);
    double value = literal(typed);
    if (Double.isInfinite(value) && !(about.infinite() && spec.isReal())) {
      throw refusal(typed, spec, " It must be finite.");
    }
    if (value < about.min() || value > about.max() || (about.positive() && value <= 0)) {
      throw new IllegalArgumentException(
          typed + " is out of range: it must be " + spec.expected() + ".");
    }
    if (digits == null || spec.isReal()) {
      return value;
    }
    try {
      boolean small = spec.type().equals(int.class) || spec.type().equals(Integer.class);
      return small ? (Object) digits.intValueExact() : (Object) digits.longValueExact();
    } catch (ArithmeticException e) {
      throw refusal(
          typed,
          spec,
          value == Math.rint(value)
              ? " It is too large."
              : " Did you mean " + Math.round(value) + "?");
    }
  }

  private static Path file(String text, Path base) {
    Path file = base.resolve(text).toAbsolutePath();
    // A lexical ".." leads elsewhere behind a symbolic link.
    if (Files.isRegularFile(file)) {
      try {
        return Files.exists(file.normalize()) && Files.isSameFile(file, file.normalize())
            ? file.normalize()
            : file.toRealPath();
      } catch (IOException e) {
        throw new IllegalArgumentException(BadInput.describe(e), e);
      }
    }
    String hint = "";
    File folder = file.toFile().getParentFile();
    String[] siblings = folder == null ? null : folder.list();
    if (siblings != null) {
      hint =
          Text.suggest(String.valueOf(file.getFileName()), new TreeSet<>(Arrays.asList(siblings)));
    }
    throw new IllegalArgumentException(
        "there is no file "
            + file.normalize()
            + "."
            + (hint.isEmpty() ? " A relative path starts at the config's folder." : hint));
  }

  private static IllegalArgumentException refusal(String text, OptionSpec spec, String hint) {
    return new IllegalArgumentException(
        Text.quote(text) + " is not " + spec.expected() + "." + hint);
  }
}
