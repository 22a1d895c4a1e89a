package org.psep.internal.constructions;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Maximises many unimodal functions at once by Brent's method, in lockstep, so that each round is
 * one batch for the back-end. Six to nine rounds are typical.
 *
 * <p>The variable is s = logit of the position on an atom's arc. In it the logarithms at the arc's
 * ends are smooth, however close the neighbouring jumps are, so parabolas fit well.
 */
final class TipSearch {
  /** Beyond this the position rounds to an end of the arc. */
  static final double LIMIT = 36;

  private static final int MAX_ROUNDS = 80;
  private static final double FIRST_STEP = 0.5;
  private static final double GOLDEN = 0.381966;

  /** The values of the given functions, each at its own s. */
  interface Batch {
    double[] at(int[] functions, double[] s);
  }

  // The best three points so far, best first, and the bracket around them.
  private final double[] x;
  private final double[] w;
  private final double[] v;
  private final double[] fx;
  private final double[] fw;
  private final double[] fv;
  private final double[] low;
  private final double[] high;
  private final double[] lastStep;
  private final double[] stepBefore;
  private final double tolerance;

  private TipSearch(double[] guess, double[] value, double tolerance) {
    this.tolerance = tolerance;
    x = guess.clone();
    fx = value;
    w = guess.clone();
    v = guess.clone();
    fw = filled(Double.NEGATIVE_INFINITY);
    fv = filled(Double.NEGATIVE_INFINITY);
    low = filled(-LIMIT);
    high = filled(LIMIT);
    lastStep = filled(4);
    stepBefore = filled(4);
  }

  /** The maxima, each to within the tolerance. */
  static double[] maxima(double[] guess, Batch batch, double tolerance) {
    int[] open = IntStream.range(0, guess.length).toArray();
    TipSearch search = new TipSearch(guess, batch.at(open, guess), tolerance);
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
    return search.fx;
  }

  private double[] filled(double value) {
    double[] array = new double[x.length];
    Arrays.fill(array, value);
    return array;
  }

  private double opening(int i, int round) {
    return round == 0 || high[i] == LIMIT ? x[i] + FIRST_STEP : x[i] - FIRST_STEP;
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
