package org.psep.internal.options;

import java.util.Collection;
import java.util.List;
import org.psep.internal.messages.Text;

/** What a key that is not known was probably meant to be. */
public final class Hints {
  private Hints() {}

  /** A sentence that begins with a space, or nothing if there is no good guess. */
  public static String forKey(String key, List<OptionSpec> options, Collection<String> known) {
    for (OptionSpec option : options) {
      for (String other : option.about().otherNames()) {
        String[] nameAndRemark = other.split(":", 2);
        if (nameAndRemark[0].strip().equalsIgnoreCase(key)) {
          return " Did you mean "
              + Text.quote(option.name())
              + "?"
              + (nameAndRemark.length > 1 ? " Mind that " + nameAndRemark[1].strip() + "." : "");
        }
      }
    }
    if (key.matches("\\d+")) {
      return " If it is part of a number, write a decimal point, not a comma.";
    }
    if (key.contains(")")) {
      return " Put a formula or label that has a comma in quotes.";
    }
    String separator = forSeparator(key);
    return separator.isEmpty() ? Text.suggest(key, known) : separator;
  }

  /** The hint for a key and a value that YAML has read as one word, or nothing. */
  static String forSeparator(String word) {
    if (!word.matches("(?s)[\\w.-]+ ?[:=].+")) {
      return "";
    }
    String mended = Text.quote(word.replaceFirst(" ?[:=] ?", ": "));
    return word.matches("(?s)[\\w.-]+ ?:.+")
        ? " Put a space after the colon: " + mended + "."
        : " In a map, write a colon and a space: " + mended + ".";
  }
}
