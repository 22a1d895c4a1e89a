package org.psep.internal.brownian;

import java.util.Arrays;
import org.psep.internal.numerics.Roots;
import org.psep.model.PiecewiseQuantile;

/** Exits counted in bins (e_{k−1}, e_k], with the range of each: a fixed size for any number. */
final class Tally {
  private final double[] edges;
  private final long[] counts;
  private final double[] least;
  private final double[] greatest;

  Tally(double[] edges) {
    this.edges = edges;
    counts = new long[edges.length + 1];
    least = new double[counts.length];
    greatest = new double[counts.length];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    Arrays.fill(greatest, Double.NEGATIVE_INFINITY);
  }

  Tally emptyCopy() {
    return new Tally(edges);
  }

  void add(double x) {
    add(Roots.countBelow(edges, x), 1, x, x);
  }

  /** Adds another's exits. The order of merging does not matter. */
  synchronized void addAll(Tally other) {
    for (int k = 0; k < counts.length; k++) {
      add(k, other.counts[k], other.least[k], other.greatest[k]);
    }
  }

  private void add(int bin, long count, double low, double high) {
    counts[bin] += count;
    least[bin] = low < least[bin] ? low : least[bin];
    greatest[bin] = high > greatest[bin] ? high : greatest[bin];
  }

  /** The counts in the coarser bins that some of the edges make. */
  long[] countsBetween(double[] some) {
    long[] coarse = new long[some.length + 1];
    for (int k = 0; k < counts.length; k++) {
      coarse[k == edges.length ? some.length : Roots.countBelow(some, edges[k])] += counts[k];
    }
    return coarse;
  }

  /** The exits' distribution, with each bin's spread evenly over their range. */
  PiecewiseQuantile distribution() {
    double total = (double) Arrays.stream(counts).sum();
    PiecewiseQuantile.Builder builder = PiecewiseQuantile.builder();
    for (int k = 0; k < counts.length; k++) {
      builder.piece(counts[k] / total, least[k], greatest[k]);
    }
    return builder.build();
  }
}
