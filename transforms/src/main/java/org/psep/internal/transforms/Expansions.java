package org.psep.internal.transforms;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Chebyshev expansions on a box, whose coordinate u runs over [−1, 1], and the operators between
 * them. A box's <em>moments</em> are ∫ T_k(u) dφ, and its <em>field</em> is the Chebyshev series of
 * what far sources contribute in it. With one box in between, the error of p terms falls as (3 +
 * √8)⁻ᵖ. Only the distances of boxes enter, so one set of operators serves every level.
 */
final class Expansions {
  /** The boxes of the coarsest level. With eight, a box next to ±π can be turned by 2π exactly. */
  static final int TOP_BOXES = 8;

  final int order;

  // Each operator is a matrix, row by row. Index 0 is for a left child, and 1 for a right one.
  private final double[][] toParent = new double[2][];
  private final double[][] toChild = new double[2][];
  private final double[][] byLog = new double[7][];
  private final double[][] byTop = new double[TOP_BOXES][];

  Expansions(double tolerance) {
    order = Math.max(3, (int) Math.ceil(-Math.log(tolerance) / Math.log(3 + Math.sqrt(8))));
    for (int side = 0; side < 2; side++) {
      double centre = side - 0.5;
      double[] shift = new double[order * order];
      for (int k = 0; k < order; k++) {
        int degree = k;
        System.arraycopy(
            series(u -> Math.cos(degree * Math.acos(centre + u / 2))), 0, shift, k * order, k + 1);
      }
      toParent[side] = shift;
      toChild[side] = transposed(shift);
    }
    for (int apart : new int[] {-3, -2, 2, 3}) {
      byLog[apart + 3] = operator(x -> Math.log(Math.abs(2 * apart + x)));
    }
    for (int apart = 0; apart < TOP_BOXES; apart++) {
      int nearest = apart > TOP_BOXES / 2 ? apart - TOP_BOXES : apart;
      DoubleUnaryOperator kernel =
          Math.abs(nearest) > 1 ? Kernel::at : x -> x == 0 ? 0 : Math.log(2 * Math.sin(x / 2) / x);
      byTop[apart] = operator(x -> kernel.applyAsDouble((2 * nearest + x) * Math.PI / TOP_BOXES));
    }
  }

  private double[] series(DoubleUnaryOperator f) {
    double[] values =
        IntStream.range(0, order).mapToDouble(i -> f.applyAsDouble(cosine(1, i))).toArray();
    return IntStream.range(0, order)
        .mapToDouble(
            k ->
                IntStream.range(0, order).mapToDouble(i -> values[i] * cosine(k, i)).sum()
                    * (k == 0 ? 1 : 2)
                    / order)
        .toArray();
  }

  /** T_k at node i. */
  private double cosine(int k, int i) {
    return Math.cos(Math.PI * (k * (2 * i + 1) % (4 * order)) / (2 * order));
  }

  /** The matrix from moments to a field, for a kernel in the difference of the two coordinates. */
  private double[] operator(DoubleUnaryOperator kernel) {
    double[][] atNodes =
        IntStream.range(0, order)
            .mapToObj(i -> series(v -> kernel.applyAsDouble(cosine(1, i) - v)))
            .toArray(double[][]::new);
    double[] matrix = new double[order * order];
    for (int j = 0; j < order; j++) {
      for (int i = 0; i < order; i++) {
        double weight = cosine(j, i) * (j == 0 ? 1 : 2) / order;
        for (int k = 0; k < order; k++) {
          matrix[j * order + k] += weight * atNodes[i][k];
        }
      }
    }
    return matrix;
  }

  private double[] transposed(double[] matrix) {
    return IntStream.range(0, matrix.length)
        .mapToDouble(i -> matrix[i % order * order + i / order])
        .toArray();
  }

  /** Adds the moments of a jump at u. */
  void addJump(double[] moments, double rise, double u) {
    double before = rise * u;
    double term = rise;
    for (int k = 0; k < order; k++) {
      moments[k] += term;
      double next = 2 * u * term - before;
      before = term;
      term = next;
    }
  }

  /**
   * Adds the moments of a rise spread over [a, b], from divided differences, which do not cancel.
   */
  void addArc(double[] moments, double rise, double a, double b) {
    moments[0] += rise;
    moments[1] += rise * (a + b) / 2;
    double valueBefore = a;
    double value = 2 * a * a - 1;
    double slopeBefore = 1;
    double slope = 2 * (a + b);
    for (int k = 2; k < order; k++) {
      double nextSlope = 2 * (b * slope + value) - slopeBefore;
      moments[k] += rise * (nextSlope / (k + 1) - slopeBefore / (k - 1)) / 2;
      double nextValue = 2 * a * value - valueBefore;
      valueBefore = value;
      value = nextValue;
      slopeBefore = slope;
      slope = nextSlope;
    }
  }

  double[] parentMoments(double[] left, double[] right) {
    double[] moments = new double[order];
    apply(toParent[0], left, moments);
    apply(toParent[1], right, moments);
    return moments;
  }

  double[] childField(double[] field, int side) {
    double[] own = new double[order];
    apply(toChild[side], field, own);
    return own;
  }

  /**
   * Adds ∫ ln|θ − α| dφ(α) over the box that lies {@code apart} boxes to the left, for ±2 or ±3.
   */
  void addLog(double[] field, double[] moments, int apart, double logHalfWidth) {
    apply(byLog[apart + 3], moments, field);
    field[0] += moments[0] * logHalfWidth;
  }

  /**
   * Adds a top box's kernel, less the ln|θ − α| that finer levels sum if the two are neighbours.
   */
  void addTop(double[] field, double[] moments, int apart) {
    apply(byTop[Math.floorMod(apart, TOP_BOXES)], moments, field);
  }

  /** Two rows at a time, so that the additions overlap. */
  private void apply(double[] matrix, double[] in, double[] out) {
    for (int j = 0; j < order; j += 2) {
      int first = j * order;
      int second = Math.min(j + 1, order - 1) * order;
      double upper = 0;
      double lower = 0;
      for (int k = 0; k < order; k++) {
        upper += matrix[first + k] * in[k];
        lower += matrix[second + k] * in[k];
      }
      out[j] += upper;
      if (j + 1 < order) {
        out[j + 1] += lower;
      }
    }
  }
}
