package org.psep.internal.figures;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** Draws a scene with Java 2D, for PNG and PDF. Text becomes outlines, so a PDF needs no font. */
final class Java2d {
  private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
  private static final double MAX_PIXELS = 6e7;

  private Java2d() {}

  /** Throws whatever the JDK throws if it has no fonts, or no library to read them with. */
  static void tryText() {
    layout("x", 10).getOutline(null);
  }

  static void png(Scene scene, int dpi, OutputStream out) throws IOException {
    double scale = Math.min(dpi / 72.0, Math.sqrt(MAX_PIXELS / (scene.width * scene.height)));
    BufferedImage image =
        new BufferedImage(
            (int) Math.round(scene.width * scale),
            (int) Math.round(scene.height * scale),
            BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D g = image.createGraphics();
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, image.getWidth(), image.getHeight());
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.scale(scale, scale);
    draw(scene, g);

    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    IIOMetadata metadata =
        writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
    // With its resolution recorded, the picture has its intended size in a document.
    IIOMetadataNode resolution = new IIOMetadataNode("pHYs");
    String perMetre = Long.toString(Math.round(scale * 72 / 0.0254));
    resolution.setAttribute("pixelsPerUnitXAxis", perMetre);
    resolution.setAttribute("pixelsPerUnitYAxis", perMetre);
    resolution.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    root.appendChild(resolution);
    metadata.mergeTree(root.getNodeName(), root);
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
  }

  static void pdf(Scene scene, OutputStream out) throws IOException {
    try (PDDocument document = new PDDocument()) {
      PDPage page = new PDPage(new PDRectangle((float) scene.width, (float) scene.height));
      document.addPage(page);
      document.getDocumentInformation().setTitle(scene.title);
      PdfBoxGraphics2D g =
          new PdfBoxGraphics2D(document, (float) scene.width, (float) scene.height);
      draw(scene, g);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawForm(g.getXFormObject());
      }
      // Object streams would raise the version from 1.4 to 1.6, and older pdfTeX warns above 1.5.
      // The drawing itself is deflated all the same.
      document.save(out, CompressParameters.NO_COMPRESSION);
    }
  }

  private static void draw(Scene scene, Graphics2D g) {
    for (Scene.Mark mark : scene.marks) {
      if (mark instanceof Scene.Lines lines && !lines.paths().isEmpty()) {
        Scene.Pen pen = lines.pen();
        float[] dashes =
            pen.dash() > 0
                ? new float[] {(float) pen.dash(), (float) (pen.dash() * 0.6 + 0.8)}
                : null;
        g.setColor(new Color(pen.color()));
        g.setStroke(
            new BasicStroke(
                (float) pen.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        g.draw(Polygons.path(lines.paths()));
      } else if (mark instanceof Scene.Area area && !area.polygons().isEmpty()) {
        g.setColor(new Color(area.color()));
        g.fill(Polygons.path(area.polygons()));
      } else if (mark instanceof Scene.Dots dots) {
        g.setColor(new Color(dots.color()));
        double r = dots.radius();
        for (int i = 0; i < dots.centres().length; i += 2) {
          g.fill(
              new Ellipse2D.Double(dots.centres()[i] - r, dots.centres()[i + 1] - r, 2 * r, 2 * r));
        }
      } else if (mark instanceof Scene.Label label && !label.text().isBlank()) {
        TextLayout text = layout(label.text(), label.size());
        AffineTransform place = AffineTransform.getTranslateInstance(label.x(), label.y());
        place.quadrantRotate(label.upwards() ? -1 : 0);
        place.translate(-label.anchor() * text.getAdvance(), 0);
        g.setColor(new Color(Scene.INK));
        g.fill(text.getOutline(place));
      }
    }
    g.dispose();
  }

  /** Orders and joins the letters. As in SVG, the line as a whole runs from left to right. */
  private static TextLayout layout(String text, double size) {
    Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 10).deriveFont((float) size);
    return new TextLayout(
        text,
        Map.of(
            TextAttribute.FONT, font, TextAttribute.RUN_DIRECTION, TextAttribute.RUN_DIRECTION_LTR),
        EXACT);
  }
}
