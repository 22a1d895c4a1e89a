package org.psep.internal.metrics;

import java.util.stream.IntStream;
import org.psep.internal.numerics.Doubles;
import org.psep.internal.numerics.Quadrature;
import org.psep.model.Distribution;
import org.psep.model.Estimate;
import org.psep.model.Interval;
import org.psep.model.PiecewiseQuantile;

/**
 * ∫ dx/f(x) over the range of a support, where f is the density of the continuous part.
 *
 * <p>A zero of f can hold most of the integral closer to itself than doubles reach: for f = t^0.99,
 * 69% lies within 1e-16. No rule can sample that. So the range is cut at every zero, and next to
 * one the integrals over shells of halving width are summed as a {@link Series}.
 */
final class ReciprocalDensity {
  private static final Estimate INFINITE = new Estimate(Double.POSITIVE_INFINITY, 0);

  /** Near rounding, since extrapolation magnifies the errors of the shells. */
  private static final double TOLERANCE = 1e-13;

  /** A rule that does no better than this has met a zero of f. */
  private static final double SUSPECT = 1e-10;

  /** Where 1/f grows more slowly than t to minus this power, doubles reach all but 1e-11 of it. */
  private static final double MILD = 0.25;

  /** How many zeros that no breakpoint declares are followed. Others show in the error. */
  private static final int MOST_ZEROS = 2000;

  /**
   * Without a density, a stretch gets up to 2 to this power cells. Finer ones lose their digits.
   */
  private static final int HALVINGS = 14;

  private final Distribution mu;

  /** The spacing of doubles on the support, to which f may round its argument anywhere. */
  private final double spacing;

  /** The least distance from an end at which f is asked: rounding then moves it by a sixteenth. */
  private final double nearest;

  private int zeros;

  /** Where 1/f was greatest in a part of the current stretch on which the rule failed, or NaN. */
  private double suspect = Double.NaN;

  private ReciprocalDensity(Distribution mu) {
    this.mu = mu;
    spacing = Math.ulp(Math.max(-mu.support().lower(), mu.support().upper()));
    nearest = 16 * spacing;
  }

  /** The integral, which may be infinite. Its error is NaN if even that cannot be told. */
  static Estimate integral(Distribution mu) {
    Interval range = mu.support();
    // By Cauchy–Schwarz a stretch adds at least its length squared over its mass.
    if (!range.isBounded() || mu.isDiscrete()) {
      return INFINITE;
    }
    if (mu instanceof PiecewiseQuantile q) {
      return new Estimate(IntStream.range(0, q.size()).mapToDouble(i -> ofPiece(q, i)).sum(), 0);
    }
    double[] cuts =
        mu.isPiecewiseSmooth()
            ? mu.partition(range.lower(), range.upper())
            : new double[] {range.lower(), range.upper()};
    ReciprocalDensity f = new ReciprocalDensity(mu);
    Estimate sum = new Estimate(0, 0);
    for (int i = 1; i < cuts.length && !sum.equals(INFINITE); i++) {
      sum =
          plus(
              sum,
              mu.hasDensity() ? f.stretch(cuts[i - 1], cuts[i]) : f.byMasses(cuts[i - 1], cuts[i]));
    }
    return sum;
  }

  private static double ofPiece(PiecewiseQuantile q, int i) {
    double width = q.right(i) - q.left(i);
    return i > 0 && q.right(i - 1) < q.left(i) ? INFINITE.value() : width * (width / q.mass(i));
  }

  private static Estimate plus(Estimate a, Estimate b) {
    return Double.isInfinite(a.value()) || Double.isInfinite(b.value())
        ? INFINITE
        : new Estimate(a.value() + b.value(), a.error() + b.error());
  }

  /** A stretch on which f is smooth, but for zeros that are found on the way. */
  private Estimate stretch(double a, double b) {
    double half = (b - a) / 2;
    if (half <= 4 * nearest) {
      // Two cuts that differ by rounding. A zero here is the next stretch's to judge.
      double value = (b - a) / mu.density(a + half);
      return Double.isFinite(value) ? new Estimate(value, value) : new Estimate(0, 0);
    }
    suspect = Double.NaN;
    // The shells stop short of the middle, where a symmetric density would have its zero.
    double reach = half / 2;
    Estimate sum = plus(plus(end(a, 1, reach), end(b, -1, reach)), part(a, 1, reach, 3 * reach));
    if (Double.isNaN(suspect) || zeros >= MOST_ZEROS) {
      return sum;
    }
    double zero = descend(suspect, a, b);
    if (Math.min(zero - a, b - zero) <= 8 * nearest) {
      return sum;
    }
    zeros++;
    Estimate left = stretch(a, zero);
    return left.equals(INFINITE) ? left : plus(left, stretch(zero, b));
  }

  /** The integral over the distances from 0 to {@code reach} on one side of an end. */
  private Estimate end(double end, int side, double reach) {
    double last = at(end, side, nearest);
    double power = Math.log(last / at(end, side, 4 * nearest)) / Math.log(4);
    if (power < MILD) {
      double rest = nearest * last / (1 - power);
      return plus(
          part(end, side, nearest, reach),
          new Estimate(rest, rest == 0 ? 0 : rest * Math.min(1, Math.abs(power))));
    }
    Doubles shells = new Doubles();
    double error = 0;
    // Cancellation or underflow can make f vanish before the end. The shells up to there decide.
    for (double t = reach; t / 2 >= nearest && Double.isFinite(at(end, side, t / 2)); t /= 2) {
      Estimate shell = part(end, side, t / 2, t);
      shells.add(shell.value());
      error += shell.error() > SUSPECT * shell.value() && isClearOfRounding(t) ? shell.error() : 0;
    }
    if (shells.size() < Series.LEAST_TERMS && Double.isInfinite(last)) {
      return INFINITE;
    }
    return plus(Series.sum(shells.toArray(), spacing / reach), new Estimate(0, error));
  }

  /** Whether the rounding of x, at this distance from a zero, stays well below {@link #SUSPECT}. */
  private boolean isClearOfRounding(double distance) {
    return spacing < SUSPECT / 100 * distance;
  }

  /** The integral between two distances from an end. It notes where the rule fails, if it does. */
  private Estimate part(double end, int side, double from, double to) {
    double[] peak = {0, Double.NaN};
    boolean isShell = to <= 2 * from;
    Quadrature rule =
        new Quadrature(
            (anchor, offset) -> {
              double value = at(end, side, anchor + offset);
              if (value > peak[0]) {
                peak[0] = value;
                peak[1] = end + side * (anchor + offset);
              }
              return value;
            },
            TOLERANCE + (isShell ? spacing / from : 0),
            0);
    rule.add(from, to, 0);
    Quadrature.Result result = rule.result();
    boolean failed = !(result.error() < SUSPECT * result.value());
    if (failed && Double.isNaN(suspect) && (!isShell || isClearOfRounding(to))) {
      suspect = peak[1];
    }
    return new Estimate(result.value(), result.error());
  }

  /** 1/f at a distance from an end, interpolated between the two doubles around that point. */
  private double at(double end, int side, double distance) {
    double x = end + side * distance;
    double value = 1 / mu.density(x);
    double lost = side * distance - (x - end);
    if (Math.abs(lost) <= Math.ulp(distance) || Double.isInfinite(value)) {
      return value;
    }
    double next = Math.nextAfter(x, lost * Double.POSITIVE_INFINITY);
    return value + (1 / mu.density(next) - value) * (lost / (next - x));
  }

  /** The least value of f next to a point, to the last bit, which a cusp needs. */
  private double descend(double start, double a, double b) {
    double x = start;
    double least = mu.density(x);
    for (double step = Math.min(x - a, b - x) / 4; step >= spacing / 1024 && least > 0; step /= 2) {
      for (double next : new double[] {x - step, x + step}) {
        double value = mu.density(next);
        if (value < least) {
          least = value;
          x = next;
        }
      }
    }
    return x;
  }

  /** From the c.d.f. alone: Σ width²/mass rises to the integral as the cells are halved. */
  private Estimate byMasses(double a, double b) {
    double[] gains = new double[HALVINGS + 1];
    double sum = 0;
    for (int k = 0; k <= HALVINGS; k++) {
      int cells = 1 << k;
      double width = (b - a) / cells;
      double finer =
          IntStream.range(0, cells)
              .mapToDouble(
                  i ->
                      // An atom at b is no part of the density.
                      width
                          * width
                          / mu.mass(a + i * width, Math.min(a + (i + 1) * width, Math.nextDown(b))))
              .sum();
      if (Double.isInfinite(finer)) {
        return INFINITE;
      }
      gains[k] = finer - sum;
      sum = finer;
    }
    double rest = Math.abs(gains[HALVINGS]) + Math.abs(gains[HALVINGS - 1]);
    return rest < SUSPECT * sum ? new Estimate(sum, rest) : Series.sum(gains, spacing / (b - a));
  }
}
