package org.psep.internal.distributions;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.psep.internal.messages.Text;
import org.psep.internal.numerics.Lazy;
import org.psep.internal.numerics.Roots;
import org.psep.internal.numerics.Underflow;
import org.psep.internal.tabulated.Density;
import org.psep.internal.tabulated.Tabulator;
import org.psep.model.Atom;
import org.psep.model.Distribution;
import org.psep.model.Estimate;
import org.psep.model.Interval;

/** A distribution conditioned on a closed interval. Everything comes from the base's masses. */
public final class Conditioned implements Wrapper {

  private final Distribution base;
  private final Interval support;
  private final double before;
  private final double total;
  private final boolean ownPartition;
  private final boolean ownIntegral;
  private final Lazy<Double> mean = new Lazy<>(Wrapper.super::mean);
  private final Lazy<Double> variance = new Lazy<>(Wrapper.super::variance);

  private Conditioned(Distribution base, Interval support) {
    this.base = base;
    this.support = support;
    ownPartition = Wrapper.hasOwnPartition(base);
    ownIntegral = Wrapper.hasOwnIntegral(base);
    before = before(base, support.lower());
    total = base.mass(before, support.upper());
  }

  /** Conditions on [a, b], or refuses a set of no mass. */
  public static Distribution of(Distribution base, double a, double b) {
    Interval whole = base.support();
    // An exit law loses its shape whatever the interval, so that a sweep has one set of metrics.
    if (a <= whole.lower() && whole.upper() <= b && base.exit().isEmpty()) {
      return base;
    }
    double lower = Math.max(a, whole.lower());
    double upper = Math.min(b, whole.upper());
    double mass = lower <= upper ? base.mass(before(base, lower), upper) : 0;
    if (mass < Underflow.FAR_TAIL
        && lower < upper
        && base.hasDensity()
        && base.atoms(lower, upper).isEmpty()
        && Double.isFinite(LogMass.of(base, lower, upper))) {
      return farTail(base, lower, upper);
    }
    if (!(mass > LogMass.TINY)) {
      throw new IllegalArgumentException(
          "within "
              + Text.interval(a, b)
              + " has no mass"
              + (lower < upper && Math.min(base.cdf(upper), base.survival(lower)) < LogMass.TINY
                  ? " that a double can hold"
                  : "")
              + ", so there is nothing to condition on. The support spans "
              + Text.interval(whole.lower(), whole.upper()));
    }
    Conditioned conditioned = new Conditioned(base, hull(base, lower, upper));
    return base.isDiscrete() && conditioned.support.isBounded()
        ? Discrete.of(conditioned.atoms(lower, upper))
        : conditioned;
  }

  /** Where masses underflow the log-density does not, so the distribution is built from that. */
  private static Distribution farTail(Distribution base, double a, double b) {
    double logMass = LogMass.of(base, a, b);
    Density scaled = x -> Math.exp(base.logDensity(x) - logMass);
    return Tabulator.of(scaled, new Interval(a, b), base.breakpoints(a, b), new double[0])
        .orElseThrow();
  }

  /** The point from which a half-open interval holds the same mass as the closed one from x. */
  private static double before(Distribution base, double x) {
    return Double.isFinite(x) && !base.atoms(x, x).isEmpty() ? Math.nextDown(x) : x;
  }

  /** The smallest interval that holds the mass of [a, b]: an end that lies in a gap moves in. */
  private static Interval hull(Distribution base, double a, double b) {
    if (base.isDiscrete() || !base.isPiecewiseSmooth()) {
      double lower =
          Double.isInfinite(a) ? a : Roots.least(x -> base.mass(before(base, a), x) > 0, a, b);
      return new Interval(
          lower, Double.isInfinite(b) ? b : Roots.least(x -> base.mass(x, b) == 0, lower, b));
    }
    double[] cuts = base.partition(a, b);
    int first = 0;
    int last = cuts.length - 1;
    while (first < last
        && before(base, cuts[first]) == cuts[first]
        && base.mass(cuts[first], before(base, cuts[first + 1])) == 0) {
      first++;
    }
    while (first < last && base.mass(cuts[last - 1], cuts[last]) == 0) {
      last--;
    }
    return new Interval(cuts[first], cuts[last]);
  }

  @Override
  public double cdf(double x) {
    return mass(Double.NEGATIVE_INFINITY, x);
  }

  @Override
  public double survival(double x) {
    return mass(x, Double.POSITIVE_INFINITY);
  }

  @Override
  public double mass(double a, double b) {
    return Math.min(1, base.mass(Math.max(a, before), Math.min(b, support.upper())) / total);
  }

  @Override
  public Interval support() {
    return support;
  }

  @Override
  public List<Atom> atoms(double a, double b) {
    List<Atom> atoms =
        a > support.upper() || b < support.lower()
            ? List.of()
            : base.atoms(Math.max(a, support.lower()), Math.min(b, support.upper()));
    return atoms.isEmpty()
        ? atoms
        : atoms.stream().map(atom -> new Atom(atom.x(), atom.mass() / total)).toList();
  }

  @Override
  public double[] breakpoints(double a, double b) {
    double lower = Math.max(a, Math.nextUp(support.lower()));
    double upper = Math.min(b, Math.nextDown(support.upper()));
    return lower <= upper ? base.breakpoints(lower, upper) : new double[0];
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
    return support.contains(x) ? base.density(inside(x)) / total : 0;
  }

  @Override
  public double logDensity(double x) {
    return support.contains(x)
        ? base.logDensity(inside(x)) - Math.log(total)
        : Double.NEGATIVE_INFINITY;
  }

  private double inside(double x) {
    return x == support.upper() && x < base.support().upper() && Double.isFinite(base.density(x))
        ? Math.nextDown(x)
        : x;
  }

  @Override
  public double cdfError() {
    return base.cdfError() / total;
  }

  @Override
  public double relativeError(double x) {
    return 2 * base.relativeError(x);
  }

  @Override
  public double mean() {
    return mean.get();
  }

  @Override
  public double variance() {
    return variance.get();
  }

  @Override
  public double[] partition(double a, double b) {
    double lower = Math.max(a, support.lower());
    double upper = Math.min(b, support.upper());
    return ownPartition && lower < upper
        ? Wrapper.cuts(
            a,
            b,
            DoubleStream.concat(
                DoubleStream.of(Wrapper.super.partition(a, b)),
                DoubleStream.of(base.partition(lower, upper)).filter(x -> lower < x && x < upper)))
        : Wrapper.super.partition(a, b);
  }

  // On the support, F is an affine function of the base's, so the base can integrate f there.
  @Override
  public Estimate integral(DoubleUnaryOperator f, double a, double b) {
    double lower = Math.max(a, support.lower());
    double upper = Math.min(b, support.upper());
    if (!ownIntegral || !(lower < upper)) {
      return Wrapper.super.integral(f, a, b);
    }
    Estimate left = Wrapper.super.integral(f, a, lower);
    Estimate inner = base.integral(f, lower, upper);
    Estimate right = Wrapper.super.integral(f, upper, b);
    return new Estimate(
        left.value() + inner.value() + right.value(), left.error() + inner.error() + right.error());
  }

  @Override
  public List<Distribution> wrapped() {
    return List.of(base);
  }
}
