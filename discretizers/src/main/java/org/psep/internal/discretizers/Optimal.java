package org.psep.internal.discretizers;

import java.util.Optional;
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
 * takes over where it fails, as it can at atoms of μ. They have many solutions unless the density
 * is log-concave, so an exact partition chooses the start while it is affordable.
 *
 * <p>The conditions are those of Lloyd, "Least squares quantization in PCM", IEEE Trans. Inf.
 * Theory 28 (1982), and Max, "Quantizing for minimum distortion", IRE Trans. Inf. Theory 6 (1960).
 */
final class Optimal implements Discretizer {
  private static final int MAX_ROUNDS = 300;

  /** The share of the error by which a round must lower it to count as progress. */
  private static final double PROGRESS = 1e-12;

  /** A round that gains less than this share changes no figure. */
  private static final double ROUGH_PROGRESS = 1e-7;

  /** Two descents whose errors differ by less than this share have found one optimum. */
  private static final double TIE = 1e-9;

  /** The partition costs O(n² log n), about a second at this n. */
  private static final int MAX_PARTITIONED = 512;

  // The stand-in's least size, in all and per cell: it misjudges the error by (n/size)².
  private static final int FINE_SIZE = 4096;
  private static final int PER_CELL = 16;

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
    Descent best =
        steps != null && BestPartition.isAffordable(steps, n)
            ? new Descent(
                new Quantizer(mu, norm, BestPartition.atoms(steps, n, norm)).lloydStep(), 0, 0)
            : search(mu, n);
    diagnostics.put("rounds", best.rounds);
    if (best.gain > ROUGH_PROGRESS) {
      diagnostics.warn(
          "optimal stopped after "
              + best.rounds
              + " rounds, the last of which still lowered the error by a share of "
              + Text.rounded(best.gain, 2));
    }
    return best.quantizer.quantile();
  }

  /** Where a descent ended, and the share of the error that its last round took off. */
  private record Descent(Quantizer quantizer, int rounds, double gain) {}

  /**
   * Descends from two starts. The limiting density of atoms is the closer one where μ has one mode;
   * only the exact partition of a fine stand-in shares the atoms rightly between several.
   */
  private Descent search(Distribution mu, int n) {
    int size = Math.max(FINE_SIZE, PER_CELL * n);
    if (!mu.isPiecewiseSmooth()) {
      // Each integral of such an F is dear, so μ itself only centres the atoms in their cells.
      PiecewiseQuantile histogram = PointDensity.histogram(mu, n, norm, size);
      Descent near =
          descend(
              histogram,
              partition(histogram, n).orElseGet(() -> PointDensity.atoms(mu, n, norm)),
              ROUGH_PROGRESS);
      return new Descent(near.quantizer.on(mu).lloydStep(), near.rounds, near.gain);
    }
    Descent local = descend(mu, PointDensity.atoms(mu, n, norm), PROGRESS);
    if (n == 1 || n > MAX_PARTITIONED) {
      return local;
    }
    return partition(PointDensity.histogram(mu, n, norm, size), n)
        .map(start -> descend(mu, start, PROGRESS))
        .filter(global -> global.quantizer.error() < (1 - TIE) * local.quantizer.error())
        .orElse(local);
  }

  /** The best n atoms for a histogram's midpoints, unless n is too large. */
  private Optional<double[]> partition(PiecewiseQuantile histogram, int n) {
    PiecewiseQuantile.Builder builder = PiecewiseQuantile.builder();
    for (int i = 0; i < histogram.size(); i++) {
      double left = histogram.left(i);
      builder.atom(histogram.mass(i), left + (histogram.right(i) - left) / 2);
    }
    PiecewiseQuantile midpoints = builder.build();
    return n <= MAX_PARTITIONED && n < midpoints.size()
        ? Optional.of(BestPartition.atoms(midpoints, n, norm))
        : Optional.empty();
  }

  private Descent descend(Distribution mu, double[] start, double progress) {
    Quantizer current = new Quantizer(mu, norm, start);
    boolean smooth =
        mu.hasDensity() && mu.atoms(mu.support().lower(), mu.support().upper()).isEmpty();
    if (!smooth || start.length == 1) {
      current = current.lloydStep();
    }
    int rounds = 0;
    double gain = 1;
    for (; rounds < MAX_ROUNDS && gain > progress; rounds++) {
      Quantizer next = current.newtonStep();
      if (!smooth || next.equals(current) || next.hasEmptyCell()) {
        next = next.lloydStep();
      }
      gain = 1 - next.error() / current.error();
      current = gain > -PROGRESS ? next : current;
    }
    return new Descent(current, rounds, gain);
  }
}
