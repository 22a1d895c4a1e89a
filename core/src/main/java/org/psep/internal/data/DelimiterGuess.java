package org.psep.internal.data;

import static org.psep.internal.data.Delimiter.COMMA;
import static org.psep.internal.data.Delimiter.PIPE;
import static org.psep.internal.data.Delimiter.SEMICOLON;
import static org.psep.internal.data.Delimiter.SPACE;
import static org.psep.internal.data.Delimiter.TAB;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.psep.internal.messages.Text;

/** Finds the delimiter of a table from the top of its file. */
final class DelimiterGuess {
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("(?i)[-+−]?(\\d++|\\d{1,3}(\\.\\d{3})++)(,\\d++)?(e[-+]?\\d++)?%?");

  private static final Pattern NAMES_DELIMITER = Pattern.compile("sep=.");
  private static final Pattern REMARK = Pattern.compile("[#%].*");
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private DelimiterGuess() {}

  /**
   * The delimiter that the top of a file shows. A single column gets one that it does not contain.
   */
  static Delimiter of(String top, DataProvider.Options options) {
    List<String> text =
        QUOTED
            .matcher(top)
            .replaceAll("\"\"")
            .lines()
            .filter(line -> !line.isBlank() && !NAMES_DELIMITER.matcher(line).matches())
            .toList();
    List<String> plain =
        text.stream().filter(line -> !REMARK.matcher(line.stripLeading()).matches()).toList();
    // If every row's label begins with #, those lines must do.
    List<String> all =
        plain.stream().anyMatch(line -> line.matches(".*\\d.*"))
            ? plain
            : text.stream().filter(line -> !line.matches("\\s*(%|#\\s).*")).toList();
    // A title can hold any sign, so only lines with a number or a quoted cell are asked.
    List<String> body =
        all.stream()
            .dropWhile(
                line ->
                    Stream.of(line.split("[,;|\\s]+", -1)).noneMatch(Numbers::isNumeric)
                        || isProse(line, all))
            .toList();
    List<String> lines = body.isEmpty() ? all : body;
    for (Delimiter delimiter : List.of(TAB, SEMICOLON, PIPE)) {
      if (isCommon(lines, line -> line.indexOf(delimiter.symbol) >= 0)) {
        return delimiter == TAB
                && lines.stream().anyMatch(line -> line.matches(".*\\d +[-+.]?\\d*\\.\\d.*"))
                && lines.stream().noneMatch(line -> line.matches(".*\\d:\\d.*"))
            ? SPACE
            : delimiter;
      }
    }
    boolean commasAreMarks =
        lines.stream()
            .flatMap(line -> Stream.of(SPACES.split(line.strip(), -1)))
            .allMatch(word -> word.indexOf(',') < 0 || DECIMAL_COMMA.matcher(word).matches());
    String above =
        all.subList(0, all.size() - lines.size()).stream()
            .filter(line -> !Cells.isUsuallyMissing(line.strip()))
            .reduce("", (earlier, later) -> later);
    Delimiter other = isCommon(lines, line -> line.strip().contains(" ")) ? SPACE : TAB;
    if (lines.stream().noneMatch(line -> line.contains(","))) {
      return other;
    }
    if (!commasAreMarks || options.decimal().equals(Optional.of(Numbers.Mark.POINT))) {
      return isCommon(lines, line -> line.contains(",")) ? COMMA : other;
    }
    if (options.decimal().isPresent() || other == SPACE) {
      return other;
    }
    boolean wantsTwo = options.weights().isPresent() || options.column().equals(Optional.of(2L));
    if (wantsTwo
        || above.contains(",")
        || top.lines().anyMatch(line -> line.matches("#\\s*\\w+\\s*,\\s*\\w+\\s*"))) {
      return COMMA;
    }
    if (all.size() == lines.size()
        && lines.stream().allMatch(line -> line.contains(",") && !line.contains("."))) {
      throw new IllegalArgumentException(
          options.file()
              + ": "
              + Text.quote(lines.get(0).strip())
              + " could be one number with a decimal comma, or two columns. Set decimal: comma for"
              + " the first, or delimiter: comma for the second");
    }
    return other;
  }

  /** Whether a line has words although the file's last line has none. */
  private static boolean isProse(String line, List<String> all) {
    Predicate<String> hasWords =
        text ->
            Stream.of(text.split("[,;|\\s]+", -1))
                .anyMatch(
                    word ->
                        !Numbers.isNumeric(word)
                            && !Cells.isUsuallyMissing(word)
                            && !word.equals("\"\""));
    return hasWords.test(line) && !hasWords.test(all.get(all.size() - 1));
  }

  /**
   * Whether most lines have a trait. Of many lines the lower half votes, since a preamble may be
   * long.
   */
  private static boolean isCommon(List<String> lines, Predicate<String> has) {
    List<String> voters = lines.subList(lines.size() < 8 ? 0 : lines.size() / 2, lines.size());
    return 2 * voters.stream().filter(has).count() > voters.size();
  }
}
