package org.psep.internal.config;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.psep.internal.options.Part;

/** Names for files: readable words, and a digest of all that the words leave out. */
public final class Ids {
  private static final int WORD_LENGTH = 32;

  private Ids() {}

  /** The titles as lower-case ASCII words joined by underscores, then eight digits of the key. */
  public static String of(String key, String... titles) {
    return Stream.of(titles).map(Ids::slug).collect(Collectors.joining("_", "", "_"))
        + digest(key).substring(0, 8);
  }

  /**
   * A text that is equal for equal plain values, with a file standing for what {@code name} gives.
   */
  public static String canonical(Object plain, Function<Path, String> name) {
    if (plain instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(e -> e.getKey() + ":" + canonical(e.getValue(), name))
          .sorted()
          .collect(Collectors.joining(",", "{", "}"));
    }
    if (plain instanceof List<?> list) {
      return list.stream()
          .map(item -> canonical(item, name))
          .collect(Collectors.joining(",", "[", "]"));
    }
    if (plain instanceof Path file) {
      return canonical(name.apply(file), name);
    }
    // The decimal form of a double differs between JDKs.
    return plain instanceof Double x
        ? Double.toHexString(x)
        : plain instanceof String text ? text.length() + "'" + text : plain.toString();
  }

  /**
   * What tells a part from others. A file counts by its name, so that moving a project keeps ids.
   */
  public static String keyOf(Part<?> part) {
    return digest(canonical(part.resolved(), file -> String.valueOf(file.getFileName())));
  }

  /** SHA-256, in hexadecimal. */
  public static String digest(String text) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String slug(String title) {
    String ascii =
        Normalizer.normalize(
                title.substring(0, Math.min(title.length(), 400)), Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT);
    String words =
        ascii
            .replaceAll("\\w+=", "")
            .replaceAll("(?<![a-z0-9])-(?=\\d)", "m")
            .replaceAll("(?<=\\d)\\.(?=\\d)", "p")
            .replaceAll("[^a-z0-9]+", "-");
    String cut = words.substring(0, Math.min(words.length(), WORD_LENGTH)).replaceAll("^-|-$", "");
    return cut.isEmpty() ? "x" : cut;
  }
}
