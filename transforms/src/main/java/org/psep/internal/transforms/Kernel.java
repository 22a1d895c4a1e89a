package org.psep.internal.transforms;

import org.psep.internal.numerics.Polylog;

/** The kernel K(x) = ln|2 sin(x/2)|, and its mean over an arc. */
final class Kernel {
  /** Beyond this many half-widths from an arc's middle, four terms of a series reach rounding. */
  static final double FAR = 25;

  private Kernel() {}

  /** θ − α, brought into [−π, π] without losing digits when the two straddle ±π. */
  static double difference(double theta, double alpha) {
    double x = theta - alpha;
    if (x > Math.PI) {
      return (theta - Math.PI) - (alpha + Math.PI);
    }
    return x < -Math.PI ? (theta + Math.PI) - (alpha - Math.PI) : x;
  }

  /** θ minus the middle of an arc, in [−π, π], measured from the arc's nearer end. */
  static double fromMiddle(double theta, double from, double to) {
    double half = (to - from) / 2;
    double x = theta - (from + half);
    if (x > Math.PI) {
      return (theta - Math.PI) - (from + Math.PI) - half;
    }
    return x < -Math.PI ? (theta + Math.PI) - (to - Math.PI) + half : theta - from - half;
  }

  static double at(double x) {
    return Math.log(Math.abs(2 * halfSine(x)));
  }

  static double halfSine(double x) {
    double r = x * x;
    return r < 1e-4 ? x * (0.5 + r * (-1.0 / 48 + r / 3840)) : Math.sin(x / 2);
  }

  /** The mean of ln|θ − α| for α in [a, b]. */
  static double meanLog(double theta, double a, double b) {
    double half = (b - a) / 2;
    double x = Math.abs((theta - a) - half);
    if (x > FAR * half || half == 0) {
      double r = half == 0 ? 0 : (half / x) * (half / x);
      return Math.log(x) - r * (1.0 / 6 + r * (1.0 / 20 + r * (1.0 / 42 + r / 72)));
    }
    // In units of the width, so that the logarithm of a tiny width does not cancel.
    return Math.log(b - a) - 1 + timesLog((theta - a) / (b - a)) - timesLog((theta - b) / (b - a));
  }

  private static double timesLog(double t) {
    return t == 0 ? 0 : t * Math.log(Math.abs(t));
  }

  /** The mean of K over [x − half, x + half]. */
  static double mean(double x, double half) {
    if (half == 0) {
      return at(x);
    }
    return Math.abs(x) > FAR * half
        ? farMean(halfSine(x), half)
        : (Polylog.clausen(x - half) - Polylog.clausen(x + half)) / (2 * half);
  }

  /**
   * The mean far from the arc, where the difference of Clausen's function cancels: K plus the terms
   * half^2k K^(2k) / (2k + 1)!, in which the derivatives are polynomials in 1/sin²(x/2).
   */
  static double farMean(double halfSine, double half) {
    double w = half * half / 4;
    double ratio = half / (2 * halfSine);
    double c = ratio * ratio;
    double series =
        1.0 / 6
            + (6 * c - 4 * w) / 120
            + (120 * c * (c - w) + 16 * w * w) / 5040
            + (c * (5040 * c * c - 6720 * c * w + 2016 * w * w) - 64 * w * w * w) / 362880;
    return Math.log(Math.abs(2 * halfSine)) - c * series;
  }
}
