package org.psep.internal.constructions;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.psep.model.PiecewiseQuantile;

/**
 * The floor of a piecewise quantile's domain, slowly. Places on the circle are exact integers of
 * 2,400 bits, each logarithm's exponent is summed exactly, and tips are found by a scan. It shares
 * no code with the product.
 */
final class Oracle {
  private static final int BITS = 2400;
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(12, 0, 1);

  private record Step(BigInteger from, BigInteger to, BigDecimal rise) {}

  private final PiecewiseQuantile q;
  private final BigInteger[] level;
  private final BigInteger turn;
  private final List<Step> steps = new ArrayList<>();

  /** φ rises through q, and falls through it on the share {@code ceiling} of the circle. */
  Oracle(PiecewiseQuantile q, double ceiling) {
    this.q = q;
    int n = q.size();
    level = new BigInteger[2 * n + 1];
    level[0] = BigInteger.ZERO;
    for (int k = 0; k < 2 * n; k++) {
      BigInteger mass = times(BigInteger.ONE.shiftLeft(BITS), q.mass(k < n ? k : 2 * n - 1 - k));
      level[k + 1] = level[k].add(times(mass, k < n ? 1 - ceiling : ceiling));
    }
    turn = level[2 * n];
    for (int i = 0; i < n; i++) {
      BigDecimal slope = new BigDecimal(q.right(i)).subtract(new BigDecimal(q.left(i)));
      BigDecimal jump =
          new BigDecimal(q.left(i)).subtract(new BigDecimal(i == 0 ? q.left(0) : q.right(i - 1)));
      steps.add(new Step(level[i], level[i], jump));
      steps.add(new Step(level[i], level[i + 1], slope));
      steps.add(new Step(level[2 * n - i], level[2 * n - i], jump.negate()));
      steps.add(new Step(level[2 * n - 1 - i], level[2 * n - i], slope.negate()));
    }
    steps.removeIf(step -> step.rise.signum() == 0);
  }

  private static BigInteger times(BigInteger a, double factor) {
    int exponent = Math.max(Math.getExponent(factor), Double.MIN_EXPONENT) - 52;
    return a.multiply(BigInteger.valueOf((long) Math.scalb(factor, -exponent))).shiftLeft(exponent);
  }

  /** The oracle's own rounding: that of a few doubles for each unit that φ rises. */
  double error() {
    return 8e-16 * q.support().width();
  }

  /** The floor over x, inside the linear piece i. */
  double over(int i, double x) {
    double width = q.right(i) - q.left(i);
    return onPiece(i, Math.log((x - q.left(i)) / width) - Math.log((q.right(i) - x) / width));
  }

  /** The highest point of the floor on the atom i. */
  double tip(int i) {
    double best = 0;
    double top = onPiece(i, 0);
    double left = 45 + Math.max(0, Math.log(q.mass(i)) - Math.log(q.massBefore(i)));
    double right = 45 + Math.max(0, Math.log(q.mass(i)) - Math.log(q.massFrom(i + 1)));
    for (double s = -left; s < right; s += 1.5) {
      double value = onPiece(i, s);
      best = value > top ? s : best;
      top = Math.max(top, value);
    }
    for (double step = 0.75; step > 1e-8; step /= 2) {
      for (double s : new double[] {best - step, best + step}) {
        double value = onPiece(i, s);
        best = value > top ? s : best;
        top = Math.max(top, value);
      }
    }
    return top;
  }

  private double onPiece(int i, double logit) {
    BigInteger part = times(level[i + 1].subtract(level[i]), 1 / (1 + Math.exp(Math.abs(logit))));
    BigInteger place = logit < 0 ? level[i].add(part) : level[i + 1].subtract(part);
    BigDecimal[] sums = {BigDecimal.ZERO, BigDecimal.ZERO};
    for (Step step : steps) {
      BigInteger width = step.to.subtract(step.from);
      if (step.from.compareTo(place) < 0 && place.compareTo(step.to) < 0) {
        BigInteger behind = place.subtract(step.from);
        BigDecimal first = step.rise.multiply(new BigDecimal(ratio(behind, width)));
        add(sums, first, BigInteger.ZERO, behind);
        add(sums, step.rise.subtract(first), BigInteger.ZERO, step.to.subtract(place));
      } else {
        add(sums, step.rise, step.from.subtract(place).mod(turn), width);
      }
    }
    return (sums[0].doubleValue() * Math.log(2) + sums[1].doubleValue()) / Math.PI;
  }

  /**
   * Adds the mean of ln sin(πt) over an arc, as those of ln t, of ln(1 − t) and of a smooth rest.
   */
  private void add(BigDecimal[] sums, BigDecimal rise, BigInteger near, BigInteger width) {
    BigInteger far = turn.subtract(near).subtract(width);
    double a = ratio(near, turn);
    double b = ratio(far, turn);
    double w = ratio(width, turn);
    double rest = w == 0 ? smooth(a, b) : RULE.integrate(u -> smooth(a + u * w, b + (1 - u) * w));
    long exponent = 0;
    for (BigInteger distance : List.of(near, far)) {
      BigInteger outer = distance.add(width);
      int shift = turn.bitLength() - outer.bitLength();
      exponent -= shift;
      rest += Math.log(ratio(outer.shiftLeft(shift), turn));
      double r = distance.signum() == 0 ? Double.POSITIVE_INFINITY : ratio(width, distance);
      rest += r == 0 ? 0 : Double.isInfinite(r) ? -1 : Math.log1p(r) / r - 1;
    }
    sums[0] = sums[0].add(rise.multiply(BigDecimal.valueOf(exponent)));
    sums[1] = sums[1].add(rise.multiply(BigDecimal.valueOf(Math.round(rest * 1e17), 17)));
  }

  private static double smooth(double t, double complement) {
    double near = Math.min(t, complement);
    return Math.log((near < 1e-20 ? Math.PI : Math.sin(Math.PI * near) / near) / (1 - near));
  }

  private static double ratio(BigInteger a, BigInteger b) {
    int s = a.bitLength() - 62;
    int t = b.bitLength() - 62;
    return Math.scalb((double) a.shiftRight(s).longValue() / b.shiftRight(t).longValue(), s - t);
  }
}
