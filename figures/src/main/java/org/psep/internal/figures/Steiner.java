package org.psep.internal.figures;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.psep.internal.numerics.Doubles;
import org.psep.model.Curve;

/** Steiner's symmetrization: each vertical section becomes one centred interval of its length. */
final class Steiner {
  private Steiner() {}

  /**
   * The symmetrization about y = axis of a closed anticlockwise polygon, as a closed anticlockwise
   * x, y, x, y, …. It has a vertical side wherever the sections' length jumps.
   */
  static double[] of(Curve polygon, double axis) {
    double[] x =
        IntStream.range(0, polygon.size())
            .mapToDouble(i -> polygon.x(i) + 0.0)
            .sorted()
            .distinct()
            .toArray();
    // The length is linear between the vertices' abscissae. Entry 2k is its limit from the left at
    // x[k], and 2k + 1 that from the right.
    double[] length = new double[2 * x.length];
    for (int i = 1; i < polygon.size(); i++) {
      int from = Arrays.binarySearch(x, polygon.x(i - 1) + 0.0);
      int to = Arrays.binarySearch(x, polygon.x(i) + 0.0);
      // A side that runs leftwards tops an interval of the section, and one rightwards floors it.
      int sign = to < from ? 1 : -1;
      for (int k = 2 * Math.min(from, to) + 1; k <= 2 * Math.max(from, to); k++) {
        double t = (x[k / 2] - x[from]) / (x[to] - x[from]);
        length[k] += sign * ((1 - t) * polygon.y(i - 1) + t * polygon.y(i));
      }
    }
    Doubles points = new Doubles();
    for (int k = 0; k < length.length; k++) {
      add(points, x[k / 2], axis - length[k] / 2);
    }
    for (int k = length.length - 1; k >= 0; k--) {
      add(points, x[k / 2], axis + length[k] / 2);
    }
    return points.toArray();
  }

  private static void add(Doubles points, double x, double y) {
    if (points.size() == 0 || x != points.get(points.size() - 2) || y != points.last()) {
      points.add(x);
      points.add(y);
    }
  }
}
