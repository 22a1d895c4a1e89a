package org.psep.internal.numerics;

import java.util.Arrays;

/** A growing array of doubles. */
public final class Doubles {
  private double[] values = new double[16];
  private int size;

  public void add(double value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + (size >> 1));
    }
    values[size++] = value;
  }

  public double get(int i) {
    return values[i];
  }

  public void set(int i, double value) {
    values[i] = value;
  }

  public double last() {
    return values[size - 1];
  }

  public int size() {
    return size;
  }

  public double[] toArray() {
    return Arrays.copyOf(values, size);
  }

  /** The values in order, without repeats. */
  public double[] sortedDistinct() {
    double[] sorted = toArray();
    Arrays.sort(sorted);
    int count = 0;
    for (double value : sorted) {
      if (count == 0 || value > sorted[count - 1]) {
        sorted[count++] = value;
      }
    }
    return Arrays.copyOf(sorted, count);
  }
}
