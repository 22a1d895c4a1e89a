package org.psep.internal.domain;

import java.util.Arrays;
import org.psep.model.CircleFunction;

/** Collects the steps of a circle function in order. */
final class StepList {
  private final double[] from;
  private final double[] to;
  private final double[] rise;
  private int size;

  /** Room for so many steps. If they are all jumps, one array holds both their ends. */
  StepList(int most, boolean onlyJumps) {
    from = new double[most];
    to = onlyJumps ? from : new double[most];
    rise = new double[most];
  }

  /** Adds a step, unless it is flat. Angles that rounding has put out of order are moved up. */
  void add(double begin, double end, double height) {
    if (height != 0) {
      double start = size == 0 ? begin : Math.max(begin, to[size - 1]);
      from[size] = start;
      to[size] = Math.max(start, end);
      rise[size++] = height;
    }
  }

  /** The even function with these steps on [0, π]. */
  CircleFunction even(double atZero) {
    return CircleFunction.even(atZero, filled(from), filled(to), filled(rise));
  }

  /** The function with these steps on [−π, π]. */
  CircleFunction whole(double initial) {
    return CircleFunction.of(initial, filled(from), filled(to), filled(rise));
  }

  private double[] filled(double[] array) {
    return size == array.length ? array : Arrays.copyOf(array, size);
  }
}
