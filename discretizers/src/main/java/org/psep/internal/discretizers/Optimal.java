package org.psep.internal.discretizers;

import org.psep.internal.distributions.Discrete;
import org.psep.internal.messages.Text;
import org.psep.model.Distribution;
import org.psep.model.PiecewiseQuantile;
import org.psep.spi.Diagnostics;
import org.psep.spi.Discretizer;
import org.psep.spi.Option;

/**
 * The at most n atoms nearest μ in L¹ or L²: cell ends are midpoints, and atoms are their cells'
 * medians or means. Newton's method solves these conditions in a few rounds of O(n); Lloyd's step
 * takes over where it fails, as it can at atoms of μ. The optimum is the global one for a
 * log-concave density and for a small discrete μ, and otherwise a local one.
 */
final class Optimal implements Discretizer {
  private static final int MAX_ROUNDS = 300;

  /** The share of the error by which a round must lower it to count as progress. */
  private static final double PROGRESS = 1e-12;

  record Options(
      @Option(help = "the p of the Lᵖ distance to make least", defaultValue = "2", min = 1, max = 2)
          int norm) {}

  private final int norm;

  Optimal(Options options) {
    norm = options.norm;
  }

  @Override
  public PiecewiseQuantile discretize(Distribution given, int n, Diagnostics diagnostics) {
    Grid.checkSize(n);
    if (norm == 2 && !Double.isFinite(given.variance())) {
      throw new IllegalArgumentException(
          "norm 2 needs a finite variance, and this one is infinite. Use norm: 1, or put this"
              + " scheme inside truncation");
    }
    Distribution mu = given.isDiscrete() ? Discrete.cut(given, 1e-40) : given;
    PiecewiseQuantile steps = mu.isDiscrete() ? (PiecewiseQuantile) mu : null;
    if (steps != null && steps.size() <= n) {
      return steps;
    }
    boolean exact = steps != null && BestPartition.isAffordable(steps, n);
    Quantizer current =
        new Quantizer(
            mu,
            norm,
            steps != null && exact
                ? BestPartition.atoms(steps, n, norm)
                : PointDensity.atoms(mu, n, norm));
    boolean smooth =
        mu.hasDensity() && mu.atoms(mu.support().lower(), mu.support().upper()).isEmpty();
    if (!smooth || n == 1) {
      current = current.lloydStep();
    }
    int rounds = 0;
    double gain = exact ? 0 : 1;
    for (; rounds < MAX_ROUNDS && gain > PROGRESS; rounds++) {
      Quantizer next = current.newtonStep();
      if (!smooth || next.equals(current) || next.hasEmptyCell()) {
        next = next.lloydStep();
      }
      gain = 1 - next.error() / current.error();
      current = gain > -PROGRESS ? next : current;
    }
    diagnostics.put("rounds", rounds);
    if (gain > 1e-7) {
      diagnostics.warn(
          "optimal stopped after "
              + rounds
              + " rounds, the last of which still lowered the error by a share of "
              + Text.rounded(gain, 2));
    }
    return current.quantile();
  }
}
