package org.psep.internal.distributions;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.psep.internal.messages.Text;
import org.psep.internal.numerics.Lazy;
import org.psep.model.Atom;
import org.psep.model.Distribution;
import org.psep.model.Estimate;
import org.psep.model.Exit;
import org.psep.model.Interval;
import org.psep.model.PiecewiseQuantile;

/** A plugin's distribution, whose impossible answers become errors that name it. */
public final class CheckedDistribution implements Wrapper {
  private final Distribution base;
  private final String id;
  private final Lazy<Double> mean;

  /** A piecewise quantile stays itself: its builder has checked it, and it has closed forms. */
  public static Distribution of(Distribution base, String id) {
    return base instanceof PiecewiseQuantile ? base : new CheckedDistribution(base, id);
  }

  private CheckedDistribution(Distribution base, String id) {
    this.base = base;
    this.id = id;
    mean =
        new Lazy<>(
            () -> {
              checkMonotone();
              return base.mean();
            });
  }

  private void checkMonotone() {
    Interval range = base.support();
    double previous = 0;
    for (int k = 1; k < 64; k++) {
      double x = range.isBounded() ? range.lower() + range.width() * k / 64 : quantile(k / 64.0);
      double level = cdf(x);
      if (level < previous - 1e-12) {
        throw fault("a c.d.f. that decreases before x = " + Text.brief(x));
      }
      previous = level;
    }
    if (Double.isFinite(range.upper()) && cdf(range.upper()) < 1 - 1e-9) {
      throw fault("masses that sum to " + Text.brief(cdf(range.upper())) + ", not to 1");
    }
  }

  private IllegalArgumentException fault(String what) {
    return new IllegalArgumentException("the distribution " + id + " returned " + what);
  }

  private double probability(String method, double x, double p) {
    if (!(p >= -1e-12 && p <= 1 + 1e-12)) {
      throw fault(method + "(" + Text.brief(x) + ") = " + Text.brief(p));
    }
    return Math.max(0, Math.min(p, 1));
  }

  private double number(String method, double argument, double value) {
    if (Double.isNaN(value)) {
      throw fault(method + "(" + Text.brief(argument) + ") = NaN");
    }
    return value;
  }

  @Override
  public double cdf(double x) {
    return probability("cdf", x, base.cdf(x));
  }

  @Override
  public double survival(double x) {
    return probability("survival", x, base.survival(x));
  }

  @Override
  public double mass(double a, double b) {
    return probability("mass up to ", b, base.mass(a, b));
  }

  @Override
  public double quantile(double u) {
    return number("quantile", u, base.quantile(u));
  }

  @Override
  public double upperQuantile(double s) {
    return number("upperQuantile", s, base.upperQuantile(s));
  }

  @Override
  public Interval support() {
    return base.support();
  }

  @Override
  public List<Atom> atoms(double a, double b) {
    List<Atom> atoms = base.atoms(a, b);
    double previous = Math.nextDown(a);
    for (Atom atom : atoms) {
      if (!(previous < atom.x() && atom.x() <= b)) {
        throw fault("atoms out of order, or outside " + Text.interval(a, b));
      }
      probability("the mass of the atom at ", atom.x(), atom.mass());
      previous = atom.x();
    }
    return atoms;
  }

  @Override
  public double[] breakpoints(double a, double b) {
    return base.breakpoints(a, b);
  }

  @Override
  public boolean isDiscrete() {
    return base.isDiscrete();
  }

  @Override
  public boolean isPiecewiseSmooth() {
    return base.isPiecewiseSmooth();
  }

  @Override
  public boolean hasDensity() {
    return base.hasDensity();
  }

  @Override
  public double density(double x) {
    return number("density", x, base.density(x));
  }

  @Override
  public double logDensity(double x) {
    return number("logDensity", x, base.logDensity(x));
  }

  @Override
  public double cdfError() {
    return base.cdfError();
  }

  @Override
  public double relativeError(double x) {
    return base.relativeError(x);
  }

  @Override
  public Optional<Exit> exit() {
    return base.exit();
  }

  @Override
  public double mean() {
    return mean.get();
  }

  @Override
  public double variance() {
    return base.variance();
  }

  @Override
  public double[] partition(double a, double b) {
    return base.partition(a, b);
  }

  @Override
  public Estimate integral(DoubleUnaryOperator f, double a, double b) {
    return base.integral(f, a, b);
  }

  @Override
  public List<Distribution> wrapped() {
    return List.of(base);
  }
}
