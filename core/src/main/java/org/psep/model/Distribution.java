package org.psep.model;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.psep.internal.numerics.Quantiles;

/**
 * A probability distribution on the line. Only {@link #cdf} and {@link #support} are required; the
 * defaults derive the rest from them. Override {@link #survival} for an accurate upper tail, and
 * declare every atom and breakpoint. Implementations must be immutable.
 */
public interface Distribution {
  /** Returns F(x) = P(X ≤ x), for any x, infinite ones included. */
  double cdf(double x);

  /** Returns the smallest closed interval that holds all the mass. */
  Interval support();

  /** Returns S(x) = P(X &gt; x). */
  default double survival(double x) {
    return 1 - cdf(x);
  }

  /** Returns inf{x : F(x) ≥ u}; the ends of the support at u = 0 and u = 1. */
  default double quantile(double u) {
    Interval support = support();
    return new Quantiles(this::cdf, this::survival, support.lower(), support.upper()).lower(u);
  }

  /** Returns inf{x : S(x) ≤ s}, which is quantile(1 − s) without the rounding of 1 − s. */
  default double upperQuantile(double s) {
    Interval support = support();
    return new Quantiles(this::cdf, this::survival, support.lower(), support.upper()).upper(s);
  }

  /** Returns P(a &lt; X ≤ b). Override it if F can be flat to rounding where there is mass. */
  default double mass(double a, double b) {
    if (!(a < b)) {
      return 0;
    }
    double below = cdf(a);
    return Math.max(0, below < 0.5 ? cdf(b) - below : survival(a) - survival(b));
  }

  /** Returns the atoms in [a, b] in order, leaving out those whose mass underflows. */
  default List<Atom> atoms(double a, double b) {
    return List.of();
  }

  /**
   * Returns, in order, the points of [a, b] inside the support where the continuous part of F is
   * not smooth: the ends of gaps, and the kinks, jumps and poles of the density.
   */
  default double[] breakpoints(double a, double b) {
    return new double[0];
  }

  /** Tells whether the atoms hold all the mass. */
  default boolean isDiscrete() {
    return false;
  }

  /** Tells whether F is smooth between its atoms and breakpoints, as Cantor's is not. */
  default boolean isPiecewiseSmooth() {
    return true;
  }

  /** Tells whether there is a continuous part, and {@link #density} gives it. */
  default boolean hasDensity() {
    return false;
  }

  /**
   * Returns the density of the continuous part: its limit from the right, but from the left at the
   * upper end of the support.
   */
  default double density(double x) {
    throw new UnsupportedOperationException("the distribution has no density");
  }

  /** Returns the logarithm of the density. Override it to reach tails where that underflows. */
  default double logDensity(double x) {
    return Math.log(density(x));
  }

  /**
   * Returns the absolute error of F and S, which the exact solver adds to its estimates; 0 if both
   * have full relative accuracy.
   */
  default double cdfError() {
    return 0;
  }

  /**
   * Returns the relative error of the lighter tail at x and of the masses near x, where it is more
   * than rounding and {@link #cdfError} say. The exact solver adds it to its estimates.
   */
  default double relativeError(double x) {
    return 0;
  }

  /** Returns the shape and the start, if this is the law of the real part of an exit from one. */
  default Optional<Exit> exit() {
    return Optional.empty();
  }

  /** Returns the mean, or a value that is not finite if there is none. */
  default double mean() {
    return Moments.mean(this);
  }

  /** Returns the variance, which may be infinite. */
  default double variance() {
    return Moments.variance(this);
  }

  /** Returns a, b and every atom and breakpoint between them, in order. */
  default double[] partition(double a, double b) {
    return Integrals.partition(this, a, b);
  }

  /**
   * Returns ∫ f(x) dx over [a, b], to about twelve digits, for an f made of F, S or {@link #mass}
   * and a polynomial of degree at most 3. On an infinite range f must vanish with the tail.
   */
  default Estimate integral(DoubleUnaryOperator f, double a, double b) {
    return Integrals.of(this, f, a, b);
  }
}
