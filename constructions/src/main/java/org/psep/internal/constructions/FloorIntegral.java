package org.psep.internal.constructions;

import java.util.Arrays;
import org.psep.internal.distributions.Embedding;
import org.psep.internal.distributions.LogMass;
import org.psep.internal.domain.Kernel;
import org.psep.internal.numerics.Doubles;
import org.psep.internal.numerics.Quadrature;
import org.psep.internal.numerics.Roots;
import org.psep.model.Distribution;
import org.psep.model.Estimate;

/**
 * The floor of an exact domain at one level, as an integral over x of a function of F. With m the
 * mass between x and the point, and F₀ the point's level, π times the floor is the integral of
 *
 * <pre>
 *   Gross                −ln( sin(π(F + F₀)/2) / sin(πm/2) )
 *   Boudabra–Markowsky    ln( sin(πm) / sin(πF₀) )
 * </pre>
 *
 * Both are rewritten with log1p where they tend to 0, and with logarithms of masses where those
 * underflow. About a thousand values of F give 12 digits.
 */
final class FloorIntegral {
  /** The tolerance that gives all the digits there are to have. */
  static final double FINEST = 2e-13;

  /** The relative error of a value of the integrand, whose masses may have lost two digits. */
  private static final double ROUNDING = 2e-14;

  /** Within this share of the way to the next cut, m is continued as a power of the distance. */
  private static final double CLOSE = 1e-7;

  /** Below this tail the integrand at the median is its peak, to rounding: they differ by tail². */
  private static final double FLAT_PEAK = 1e-9;

  private final Distribution mu;
  private final boolean symmetric;
  private final Level level;
  private final double[] cuts;
  private final double logBelow;
  private final double logAbove;
  private final boolean underflows;
  private final Approach fromLeft;
  private final Approach fromRight;

  /** The most that the integrand adds over one ulp of x, away from its singularity. */
  private double shifted;

  /**
   * A level of the quantile, between two doubles that are equal unless the level is inside an atom.
   *
   * @param toLeft the mass between {@code left} and the level; {@code toRight} likewise
   */
  record Level(
      double left,
      double right,
      double logToLeft,
      double logToRight,
      double toLeft,
      double toRight,
      double below,
      double above) {
    static Level at(Distribution mu, double x) {
      double none = Double.NEGATIVE_INFINITY;
      return new Level(x, x, none, none, 0, 0, mu.cdf(x), mu.survival(x));
    }

    /** The level that splits the mass at x into the two parts given. */
    static Level inside(Distribution mu, double x, double toLeft, double toRight) {
      return ofLogs(mu, x, Math.log(toLeft), Math.log(toRight));
    }

    /**
     * The level at the logit s of an atom's mass. A part may underflow, as a tail beside it does.
     */
    static Level onAtom(Distribution mu, double x, double logMass, double s) {
      double logSliver = logSliver(mu, x, Math.exp(logMass));
      return ofLogs(mu, x, logSum(logSliver, logMass - softPlus(-s)), logMass - softPlus(s));
    }

    /**
     * The logarithm of the continuous mass between an atom and the double before it. The density
     * gives it without cancellation, unless it has a pole there.
     */
    private static double logSliver(Distribution mu, double x, double atom) {
      double before = Math.nextDown(x);
      double byDensity =
          mu.hasDensity() ? mu.logDensity(before) + Math.log(x - before) : Double.NEGATIVE_INFINITY;
      double byMass = mu.mass(before, x) - atom;
      return Math.abs(byMass - Math.exp(byDensity)) <= 1e-13 * atom
          ? byDensity
          : Math.log(Math.max(0, byMass));
    }

    private static Level ofLogs(Distribution mu, double x, double logToLeft, double logToRight) {
      double toLeft = Math.exp(logToLeft);
      double toRight = Math.exp(logToRight);
      return new Level(
          Math.nextDown(x),
          x,
          logToLeft,
          logToRight,
          toLeft,
          toRight,
          mu.cdf(Math.nextDown(x)) + toLeft,
          mu.survival(x) + toRight);
    }
  }

  /** ln m as a linear function of the logarithm of the distance, up to a reach. */
  private record Approach(double reach, double logMass, double power) {}

  /**
   * The integral at a level. {@code fixedCuts} are the ends, median, atoms and breakpoints of μ.
   */
  FloorIntegral(Distribution mu, boolean symmetric, double[] fixedCuts, Level level) {
    this.mu = mu;
    this.symmetric = symmetric;
    this.level = level;
    double tail = Math.min(level.below, level.above);
    underflows = tail < LogMass.TINY;
    logBelow =
        level.below < LogMass.TINY
            ? logSum(LogMass.of(mu, Double.NEGATIVE_INFINITY, level.left), level.logToLeft)
            : Math.log(level.below);
    logAbove =
        level.above < LogMass.TINY
            ? logSum(LogMass.of(mu, level.right, Double.POSITIVE_INFINITY), level.logToRight)
            : Math.log(level.above);
    Doubles points = new Doubles();
    Arrays.stream(fixedCuts).forEach(points::add);
    points.add(level.right);
    double[] own = points.sortedDistinct();
    int at = Roots.countBelow(own, level.right);
    double room =
        Math.min(
            at > 0 ? own[at] - own[at - 1] : 0, at + 1 < own.length ? own[at + 1] - own[at] : 0);
    double reach =
        level.left < level.right
            ? 0
            : Math.min(
                room / 2,
                Math.max(CLOSE * Math.min(room, localScale()), 16 * Math.ulp(level.right)));
    // Another mode can hold the tail's mass, and then that scale is too long for m to be one power.
    while (reach > 256 * Math.ulp(level.right) && !(isOnePower(reach) && isOnePower(-reach))) {
      reach /= 16;
    }
    fromLeft = approach(-reach);
    fromRight = approach(reach);
    // Near the level that mirrors a small one, the integrand turns sharply.
    if (tail < 0.05 && !underflows) {
      points.add(level.below < level.above ? mu.upperQuantile(tail) : mu.quantile(tail));
    }
    // Half a turn from the level the integrand peaks. Cut there, it is monotone on every segment,
    // so a narrow mode cannot hide between nodes of equal value.
    if (!symmetric && tail > FLAT_PEAK && tail < 0.5) {
      points.add(
          level.below < level.above ? mu.upperQuantile(0.5 - tail) : mu.quantile(0.5 - tail));
    }
    cuts = points.sortedDistinct();
  }

  /** A length over which the mass next to the level changes, where no cut is near to give one. */
  private double localScale() {
    double density =
        mu.hasDensity()
            ? Math.exp(Math.min(logBelow, logAbove) - mu.logDensity(level.right))
            : Double.POSITIVE_INFINITY;
    return Math.min(
        density > 0 ? density : Double.POSITIVE_INFINITY,
        Double.isFinite(mu.support().width())
            ? mu.support().width()
            : Math.abs(mu.quantile(0.75) - mu.quantile(0.25)) + Math.abs(level.right - mu.mean()));
  }

  /**
   * Whether the power at a step is that at half of it, well within the 1e-4 that would show in a
   * height.
   */
  private boolean isOnePower(double step) {
    return !(Math.abs(approach(step).power - approach(step / 2).power) > 1e-5);
  }

  private Approach approach(double step) {
    double x = level.right;
    double near = Math.abs((x + step) - x);
    double far = Math.abs((x + 2 * step) - x);
    if (!(near > 0 && far > near)) {
      return new Approach(0, 0, 0);
    }
    double logNear = logMass(x + step);
    double power = (logMass(x + 2 * step) - logNear) / Math.log(far / near);
    return new Approach(near, logNear, Double.isFinite(power) ? power : 0);
  }

  Estimate floor(double tolerance) {
    if (Double.isInfinite(logBelow + logAbove)) {
      return new Estimate(symmetric ? 0 : Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    double inherited = mu.relativeError(level.right);
    Quadrature sum =
        new Quadrature(
            this::sample,
            tolerance,
            inherited + mu.cdfError() / Math.max(LogMass.TINY, Math.min(level.below, level.above)));
    for (int i = 1; i < cuts.length; i++) {
      sum.add(cuts[i - 1], cuts[i], tailScale(mu, cuts[i - 1], cuts[i]));
    }
    Quadrature.Result result = sum.result();
    if (!Double.isFinite(result.value())) {
      return new Estimate(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    // Each value of the integrand is rounded, and so is each x, which shifts the integrand's graph.
    double rounding =
        (ROUNDING + 4 * inherited) * result.size()
            + (inherited > 0 ? inherited * localScale() + endRounding(result.size()) : 0)
            + 4 * Math.ulp(level.right)
            + 2 * shifted;
    // A mass without a digit could be as small as any, and its logarithm has no bound.
    return new Estimate(
        result.value() / Math.PI,
        inherited >= 1 ? Double.POSITIVE_INFINITY : (result.error() + rounding) / Math.PI);
  }

  /**
   * What the rounding of a computed law's ends does to an integral of this size, unless they hold
   * atoms. A symmetric floor goes as a power of the way to an end, and the other as the support's
   * width times its logarithm.
   */
  private double endRounding(double size) {
    double share = 0;
    for (double end : new double[] {mu.support().lower(), mu.support().upper()}) {
      if (Double.isFinite(end) && end != level.right && mu.atoms(end, end).isEmpty()) {
        share += Math.ulp(end) / Math.abs(level.right - end);
      }
    }
    return share * (symmetric ? size : Math.min(size, mu.support().width()));
  }

  /** The length over which the tail decays, if one end of a segment is infinite. */
  static double tailScale(Distribution mu, double a, double b) {
    if (Double.isFinite(b - a)) {
      return 0;
    }
    double end = Double.isFinite(a) ? a : b;
    double tail = Double.isFinite(a) ? mu.survival(a) : mu.cdf(Math.nextDown(b));
    if (tail < LogMass.TINY && mu.hasDensity()) {
      return LogMass.decay(mu, end, Double.isFinite(a) ? 1 : -1, Double.POSITIVE_INFINITY);
    }
    double scale =
        Math.abs((Double.isFinite(a) ? mu.upperQuantile(tail / 8) : mu.quantile(tail / 8)) - end);
    return scale > 0 && Double.isFinite(scale) ? scale : Embedding.scale(mu);
  }

  private double sample(double end, double offset) {
    double value = integrand(end, offset);
    shifted = end == level.right ? shifted : Math.max(shifted, Math.abs(value) * Math.ulp(end));
    return value;
  }

  private double integrand(double end, double offset) {
    boolean left =
        end == level.right
            ? offset < 0
            : end + offset < level.right || (end + offset == level.right && end < level.right);
    // A node that rounds onto an atom belongs to the side of the atom that its segment is on.
    double x = end + offset == end && offset < 0 ? Math.nextDown(end) : end + offset;
    x = left ? Math.min(x, level.left) : x;
    double distance = Math.abs((end - level.right) + offset);
    Approach approach = left ? fromLeft : fromRight;
    double inner = left ? level.below : level.above;
    if (distance < approach.reach) {
      double logMass = approach.logMass + approach.power * Math.log(distance / approach.reach);
      return underflows || logMass < -600
          ? ofLogs(left, left ? logBelow : logAbove, logMass)
          : of(left, Math.max(0, inner - Math.exp(logMass)), Math.exp(logMass));
    }
    // A node that rounds onto the level's own x would have no mass between them, and a kernel of ∞.
    double apart =
        x == level.right
            ? Math.nextAfter(x, left ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY)
            : x;
    if (underflows) {
      return ofLogs(
          left,
          left
              ? LogMass.of(mu, Double.NEGATIVE_INFINITY, x)
              : LogMass.of(mu, x, Double.POSITIVE_INFINITY),
          logMass(apart));
    }
    double outer = left ? mu.cdf(x) : mu.survival(x);
    double mass = inner - outer;
    if (mass < 0.02 * inner) {
      mass = left ? mu.mass(x, level.left) + level.toLeft : mu.mass(level.right, x) + level.toRight;
      // Takes the rounding of x back out.
      mass *=
          level.left == level.right && x != level.right ? distance / Math.abs(x - level.right) : 1;
    }
    return mass < LogMass.TINY
        ? ofLogs(left, Math.log(outer), logMass(apart))
        : of(left, outer, mass);
  }

  /** The integrand, from the mass beyond x and the mass between x and the level. */
  private double of(boolean left, double outer, double mass) {
    return Kernel.of(
        symmetric, outer, mass, left ? level.below : level.above, left ? level.above : level.below);
  }

  private double ofLogs(boolean left, double logOuter, double logMass) {
    double logOpposite = left ? logAbove : logBelow;
    if (symmetric) {
      return -softPlus(
          Math.log(2) + logSine(logOuter, 0.5) + logSine(logOpposite, 0.5) - logSine(logMass, 0.5));
    }
    double logTail = Math.min(logBelow, logAbove);
    if (logOuter < logTail - 1 && logTail < -40) {
      return Math.log1p((logOpposite == logTail ? 1 : -1) * Math.exp(logOuter - logTail));
    }
    return logSine(Math.min(logMass, logOpposite + softPlus(logOuter - logOpposite)), 1)
        - logSine(logTail, 1);
  }

  private double logMass(double x) {
    return x < level.right
        ? logSum(LogMass.of(mu, x, level.left), level.logToLeft)
        : logSum(LogMass.of(mu, level.right, x), level.logToRight);
  }

  static double logSum(double a, double b) {
    double top = Math.max(a, b);
    return Double.isInfinite(top) ? top : top + Math.log1p(Math.exp(Math.min(a, b) - top));
  }

  /** ln sin(π·factor·m), from ln m. */
  private static double logSine(double logMass, double factor) {
    return logMass < -40
        ? logMass + Math.log(Math.PI * factor)
        : Math.log(Math.sin(Math.PI * factor * Math.min(1, Math.exp(logMass))));
  }

  /** ln(1 + e^t). */
  static double softPlus(double t) {
    return Math.max(t, 0) + Math.log1p(Math.exp(-Math.abs(t)));
  }
}
