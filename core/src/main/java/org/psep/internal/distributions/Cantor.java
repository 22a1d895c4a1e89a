package org.psep.internal.distributions;

import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import org.psep.internal.numerics.Doubles;
import org.psep.model.Distribution;
import org.psep.model.Interval;

/**
 * The Cantor distribution. Its c.d.f. magnifies a rounding of x to about 1e-10, so a point within
 * rounding of a gap is taken to lie in it, and grids in powers of 3 give exact masses.
 */
final class Cantor implements Distribution {
  /** Gaps are listed down to where they part this share of an interval's mass. */
  private static final double LISTED_SHARE = 1.0 / 256;

  private static final int MAX_DEPTH = 26;

  private final Interval support;
  private final double rounding;

  Cantor(double lower, double upper) {
    support = new Interval(lower, upper);
    rounding = 4 * Math.ulp(Math.max(-lower, upper)) / support.width() + 4 * Math.ulp(1.0);
  }

  @Override
  public double cdf(double x) {
    double t = (x - support.lower()) / support.width();
    if (t <= 0 || t >= 1) {
      return t <= 0 ? 0 : 1;
    }
    double level = 0;
    double half = 0.5;
    for (double slack = 3 * rounding; Math.abs(3 * t - 1.5) > 0.5 + slack; slack *= 3) {
      level += t > 0.5 ? half : 0;
      t = 3 * t - (t > 0.5 ? 2 : 0);
      half /= 2;
    }
    return level + half;
  }

  @Override
  public Interval support() {
    return support;
  }

  @Override
  public double[] breakpoints(double a, double b) {
    Doubles ends = new Doubles();
    addGaps(0, 1, 0, new Interval(a, b), LISTED_SHARE * mass(a, b), ends);
    return ends.sortedDistinct();
  }

  /** Adds the gaps inside the interval [start, start + 1]/parts of the construction. */
  private void addGaps(
      long start, long parts, int depth, Interval range, double finest, Doubles ends) {
    LongToDoubleFunction at =
        thirds -> support.lower() + support.width() * ((double) (3 * start + thirds) / (3 * parts));
    if (depth < MAX_DEPTH
        && Math.scalb(1.0, -depth) > finest
        && at.applyAsDouble(0) <= range.upper()
        && range.lower() <= at.applyAsDouble(3)) {
      LongStream.of(1, 2).mapToDouble(at).filter(range::contains).forEach(ends::add);
      addGaps(3 * start, 3 * parts, depth + 1, range, finest, ends);
      addGaps(3 * start + 2, 3 * parts, depth + 1, range, finest, ends);
    }
  }

  @Override
  public boolean isPiecewiseSmooth() {
    return false;
  }

  @Override
  public double cdfError() {
    return Math.pow(rounding, Math.log(2) / Math.log(3));
  }

  @Override
  public double mean() {
    return support.lower() + support.width() / 2;
  }

  @Override
  public double variance() {
    return support.width() * support.width() / 8;
  }
}
