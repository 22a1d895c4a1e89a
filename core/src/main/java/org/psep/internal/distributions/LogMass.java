package org.psep.internal.distributions;

import org.psep.internal.numerics.Gauss;
import org.psep.internal.numerics.Underflow;
import org.psep.model.Distribution;

/** The logarithm of an interval's mass, from the log-density where the mass itself underflows. */
public final class LogMass {
  /** Below this a mass is about to lose digits, or to underflow in a product. */
  public static final double TINY = Underflow.TINY_MASS;

  /** The rule is exact to rounding on a panel over which the log-density changes by this much. */
  private static final double MAX_DROP = 8;

  private static final Gauss RULE = new Gauss(12);
  private static final int MAX_PANELS = 400;

  private final Distribution mu;
  private final double top;

  /** The mass so far, in units of e^top. */
  private double sum;

  private LogMass(Distribution mu, double top) {
    this.mu = mu;
    this.top = top;
  }

  /** ln P(a &lt; X ≤ b), which is −∞ over a gap. */
  public static double of(Distribution mu, double a, double b) {
    double direct = mu.mass(a, b);
    double from = Math.max(a, mu.support().lower());
    double to = Math.min(b, mu.support().upper());
    if (direct > TINY || !mu.hasDensity() || !(from < to)) {
      return Math.log(direct);
    }
    // So little mass lies in a tail or a valley, where the density peaks at an end of a piece.
    double[] cuts = mu.partition(from, to);
    double[] logs = new double[2 * cuts.length - 2];
    double top = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < logs.length; k++) {
      double x = k % 2 == 0 ? Math.nextUp(cuts[k / 2]) : Math.nextDown(cuts[k / 2 + 1]);
      logs[k] = Math.abs(x) < Double.MAX_VALUE ? mu.logDensity(x) : Double.NEGATIVE_INFINITY;
      top = Double.isFinite(logs[k]) ? Math.max(top, logs[k]) : top;
    }
    if (Double.isInfinite(top)) {
      return Math.log(direct);
    }
    // So far out the logarithm's own rounding hides the integral's.
    if (Math.ulp(top) > 1e-3) {
      return top;
    }
    LogMass mass = new LogMass(mu, top);
    for (int i = 1; i < cuts.length; i++) {
      double reached = mass.march(cuts[i - 1], cuts[i], logs[2 * i - 2]);
      mass.march(cuts[i], reached, logs[2 * i - 1]);
    }
    return top + Math.log(mass.sum);
  }

  /** Adds panels from one point towards another until they no longer matter, and tells where. */
  private double march(double start, double end, double logAtStart) {
    if (start == end || !(logAtStart > top - 45 && logAtStart <= top)) {
      return start;
    }
    int direction = end > start ? 1 : -1;
    double x = start;
    double log = logAtStart;
    double width = 2 * decay(mu, start, direction, Math.abs(end - start));
    for (int panel = 0; panel < MAX_PANELS && x != end; panel++) {
      double next = width < Math.abs(end - x) ? x + direction * width : end;
      double nextLog = mu.logDensity(next == end ? Math.nextAfter(end, start) : next);
      double drop =
          Math.max(Math.abs(nextLog - log), 2 * Math.abs(mu.logDensity(x + (next - x) / 2) - log));
      if (!(drop <= MAX_DROP) && width > 64 * Math.ulp(x)) {
        width = Math.min(width, Math.abs(end - x)) / 2;
        continue;
      }
      double part =
          Math.abs(RULE.integral(t -> Math.exp(Math.min(0, mu.logDensity(t) - top)), x, next));
      sum += part;
      x = next;
      log = nextLog;
      width *= drop < MAX_DROP / 2 ? 2 : 1;
      if (part <= 1e-15 * sum) {
        break;
      }
    }
    return x;
  }

  /** About the distance from x over which the density falls by a factor of e, up to a limit. */
  public static double decay(Distribution mu, double x, int direction, double limit) {
    double level = mu.logDensity(Math.nextAfter(x, direction * Double.POSITIVE_INFINITY)) - 1;
    double distance = Math.max(4 * Math.ulp(x), 1e-300);
    while (distance < Math.min(limit, 1e300) && mu.logDensity(x + direction * distance) > level) {
      distance *= 8;
    }
    return distance;
  }
}
