package org.psep.internal.distributions;

import org.psep.model.Interval;

/** S = (scale/x)^shape. The library's scale^shape overflows. */
final class ParetoLaw extends Hazard {
  private final double shape;
  private final double scale;

  ParetoLaw(double shape, double scale) {
    this.shape = shape;
    this.scale = scale;
  }

  @Override
  double hazard(double x) {
    return shape * Logs.ratio(x, scale);
  }

  @Override
  double inverse(double hazard) {
    return Logs.scaledExp(scale, hazard / shape);
  }

  @Override
  public Interval support() {
    return new Interval(scale, Double.POSITIVE_INFINITY);
  }

  @Override
  public double density(double x) {
    return x < scale ? 0 : Logs.scaledExp(shape / x, -hazard(x));
  }

  @Override
  public double logDensity(double x) {
    return x < scale ? Double.NEGATIVE_INFINITY : Logs.ratio(shape, x) - hazard(x);
  }

  @Override
  public double mean() {
    return shape > 1 ? scale * (shape / (shape - 1)) : Double.POSITIVE_INFINITY;
  }

  @Override
  public double variance() {
    return shape > 2
        ? Math.pow(scale / (shape - 1), 2) * (shape / (shape - 2))
        : Double.POSITIVE_INFINITY;
  }
}
