package org.psep.internal.distributions;

import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.psep.internal.numerics.Lazy;
import org.psep.model.Interval;

/** The gamma distribution, at any shape and scale. */
final class GammaLaw extends Smooth {
  /** The library is quicker, and loses about `shape` roundings: up to here, too few to matter. */
  private static final double LIBRARY_SHAPE = 16;

  /** The library's e^−z underflows before the tail does, from about here on. */
  private static final double LIBRARY_REACH = 700;

  private static final Interval SUPPORT = new Interval(0, Double.POSITIVE_INFINITY);

  private final double shape;
  private final double scale;
  private final double logGamma;
  private final Lazy<Bell> bell;

  GammaLaw(double shape, double scale) {
    this.shape = shape;
    this.scale = scale;
    logGamma = LogGamma.value(shape);
    bell = new Lazy<>(() -> Bell.gamma(shape));
  }

  private boolean suitsLibrary(double x) {
    return shape <= LIBRARY_SHAPE && x / scale >= Double.MIN_NORMAL && x / scale < LIBRARY_REACH;
  }

  /** ln(x/mean), with the rounding of the mean given back. */
  private double logRatio(double x) {
    return Logs.ratio(x, mean()) - DD.ofProduct(shape, scale).subtract(mean()).hi() / mean();
  }

  @Override
  public double cdf(double x) {
    return suitsLibrary(x)
        ? RegularizedGamma.P.value(shape, x / scale)
        : x <= 0 ? 0 : bell.get().cdf(logRatio(x));
  }

  @Override
  public double survival(double x) {
    return suitsLibrary(x)
        ? RegularizedGamma.Q.value(shape, x / scale)
        : x <= 0 ? 1 : bell.get().survival(logRatio(x));
  }

  @Override
  public Interval support() {
    return SUPPORT;
  }

  @Override
  public double density(double x) {
    return Logs.scaledExp(1 / scale, logUnitDensity(x));
  }

  @Override
  public double logDensity(double x) {
    return logUnitDensity(x) - Math.log(scale);
  }

  private double logUnitDensity(double x) {
    if (x < 0 || x / scale == Double.POSITIVE_INFINITY) {
      return Double.NEGATIVE_INFINITY;
    }
    return shape <= LIBRARY_SHAPE || x == 0
        ? Logs.power(Logs.ratio(x, scale), shape - 1) - x / scale - logGamma
        : bell.get().logDensity(logRatio(x)) - Logs.ratio(x, scale);
  }

  @Override
  public double mean() {
    return shape * scale;
  }

  @Override
  public double variance() {
    return mean() * scale;
  }
}
