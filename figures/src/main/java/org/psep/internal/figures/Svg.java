package org.psep.internal.figures;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;

/** Writes a scene as SVG, with its text as text and its coordinates to a hundredth of a point. */
final class Svg {
  private final Hundredths out = new Hundredths();

  private Svg() {}

  static String of(Scene scene) {
    Svg svg = new Svg();
    svg.out.put(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"",
        scene.width,
        "pt\" height=\"",
        scene.height,
        "pt\" viewBox=\"0 0 ",
        scene.width,
        " ",
        scene.height,
        "\" font-family=\"DejaVu Sans, Helvetica, Arial, sans-serif\" stroke-linejoin=\"round\">\n"
            + "<title>",
        Markup.escape(scene.title),
        "</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>\n");
    scene.marks.forEach(svg::mark);
    return svg.out.put("</svg>\n").toString();
  }

  private void mark(Scene.Mark mark) {
    if (mark instanceof Scene.Lines lines && !lines.paths().isEmpty()) {
      Scene.Pen pen = lines.pen();
      out.put(
          "<path fill=\"none\" stroke=\"", color(pen.color()), "\" stroke-width=\"", pen.width());
      if (pen.dash() > 0) {
        out.put("\" stroke-dasharray=\"", pen.dash(), " ", pen.gap());
      }
      path(lines.paths(), "");
    } else if (mark instanceof Scene.Area area && !area.polygons().isEmpty()) {
      out.put("<path fill=\"", color(area.color()));
      path(area.polygons(), "z");
    } else if (mark instanceof Scene.Dots dots && dots.centres().length > 0) {
      out.put(
          "<path fill=\"none\" stroke-linecap=\"round\" stroke=\"",
          color(dots.color()),
          "\" stroke-width=\"",
          2 * dots.radius());
      path(
          IntStream.range(0, dots.centres().length / 2)
              .mapToObj(i -> Arrays.copyOfRange(dots.centres(), 2 * i, 2 * i + 2))
              .toList(),
          "v.01");
    } else if (mark instanceof Scene.Label label) {
      out.put(
          "<text x=\"",
          label.x(),
          "\" y=\"",
          label.y(),
          "\" font-size=\"",
          label.size(),
          "\" fill=\"",
          color(Scene.INK));
      if (label.anchor() > 0) {
        out.put("\" text-anchor=\"", label.anchor() == 1 ? "end" : "middle");
      }
      if (label.upwards()) {
        out.put("\" transform=\"rotate(-90 ", label.x(), " ", label.y(), ")");
      }
      out.put("\">", Markup.escape(label.text()), "</text>\n");
    }
  }

  private void path(List<double[]> paths, String ending) {
    out.put("\" d=\"");
    for (double[] points : paths) {
      out.put("M");
      for (int i = 0; i < points.length; i += 2) {
        out.point(points[i], points[i + 1], i == points.length - 2 ? ending : i == 0 ? "L" : " ");
      }
    }
    out.put("\"/>\n");
  }

  private static String color(int rgb) {
    return "#" + HexFormat.of().toHexDigits(rgb, 6);
  }
}
