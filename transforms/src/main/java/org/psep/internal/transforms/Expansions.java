package org.psep.internal.transforms;

import java.util.Arrays;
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

  private final Operator fromLeftChild;

  /** From all that {@link #childField} takes, for a left child and for a right one. */
  private final Operator[] toChild = new Operator[2];

  private final Operator[] byTop = new Operator[TOP_BOXES];

  Expansions(double tolerance) {
    order = Math.max(3, (int) Math.ceil(-Math.log(tolerance) / Math.log(3 + Math.sqrt(8))));
    fromLeftChild = new Operator(order, shift(0));
    double[] fromTwoLeft = logMatrix(2);
    for (int side = 0; side < 2; side++) {
      toChild[side] =
          new Operator(order, transposed(shift(side)), fromTwoLeft, logMatrix(side == 0 ? -3 : 3));
    }
    for (int apart = 0; apart < TOP_BOXES; apart++) {
      int nearest = apart > TOP_BOXES / 2 ? apart - TOP_BOXES : apart;
      DoubleUnaryOperator kernel =
          Math.abs(nearest) > 1 ? Kernel::at : x -> x == 0 ? 0 : Math.log(2 * Math.sin(x / 2) / x);
      byTop[apart] =
          new Operator(
              order, matrix(x -> kernel.applyAsDouble((2 * nearest + x) * Math.PI / TOP_BOXES)));
    }
  }

  /** The matrix, row by row, from a child's moments to its parent's. It is triangular. */
  private double[] shift(int side) {
    double centre = side - 0.5;
    double[] shift = new double[order * order];
    for (int k = 0; k < order; k++) {
      int degree = k;
      System.arraycopy(
          series(u -> Math.cos(degree * Math.acos(centre + u / 2))), 0, shift, k * order, k + 1);
    }
    return shift;
  }

  /** The matrix of ln|θ − α|, in half-widths, from the box that lies so many to the left. */
  private double[] logMatrix(int apart) {
    return matrix(x -> Math.log(Math.abs(2 * apart + x)));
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
  private double[] matrix(DoubleUnaryOperator kernel) {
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

  /** The same for four jumps from step i on, whose recurrences the processor can overlap. */
  void addFourJumps(double[] moments, Steps steps, int i, Box.Frame frame) {
    double u0 = frame.of(steps.from[i]);
    double u1 = frame.of(steps.from[i + 1]);
    double u2 = frame.of(steps.from[i + 2]);
    double u3 = frame.of(steps.from[i + 3]);
    double term0 = steps.rise[i];
    double term1 = steps.rise[i + 1];
    double term2 = steps.rise[i + 2];
    double term3 = steps.rise[i + 3];
    double before0 = term0 * u0;
    double before1 = term1 * u1;
    double before2 = term2 * u2;
    double before3 = term3 * u3;
    for (int k = 0; k < order; k++) {
      moments[k] += (term0 + term1) + (term2 + term3);
      double next0 = 2 * u0 * term0 - before0;
      double next1 = 2 * u1 * term1 - before1;
      double next2 = 2 * u2 * term2 - before2;
      double next3 = 2 * u3 * term3 - before3;
      before0 = term0;
      before1 = term1;
      before2 = term2;
      before3 = term3;
      term0 = next0;
      term1 = next1;
      term2 = next2;
      term3 = next3;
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
    double[] forEven = new double[order];
    double[] forOdd = new double[order];
    fold(left, right, forEven, forOdd, 0);
    return fromLeftChild.times(forEven, forOdd);
  }

  /**
   * A child's field: its parent's, and ∫ ln|θ − α| dφ(α) over the boxes that lie two to its left,
   * two to its right, and three away, beyond its sibling.
   */
  double[] childField(
      double[] field,
      int side,
      double[] twoLeft,
      double[] twoRight,
      double[] threeApart,
      double logHalfWidth) {
    double[] forEven = new double[3 * order];
    System.arraycopy(field, 0, forEven, 0, order);
    System.arraycopy(threeApart, 0, forEven, 2 * order, order);
    double[] forOdd = forEven.clone();
    fold(twoLeft, twoRight, forEven, forOdd, order);
    double[] own = toChild[side].times(forEven, forOdd);
    own[0] += (twoLeft[0] + twoRight[0] + threeApart[0]) * logHalfWidth;
    return own;
  }

  /**
   * Lets one product serve two boxes that mirror each other. As T_k(−u) = (−1)ᵏ T_k(u), the right
   * one's matrix is the left one's with the signs (−1)ʲ⁺ᵏ.
   */
  private void fold(double[] left, double[] right, double[] forEven, double[] forOdd, int offset) {
    for (int k = 0; k < order; k++) {
      double signed = (k & 1) == 0 ? right[k] : -right[k];
      forEven[offset + k] = left[k] + signed;
      forOdd[offset + k] = left[k] - signed;
    }
  }

  /**
   * Adds a top box's kernel, less the ln|θ − α| that finer levels sum if the two are neighbours.
   */
  void addTop(double[] field, double[] moments, int apart) {
    double[] own = byTop[Math.floorMod(apart, TOP_BOXES)].times(moments, moments);
    Arrays.setAll(field, k -> field[k] + own[k]);
  }
}
