package org.psep.internal.plugins;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.psep.internal.messages.BadInput;
import org.psep.internal.messages.Text;
import org.psep.internal.options.Catalog;
import org.psep.internal.options.Kind;
import org.psep.internal.options.OptionSpec;
import org.psep.spi.Option;

/** The text of {@code psep list}. */
public final class Listing {
  private Listing() {}

  /** Every provider, by kind. */
  public static String all(Catalog catalog) {
    int width = catalog.all().stream().mapToInt(entry -> entry.id().length()).max().orElse(1);
    int sourceWidth = Catalog.BUILT_IN.length();
    StringBuilder text = new StringBuilder();
    for (Kind kind : Kind.values()) {
      text.append(kind.key()).append("s\n");
      for (Catalog.Entry entry : catalog.all(kind)) {
        text.append(
            String.format(
                Locale.ROOT,
                "  %-" + width + "s  %-" + sourceWidth + "s  %s%s\n",
                entry.id(),
                entry.isBuiltIn() ? entry.source() : "plugin",
                summary(entry),
                entry.isBuiltIn() ? "" : " [" + entry.source() + "]"));
      }
      text.append('\n');
    }
    return text.append("psep list ID gives options and an example.\n").toString();
  }

  private static String summary(Catalog.Entry entry) {
    return entry.provider().summary() + (entry.isAlwaysComputed() ? " (always computed)" : "");
  }

  /** The options of the providers with this id, and an example of each. */
  public static String one(Catalog catalog, String id) {
    List<Catalog.Entry> found =
        Stream.of(Kind.values()).flatMap(kind -> catalog.find(kind, id).stream()).toList();
    if (found.isEmpty()) {
      throw new BadInput(
          "unknown id "
              + Text.quote(id)
              + "."
              + Text.suggest(
                  Catalog.normalise(id), catalog.all().stream().map(Catalog.Entry::id).toList())
              + " psep list shows them all.");
    }
    return found.stream().map(Listing::describe).collect(Collectors.joining("\n"));
  }

  private static String describe(Catalog.Entry entry) {
    StringBuilder text =
        new StringBuilder(
            entry.id()
                + " ("
                + entry.kind().key()
                + ", "
                + entry.source()
                + ")\n  "
                + summary(entry)
                + "\n\n");
    text.append(entry.options().isEmpty() ? "No options of its own.\n" : "Options:\n");
    entry.options().forEach(option -> describe(option, text));
    if (!entry.kind().commonOptions().isEmpty()) {
      text.append("\nAs for every ")
          .append(entry.kind().key())
          .append(", applied in this order:\n");
      entry.kind().commonOptions().forEach(option -> describe(option, text));
    }
    return text.append("\nExample:\n  ").append(example(entry)).append('\n').toString();
  }

  private static void describe(OptionSpec option, StringBuilder text) {
    String fallback = option.about().defaultValue();
    text.append("  ")
        .append(option.name())
        .append(": ")
        .append(option.about().help())
        .append("\n      ")
        .append(option.expected())
        .append("; ")
        .append(
            option.isRequired()
                ? "required"
                : fallback.isEmpty() ? "optional" : "default " + fallback)
        .append('\n');
  }

  /** A line of a config that uses the provider. */
  static String example(Catalog.Entry entry) {
    String options =
        entry.options().stream()
            .filter(option -> !sample(option).isEmpty())
            .map(option -> ", " + option.name() + ": " + sample(option))
            .collect(Collectors.joining());
    String part = options.isEmpty() ? entry.id() : "{type: " + entry.id() + options + "}";
    return switch (entry.kind()) {
      case METRIC -> "metrics: [" + part + "]";
      case SHAPE -> "distribution: {type: exit, shape: " + part + "}";
      default -> entry.kind().key() + ": " + part;
    };
  }

  private static String sample(OptionSpec option) {
    Option about = option.about();
    if (!about.example().isEmpty() || !option.isRequired()) {
      return about.example().isEmpty() ? about.defaultValue() : about.example();
    }
    return option.isWhole() || option.isReal()
        ? Text.exact(Math.min(about.max(), Math.max(1, about.min())))
        : option.choices().keySet().stream().findFirst().orElse("...");
  }
}
