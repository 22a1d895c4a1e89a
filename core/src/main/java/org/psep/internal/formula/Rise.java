package org.psep.internal.formula;

import java.util.ArrayList;
import java.util.List;
import org.psep.internal.numerics.Roots;
import org.psep.internal.numerics.Underflow;

/**
 * Half of a stretch on which a quantile rises, seen from the stretch's end. Levels and values are
 * distances from that end, so that a pole or a zero of the density there loses no digits.
 */
final class Rise {
  static final double LEAST_LEVEL = Underflow.TINY_MASS;

  /** Newton's method squares a step this small into rounding. */
  private static final double CONVERGED = 1e-9;

  /** Enough to bisect every level down to rounding, should Newton's method never help. */
  private static final int MAX_STEPS = 80;

  /** The relative step, and the tolerance, of the check that values and slopes agree. */
  private static final double CHECK = 1e-3;

  /** The rounding of a power that is found from doubles. */
  private static final double LEAST_POWER = 1e-14;

  private final Formula formula;
  private final Wide level;
  private final int direction;
  private final double half;
  private final boolean unbounded;

  /** The x from which distances count: the end, or a point further in if the end is infinite. */
  private final double origin;

  private final Wide exactOrigin;

  /** The least distance in level at which the formula is more than its rounding. */
  private final double least;

  private final double distanceAtLeast;

  /** Levels that fall by a factor of 16 from the middle to the least. */
  private final List<Rung> rungs = new ArrayList<>();

  /** A point of the graph of the level's logarithm against the distance's, and its slope. */
  private record Rung(double logLevel, double logDistance, double slope) {}

  /** The half that starts at a level, where the quantile is {@code end}, and spans {@code half}. */
  Rise(Formula formula, double level, double end, int direction, double half) {
    this.formula = formula;
    this.level = Wide.of(level, formula.offsetOfZero(level));
    this.direction = direction;
    this.half = half;
    unbounded = Double.isInfinite(end);
    if (unbounded) {
      Formula.Value inner = at(half);
      origin = inner.value() + direction * Math.abs(inner.value() - at(half / 2).value());
      exactOrigin = Wide.of(origin);
    } else {
      origin = end;
      Wide limit = limit(formula, level, direction);
      exactOrigin = Math.abs(limit.value() - end) <= Landmarks.margin(end) ? limit : Wide.of(end);
    }
    double t = half;
    rungs.add(rung(t, at(t)));
    while (t > LEAST_LEVEL) {
      Formula.Value next = at(t / 16);
      if (!isResolved(t / 16, next)) {
        break;
      }
      t /= 16;
      rungs.add(rung(t, next));
    }
    least = t;
    distanceAtLeast = distance(at(least));
  }

  private Rung rung(double t, Formula.Value at) {
    double distance = distance(at);
    return new Rung(
        Math.log(t), Math.log(distance), (unbounded ? -1 : 1) * distance / (t * at.slope()));
  }

  /** About the level at a distance, by Hermite's cubic between the rungs around it. */
  private double guess(double target) {
    double log = Math.log(target);
    int i = Roots.first(k -> (rungs.get(k).logDistance < log) != unbounded, 0, rungs.size() - 1);
    if (i == 0) {
      return half;
    }
    Rung a = rungs.get(i - 1);
    Rung b = rungs.get(i);
    double span = b.logDistance - a.logDistance;
    double rise = b.logLevel - a.logLevel;
    double s = (log - a.logDistance) / span;
    double bend = s * (1 - s) * ((1 - s) * (a.slope * span - rise) - s * (b.slope * span - rise));
    double share = s + bend / rise;
    double t = Math.exp(a.logLevel + rise * (0 <= share && share <= 1 ? share : s));
    return least <= t && t <= half ? t : half;
  }

  /** A formula's limit at a level from one side, which at a jump is not its value there. */
  static Wide limit(Formula formula, double level, int direction) {
    Wide exact = Wide.of(level, formula.offsetOfZero(level));
    double step = direction * Landmarks.margin(level);
    Wide there = formula.at(exact).wide();
    Wide near = formula.at(exact.plus(Wide.of(step))).wide();
    Wide middle = formula.at(exact.plus(Wide.of(2 * step))).wide();
    Wide first = middle.minus(near);
    Wide second = formula.at(exact.plus(Wide.of(4 * step))).wide().minus(middle);
    // Aitken's extrapolation is exact for a power of the distance, as at the cusp of a root.
    Wide rest =
        second.over(first).value() > 1 ? first.times(first).over(second.minus(first)) : Wide.ZERO;
    Wide limit = rest.isFinite() ? near.minus(rest) : near;
    double jump = Math.abs(there.minus(limit).value());
    return jump <= Math.abs(rest.value()) + Math.ulp(limit.value()) || !limit.isFinite()
        ? there
        : limit;
  }

  private Formula.Value at(double t) {
    return formula.at(level.plus(Wide.of(direction * t)));
  }

  private double distance(Formula.Value at) {
    return (unbounded ? -direction : direction) * at.wide().minus(exactOrigin).value();
  }

  private boolean isResolved(double t, Formula.Value near) {
    Formula.Value far = at(t + CHECK * t);
    double rise = Math.abs(far.wide().minus(near.wide()).value());
    double mean = CHECK * t * (near.slope() + far.slope()) / 2;
    return distance(near) > LEAST_LEVEL
        && Double.isFinite(mean)
        && rise > 0
        && Math.abs(rise - mean) <= CHECK * (rise + t * Math.abs(near.slope() - far.slope()));
  }

  /** 1/q′ at the level where the quantile is x + offset. */
  Wide density(double x, double offset) {
    double target = Math.max(0, (unbounded ? -direction : direction) * ((x - origin) + offset));
    if (unbounded ? target > distanceAtLeast : target < distanceAtLeast) {
      return unbounded ? Wide.ZERO : continued(target);
    }
    double low = least;
    // Rounding may put the target just beyond the middle.
    double high = 1.5 * half;
    double t = guess(target);
    double lastStep = Double.POSITIVE_INFINITY;
    for (int k = 0; k < MAX_STEPS; k++) {
      Formula.Value at = at(t);
      double distance = distance(at);
      if ((distance < target) != unbounded) {
        low = t;
      } else {
        high = t;
      }
      // Newton's method between logarithms, which is exact for a power.
      double step =
          (unbounded ? -1 : 1) * Math.log(target / distance) * distance / (t * at.slope());
      double next = t * Math.exp(step);
      if (Math.abs(step) < CONVERGED && Math.abs(target / distance - 1) < CONVERGED) {
        t = next;
        break;
      }
      next =
          low < next && next < high && Math.abs(step) < lastStep / 2
              ? next
              : Math.sqrt(low) * Math.sqrt(high);
      lastStep = Math.abs(Math.log(next / t)) * (k < 4 ? 4 : 1);
      t = next;
    }
    return Wide.ONE.over(at(t).wideSlope().abs());
  }

  /** Closer to a finite end than the formula can tell, the quantile goes on as a power. */
  private Wide continued(double target) {
    Wide slope = at(least).wideSlope().abs();
    double power = distanceAtLeast / (least * slope.value()) - 1;
    double doubt =
        rungs.size() < 2 ? CHECK : 4 * Math.abs(rungs.get(rungs.size() - 2).slope - 1 - power);
    // A power that the rung before does not confirm is rounding, and makes no pole or zero.
    boolean constant = Math.abs(power) < Math.min(CHECK, doubt + LEAST_POWER);
    return Elementary.pow(Wide.of(target / distanceAtLeast), Wide.of(constant ? 0 : power))
        .over(slope);
  }
}
