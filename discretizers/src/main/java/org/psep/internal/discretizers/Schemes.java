package org.psep.internal.discretizers;

import java.util.function.Function;
import org.psep.internal.providers.BuiltIn;
import org.psep.spi.Discretizer;
import org.psep.spi.DiscretizerProvider;
import org.psep.spi.Provider;

/** The providers of the built-in schemes. */
public final class Schemes {
  private Schemes() {}

  abstract static class Scheme<O extends Record> extends BuiltIn<O, Discretizer>
      implements DiscretizerProvider<O> {
    Scheme(String id, String summary, Class<O> options, Function<O, Discretizer> maker) {
      super(id, summary, options, maker);
    }
  }

  /** The {@code cdf-grid} scheme. */
  public static final class CdfGridProvider extends Scheme<CdfGrid.Options> {
    public CdfGridProvider() {
      super(
          "cdf-grid",
          "The mass of each of n equal cells becomes an atom (Becher, Boudabra and Haggui 2025)",
          CdfGrid.Options.class,
          CdfGrid::new);
    }
  }

  /** The {@code density-taylor} scheme. */
  public static final class DensityTaylorProvider extends Scheme<Provider.NoOptions> {
    public DensityTaylorProvider() {
      super(
          "density-taylor",
          "Atoms on an equal grid, weighted by the density (Becher, Boudabra and Haggui 2025)",
          Provider.NoOptions.class,
          o -> new DensityTaylor());
    }
  }

  /** The {@code histogram} scheme. */
  public static final class HistogramProvider extends Scheme<Provider.NoOptions> {
    public HistogramProvider() {
      super(
          "histogram",
          "The mass of each of n equal cells is spread evenly over it: second order",
          Provider.NoOptions.class,
          o -> new Histogram());
    }
  }

  /** The {@code quantile-grid} scheme. */
  public static final class QuantileGridProvider extends Scheme<Provider.NoOptions> {
    public QuantileGridProvider() {
      super(
          "quantile-grid",
          "Each of n cells of equal mass becomes an atom at its mean",
          Provider.NoOptions.class,
          o -> new QuantileGrid());
    }
  }

  /** The {@code optimal} scheme. */
  public static final class OptimalProvider extends Scheme<Optimal.Options> {
    public OptimalProvider() {
      super(
          "optimal",
          "The n atoms nearest the distribution (Lloyd 1982, Max 1960)",
          Optimal.Options.class,
          Optimal::new);
    }
  }

  /** The {@code truncation} scheme. */
  public static final class TruncationProvider extends Scheme<Truncation.Options> {
    public TruncationProvider() {
      super(
          "truncation",
          "Cuts the tails, then applies an inner scheme (Becher, Boudabra and Haggui 2025)",
          Truncation.Options.class,
          Truncation::new);
    }
  }
}
