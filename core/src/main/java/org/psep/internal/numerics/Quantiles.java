package org.psep.internal.numerics;

import java.util.function.DoubleUnaryOperator;

/**
 * Quantiles on a support [a, b], by bisection. A probability near 1 is sought in the other tail,
 * which keeps its digits.
 */
public record Quantiles(DoubleUnaryOperator cdf, DoubleUnaryOperator survival, double a, double b) {
  /**
   * Up to here a probability loses three digits at most, and ties with F or S as it was rounded.
   */
  public static final double NEAR_ONE = 0.999;

  /** The least x with F(x) ≥ u. */
  public double lower(double u) {
    if (checked(u) >= 1) {
      return b;
    }
    return u > NEAR_ONE ? upper(1 - u) : Roots.least(x -> cdf.applyAsDouble(x) >= u, a, b);
  }

  /** The least x with S(x) ≤ s. */
  public double upper(double s) {
    if (checked(s) <= 0) {
      return b;
    }
    return s > NEAR_ONE ? lower(1 - s) : Roots.least(x -> survival.applyAsDouble(x) <= s, a, b);
  }

  private static double checked(double probability) {
    if (Double.isNaN(probability)) {
      throw new IllegalArgumentException("a quantile needs a probability, but was given NaN");
    }
    return probability;
  }
}
