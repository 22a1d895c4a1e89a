package org.example.chebyshev;

import org.psep.model.Distribution;
import org.psep.model.Interval;
import org.psep.model.PiecewiseQuantile;
import org.psep.spi.Diagnostics;
import org.psep.spi.Discretizer;
import org.psep.spi.DiscretizerProvider;
import org.psep.spi.Option;

/** A grid whose cells narrow towards the ends of the support. */
public final class ChebyshevGrid implements DiscretizerProvider<ChebyshevGrid.Options> {
  public record Options(
      @Option(
              help = "1 for Chebyshev's spacing, 0 for an even one",
              defaultValue = "1",
              min = 0,
              max = 1)
          double strength,
      @Option(
              help = "spread a cell's mass evenly, instead of making an atom",
              defaultValue = "false")
          boolean spread) {}

  @Override
  public String id() {
    return "chebyshev-grid";
  }

  @Override
  public String summary() {
    return "The mass of each of n Chebyshev-spaced cells";
  }

  @Override
  public Class<Options> options() {
    return Options.class;
  }

  @Override
  public Discretizer create(Options options, Diagnostics diagnostics) {
    return (mu, n, notes) -> discretize(mu, n, options);
  }

  private static PiecewiseQuantile discretize(Distribution mu, int n, Options options) {
    Interval range = mu.support();
    if (!range.isBounded()) {
      throw new IllegalArgumentException("needs a bounded support. Put it inside truncation");
    }
    PiecewiseQuantile.Builder pieces = PiecewiseQuantile.builder();
    double left = range.lower();
    for (int k = 1; k <= n; k++) {
      double even = (double) k / n;
      double share = even + options.strength() * (Math.pow(Math.sin(Math.PI / 2 * even), 2) - even);
      double right = k == n ? range.upper() : range.lower() + share * range.width();
      // mass(a, b) leaves out a, and the first cell must not.
      double mass = k == 1 ? mu.cdf(right) : mu.mass(left, right);
      if (options.spread()) {
        pieces.piece(mass, left, right);
      } else {
        pieces.atom(mass, (left + right) / 2);
      }
      left = right;
    }
    return pieces.build();
  }
}
