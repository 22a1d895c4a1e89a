package org.psep.internal.results;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.psep.internal.options.Catalog;

/** The versions that results record. */
public final class Version {
  private Version() {}

  public static String product() {
    try (InputStream in =
        Objects.requireNonNull(Version.class.getResourceAsStream("version.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String jdk() {
    return Runtime.version().toString();
  }

  /** The version in a plugin's manifest, if it has one. */
  public static @Nullable String of(Catalog.Entry entry) {
    return entry.provider().getClass().getPackage().getImplementationVersion();
  }
}
