package org.psep.internal.figures;

import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.zip.Deflater;

/** Writes a scene as a PDF of one page, in version 1.4, since older pdfTeX warns above 1.5. */
final class Pdf {
  /** The catalog, the page tree, the page, its content and the title come before the texts. */
  private static final int FIRST_TEXT = 6;

  /** Each text's outline as a finished object, which every figure with that text reuses. */
  private static final Map<Lettering, byte[]> FORMS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Hundredths content = new Hundredths();
  private final List<Lettering> texts = new ArrayList<>();

  private Pdf() {}

  static byte[] of(Scene scene) {
    Pdf pdf = new Pdf();
    // A scene's y runs downwards, and its joins are round.
    pdf.content.put("1 0 0 -1 0 ", scene.height, " cm 1 j\n");
    scene.marks.forEach(pdf::mark);
    Hundredths page = new Hundredths();
    page.put("<</Type/Page/Parent 2 0 R/MediaBox[0 0 ", scene.width, " ", scene.height);
    page.put("]/Contents 4 0 R/Resources<</XObject<<");
    for (int i = 0; i < pdf.texts.size(); i++) {
      page.put("/T", i, " ", FIRST_TEXT + i, " 0 R");
    }
    String title = HexFormat.of().formatHex(scene.title.getBytes(StandardCharsets.UTF_16));
    List<byte[]> objects = new ArrayList<>();
    objects.add(ascii("<</Type/Catalog/Pages 2 0 R>>"));
    objects.add(ascii("<</Type/Pages/Kids[3 0 R]/Count 1>>"));
    objects.add(ascii(page + ">>>>>>"));
    objects.add(stream("", pdf.content));
    objects.add(ascii("<</Title<" + title + ">>>"));
    pdf.texts.forEach(text -> objects.add(FORMS.computeIfAbsent(text, Pdf::form)));
    return file(objects);
  }

  private void mark(Scene.Mark mark) {
    if (mark instanceof Scene.Lines lines && !lines.paths().isEmpty()) {
      Scene.Pen pen = lines.pen();
      color(pen.color(), "RG");
      content.put(pen.width(), " w 0 J [");
      if (pen.dash() > 0) {
        content.put(pen.dash(), " ", pen.gap());
      }
      content.put("] 0 d\n");
      path(lines.paths(), "S");
    } else if (mark instanceof Scene.Area area && !area.polygons().isEmpty()) {
      color(area.color(), "rg");
      path(area.polygons(), "f");
    } else if (mark instanceof Scene.Dots dots && dots.centres().length > 0) {
      color(dots.color(), "RG");
      content.put(2 * dots.radius(), " w 1 J [] 0 d\n");
      double[] at = dots.centres();
      for (int i = 0; i < at.length; i += 2) {
        // The round caps of a very short line.
        content.point(at[i], at[i + 1], " m ").point(at[i], at[i + 1] + 0.01, " l\n");
      }
      content.put("S\n");
    } else if (mark instanceof Scene.Label label && !label.text().isBlank()) {
      Lettering text = Lettering.of(label.text());
      if (!texts.contains(text)) {
        texts.add(text);
      }
      AffineTransform place = text.place(label);
      color(Scene.INK, "rg");
      content.put("q ", fine(place.getScaleX()), fine(place.getShearY()));
      content.put(fine(place.getShearX()), fine(place.getScaleY()));
      content.point(place.getTranslateX(), place.getTranslateY(), " cm ");
      content.put("/T", texts.indexOf(text), " Do Q\n");
    }
  }

  private void path(List<double[]> paths, String painting) {
    for (double[] points : paths) {
      for (int i = 0; i < points.length; i += 2) {
        content.point(points[i], points[i + 1], i == 0 ? " m\n" : " l\n");
      }
    }
    content.put(painting, "\n");
  }

  private void color(int rgb, String operator) {
    for (int shift = 16; shift >= 0; shift -= 8) {
      content.put(fine((rgb >> shift & 0xFF) / 255.0));
    }
    content.put(operator, " ");
  }

  /** A number that hundredths would spoil, and a space. PDF has no exponents. */
  private static String fine(double x) {
    return BigDecimal.valueOf(Math.round(x * 1e8), 8).toPlainString() + " ";
  }

  private static byte[] form(Lettering text) {
    Hundredths path = new Hundredths();
    double[] p = new double[6];
    double x = 0;
    double y = 0;
    for (PathIterator it = text.outline().getPathIterator(null); !it.isDone(); it.next()) {
      int kind = it.currentSegment(p);
      if (kind == PathIterator.SEG_CLOSE) {
        continue;
      }
      int end = kind == PathIterator.SEG_CUBICTO ? 4 : kind == PathIterator.SEG_QUADTO ? 2 : 0;
      if (kind == PathIterator.SEG_CUBICTO) {
        path.point(p[0], p[1], " ").point(p[2], p[3], " ");
      } else if (kind == PathIterator.SEG_QUADTO) {
        // PDF has only cubics, whose control points lie two thirds of the way to a parabola's.
        path.point((x + 2 * p[0]) / 3, (y + 2 * p[1]) / 3, " ");
        path.point((p[2] + 2 * p[0]) / 3, (p[3] + 2 * p[1]) / 3, " ");
      }
      x = p[end];
      y = p[end + 1];
      path.point(x, y, end > 0 ? " c\n" : kind == PathIterator.SEG_MOVETO ? " m\n" : " l\n");
    }
    // A viewer clips to this box, so it leaves room for smoothed edges.
    Rectangle2D box = text.outline().getBounds2D();
    double room = Lettering.EM / 2;
    Hundredths keys = new Hundredths().put("/Type/XObject/Subtype/Form/Resources<<>>/BBox[");
    keys.point(box.getMinX() - room, box.getMinY() - room, " ");
    keys.point(box.getMaxX() + room, box.getMaxY() + room, "]");
    return stream(keys.toString(), path.put("f"));
  }

  private static byte[] stream(String keys, Hundredths text) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    deflater.setInput(ascii(text.toString()));
    deflater.finish();
    byte[] buffer = new byte[8192];
    while (!deflater.finished()) {
      packed.write(buffer, 0, deflater.deflate(buffer));
    }
    deflater.end();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(
        ascii("<<" + keys + "/Filter/FlateDecode/Length " + packed.size() + ">>\nstream\n"));
    out.writeBytes(packed.toByteArray());
    out.writeBytes(ascii("\nendstream"));
    return out.toByteArray();
  }

  /** The objects, numbered from 1, and the table of their offsets. */
  private static byte[] file(List<byte[]> objects) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    // Bytes above 127 in the second line tell other programs that the file is binary.
    out.writeBytes("%PDF-1.4\n%äöüß\n".getBytes(StandardCharsets.ISO_8859_1));
    int size = objects.size() + 1;
    StringBuilder table = new StringBuilder("xref\n0 " + size + "\n0000000000 65535 f \n");
    for (int i = 1; i < size; i++) {
      String offset = Integer.toString(out.size());
      table.append("0".repeat(10 - offset.length())).append(offset).append(" 00000 n \n");
      out.writeBytes(ascii(i + " 0 obj\n"));
      out.writeBytes(objects.get(i - 1));
      out.writeBytes(ascii("\nendobj\n"));
    }
    table.append("trailer\n<</Size ").append(size).append("/Root 1 0 R/Info 5 0 R>>\n");
    out.writeBytes(ascii(table + "startxref\n" + out.size() + "\n%%EOF\n"));
    return out.toByteArray();
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
