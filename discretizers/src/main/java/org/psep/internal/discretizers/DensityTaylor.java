package org.psep.internal.discretizers;

import org.apache.commons.numbers.core.Sum;
import org.psep.internal.messages.Text;
import org.psep.model.Distribution;
import org.psep.model.PiecewiseQuantile;
import org.psep.spi.Diagnostics;
import org.psep.spi.Discretizer;

/**
 * Puts the mass f(x_{k−1})·h at x_k, scaled to the continuous mass of μ. Atoms stay. The weights
 * are those of Becher, Boudabra and Haggui, arXiv:2504.21531 (2025).
 */
final class DensityTaylor implements Discretizer {
  @Override
  public PiecewiseQuantile discretize(Distribution mu, int n, Diagnostics diagnostics) {
    if (!mu.hasDensity()) {
      throw new IllegalArgumentException(
          "this scheme needs a density, and the distribution gives none. Use cdf-grid, which needs"
              + " only the c.d.f.");
    }
    Grid grid = new Grid(mu, n);
    for (double x : mu.partition(mu.support().lower(), mu.support().upper())) {
      finiteDensity(mu, x);
    }
    double h = mu.support().width() / n;
    Sum weights = Sum.create();
    Sum continuous = Sum.create();
    grid.forEachCell(
        diagnostics,
        cell -> {
          weights.add(finiteDensity(mu, cell.left()) * h);
          continuous.add(cell.continuousMass());
        });
    if (weights.getAsDouble() == 0 && continuous.getAsDouble() > 0) {
      throw new IllegalArgumentException(
          "the density is 0 at the left end of every cell. Raise n, or use cdf-grid");
    }
    diagnostics.put("massDefect", continuous.getAsDouble() - weights.getAsDouble());
    double factor =
        continuous.getAsDouble() == 0 ? 0 : continuous.getAsDouble() / weights.getAsDouble();
    PiecewiseQuantile.Builder builder = PiecewiseQuantile.builder();
    grid.forEachCell(
        diagnostics,
        cell -> cell.addAtomsAnd(mu.density(cell.left()) * h * factor, cell.right(), builder));
    return builder.build();
  }

  private static double finiteDensity(Distribution mu, double x) {
    double density = mu.density(x);
    if (!Double.isFinite(density)) {
      throw new IllegalArgumentException(
          "the density is infinite at x = "
              + Text.exact(x)
              + ", so its Taylor weights mean nothing. Use cdf-grid, which needs only the c.d.f.");
    }
    return density;
  }
}
