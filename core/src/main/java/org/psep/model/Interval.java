package org.psep.model;

/**
 * A closed interval of the extended real line.
 *
 * @param lower the left end, possibly −∞
 * @param upper the right end, possibly +∞
 */
public record Interval(double lower, double upper) {
  /** Refuses NaN and ends out of order. */
  public Interval {
    if (!(lower <= upper)) {
      throw new IllegalArgumentException("[" + lower + ", " + upper + "] is not an interval");
    }
  }

  /** Returns upper − lower. */
  public double width() {
    return upper - lower;
  }

  /** Tells whether both ends are finite. */
  public boolean isBounded() {
    return Double.isFinite(lower) && Double.isFinite(upper);
  }

  /** Tells whether x lies in the interval, ends included. */
  public boolean contains(double x) {
    return lower <= x && x <= upper;
  }
}
