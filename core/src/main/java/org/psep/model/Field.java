package org.psep.model;

import java.util.Arrays;
import java.util.Objects;

/** A function on part of the plane: values at the corners of triangles, and linear on each. */
public final class Field {
  private final String label;
  private final double[] x;
  private final double[] y;
  private final double[] value;
  private final int[] corners;

  private Field(String label, double[] x, double[] y, double[] value, int[] corners) {
    this.label = label;
    this.x = x;
    this.y = y;
    this.value = value;
    this.corners = corners;
  }

  /**
   * Returns the field with copies of these arrays.
   *
   * @param label its readable name, for a colour bar
   * @param value the value at each point (x, y)
   * @param corners three indices of points for each triangle
   */
  public static Field of(String label, double[] x, double[] y, double[] value, int[] corners) {
    if (x.length != y.length || x.length != value.length) {
      throw new IllegalArgumentException("x, y and value differ in length");
    }
    for (int i = 0; i < x.length; i++) {
      if (!(Double.isFinite(x[i]) && Double.isFinite(y[i]) && Double.isFinite(value[i]))) {
        throw new IllegalArgumentException("point " + i + " or its value is not finite");
      }
    }
    if (corners.length == 0
        || corners.length % 3 != 0
        || Arrays.stream(corners).anyMatch(i -> i < 0 || i >= x.length)) {
      throw new IllegalArgumentException(
          "a field needs triangles, each with the indices of three points");
    }
    return new Field(label, x.clone(), y.clone(), value.clone(), corners.clone());
  }

  /** Returns its readable name. */
  public String label() {
    return label;
  }

  /** Returns the number of triangles. */
  public int size() {
    return corners.length / 3;
  }

  /** Returns corner 0, 1 or 2 of a triangle. */
  public Point corner(int triangle, int corner) {
    return new Point(x[index(triangle, corner)], y[index(triangle, corner)]);
  }

  /** Returns the value at that corner. */
  public double value(int triangle, int corner) {
    return value[index(triangle, corner)];
  }

  private int index(int triangle, int corner) {
    return corners[3 * triangle + Objects.checkIndex(corner, 3)];
  }
}
