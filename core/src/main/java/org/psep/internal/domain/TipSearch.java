package org.psep.internal.domain;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds the floor's highest point on each of many atoms.
 *
 * <p>The variable is s, the logit of the place on the atom's arc. In it the logarithms at the arc's
 * ends are straight lines, however close the neighbouring jumps are, so parabolas fit well. The
 * floor has one peak on an arc, but between jumps at very different distances it can be level to
 * rounding for hundreds of units of s, and then rise again. So a peak counts only once the floor
 * has been seen clearly below it on both sides, or has been followed to the end of the arc.
 */
public final class TipSearch {
  /** −ln 1e-14: this far beyond the nearest feature, the floor can rise by rounding at most. */
  private static final double DEPTH = 32;

  /** A peak fades as e^−|s| into a level stretch, so strides of 2 see at least a seventh of it. */
  private static final double STRIDE = 2;

  /** A drop of this many tolerances is not rounding. */
  private static final double CLEAR = 100;

  private final Brent.Batch floor;
  private final IntToDoubleFunction least;
  private final IntToDoubleFunction greatest;
  private final double tolerance;

  /** A search on arcs whose s lies between the bounds given, for heights within a tolerance. */
  public TipSearch(
      Brent.Batch floor,
      IntToDoubleFunction least,
      IntToDoubleFunction greatest,
      double tolerance) {
    this.floor = floor;
    this.least = least;
    this.greatest = greatest;
    this.tolerance = tolerance;
  }

  /**
   * How far s must go towards one end of an atom, from the logarithms of its mass and of all the
   * mass beyond that end. Near the end only a fall of φ can lift the floor, and none is nearer than
   * that.
   */
  public static double reach(double logMass, double logBeyond) {
    return DEPTH + Math.max(0, logMass - logBeyond);
  }

  /** The share of an arc that lies before s. That after s is the share before −s. */
  static double share(double s) {
    return s < 0 ? Math.exp(s) / (1 + Math.exp(s)) : 1 / (1 + Math.exp(-s));
  }

  /** The highest point of each arc, searched for from a guess of its s. */
  public Brent.Peaks tips(double[] guess) {
    int[] all = IntStream.range(0, guess.length).toArray();
    Brent.Peaks peaks =
        Brent.maxima(guess, each(all, least), each(all, greatest), floor, tolerance);
    boolean[] moved = new boolean[guess.length];
    walk(peaks, peaks.leftmost(), -STRIDE, moved);
    walk(peaks, peaks.rightmost(), STRIDE, moved);
    int[] again = Arrays.stream(all).filter(i -> moved[i]).toArray();
    if (again.length > 0) {
      Brent.Peaks better =
          Brent.maxima(
              each(again, i -> peaks.s()[i]),
              each(again, i -> peaks.s()[i] - STRIDE),
              each(again, i -> peaks.s()[i] + STRIDE),
              (open, s) -> floor.at(Arrays.stream(open).map(k -> again[k]).toArray(), s),
              tolerance);
      for (int k = 0; k < again.length; k++) {
        peaks.s()[again[k]] = better.s()[k];
        peaks.value()[again[k]] = better.value()[k];
      }
    }
    return peaks;
  }

  /**
   * Goes on from each peak that has no clear drop on one side, and moves it to any higher point.
   */
  private void walk(Brent.Peaks peaks, double[] outermost, double stride, boolean[] moved) {
    double[] best = peaks.value();
    int[] open =
        IntStream.range(0, best.length).filter(i -> !drops(best[i], outermost[i])).toArray();
    double[] s = each(open, i -> peaks.s()[i] + stride);
    while (open.length > 0) {
      double[] values = floor.at(open, s);
      int count = 0;
      for (int k = 0; k < open.length; k++) {
        int i = open[k];
        if (values[k] > best[i]) {
          best[i] = values[k];
          peaks.s()[i] = s[k];
          moved[i] = true;
        }
        boolean inside = least.applyAsDouble(i) < s[k] && s[k] < greatest.applyAsDouble(i);
        if (inside && !drops(best[i], values[k])) {
          open[count] = i;
          s[count++] = s[k] + stride;
        }
      }
      open = Arrays.copyOf(open, count);
      s = Arrays.copyOf(s, count);
    }
  }

  /** Whether a value is clearly below the best. A high floor has a rounding of its own. */
  private boolean drops(double best, double value) {
    return best - value > CLEAR * (tolerance + Math.ulp(best)) || best == Double.POSITIVE_INFINITY;
  }

  private static double[] each(int[] arcs, IntToDoubleFunction value) {
    return Arrays.stream(arcs).mapToDouble(value).toArray();
  }
}
