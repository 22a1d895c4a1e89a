package org.psep.internal.brownian;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.inference.BinomialTest;
import org.apache.commons.statistics.inference.ChiSquareTest;
import org.psep.internal.numerics.Doubles;
import org.psep.model.Distribution;

/**
 * Pearson's test of the exits against a distribution with atoms, a density or both. The cells are
 * fixed beforehand: 64 of equal mass, ever smaller ones in the tails, and one for each atom at
 * their edges. An exit where the distribution has no mass rejects outright.
 */
final class ExitTest {
  private static final int CELLS = 64;

  /** With fewer expected exits in a cell, the χ² law understates the tail where we reject. */
  private static final double LEAST_EXPECTED = 40;

  private final Distribution mu;
  private final long walks;
  private final double[] edges;

  record Outcome(String test, double pValue) {}

  /** A test of exits whose real parts may be off by {@code blur} of their position. */
  ExitTest(Distribution mu, long walks, DoubleUnaryOperator blur) {
    this.mu = mu;
    this.walks = walks;
    Doubles kept = new Doubles();
    for (double x : quantiles(mu, CELLS, LEAST_EXPECTED / walks)) {
      double reach = blur.applyAsDouble(x);
      for (double edge :
          mu.atoms(x, x).isEmpty() && mu.support().lower() < x && x < mu.support().upper()
              ? new double[] {x}
              : new double[] {x - 2 * reach, x + 2 * reach}) {
        // An edge is of no use if the blur can move a cell's count by 0.3 of its standard error.
        double share = Math.min(1.0 / CELLS, Math.min(mu.cdf(edge), mu.survival(edge)));
        if (mu.mass(edge - reach, edge + reach) <= 0.3 * Math.sqrt(share / walks)) {
          kept.add(edge);
        }
      }
    }
    edges = kept.sortedDistinct();
  }

  /** The finite ends of the support, the quantiles k/cells, and tails halved down to a mass. */
  static double[] quantiles(Distribution mu, int cells, double leastTail) {
    Doubles points = new Doubles();
    for (int k = 0; k <= cells; k++) {
      points.add(mu.quantile((double) k / cells));
    }
    for (double tail = 0.5 / cells; tail >= leastTail; tail /= 2) {
      points.add(mu.quantile(tail));
      points.add(mu.upperQuantile(tail));
    }
    return Arrays.stream(points.sortedDistinct()).filter(Double::isFinite).toArray();
  }

  double[] edges() {
    return edges;
  }

  Outcome of(Tally tally) {
    long[] counts = tally.countsBetween(edges);
    double[] masses = new double[counts.length];
    long[] observed = new long[counts.length];
    int cell = 0;
    for (int k = 0; k < counts.length; k++) {
      double mass =
          mu.mass(
              k == 0 ? Double.NEGATIVE_INFINITY : edges[k - 1],
              k == edges.length ? Double.POSITIVE_INFINITY : edges[k]);
      if (mass == 0 && counts[k] > 0) {
        return new Outcome("chi-square", 0);
      }
      cell += mass > 0 && masses[cell] * walks >= LEAST_EXPECTED ? 1 : 0;
      masses[cell] += mass;
      observed[cell] += counts[k];
    }
    if (cell > 0 && masses[cell] * walks < LEAST_EXPECTED) {
      masses[cell - 1] += masses[cell];
      observed[cell - 1] += observed[cell];
      cell--;
    }
    if (cell == 0) {
      return ofLikeliestCell(counts);
    }
    double total = Arrays.stream(masses, 0, cell + 1).sum();
    double[] expected =
        Arrays.stream(masses, 0, cell + 1).map(mass -> mass / total * walks).toArray();
    return new Outcome(
        "chi-square",
        ChiSquareTest.withDefaults().test(expected, Arrays.copyOf(observed, cell + 1)).getPValue());
  }

  /** With too few walks for two cells, the exact test of the most even split is still valid. */
  private Outcome ofLikeliestCell(long[] counts) {
    int best =
        IntStream.range(0, edges.length)
            .boxed()
            .min(Comparator.comparingDouble(k -> Math.abs(mu.cdf(edges[k]) - 0.5)))
            .orElse(-1);
    if (best < 0 || walks > Integer.MAX_VALUE) {
      return new Outcome("none", 1);
    }
    int below = (int) Arrays.stream(counts, 0, best + 1).sum();
    return new Outcome(
        "binomial",
        Math.min(
            1,
            BinomialTest.withDefaults().test((int) walks, below, mu.cdf(edges[best])).getPValue()));
  }
}
