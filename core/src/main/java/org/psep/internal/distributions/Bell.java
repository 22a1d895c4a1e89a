package org.psep.internal.distributions;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.Sum;
import org.psep.internal.numerics.Doubles;
import org.psep.internal.numerics.Gauss;
import org.psep.internal.numerics.Roots;

/**
 * A log-concave law on the line with its mode at 0, whose tails are sums of Gauss panels. The beta,
 * gamma and t laws are of this kind in a logarithmic variable s. The library's incomplete functions
 * lose digits and time as a parameter grows; these tails keep both at any parameter.
 */
final class Bell {
  /** Exact to rounding on a panel of half a deviation, over which the logarithm falls by 1. */
  private static final Gauss RULE = new Gauss(8);

  /** The logarithm of a density that underflows. */
  private static final double UNDERFLOW = -760;

  /** Beyond this |s|, where e^−|s| underflows, a tail that is left is exactly exponential. */
  private static final double REACH = 760;

  private final DoubleUnaryOperator logShape;
  private final Side left;
  private final Side right;
  private final double total;
  private final double logTotal;

  private Bell(DoubleUnaryOperator logShape, double deviation, double leftRate, double rightRate) {
    this.logShape = logShape;
    double width = Math.min(1, deviation) / 2;
    left = new Side(s -> logShape.applyAsDouble(-s), width, leftRate);
    right = new Side(logShape, width, rightRate);
    total = left.beyond[0] + right.beyond[0];
    logTotal = Math.log(total);
  }

  /** The law of s = ln(X/shape), for X of the gamma law with scale 1. */
  static Bell gamma(double shape) {
    return new Bell(
        s -> {
          double u = Math.expm1(s);
          return shape * (Logs.isSmall(u) ? Logs.log1pmx(u) : s - u);
        },
        1 / Math.sqrt(shape),
        shape,
        Double.POSITIVE_INFINITY);
  }

  /** The law of s = ln(X/(1 − X)) − ln(a/b), for X of the law Beta(a, b). */
  static Bell beta(double a, double b) {
    return new Bell(
        s -> s <= 0 ? logBeta(a, b, s) : logBeta(b, a, -s), Math.sqrt(1 / a + 1 / b), a, b);
  }

  /** a ln(1 + u) + b ln(1 + v), where x = (1 + u)·mean and 1 − x = (1 + v)(1 − mean), for s ≤ 0. */
  private static double logBeta(double a, double b, double s) {
    double change = Math.expm1(s);
    double denominator = b + a * (change > -0.5 ? 1 + change : Math.exp(s));
    double u = b * change / denominator;
    double v = -a * change / denominator;
    // As au + bv = 0, the linear terms are left out.
    return a * (Logs.isSmall(u) ? Logs.log1pmx(u) : s + Math.log1p(v) - u)
        + b * (Logs.isSmall(v) ? Logs.log1pmx(v) : Math.log1p(v) - v);
  }

  double logDensity(double s) {
    return logShape.applyAsDouble(s) - logTotal;
  }

  double cdf(double s) {
    return tail(left, right, -s);
  }

  double survival(double s) {
    return tail(right, left, s);
  }

  /** The mass between two points, which keeps its digits where the law is nearly flat. */
  double mass(double from, double to) {
    return (left.between(Math.max(0, -to), Math.max(0, -from))
            + right.between(Math.max(0, from), Math.max(0, to)))
        / total;
  }

  private double tail(Side own, Side other, double s) {
    if (s >= 0) {
      return own.beyond(s) / total;
    }
    double rest = other.beyond(-s) / total;
    return rest < 0.5 ? 1 - rest : (own.beyond[0] + other.before(-s)) / total;
  }

  /** The panels on one side of the mode, by distance from it. */
  private static final class Side {
    private final DoubleUnaryOperator shape;
    private final double rate;
    private final double[] ends;
    private final double[] before;
    private final double[] beyond;

    Side(DoubleUnaryOperator logShape, double widest, double rate) {
      shape = s -> Math.exp(logShape.applyAsDouble(s));
      this.rate = rate;
      Doubles points = new Doubles();
      points.add(0);
      double width = widest;
      for (double log = 0; log > UNDERFLOW && points.last() < REACH; ) {
        double next = logShape.applyAsDouble(points.last() + width);
        if (log - next > 1) {
          width /= 2;
        } else {
          points.add(points.last() + width);
          log = next;
        }
      }
      ends = points.toArray();
      int last = ends.length - 1;
      double[] masses = new double[last];
      before = new double[last + 1];
      beyond = new double[last + 1];
      Sum outwards = Sum.create();
      for (int i = 0; i < last; i++) {
        masses[i] = RULE.integral(shape, ends[i], ends[i + 1]);
        before[i + 1] = outwards.add(masses[i]).getAsDouble();
      }
      Sum inwards = Sum.create();
      beyond[last] = inwards.add(shape.applyAsDouble(ends[last]) / rate).getAsDouble();
      for (int i = last - 1; i >= 0; i--) {
        beyond[i] = inwards.add(masses[i]).getAsDouble();
      }
    }

    double beyond(double s) {
      int i = Roots.countBelow(ends, s);
      return i < ends.length
          ? beyond[i] + RULE.integral(shape, s, ends[i])
          : beyond[i - 1] * Math.exp(-rate * (s - ends[i - 1]));
    }

    double between(double near, double far) {
      if (!(near < far)) {
        return 0;
      }
      int i = Roots.countUpTo(ends, near);
      int j = Roots.countUpTo(ends, far) - 1;
      if (j == ends.length - 1) {
        return beyond(near) - beyond(far);
      }
      return i > j
          ? RULE.integral(shape, near, far)
          : RULE.integral(shape, near, ends[i])
              + (before[j] < beyond[i] ? before[j] - before[i] : beyond[i] - beyond[j])
              + RULE.integral(shape, ends[j], far);
    }

    double before(double s) {
      int i = Roots.countUpTo(ends, s) - 1;
      return before[i]
          + (i < ends.length - 1
              ? RULE.integral(shape, ends[i], s)
              : -beyond[i] * Math.expm1(-rate * (s - ends[i])));
    }
  }
}
