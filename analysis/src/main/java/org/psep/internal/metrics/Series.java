package org.psep.internal.metrics;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.psep.model.Estimate;

/**
 * Sums positive terms that behave like a few geometric series, by Wynn's ε-algorithm (Math. Tables
 * Aids Comput. 10, 1956), as QUADPACK's QAGS does at a singular end. Late terms may be noisy.
 */
final class Series {
  /** Four ratios' worth of first extrapolations, which is the least that shows an error. */
  static final int LEAST_TERMS = 7;

  /** How many geometric series are fitted at most. More would magnify the noise. */
  private static final int MOST_SERIES = 5;

  /** An extrapolation's error is judged by its distance from so many before it. */
  private static final int COMPARED = 3;

  /** By how many of its estimated errors an extrapolation may really be off. */
  private static final double SAFETY = 8;

  /** A ratio is taken for 1 if it is this close, since exponents are rounded too. */
  private static final double ROUNDING = 1e-12;

  /** A ratio that is not known to this accuracy cannot be said to equal 1. */
  private static final double VAGUE = 1e-4;

  /** A ratio that no noise explains, and that shows divergence as it stands. */
  private static final double GROWING = 1.5;

  private static final Estimate INFINITE = new Estimate(Double.POSITIVE_INFINITY, 0);
  private static final Estimate UNKNOWN = new Estimate(Double.NaN, Double.NaN);

  private Series() {}

  /**
   * The sum of the series that begins so: infinite if it diverges, and NaN if that is unclear.
   *
   * @param firstNoise the relative rounding error of the first term, which doubles with each term
   */
  static Estimate sum(double[] terms, double firstNoise) {
    if (terms.length < LEAST_TERMS) {
      return UNKNOWN;
    }
    // Terms that outgrow every geometric series, as at a flat zero, have no ratio to extrapolate.
    if (IntStream.range(terms.length - COMPARED, terms.length)
        .allMatch(k -> terms[k - 1] > 0 && terms[k] > GROWING * terms[k - 1])) {
      return INFINITE;
    }
    IntToDoubleFunction noise = k -> Math.scalb(firstNoise, k);
    // The algorithm gives a divergent series a finite value too, so the ratio test comes first.
    double[] ratios =
        IntStream.range(1, terms.length).mapToDouble(k -> terms[k] / terms[k - 1]).toArray();
    Estimate ratio = limit(ratios, k -> noise.applyAsDouble(k + 1));
    double doubt = SAFETY * ratio.error() + ROUNDING;
    if (ratio.value() + doubt < 1) {
      double[] sums = terms.clone();
      Arrays.parallelPrefix(sums, Double::sum);
      // The rest is term·r/(1 − r), so an error in r counts 1/(1 − r)² times.
      Estimate sum =
          limit(sums, k -> noise.applyAsDouble(k) * terms[k] / Math.pow(1 - ratio.value(), 2));
      // Extrapolations that creep to the sum like 1/k have some k of their last steps still to go.
      return isStillRising(ratios, noise)
          ? new Estimate(sum.value(), terms.length * sum.error())
          : sum;
    }
    return ratio.value() - doubt > 1 || doubt < VAGUE ? INFINITE : UNKNOWN;
  }

  /**
   * Whether the ratios rise by more than their noise over their third quarter, as for terms with a
   * factor k^−p, which no few geometric series fit. The last quarter is too noisy to ask.
   */
  private static boolean isStillRising(double[] ratios, IntToDoubleFunction noise) {
    int late = 3 * ratios.length / 4;
    return ratios[late] - ratios[ratios.length / 2] > SAFETY * noise.applyAsDouble(late + 1);
  }

  /**
   * Late entries are the truest but the noisiest. So an earlier, steadier extrapolation is taken
   * only if it agrees with the best of the later ones.
   */
  private static Estimate limit(double[] sequence, IntToDoubleFunction noise) {
    Estimate[] found = extrapolations(sequence, noise);
    Estimate best = found[found.length - 1];
    for (int k = found.length - 2; k >= 0; k--) {
      if (found[k].error() < best.error()
          && !(Math.abs(found[k].value() - best.value()) > SAFETY * best.error())) {
        best = found[k];
      }
    }
    return best;
  }

  /** For each k, the steadiest extrapolation from the entries up to k. */
  private static Estimate[] extrapolations(double[] sequence, IntToDoubleFunction noise) {
    int size = sequence.length;
    Estimate[] best = new Estimate[size];
    Arrays.fill(best, new Estimate(Double.NaN, Double.POSITIVE_INFINITY));
    // Columns of the ε-table, indexed by the last entry that they use. The even ones are limits.
    double[] before = new double[size];
    double[] column = sequence;
    double[] limits = sequence.clone();
    for (int order = 1; order <= 2 * MOST_SERIES; order++) {
      double[] next = new double[size];
      for (int k = order; k < size; k++) {
        next[k] = before[k - 1] + 1 / (column[k] - column[k - 1]);
      }
      before = column;
      column = next;
      for (int k = order; k < size && order % 2 == 0; k++) {
        // Equal entries break the table down, and then the lower order has converged.
        limits[k] = Double.isFinite(column[k]) ? column[k] : limits[k];
        if (k >= order + COMPARED) {
          // Noisy entries can agree by chance, so no error is put below their noise.
          double error = Math.ulp(limits[k]) + noise.applyAsDouble(k);
          for (int j = k - COMPARED; j < k; j++) {
            error = Math.max(error, Math.abs(limits[k] - limits[j]));
          }
          best[k] = error < best[k].error() ? new Estimate(limits[k], error) : best[k];
        }
      }
    }
    return best;
  }
}
