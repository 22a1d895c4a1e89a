package org.psep.internal.distributions;

import java.util.function.IntToDoubleFunction;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.core.Sum;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.psep.internal.numerics.Lazy;
import org.psep.internal.numerics.Roots;

/**
 * A binomial or Poisson law with a large parameter, where the library loses digits. Masses come
 * from Loader's saddle-point form with k − mean taken exactly, and F and S are their sums.
 */
final class Counts implements Lattice.Masses {
  /** The library loses about this many roundings at this many trials, or at this mean. */
  private static final int LIBRARY_SIZE = 32;

  /** The logarithm of a mass that underflows. */
  private static final double UNDERFLOW = -746;

  /** From here on five terms of Stirling's series are exact to rounding. */
  private static final int STIRLING = 16;

  private final IntToDoubleFunction logMass;
  private final int first;
  private final int last;
  private final int centre;

  /** F(first + i) below the centre, and S(first + i) from there on. */
  private final Lazy<double[]> tails = new Lazy<>(this::sums);

  private Counts(IntToDoubleFunction logMass, double mean, int top) {
    this.logMass = logMass;
    centre = (int) Math.round(mean);
    first = (int) Roots.least(k -> logMass.applyAsDouble((int) k) > UNDERFLOW, 0, centre);
    last = (int) Roots.least(k -> logMass.applyAsDouble((int) k) < UNDERFLOW, centre, top);
  }

  static Lattice binomial(int n, double p) {
    DiscreteDistribution family = BinomialDistribution.of(n, p);
    if (n <= LIBRARY_SIZE || p == 0 || p == 1) {
      return new Lattice(family);
    }
    IntToDoubleFunction logMass =
        k -> {
          if (k == 0 || k == n) {
            return n * (k == 0 ? Math.log1p(-p) : Math.log(p));
          }
          double excess = DD.ofProduct(n, p).subtract(k).hi();
          return logPoisson(k, n * p, excess)
              + logPoisson(n - k, n * (1 - p), -excess)
              - logPoisson(n, n, 0);
        };
    return new Lattice(family, new Counts(logMass, n * p, n));
  }

  static Lattice poisson(double mean) {
    DiscreteDistribution family = PoissonDistribution.of(mean);
    return mean <= LIBRARY_SIZE
        ? new Lattice(family)
        : new Lattice(
            family,
            new Counts(
                k -> k == 0 ? -mean : logPoisson(k, mean, mean - k), mean, Integer.MAX_VALUE));
  }

  /** ln(mean^k e^−mean/k!) for k > 0, given the excess mean − k. */
  private static double logPoisson(double k, double mean, double excess) {
    if (k < STIRLING) {
      return k * Math.log(mean) - mean - LogGamma.value(k + 1);
    }
    double u = excess / k;
    double r = 1 / (k * k);
    double stirling = (1.0 / 12 - r * (1.0 / 360 - r * (1.0 / 1260 - r / 1680 + r * r / 1188))) / k;
    return k * (Logs.isSmall(u) ? Logs.log1pmx(u) : Logs.ratio(mean, k) - u)
        - Math.log(2 * Math.PI * k) / 2
        - stirling;
  }

  private double[] sums() {
    double[] sums = new double[last - first + 1];
    Sum below = Sum.create();
    for (int k = first; k < centre; k++) {
      sums[k - first] = below.add(mass(k)).getAsDouble();
    }
    Sum above = Sum.create();
    for (int k = last; k > centre; k--) {
      sums[k - 1 - first] = above.add(mass(k)).getAsDouble();
    }
    return sums;
  }

  private double tail(int k) {
    return k < first || k > last ? 0 : tails.get()[k - first];
  }

  @Override
  public double mass(int k) {
    return Math.exp(logMass.applyAsDouble(k));
  }

  @Override
  public double cdf(int k) {
    return k < centre ? tail(k) : 1 - tail(k);
  }

  @Override
  public double survival(int k) {
    return k < centre ? 1 - tail(k) : tail(k);
  }
}
