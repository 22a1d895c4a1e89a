package org.psep.internal.domain;

import java.util.List;
import org.psep.internal.numerics.Doubles;
import org.psep.internal.numerics.Roots;
import org.psep.model.PiecewiseQuantile;

/**
 * The line, cut at the values that a quantile and a circle function name. The function's values are
 * sums of rises, so values that agree up to rounding are one knot. Cell 2j is knot j, and cell 2j +
 * 1 lies between it and the next.
 */
final class Knots {
  /** How far a sum of rises may be from the value that it stands for. */
  final double rounding;

  // The least and the greatest value of each knot.
  private final double[] lows;
  private final double[] highs;

  Knots(PiecewiseQuantile q, Passes passes) {
    rounding = 16 * Math.ulp(Math.max(-q.left(0), q.right(q.size() - 1)));
    Doubles all = new Doubles();
    for (int i = 0; i < q.size(); i++) {
      all.add(q.left(i));
      all.add(q.right(i));
    }
    for (List<Passes.Arc> pass : List.of(passes.rising(), passes.falling())) {
      for (Passes.Arc arc : pass) {
        all.add(arc.low());
        all.add(arc.high());
      }
    }
    Doubles low = new Doubles();
    Doubles high = new Doubles();
    for (double x : all.sortedDistinct()) {
      if (low.size() == 0 || x - high.last() > rounding) {
        low.add(x);
        high.add(x);
      }
      high.set(high.size() - 1, x);
    }
    lows = low.toArray();
    highs = high.toArray();
  }

  int cells() {
    return 2 * lows.length - 1;
  }

  /** The cell of a value that is one of the knots'. */
  int cellOf(double x) {
    return 2 * Roots.countBelow(highs, x);
  }

  /** Where a cell begins. A knot has no width. */
  double from(int cell) {
    return lows[cell / 2];
  }

  double to(int cell) {
    return lows[(cell + 1) / 2];
  }

  /** Adds an amount that is spread evenly between two of the knots' values to the cells' sums. */
  void spread(double amount, double low, double high, double[] sums) {
    int first = cellOf(low);
    int last = cellOf(high);
    sums[first] += first == last ? amount : 0;
    for (int cell = first + 1; cell < last; cell += 2) {
      sums[cell] += amount * ((to(cell) - from(cell)) / (from(last) - from(first)));
    }
  }
}
