package org.psep.internal.figures;

/** How much of each pixel a polygon or a line covers. All lengths are in pixels. */
final class Coverage {
  /** Lines run on this far. Where two meet, each would cover half a pixel and leave a pale seam. */
  private static final double OVERHANG = 0.4;

  private Coverage() {}

  /**
   * Marks the area to the right of a polygon's edge, with the sign of its direction. The steps of
   * all edges sum to the mean winding number in each pixel.
   */
  static void edge(Canvas canvas, double x0, double y0, double x1, double y1) {
    double top = clamp(y0 < y1 ? y0 : y1, 0, canvas.height);
    double bottom = clamp(y0 < y1 ? y1 : y0, 0, canvas.height);
    double slope = (x1 - x0) / (y1 - y0);
    for (double y = top; y < bottom; ) {
      int j = (int) y;
      double end = j + 1 < bottom ? j + 1 : bottom;
      double a = x0 + slope * (y - y0);
      double b = x0 + slope * (end - y0);
      inRow(canvas, j, a < b ? a : b, a < b ? b : a, y0 < y1 ? end - y : y - end);
      y = end;
    }
  }

  /** The part of an edge in one row, which spans a signed height between two abscissae. */
  private static void inRow(Canvas canvas, int j, double left, double right, double height) {
    double from = left;
    do {
      // Whatever lies left of the canvas acts as if on its first edge.
      int i = (int) clamp(from, 0, canvas.width);
      double to = from < 0 ? Math.min(right, 0) : i + 1 < right ? i + 1 : right;
      double part = left < right ? height * (to - from) / (right - left) : height;
      double outside = from < 0 ? 0 : (from + to) / 2 - i;
      canvas.step(i, j, part * (1 - outside));
      canvas.step(i + 1, j, part * outside);
      from = to;
    } while (from < right && from < canvas.width);
  }

  /** Marks a disc. */
  static void dot(Canvas canvas, double x, double y, double radius) {
    // The band between two tangents holds too much of a disc that is smaller than a pixel.
    double area = Math.PI * radius * radius;
    int lastRow = last(y + radius, canvas.height);
    int lastColumn = last(x + radius, canvas.width);
    for (int j = first(y - radius); j <= lastRow; j++) {
      for (int i = first(x - radius); i <= lastColumn; i++) {
        double dx = i + 0.5 - x;
        double dy = j + 0.5 - y;
        double share = across(Math.sqrt(dx * dx + dy * dy), radius);
        if (share > 0) {
          canvas.cover(i, j, area < 1 ? share * area / (2 * radius) : share);
        }
      }
    }
  }

  /** Marks a polyline with round joins and square-cut ends. A dash of 0 makes it solid. */
  static void line(Canvas canvas, double[] xy, double width, double dash, double gap) {
    double[] lengths = new double[xy.length / 2];
    for (int k = 1; k < lengths.length; k++) {
      double dx = xy[2 * k] - xy[2 * k - 2];
      double dy = xy[2 * k + 1] - xy[2 * k - 1];
      lengths[k] = lengths[k - 1] + Math.sqrt(dx * dx + dy * dy);
    }
    Stroke stroke = new Stroke(width / 2, lengths[lengths.length - 1], dash, dash + gap);
    for (int k = 1; k < lengths.length; k++) {
      if (lengths[k] > lengths[k - 1]) {
        stroke.segment(canvas, xy, 2 * k - 2, lengths[k - 1], lengths[k] - lengths[k - 1]);
      }
    }
  }

  private record Stroke(double radius, double total, double dash, double period) {
    /** The pixels within reach of the segment that begins at xy[at], a length along the line. */
    void segment(Canvas canvas, double[] xy, int at, double before, double length) {
      double x0 = xy[at];
      double y0 = xy[at + 1];
      double dx = (xy[at + 2] - x0) / length;
      double dy = (xy[at + 3] - y0) / length;
      double left = Math.min(x0, xy[at + 2]) - radius;
      double right = Math.max(x0, xy[at + 2]) + radius;
      double halfChord = (radius + 0.5) / Math.abs(dy);
      int lastRow = last(Math.max(y0, xy[at + 3]) + radius, canvas.height);
      for (int j = first(Math.min(y0, xy[at + 3]) - radius); j <= lastRow; j++) {
        double v = j + 0.5 - y0;
        // Where the row crosses the line. Along a level one these are NaN, and the box decides.
        double from = x0 + v * dx / dy - halfChord;
        double to = x0 + v * dx / dy + halfChord;
        int lastColumn = last(to < right ? to : right, canvas.width);
        for (int i = first(from > left ? from : left); i <= lastColumn; i++) {
          double u = i + 0.5 - x0;
          double along = u * dx + v * dy;
          double aside = u * dy - v * dx;
          double beyond = along - clamp(along, 0, length);
          double share = across(Math.sqrt(aside * aside + beyond * beyond), radius);
          if (share > 0) {
            canvas.cover(i, j, share * (inked(before + along + 0.5) - inked(before + along - 0.5)));
          }
        }
      }
    }

    /** The length that is drawn up to a place along the line. */
    private double inked(double place) {
      double s = clamp(place, -OVERHANG, total + OVERHANG);
      if (dash == 0) {
        return s;
      }
      int whole = (int) (s / period);
      return whole * dash + Math.min(dash, s - whole * period);
    }
  }

  /** The share of a pixel in a band, whose middle passes at a distance from the pixel's centre. */
  private static double across(double distance, double radius) {
    return clamp(distance + radius, -0.5, 0.5) - clamp(distance - radius, -0.5, 0.5);
  }

  private static int first(double coordinate) {
    return Math.max(0, (int) coordinate);
  }

  private static int last(double coordinate, int size) {
    return coordinate < 0 ? -1 : Math.min(size - 1, (int) coordinate);
  }

  private static double clamp(double x, double low, double high) {
    return x < low ? low : x > high ? high : x;
  }
}
