package org.psep.internal.figures;

import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.util.List;

/** Paints a scene as PNG, one strip of rows after another, so that any size takes little memory. */
final class Raster {
  private static final double MAX_PIXELS = 6e7;
  private static final int STRIP_PIXELS = 1 << 20;

  /** How far, in pixels, the chords of a letter may lie from its curves. */
  private static final double FLATNESS = 0.05;

  private final Canvas canvas;
  private final double scale;
  private final AffineTransform toStrip;

  private Raster(Canvas canvas, double scale, int top) {
    this.canvas = canvas;
    this.scale = scale;
    toStrip = new AffineTransform(scale, 0, 0, scale, 0, -top);
  }

  static byte[] png(Scene scene, int dpi) {
    double scale = Math.min(dpi / 72.0, Math.sqrt(MAX_PIXELS / (scene.width * scene.height)));
    int width = (int) Math.round(scene.width * scale);
    int height = (int) Math.round(scene.height * scale);
    Canvas canvas = new Canvas(width, Math.min(height, 1 + STRIP_PIXELS / width));
    Png png = new Png(width);
    for (int top = 0; top < height; top += canvas.height) {
      canvas.clear();
      scene.marks.forEach(new Raster(canvas, scale, top)::draw);
      png.add(canvas.rgb, Math.min(canvas.height, height - top));
    }
    // With its resolution recorded, the picture has its intended size in a document.
    return png.file((int) Math.round(scale * 72 / 0.0254));
  }

  private void draw(Scene.Mark mark) {
    if (mark instanceof Scene.Lines lines) {
      Scene.Pen pen = lines.pen();
      for (double[] path : lines.paths()) {
        Coverage.line(
            canvas, placed(path), scale * pen.width(), scale * pen.dash(), scale * pen.gap());
      }
      canvas.paint(pen.color(), false);
    } else if (mark instanceof Scene.Area area) {
      fill(area.polygons(), area.color());
    } else if (mark instanceof Scene.Dots dots) {
      double[] centres = placed(dots.centres());
      for (int i = 0; i < centres.length; i += 2) {
        Coverage.dot(canvas, centres[i], centres[i + 1], scale * dots.radius());
      }
      canvas.paint(dots.color(), false);
    } else if (mark instanceof Scene.Label label && !label.text().isBlank()) {
      write(label);
    }
  }

  private double[] placed(double[] points) {
    double[] pixels = new double[points.length];
    toStrip.transform(points, 0, pixels, 0, points.length / 2);
    return pixels;
  }

  private void fill(List<double[]> polygons, int color) {
    for (double[] polygon : polygons) {
      double[] xy = placed(polygon);
      for (int i = 0, before = xy.length - 2; i < xy.length; before = i, i += 2) {
        Coverage.edge(canvas, xy[before], xy[before + 1], xy[i], xy[i + 1]);
      }
    }
    canvas.paint(color, true);
  }

  private void write(Scene.Label label) {
    Lettering text = Lettering.of(label.text());
    AffineTransform place = text.place(label);
    place.preConcatenate(toStrip);
    double[] start = new double[2];
    double[] from = new double[2];
    double[] to = new double[6];
    for (PathIterator it = text.outline().getPathIterator(place, FLATNESS);
        !it.isDone();
        it.next()) {
      int kind = it.currentSegment(to);
      if (kind == PathIterator.SEG_MOVETO) {
        // A contour that is not closed is filled as if it were.
        Coverage.edge(canvas, from[0], from[1], start[0], start[1]);
        System.arraycopy(to, 0, start, 0, 2);
        System.arraycopy(to, 0, from, 0, 2);
      } else if (kind == PathIterator.SEG_LINETO) {
        Coverage.edge(canvas, from[0], from[1], to[0], to[1]);
        System.arraycopy(to, 0, from, 0, 2);
      }
    }
    Coverage.edge(canvas, from[0], from[1], start[0], start[1]);
    canvas.paint(Scene.INK, true);
  }
}
