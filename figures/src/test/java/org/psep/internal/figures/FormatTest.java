package org.psep.internal.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Font;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatTest {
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

    try (PDDocument pdf = Loader.loadPDF(Pdf.of(label))) {
      for (BufferedImage image :
          List.of(
              ImageIO.read(new ByteArrayInputStream(Raster.png(label, 144))),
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
    byte[] bytes = Pdf.of(new Scene(200, 40, "μₙ (title)"));
    assertThat(new String(bytes, StandardCharsets.ISO_8859_1)).startsWith("%PDF-1.4");
    try (PDDocument pdf = Loader.loadPDF(bytes)) {
      assertThat(pdf.getVersion()).isEqualTo(1.4f);
      assertThat(pdf.getDocumentInformation().getTitle()).isEqualTo("μₙ (title)");
    }
  }

  /** PDFBox mends a wrong table silently, and stricter readers do not. */
  @Test
  void aPdfsTableGivesTheOffsetOfEachObject() {
    String file = new String(Pdf.of(everyMark()), StandardCharsets.ISO_8859_1);
    String table =
        file.substring(
            Integer.parseInt(file.split("startxref\n")[1].lines().findFirst().orElseThrow()));
    assertThat(table).startsWith("xref\n0 8\n");
    List<String> rows = table.lines().skip(3).limit(7).toList();
    for (int i = 0; i < rows.size(); i++) {
      assertThat(rows.get(i)).matches("\\d{10} 00000 n ");
      assertThat(file.substring(Integer.parseInt(rows.get(i).substring(0, 10))))
          .startsWith((i + 1) + " 0 obj");
    }
  }

  /** Marks of each kind, some of which leave the scene on every side. */
  private static Scene everyMark() {
    Scene scene = new Scene(200, 150, "");
    Random random = new Random(1);
    scene.add(
        new Scene.Area(
            List.of(
                new double[] {-20, 30, 120, -10, 230, 90, 90, 170},
                new double[] {60, 40, 70.3, 90, 130, 60.5}),
            Scene.SKY));
    double[] walk = new double[400];
    double[] wave = new double[2000];
    for (int i = 0; i < walk.length; i++) {
      walk[i] = i < 2 ? 80 : walk[i - 2] + 3 * random.nextGaussian();
    }
    for (int i = 0; i < wave.length; i += 2) {
      wave[i] = i * 0.11 - 10;
      wave[i + 1] = 120 + 15 * Math.sin(i / 150.0);
    }
    scene.line(new Scene.Pen(Scene.GREEN, 0.35, 0), walk);
    scene.line(new Scene.Pen(Scene.VERMILLION, 0.9, 3), wave);
    scene.line(new Scene.Pen(Scene.BLUE, 2.4, 0), 10, 10.3, 50, 10.3, 50, 40, 50, 20, 20.2, 60);
    scene.add(new Scene.Dots(random.doubles(60, -2, 160).toArray(), 1.3, Scene.PURPLE));
    scene.add(new Scene.Label("‖q − qₙ‖₁", 150, 20, 7.5, 0.5, false));
    scene.add(new Scene.Label("Im z", 180, 70, 12, 0, true));
    return scene;
  }

  /**
   * PDFBox paints with Java 2D, and shares nothing with our rasterizer. At 648 dpi there are
   * strips.
   */
  @ParameterizedTest
  @ValueSource(ints = {144, 216, 648})
  void aPngShowsWhatAnotherProgramSeesInThePdf(int dpi) throws IOException {
    BufferedImage png = ImageIO.read(new ByteArrayInputStream(Raster.png(everyMark(), dpi)));
    try (PDDocument pdf = Loader.loadPDF(Pdf.of(everyMark()))) {
      PDFRenderer renderer = new PDFRenderer(pdf);
      RenderingHints hints =
          new RenderingHints(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      hints.put(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      renderer.setRenderingHints(hints);
      BufferedImage other = renderer.renderImage(0, dpi / 72f);
      assertThat(List.of(png.getWidth(), png.getHeight()))
          .containsExactly(other.getWidth(), other.getHeight());
      IntSummaryStatistics differences = new IntSummaryStatistics();
      for (int x = 0; x < png.getWidth(); x++) {
        for (int y = 0; y < png.getHeight(); y++) {
          for (int shift = 0; shift < 24; shift += 8) {
            differences.accept(
                Math.abs(
                    (png.getRGB(x, y) >> shift & 0xFF) - (other.getRGB(x, y) >> shift & 0xFF)));
          }
        }
      }
      // No edge is off by half a pixel, and on average the pictures agree to one level in 255.
      assertThat(differences.getMax()).isLessThan(128);
      assertThat(differences.getAverage()).isLessThan(1);
    }
  }

  /** Runs of every length, in rows both nearer and farther apart than deflate can refer back. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 700, 10_922, 10_923})
  void packedPixelsComeBackUnchanged(int width) throws IOException {
    Random random = new Random(width);
    int rows = 12;
    byte[] rgb = new byte[3 * width * rows];
    random.nextBytes(rgb);
    for (int at = 3 * width; at < rgb.length; at += 1 + random.nextInt(3)) {
      int back = random.nextBoolean() ? 3 : 3 * width;
      for (int end = Math.min(rgb.length, at + random.nextInt(300)); at < end; at++) {
        rgb[at] = rgb[at - back];
      }
    }
    Png png = new Png(width);
    png.add(rgb, rows);
    png.add(rgb, rows);
    byte[] file = png.file(1000);
    int[] read =
        ImageIO.read(new ByteArrayInputStream(file))
            .getRaster()
            .getPixels(0, 0, width, 2 * rows, (int[]) null);
    assertThat(read)
        .isEqualTo(IntStream.range(0, read.length).map(k -> rgb[k % rgb.length] & 0xFF).toArray());
    // ImageIO stops at the last pixel, and this reads on to the checksum.
    int data = new String(file, StandardCharsets.ISO_8859_1).indexOf("IDAT") + 4;
    try (InflaterInputStream in =
        new InflaterInputStream(new ByteArrayInputStream(file, data, file.length - data))) {
      assertThat(in.readAllBytes()).hasSize(2 * (rgb.length + rows));
    }
  }
}
