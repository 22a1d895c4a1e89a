package org.psep.internal.figures;

import java.awt.AWTError;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.psep.internal.messages.BadInput;
import org.psep.internal.numerics.Lazy;

/** The file formats of figures. */
public enum Format {
  SVG,
  PNG,
  PDF;

  /** What to tell users when {@link #isAvailable} is false. */
  public static final String NO_FONTS =
      "PNG and PDF figures need fonts, and Java finds none. Install fontconfig and a font (Debian"
          + " and Ubuntu: apt-get install fontconfig fonts-dejavu-core; Fedora: dnf install"
          + " fontconfig dejavu-sans-fonts; Alpine: apk add fontconfig ttf-dejavu). Everything"
          + " else, SVG included, is written without them";

  private static final Lazy<Boolean> HAS_FONTS =
      new Lazy<>(
          () -> {
            try {
              Lettering.of("x");
              return true;
            } catch (RuntimeException | LinkageError | InternalError | AWTError e) {
              return false;
            }
          });

  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The format that a file's name ends in. */
  public static Format of(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return Stream.of(values())
        .filter(format -> name.endsWith("." + format.extension()))
        .findFirst()
        .orElseThrow(() -> new BadInput("the name of " + file + " must end in .svg, .png or .pdf"));
  }

  /** Whether this machine can draw it. */
  public boolean isAvailable() {
    return this == SVG || HAS_FONTS.get();
  }

  public byte[] render(Scene scene, FigureOptions options) throws IOException {
    if (!isAvailable()) {
      throw new IOException(NO_FONTS);
    }
    return switch (this) {
      case SVG ->
          ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + scene.svg())
              .getBytes(StandardCharsets.UTF_8);
      case PNG -> Raster.png(scene, options.dpi());
      case PDF -> Pdf.of(scene);
    };
  }
}
