package org.psep.model;

import java.util.Arrays;
import org.apache.commons.numbers.core.Sum;
import org.psep.internal.messages.Text;
import org.psep.internal.numerics.Lazy;

/**
 * A piecewise linear function φ on the circle, as a list of steps in order of angle. Step i changes
 * φ by rise(i), evenly between from(i) and to(i); it is a jump if these are equal. Between steps φ
 * is constant. Several jumps can share an angle.
 *
 * <p>Angles lie in [−π, π], and the doubles ±{@link Math#PI} stand for one and the same point.
 */
public final class CircleFunction {
  private final double[] from;
  private final double[] to;
  private final double[] rise;
  private final double initial;
  private final boolean even;
  private final Lazy<double[]> values = new Lazy<>(this::valuesBeforeSteps);

  private CircleFunction(double[] from, double[] to, double[] rise, double initial, boolean even) {
    this.from = from.clone();
    // A function that only jumps needs its angles once.
    this.to = Arrays.equals(from, to) ? this.from : to.clone();
    this.rise = rise.clone();
    this.initial = initial;
    this.even = even;
  }

  /** Returns the function that starts from a value at −π. Its rises must sum to 0. */
  public static CircleFunction of(double initial, double[] from, double[] to, double[] rise) {
    check(-Math.PI, from, to, rise);
    Sum net = Sum.create();
    double variation = 0;
    for (double step : rise) {
      net.add(step);
      variation += Math.abs(step);
    }
    if (Math.abs(net.getAsDouble()) > 1e-9 * variation) {
      throw new IllegalArgumentException("the rises sum to " + net.getAsDouble() + ", not to 0");
    }
    return new CircleFunction(from, to, rise, initial, false);
  }

  /** Returns the even function that starts from a value at 0 and has these steps on [0, π]. */
  public static CircleFunction even(double atZero, double[] from, double[] to, double[] rise) {
    check(0, from, to, rise);
    Sum atPi = Sum.create();
    atPi.add(atZero);
    for (double step : rise) {
      atPi.add(step);
    }
    return new CircleFunction(from, to, rise, atPi.getAsDouble(), true);
  }

  /** Tells whether φ is even, so that steps i and size() − 1 − i mirror each other. */
  public boolean isEven() {
    return even;
  }

  /** Returns the number of steps around the whole circle. */
  public int size() {
    return even ? 2 * rise.length : rise.length;
  }

  /** Returns the angle at which step i begins. */
  public double from(int i) {
    return entry(from, to, i);
  }

  /** Returns the angle at which step i ends. */
  public double to(int i) {
    return entry(to, from, i);
  }

  /** Returns the change of φ over step i, which is negative if φ falls. */
  public double rise(int i) {
    return entry(rise, rise, i);
  }

  /** Returns φ(θ) for θ in [−π, π]; at a jump, the limit from the left. */
  public double valueAt(double theta) {
    if (!(Math.abs(theta) <= Math.PI)) {
      throw new IllegalArgumentException(
          "the angle " + Text.exact(theta) + " lies outside [-π, π]");
    }
    int low = 0;
    int high = size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (to(middle) < theta) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    double value = values.get()[low];
    return low < size() && from(low) < theta
        ? value + rise(low) * ((theta - from(low)) / (to(low) - from(low)))
        : value;
  }

  private double entry(double[] direct, double[] mirrored, int i) {
    if (!even) {
      return direct[i];
    }
    return i < rise.length ? -mirrored[rise.length - 1 - i] : direct[i - rise.length];
  }

  private double[] valuesBeforeSteps() {
    double[] before = new double[size() + 1];
    Sum sum = Sum.create();
    before[0] = sum.add(initial).getAsDouble();
    for (int i = 0; i < size(); i++) {
      before[i + 1] = sum.add(rise(i)).getAsDouble();
    }
    return before;
  }

  private static void check(double start, double[] from, double[] to, double[] rise) {
    if (from.length != to.length || from.length != rise.length) {
      throw new IllegalArgumentException("from, to and rise differ in length");
    }
    double reached = start;
    for (int i = 0; i < rise.length; i++) {
      if (!(reached <= from[i]
          && from[i] <= to[i]
          && to[i] <= Math.PI
          && Double.isFinite(rise[i]))) {
        throw new IllegalArgumentException(
            "step "
                + i
                + " on "
                + Text.interval(from[i], to[i])
                + " is out of order or not finite");
      }
      reached = to[i];
    }
  }
}
