package org.psep.internal.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.Arrays;

/** Paints a scene with Java 2D, for PNG. */
final class Raster {
  private static final double MAX_PIXELS = 6e7;

  private Raster() {}

  static byte[] png(Scene scene, int dpi) {
    double scale = Math.min(dpi / 72.0, Math.sqrt(MAX_PIXELS / (scene.width * scene.height)));
    int width = (int) Math.round(scene.width * scale);
    int height = (int) Math.round(scene.height * scale);
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
    byte[] pixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    Arrays.fill(pixels, (byte) 0xFF);
    Graphics2D g = image.createGraphics();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.scale(scale, scale);
    scene.marks.forEach(mark -> draw(mark, g));
    g.dispose();
    // With its resolution recorded, the picture has its intended size in a document.
    return Png.of(pixels, width, height, (int) Math.round(scale * 72 / 0.0254));
  }

  /** The image stores blue first, so with red and blue swapped its bytes are in PNG's order. */
  private static Color swapped(int rgb) {
    return new Color(Integer.reverseBytes(rgb) >>> 8);
  }

  private static void draw(Scene.Mark mark, Graphics2D g) {
    if (mark instanceof Scene.Lines lines && !lines.paths().isEmpty()) {
      Scene.Pen pen = lines.pen();
      float[] dashes = pen.dash() > 0 ? new float[] {(float) pen.dash(), (float) pen.gap()} : null;
      g.setColor(swapped(pen.color()));
      g.setStroke(
          new BasicStroke(
              (float) pen.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
      g.draw(Polygons.path(lines.paths()));
    } else if (mark instanceof Scene.Area area && !area.polygons().isEmpty()) {
      g.setColor(swapped(area.color()));
      g.fill(Polygons.path(area.polygons()));
    } else if (mark instanceof Scene.Dots dots) {
      g.setColor(swapped(dots.color()));
      double r = dots.radius();
      for (int i = 0; i < dots.centres().length; i += 2) {
        g.fill(
            new Ellipse2D.Double(dots.centres()[i] - r, dots.centres()[i + 1] - r, 2 * r, 2 * r));
      }
    } else if (mark instanceof Scene.Label label && !label.text().isBlank()) {
      Lettering text = Lettering.of(label.text());
      g.setColor(swapped(Scene.INK));
      g.fill(text.place(label).createTransformedShape(text.outline()));
    }
  }
}
