package org.psep.internal.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Java2dTest {
  @BeforeEach
  void needsFonts() {
    assumeTrue(Format.PDF.isAvailable(), "this machine has no fonts");
  }

  /** The second column lists the glyphs from left to right, Arabic ones in their joined forms. */
  @ParameterizedTest
  @CsvSource({
    "\u05d0\u05d1\u05d2, \u05d2\u05d1\u05d0",
    "n \u05d0\u05d1 12 \u05d2 x, n \u05d2 12 \u05d1\u05d0 x",
    "\u05d0\u05d1 (\u05d2) \u05d3 Gross, \u05d3 (\u05d2) \u05d1\u05d0 Gross",
    "\u0639\u0644\u0645 25, 25 \ufee2\ufee0\ufecb"
  })
  void rightToLeftLabelsAreOrderedAndJoined(String typed, String seen) throws IOException {
    Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 20);
    assumeTrue(font.canDisplayUpTo(typed + seen) < 0, "this machine lacks the script");
    Scene label = new Scene(200, 40, "");
    label.add(new Scene.Label(typed, 190, 28, 20, 1, false));
    // A glyph vector neither reorders nor joins.
    GlyphVector glyphs = font.createGlyphVector(new FontRenderContext(null, true, true), seen);
    java.awt.Shape expected =
        glyphs.getOutline((float) (190 - glyphs.getLogicalBounds().getWidth()), 28);

    ByteArrayOutputStream png = new ByteArrayOutputStream();
    Java2d.png(label, 144, png);
    try (PDDocument pdf = Loader.loadPDF(pdf(label))) {
      for (BufferedImage image :
          List.of(
              ImageIO.read(new ByteArrayInputStream(png.toByteArray())),
              new PDFRenderer(pdf).renderImage(0, 2))) {
        int wrong = 0;
        for (int x = 0; x < 400; x++) {
          for (int y = 0; y < 80; y++) {
            int grey = image.getRGB(x, y) & 0xFF;
            boolean inked = expected.contains((x + 0.5) / 2, (y + 0.5) / 2);
            // Pixels on an edge are grey, and may count as either.
            wrong += (inked ? grey > 230 : grey < 50) ? 1 : 0;
          }
        }
        assertThat(wrong).isZero();
      }
    }
  }

  @Test
  void aPdfIsOldEnoughForPdfTex() throws IOException {
    byte[] bytes = pdf(new Scene(200, 40, "title"));
    assertThat(new String(bytes, StandardCharsets.ISO_8859_1)).startsWith("%PDF-1.4");
    try (PDDocument pdf = Loader.loadPDF(bytes)) {
      assertThat(pdf.getVersion()).isEqualTo(1.4f);
    }
  }

  private static byte[] pdf(Scene scene) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Java2d.pdf(scene, out);
    return out.toByteArray();
  }
}
