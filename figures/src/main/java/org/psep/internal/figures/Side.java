package org.psep.internal.figures;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.psep.internal.numerics.Doubles;
import org.psep.model.Curve;

/**
 * A floor or a ceiling, thinned to what the eye can see. Its points are x, y, x, y, ….
 *
 * @param shape the polyline without its free slits; heights may be infinite
 * @param tips the tips of the slits that have open strips on both sides
 */
record Side(double[] shape, double[] tips) {
  /** The columns across a window. Each keeps its first, last, lowest and highest point. */
  private static final double COLUMNS = 1500;

  /** Thins a side whose outside is towards {@code outward}·∞. Columns widen beyond the window. */
  static Side of(Curve curve, int outward, Window window) {
    double open = outward * Double.POSITIVE_INFINITY;
    double middle = window.left() + window.width() / 2;
    Doubles shape = new Doubles();
    Doubles tips = new Doubles();
    int i = 0;
    while (i < curve.size()) {
      double t = (curve.x(i) - middle) / window.width();
      double end = curve.x(i) + window.width() * Math.max(1, t * t) / COLUMNS;
      int[] kept = {-1, -1, -1, -1};
      int tip = -1;
      for (int first = i; i < curve.size() && (i == first || curve.x(i) <= end); i++) {
        if (isTip(curve, i, open)) {
          tip = tip < 0 || outward * curve.y(i) < outward * curve.y(tip) ? i : tip;
        } else if (!isInsideStrip(curve, i, open)) {
          kept[0] = kept[0] < 0 ? i : kept[0];
          kept[1] = kept[1] < 0 || curve.y(i) < curve.y(kept[1]) ? i : kept[1];
          kept[2] = kept[2] < 0 || curve.y(i) > curve.y(kept[2]) ? i : kept[2];
          kept[3] = i;
        }
      }
      Arrays.stream(kept)
          .filter(k -> k >= 0)
          .sorted()
          .distinct()
          .forEach(k -> add(shape, curve, k));
      if (tip >= 0) {
        add(tips, curve, tip);
      }
    }
    return new Side(shape.toArray(), tips.toArray());
  }

  static boolean isTip(Curve curve, int i, double open) {
    return i > 0
        && i + 1 < curve.size()
        && curve.y(i - 1) == open
        && curve.y(i + 1) == open
        && curve.y(i) != open
        && curve.x(i - 1) == curve.x(i + 1);
  }

  private static boolean isInsideStrip(Curve curve, int i, double open) {
    return i > 0
        && i + 1 < curve.size()
        && curve.y(i) == open
        && (curve.y(i - 1) == open || isTip(curve, i - 1, open))
        && (curve.y(i + 1) == open || isTip(curve, i + 1, open));
  }

  private static void add(Doubles points, Curve curve, int i) {
    points.add(curve.x(i));
    points.add(curve.y(i));
  }

  Side mirrored() {
    return new Side(mirror(shape), mirror(tips));
  }

  private static double[] mirror(double[] points) {
    return IntStream.range(0, points.length)
        .mapToDouble(i -> i % 2 == 0 ? points[i] : -points[i])
        .toArray();
  }

  /** Each free slit as a ray. */
  List<double[]> slits(int outward) {
    return IntStream.range(0, tips.length / 2)
        .mapToObj(
            k ->
                new double[] {
                  tips[2 * k], tips[2 * k + 1], tips[2 * k], outward * Double.POSITIVE_INFINITY
                })
        .toList();
  }
}
