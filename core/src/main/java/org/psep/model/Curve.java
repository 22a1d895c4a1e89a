package org.psep.model;

import java.util.Arrays;

/** A sequence of points. Heights may be infinite, and nothing is NaN. */
public final class Curve {
  final double[] x;
  final double[] y;

  private Curve(double[] x, double[] y) {
    this.x = x;
    this.y = y;
  }

  /** Returns the curve through copies of these coordinates. */
  public static Curve of(double[] x, double[] y) {
    if (x.length != y.length) {
      throw new IllegalArgumentException("x and y differ in length");
    }
    for (int i = 0; i < x.length; i++) {
      if (!Double.isFinite(x[i]) || Double.isNaN(y[i])) {
        throw new IllegalArgumentException("point " + i + " is (" + x[i] + ", " + y[i] + ")");
      }
    }
    return new Curve(x.clone(), y.clone());
  }

  /** The reflection in the real axis. */
  Curve reflected() {
    return new Curve(x, Arrays.stream(y).map(height -> 0 - height).toArray());
  }

  /** Returns the number of points. */
  public int size() {
    return x.length;
  }

  /** Returns the real part of point i. */
  public double x(int i) {
    return x[i];
  }

  /** Returns the height of point i. */
  public double y(int i) {
    return y[i];
  }
}
