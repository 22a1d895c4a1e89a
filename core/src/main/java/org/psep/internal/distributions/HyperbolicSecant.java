package org.psep.internal.distributions;

import org.psep.model.Interval;

/** The density ½ sech(πz/2) in z = (x − location)/scale. */
final class HyperbolicSecant extends Smooth {
  private final double location;
  private final double scale;

  HyperbolicSecant(double location, double scale) {
    this.location = location;
    this.scale = scale;
  }

  private double exponent(double x) {
    return Math.PI / 2 * ((x - location) / scale);
  }

  @Override
  public double cdf(double x) {
    return Math.atan(Math.exp(exponent(x))) / (Math.PI / 2);
  }

  @Override
  public double survival(double x) {
    return Math.atan(Math.exp(-exponent(x))) / (Math.PI / 2);
  }

  @Override
  public double quantile(double u) {
    return u <= 0.5 ? location + offset(u) : location - offset(1 - u);
  }

  @Override
  public double upperQuantile(double s) {
    return s <= 0.5 ? location - offset(s) : location + offset(1 - s);
  }

  private double offset(double tail) {
    return tail == 0.5 ? 0 : scale * Math.log(Math.tan(Math.PI / 2 * tail)) / (Math.PI / 2);
  }

  @Override
  public Interval support() {
    return new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  @Override
  public double density(double x) {
    double t = Math.abs(exponent(x));
    return Logs.scaledExp(1 / scale, -t) / (1 + Math.exp(-2 * t));
  }

  @Override
  public double logDensity(double x) {
    double t = Math.abs(exponent(x));
    return -t - Math.log1p(Math.exp(-2 * t)) - Math.log(scale);
  }

  @Override
  public double mean() {
    return location;
  }

  @Override
  public double variance() {
    return scale * scale;
  }
}
