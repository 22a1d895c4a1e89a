package org.psep.internal.domain;

import org.psep.internal.numerics.Doubles;

/** Collects the steps of a circle function in order. */
final class StepList {
  final Doubles from = new Doubles();
  final Doubles to = new Doubles();
  final Doubles rise = new Doubles();

  /** Adds a step, unless it is flat. Angles that rounding has put out of order are moved up. */
  void add(double begin, double end, double height) {
    if (height != 0) {
      double start = to.size() == 0 ? begin : Math.max(begin, to.last());
      from.add(start);
      to.add(Math.max(start, end));
      rise.add(height);
    }
  }
}
