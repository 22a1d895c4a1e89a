package org.psep.model;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.Sum;
import org.psep.internal.numerics.Doubles;
import org.psep.internal.numerics.Gauss;
import org.psep.internal.numerics.Quadrature;

/** Integrals over x of functions of a c.d.f., split wherever it is not smooth. */
final class Integrals {
  private static final double TOLERANCE = 1e-12;
  private static final Gauss RULE = new Gauss(3);
  private static final double GAUSS_NODE = 0.5 - 0.5 / Math.sqrt(3);

  /** A lattice's atoms beyond this share of its tail are left out of an integral. */
  private static final double NEGLIGIBLE = 1e-20;

  private Integrals() {}

  static double[] partition(Distribution mu, double a, double b) {
    Doubles points = new Doubles();
    points.add(a);
    for (Atom atom : mu.atoms(a, b)) {
      points.add(atom.x());
    }
    for (double x : mu.breakpoints(a, b)) {
      points.add(x);
    }
    points.add(b);
    return points.sortedDistinct();
  }

  static Estimate of(Distribution mu, DoubleUnaryOperator f, double a, double b) {
    if (!(a < b)) {
      return new Estimate(0, 0);
    }
    if (mu.isDiscrete()) {
      return ofSteps(mu, f, a, b);
    }
    if (Double.isInfinite(a) && Double.isInfinite(b)) {
      double median = mu.quantile(0.5);
      Estimate left = of(mu, f, a, median);
      Estimate right = of(mu, f, median, b);
      return new Estimate(left.value() + right.value(), left.error() + right.error());
    }
    if (!mu.isPiecewiseSmooth() && Double.isFinite(b - a)) {
      return ofSingular(mu, f, a, b);
    }
    double tolerance = mu.isPiecewiseSmooth() ? TOLERANCE : 1e-6;
    Quadrature sum =
        new Quadrature((end, offset) -> f.applyAsDouble(end + offset), tolerance, mu.cdfError());
    double[] cuts = mu.partition(a, b);
    for (int i = 1; i < cuts.length; i++) {
      double from = cuts[i - 1];
      double to = cuts[i];
      double scale = 0;
      if (Double.isInfinite(to)) {
        scale = mu.upperQuantile(mu.survival(from) / 8) - from;
      } else if (Double.isInfinite(from)) {
        scale = to - mu.quantile(mu.cdf(Math.nextDown(to)) / 8);
      }
      if (Double.isFinite(to - from) || (scale > 0 && Double.isFinite(scale))) {
        sum.add(from, to, scale);
      }
    }
    Quadrature.Result result = sum.result();
    return new Estimate(result.value(), result.error());
  }

  /**
   * Refining gains nothing on a c.d.f. that is nowhere smooth. Its breakpoints leave little mass in
   * each segment, on which a symmetric rule does well; a shorter one tells the error.
   */
  private static Estimate ofSingular(Distribution mu, DoubleUnaryOperator f, double a, double b) {
    double[] cuts = mu.partition(a, b);
    Sum sum = Sum.create();
    double error = 0;
    for (int i = 1; i < cuts.length; i++) {
      int parts = 1 + (int) (64 * (cuts[i] - cuts[i - 1]) / (b - a));
      for (int k = 0; k < parts; k++) {
        double from = cuts[i - 1] + (cuts[i] - cuts[i - 1]) * k / parts;
        double to = cuts[i - 1] + (cuts[i] - cuts[i - 1]) * (k + 1) / parts;
        double value = RULE.integral(f, from, to);
        sum.add(value);
        error += value - twoNodes(f, from, to);
      }
    }
    return new Estimate(sum.getAsDouble(), Math.abs(error));
  }

  private static double twoNodes(DoubleUnaryOperator f, double a, double b) {
    return (b - a)
        / 2
        * (f.applyAsDouble(a + GAUSS_NODE * (b - a)) + f.applyAsDouble(b - GAUSS_NODE * (b - a)));
  }

  /** Between atoms f is a cubic, for which two Gauss nodes are exact. */
  private static Estimate ofSteps(Distribution mu, DoubleUnaryOperator f, double a, double b) {
    double lower = Double.isFinite(a) ? a : mu.quantile(mu.cdf(b) * NEGLIGIBLE);
    double upper = Double.isFinite(b) ? b : mu.upperQuantile(mu.survival(a) * NEGLIGIBLE);
    if (!(lower < upper) || Double.isInfinite(upper - lower)) {
      return new Estimate(0, 0);
    }
    double[] cuts = mu.partition(lower, upper);
    Sum sum = Sum.create();
    for (int i = 1; i < cuts.length; i++) {
      sum.add(twoNodes(f, cuts[i - 1], cuts[i]));
    }
    return new Estimate(sum.getAsDouble(), 0);
  }
}
