package org.psep.internal.distributions;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.psep.internal.numerics.Quantiles;
import org.psep.model.Atom;
import org.psep.model.Distribution;
import org.psep.model.Estimate;
import org.psep.model.Exit;
import org.psep.model.Interval;
import org.psep.model.PiecewiseQuantile;
import org.psep.model.Point;

/** The distribution of scale·X + shift. */
final class Affine implements Wrapper {
  private final Distribution base;
  private final double scale;
  private final double shift;
  private final Interval baseSupport;
  private final Interval support;
  private final boolean ownPartition;
  private final boolean ownIntegral;

  private Affine(Distribution base, double scale, double shift) {
    this.base = base;
    this.scale = scale;
    this.shift = shift;
    ownPartition = Wrapper.hasOwnPartition(base);
    ownIntegral = Wrapper.hasOwnIntegral(base);
    baseSupport = base.support();
    double a = push(baseSupport.lower());
    double b = push(baseSupport.upper());
    support = new Interval(Math.min(a, b), Math.max(a, b));
  }

  static Distribution of(Distribution base, double scale, double shift) {
    if (scale == 1 && shift == 0) {
      return base;
    }
    return base instanceof PiecewiseQuantile q
        ? moved(q, scale, shift)
        : new Affine(base, scale, shift);
  }

  private static PiecewiseQuantile moved(PiecewiseQuantile q, double scale, double shift) {
    double[] plain = new double[2 * q.size()];
    double[] ends = new double[plain.length];
    boolean faithful = true;
    for (int k = 0; k < ends.length; k++) {
      int end = scale > 0 ? k : ends.length - 1 - k;
      double t = end % 2 == 0 ? q.left(end / 2) : q.right(end / 2);
      plain[k] = scale * t + shift;
      ends[k] = Rounding.affine(scale, t, shift);
      faithful &=
          k == 0 || (plain[k - 1] < plain[k] ? ends[k - 1] < ends[k] : ends[k - 1] <= ends[k]);
    }
    // Points that are only a rounding apart are not decimals, and must stay apart.
    double[] x = faithful ? ends : plain;
    PiecewiseQuantile.Builder moved = PiecewiseQuantile.builder();
    for (int k = 0; k < q.size(); k++) {
      moved.piece(q.mass(scale > 0 ? k : q.size() - 1 - k), x[2 * k], x[2 * k + 1]);
    }
    return moved.build();
  }

  /** Where an atom, a breakpoint or an end of the support goes. */
  private double push(double t) {
    return Rounding.affine(scale, t, shift);
  }

  /** Where any point of the support goes. */
  private double place(double t) {
    boolean marked =
        t <= baseSupport.lower()
            || t >= baseSupport.upper()
            || !base.atoms(t, t).isEmpty()
            || base.breakpoints(t, t).length > 0;
    return marked
        ? push(t)
        : Math.max(support.lower(), Math.min(scale * t + shift, support.upper()));
  }

  /**
   * The t for which {Y ≤ x} is {X ≤ t}, or {X &gt; t} under a mirror. Rounding must not put it on
   * the wrong side of an atom, a breakpoint or an end of the support.
   */
  private double pull(double x) {
    if (x < support.lower() || x >= support.upper()) {
      return (x < support.lower()) == (scale > 0)
          ? Double.NEGATIVE_INFINITY
          : Double.POSITIVE_INFINITY;
    }
    double t =
        x == support.lower()
            ? (scale > 0 ? baseSupport.lower() : baseSupport.upper())
            : Math.max(
                Math.nextUp(baseSupport.lower()),
                Math.min((x - shift) / scale, Math.nextDown(baseSupport.upper())));
    if (Double.isInfinite(t)) {
      return t;
    }
    double slack = slack(x, t);
    for (double point : base.breakpoints(t - slack, t + slack)) {
      double image = push(point);
      t =
          image == x
              ? point
              : (image < x) == (scale > 0)
                  ? Math.max(t, Math.nextUp(point))
                  : Math.min(t, Math.nextDown(point));
    }
    for (Atom atom : base.atoms(t - slack, t + slack)) {
      t =
          (push(atom.x()) <= x) == (scale > 0)
              ? Math.max(t, atom.x())
              : Math.min(t, Math.nextDown(atom.x()));
    }
    return t;
  }

  private double slack(double x, double t) {
    return Double.isFinite(t)
        ? 8 * (Math.ulp(t) + (Math.ulp(x) + Math.ulp(shift)) / Math.abs(scale))
        : 0;
  }

  /** An interval of X that holds whatever lands in [a, b]. */
  private Interval preimage(double a, double b) {
    double s = (a - shift) / scale;
    double t = (b - shift) / scale;
    return new Interval(
        Math.min(s - slack(a, s), t - slack(b, t)), Math.max(s + slack(a, s), t + slack(b, t)));
  }

  @Override
  public double cdf(double x) {
    return scale > 0 ? base.cdf(pull(x)) : base.survival(pull(x));
  }

  @Override
  public double survival(double x) {
    return scale > 0 ? base.survival(pull(x)) : base.cdf(pull(x));
  }

  @Override
  public double mass(double a, double b) {
    return scale > 0 ? base.mass(pull(a), pull(b)) : base.mass(pull(b), pull(a));
  }

  // A mirror turns an infimum into a supremum, which is the infimum at the next level.
  @Override
  public double quantile(double u) {
    if (u <= 0 || u >= 1) {
      return u <= 0 ? support.lower() : support.upper();
    }
    return u > Quantiles.NEAR_ONE && scale < 0
        ? upperQuantile(1 - u)
        : place(scale > 0 ? base.quantile(u) : base.upperQuantile(Math.nextDown(u)));
  }

  @Override
  public double upperQuantile(double s) {
    if (s <= 0 || s >= 1) {
      return s <= 0 ? support.upper() : support.lower();
    }
    return s > Quantiles.NEAR_ONE && scale < 0
        ? quantile(1 - s)
        : place(scale > 0 ? base.upperQuantile(s) : base.quantile(Math.nextUp(s)));
  }

  @Override
  public Interval support() {
    return support;
  }

  @Override
  public List<Atom> atoms(double a, double b) {
    Interval range = preimage(a, b);
    List<Atom> atoms = base.atoms(range.lower(), range.upper());
    return atoms.isEmpty()
        ? atoms
        : Mixture.merge(
            atoms.stream()
                .map(atom -> new Atom(push(atom.x()), atom.mass()))
                .filter(atom -> a <= atom.x() && atom.x() <= b));
  }

  @Override
  public double[] breakpoints(double a, double b) {
    Interval range = preimage(a, b);
    double[] points = base.breakpoints(range.lower(), range.upper());
    return points.length == 0
        ? points
        : Arrays.stream(points).map(this::push).filter(x -> a <= x && x <= b).sorted().toArray();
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
    if (!support.contains(x)) {
      return 0;
    }
    double density = base.density(densityPoint(x));
    return Logs.isNormal(density) ? density / Math.abs(scale) : Math.exp(logDensity(x));
  }

  @Override
  public double logDensity(double x) {
    return support.contains(x)
        ? base.logDensity(densityPoint(x)) - Math.log(Math.abs(scale))
        : Double.NEGATIVE_INFINITY;
  }

  private double densityPoint(double x) {
    double t = Math.max(baseSupport.lower(), Math.min(pull(x), baseSupport.upper()));
    // The limit from the right is the base's limit from the left, unless that is a pole.
    return scale < 0 && base.breakpoints(t, t).length > 0 && Double.isFinite(base.density(t))
        ? Math.nextDown(t)
        : t;
  }

  @Override
  public double cdfError() {
    return base.cdfError();
  }

  @Override
  public double relativeError(double x) {
    return base.relativeError((x - shift) / scale);
  }

  @Override
  public Optional<Exit> exit() {
    return base.exit()
        .map(
            exit ->
                new Exit(
                    exit.shape().scaled(scale).shifted(shift, 0),
                    new Point(push(exit.start().x()), Math.abs(scale) * exit.start().y())));
  }

  @Override
  public double mean() {
    return push(base.mean());
  }

  @Override
  public double variance() {
    return scale * scale * base.variance();
  }

  @Override
  public double[] partition(double a, double b) {
    if (!ownPartition) {
      return Wrapper.super.partition(a, b);
    }
    Interval range = preimage(a, b);
    return Wrapper.cuts(
        a,
        b,
        Arrays.stream(base.partition(range.lower(), range.upper()))
            .filter(t -> range.lower() < t && t < range.upper())
            .map(this::push));
  }

  @Override
  public Estimate integral(DoubleUnaryOperator f, double a, double b) {
    if (!ownIntegral || !(a < b)) {
      return Wrapper.super.integral(f, a, b);
    }
    double s = (a - shift) / scale;
    double t = (b - shift) / scale;
    Estimate inner =
        base.integral(
            y -> f.applyAsDouble(baseSupport.contains(y) ? place(y) : scale * y + shift),
            Math.min(s, t),
            Math.max(s, t));
    return new Estimate(Math.abs(scale) * inner.value(), Math.abs(scale) * inner.error());
  }

  @Override
  public List<Distribution> wrapped() {
    return List.of(base);
  }
}
