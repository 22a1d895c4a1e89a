package org.psep.internal.domain;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Maximises many unimodal functions at once, in lockstep, so that each round is one batch for the
 * back-end. Six to nine rounds are typical. The method is that of R. P. Brent, <i>Algorithms for
 * Minimization without Derivatives</i> (1973), chapter 5, but it stops on the value, not the place.
 */
public final class Brent {
  private static final int MAX_ROUNDS = 80;
  private static final double FIRST_STEP = 0.5;
  private static final double GOLDEN = 0.381966;

  /** The values of the given functions, each at its own s. */
  public interface Batch {
    double[] at(int[] functions, double[] s);
  }

  /**
   * Where each search ended.
   *
   * @param leftmost the value at the least s that was tried; {@code rightmost} likewise
   */
  public record Peaks(double[] s, double[] value, double[] leftmost, double[] rightmost) {}

  // The best three points so far, best first, and the bracket around them.
  private final double[] x;
  private final double[] w;
  private final double[] v;
  private final double[] fx;
  private final double[] fw;
  private final double[] fv;
  private final double[] low;
  private final double[] high;
  private final double[] leftmost;
  private final double[] rightmost;

  /** Bit 1 is set once a point left of the best has been tried, and bit 2 for the right. */
  private final byte[] closed;

  private final double[] lastStep;
  private final double[] stepBefore;
  private final double tolerance;

  private Brent(double[] guess, double[] value, double[] low, double[] high, double tolerance) {
    this.tolerance = tolerance;
    this.low = low;
    this.high = high;
    x = guess.clone();
    fx = value;
    w = guess.clone();
    v = guess.clone();
    fw = filled(Double.NEGATIVE_INFINITY);
    fv = filled(Double.NEGATIVE_INFINITY);
    leftmost = value.clone();
    rightmost = value.clone();
    closed = new byte[guess.length];
    lastStep = filled(4);
    stepBefore = filled(4);
  }

  /** The maxima, each to within the tolerance. The brackets are overwritten. */
  static Peaks maxima(double[] guess, double[] low, double[] high, Batch batch, double tolerance) {
    int[] open = IntStream.range(0, guess.length).toArray();
    Brent search = new Brent(guess, batch.at(open, guess), low, high, tolerance);
    for (int round = 0; round < MAX_ROUNDS; round++) {
      double[] next = new double[open.length];
      int count = 0;
      for (int i : open) {
        double s = round < 2 ? search.opening(i, round) : search.propose(i);
        if (!Double.isNaN(s)) {
          open[count] = i;
          next[count++] = s;
        }
      }
      if (count == 0) {
        break;
      }
      open = Arrays.copyOf(open, count);
      double[] values = batch.at(open, Arrays.copyOf(next, count));
      for (int k = 0; k < count; k++) {
        search.accept(open[k], next[k], values[k]);
      }
    }
    return new Peaks(search.x, search.fx, search.leftmost, search.rightmost);
  }

  private double[] filled(double value) {
    double[] array = new double[x.length];
    Arrays.fill(array, value);
    return array;
  }

  private double opening(int i, int round) {
    return round == 0 || (closed[i] & 2) == 0 ? x[i] + FIRST_STEP : x[i] - FIRST_STEP;
  }

  /** The next point to try, or NaN once the maximum is known. */
  private double propose(int i) {
    double slopeW = (fw[i] - fx[i]) / (w[i] - x[i]);
    double slopeV = (fv[i] - fx[i]) / (v[i] - x[i]);
    double bend = (slopeV - slopeW) / (w[i] - v[i]);
    double step = (slopeW + bend * (w[i] - x[i])) / (2 * bend);
    // The vertex is off by about this much, because of the third derivative.
    double doubt = Math.abs((w[i] - x[i]) * (v[i] - x[i])) / 2;
    double shortfall = bend * Math.pow(Math.abs(step) + doubt, 2);
    boolean flat = Math.abs(fx[i] - fv[i]) <= tolerance && Math.abs(fx[i] - fw[i]) <= tolerance;
    if ((bend > 0 && shortfall <= tolerance)
        || flat
        || high[i] - low[i] < 1e-7
        || Double.isInfinite(fx[i])) {
      return Double.NaN;
    }
    double room = high[i] - x[i] > x[i] - low[i] ? high[i] - x[i] : low[i] - x[i];
    if (bend > 0
        && Math.abs(step) < stepBefore[i] / 2
        && low[i] < x[i] + step
        && x[i] + step < high[i]) {
      // A step too short to show above the noise would spoil the next parabola.
      double least =
          Math.min(Math.abs(room) / 2, Math.max(Math.sqrt(tolerance / bend), doubt / 100));
      step = Math.abs(step) < least ? Math.copySign(least, room) : step;
      stepBefore[i] = lastStep[i];
    } else {
      step = Math.copySign(Math.min(GOLDEN * Math.abs(room), 3 * Math.abs(v[i] - x[i])), room);
      stepBefore[i] = Math.min(8, Math.abs(room));
    }
    lastStep[i] = Math.abs(step);
    return x[i] + step;
  }

  private void accept(int i, double s, double value) {
    boolean best = value > fx[i];
    if (s < x[i] && (closed[i] & 1) == 0) {
      leftmost[i] = value;
    } else if (s > x[i] && (closed[i] & 2) == 0) {
      rightmost[i] = value;
    }
    closed[i] |= (byte) (best == s > x[i] ? 1 : 2);
    if (best == s > x[i]) {
      low[i] = best ? x[i] : s;
    } else {
      high[i] = best ? x[i] : s;
    }
    if (value >= fw[i]) {
      v[i] = w[i];
      fv[i] = fw[i];
      w[i] = best ? x[i] : s;
      fw[i] = best ? fx[i] : value;
    } else if (value >= fv[i]) {
      v[i] = s;
      fv[i] = value;
    }
    if (best) {
      x[i] = s;
      fx[i] = value;
    }
  }
}
