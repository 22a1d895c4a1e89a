package org.psep.internal.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.numbers.core.Sum;
import org.psep.model.Interval;
import org.psep.model.PiecewiseQuantile;

/**
 * The points of a quantile from which angles are measured. An angle is rounded in proportion to its
 * size, so only near an origin can it resolve a light piece. Both ends are origins, which serves
 * the tails. Another is put into each valley between modes in which rounding would show in the
 * heights.
 */
final class Origins {
  /** Rounding may move a height by this share of the range, as a back-end's own rounding does. */
  static final double ROUNDING = 1e-13;

  /** However little a piece rises, it needs enough angles for a search to stay off its ends. */
  private static final double MOST_BLUR = 1e-6;

  /** Each origin has the whole function prepared again. This many pieces in all take 200 MB. */
  private static final int MOST_PIECES = 1_000_000;

  /** So many valleys get an origin at any size. */
  private static final int FEW = 4;

  private final PiecewiseQuantile q;
  private final Interval range;
  private final List<Stretch> stretches;
  private final int[] starts;

  /** The origins for heights of φ clamped to a range. */
  Origins(PiecewiseQuantile q, Interval range) {
    this.q = q;
    this.range = range;
    PriorityQueue<Stretch> all = new PriorityQueue<>(Comparator.comparingDouble(s -> -s.worstBlur));
    all.add(new Stretch(0, q.size(), q::massBefore, q::massFrom));
    int most = Math.max(FEW, MOST_PIECES / q.size());
    while (all.element().worstBlur > 0 && all.size() <= most) {
      Stretch split = all.remove();
      all.add(stretch(split.first, split.worst));
      all.add(stretch(split.worst, split.last));
    }
    stretches = new ArrayList<>(all);
    stretches.sort(Comparator.comparingInt(s -> s.first));
    starts = stretches.stream().mapToInt(s -> s.first).toArray();
  }

  /** The number of origins, both ends included. */
  int count() {
    return starts.length + 1;
  }

  /** The piece that begins at origin k; the number of pieces for the last. */
  int piece(int k) {
    return k < starts.length ? starts[k] : q.size();
  }

  /** The last origin at or before a piece. */
  int before(int piece) {
    int found = starts.length == 1 ? 0 : Arrays.binarySearch(starts, piece);
    return found >= 0 ? found : -found - 2;
  }

  /**
   * The mass from the origin {@code before(piece)} to a place on that piece; or, negative, from the
   * next origin back to it, if that is less.
   */
  double offset(int origin, int piece, double before, double after) {
    Stretch stretch = stretches.get(origin);
    double forwards = stretch.fromFirst.applyAsDouble(piece) + before * q.mass(piece);
    double backwards = stretch.toLast.applyAsDouble(piece + 1) + after * q.mass(piece);
    return forwards <= backwards ? forwards : -backwards;
  }

  /** The rounding of the nearer end of a piece, as a share of its mass. */
  double blur(int piece) {
    return stretches.get(before(piece)).blur(piece);
  }

  /**
   * The most that the rounding of one piece's ends moves a height; infinite if there is no limit.
   */
  double slip() {
    return stretches.stream().mapToDouble(s -> s.slip).max().orElseThrow();
  }

  private Stretch stretch(int first, int last) {
    double[] fromFirst = new double[last - first + 1];
    double[] toLast = new double[last - first + 1];
    Sum forwards = Sum.create();
    Sum backwards = Sum.create();
    for (int k = 0; k < last - first; k++) {
      fromFirst[k + 1] = forwards.add(q.mass(first + k)).getAsDouble();
      toLast[last - first - 1 - k] = backwards.add(q.mass(last - 1 - k)).getAsDouble();
    }
    return new Stretch(first, last, i -> fromFirst[i - first], i -> toLast[i - first]);
  }

  /** The pieces between two neighbouring origins. */
  private final class Stretch {
    final int first;
    final int last;
    final IntToDoubleFunction fromFirst;
    final IntToDoubleFunction toLast;

    /** The most blurred of the pieces that need a nearer origin; its blur is 0 if none does. */
    int worst;

    double worstBlur;
    double slip;

    Stretch(int first, int last, IntToDoubleFunction fromFirst, IntToDoubleFunction toLast) {
      this.first = first;
      this.last = last;
      this.fromFirst = fromFirst;
      this.toLast = toLast;
      for (int i = first + 1; i < last - 1; i++) {
        // A rise d at the distance m adds d·ln(m), which an error e in m moves by d·e/m.
        double blur = blur(i);
        double rise =
            Math.min(q.left(i + 1), range.upper()) - Math.max(q.right(i - 1), range.lower());
        slip = Math.max(slip, blur > 0.1 ? Double.POSITIVE_INFINITY : blur * rise);
        if (blur > worstBlur && (blur > MOST_BLUR || blur * rise > ROUNDING * range.width())) {
          worst = i;
          worstBlur = blur;
        }
      }
    }

    double blur(int i) {
      return Math.ulp(Math.min(fromFirst.applyAsDouble(i), toLast.applyAsDouble(i + 1)))
          / q.mass(i);
    }
  }
}
