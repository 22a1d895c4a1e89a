package org.psep.internal.shapes;

import java.util.function.ToDoubleFunction;
import org.psep.internal.formula.PlaneFormula.Sample;
import org.psep.internal.formula.PlaneFormula.Stretch;
import org.psep.internal.messages.Text;
import org.psep.model.Point;

/**
 * A stretch of a curve as seen from one of its ends. The formulas may jump or have no derivative at
 * the end itself, so very near it each coordinate follows its leading power of the distance.
 */
final class Approach {
  /**
   * Shares of the stretch from which on the formulas may be trusted. The end has 32 digits, so the
   * first leaves 16; the others are for formulas that cancel.
   */
  private static final double[] TRUSTED = {1e-16, 1e-13, 1e-10, 1e-8};

  /** Where the power of the whole distance is measured, and how far it may then be off. */
  private static final double MEASURED = 1e-9;

  private static final double SLACK = 1e-4;

  /** Powers are taken as fractions up to this denominator, if they are near one. */
  private static final int DENOMINATORS = 24;

  /** A slower approach is that of a logarithm or a pole. */
  private static final double LEAST_POWER = 0.005;

  private final Stretch stretch;
  private final boolean fromEnd;

  /** The distance from the end grows as the share to this power. */
  final double power;

  private final double trusted;
  private final Sample nearest;
  private final Point powers;

  Approach(Stretch stretch, boolean fromEnd) {
    this.stretch = stretch;
    this.fromEnd = fromEnd;
    finite(stretch, fromEnd, MEASURED);
    double measured = power(stretch, fromEnd, MEASURED, Approach::size);
    power = Double.isFinite(measured) ? fraction(measured) : 1;
    if (power < LEAST_POWER) {
      throw new IllegalArgumentException(
          "the curve is not bounded at t = " + Text.brief(stretch.parameter(fromEnd ? 1 : 0)));
    }
    trusted = trusted(stretch, fromEnd, power);
    nearest = finite(stretch, fromEnd, trusted);
    powers =
        new Point(
            ownPower(power(stretch, fromEnd, trusted, Point::x), power),
            ownPower(power(stretch, fromEnd, trusted, Point::y), power));
  }

  static double size(Point p) {
    return Math.hypot(p.x(), p.y());
  }

  private static Sample finite(Stretch stretch, boolean fromEnd, double share) {
    Sample sample = stretch.at(fromEnd, share);
    if (!Double.isFinite(size(sample.point()) + size(sample.velocity()))) {
      throw new IllegalArgumentException(
          "the curve is not finite at t = "
              + Text.brief(stretch.parameter(fromEnd ? 1 - share : share))
              + ": a formula has no real value there, or no derivative");
    }
    return sample;
  }

  private static double power(
      Stretch stretch, boolean fromEnd, double share, ToDoubleFunction<Point> part) {
    double near = part.applyAsDouble(stretch.at(fromEnd, share).velocity());
    double far = part.applyAsDouble(stretch.at(fromEnd, 2 * share).velocity());
    return 1 + Math.log(far / near) / Math.log(2);
  }

  private static double fraction(double x) {
    for (int d = 1; d <= DENOMINATORS; d++) {
      if (Math.abs(x - Math.rint(x * d) / d) < SLACK) {
        return Math.rint(x * d) / d;
      }
    }
    return x;
  }

  /** The least share at which the formulas still show the power. */
  private static double trusted(Stretch stretch, boolean fromEnd, double power) {
    for (double share : TRUSTED) {
      if (Math.abs(power(stretch, fromEnd, share, Approach::size) - power) < 0.05) {
        return share;
      }
    }
    return MEASURED;
  }

  /** A coordinate that seems to outrun the whole distance is constant but for noise. */
  private static double ownPower(double measured, double whole) {
    return Double.isFinite(measured) && measured > whole - 0.05 && measured > 0 ? measured : whole;
  }

  /** The curve at a share of the stretch from this end. At 0 only the point has a meaning. */
  Sample at(double share) {
    if (share >= trusted) {
      return finite(stretch, fromEnd, share);
    }
    double ratio = share / trusted;
    Point p = nearest.point();
    Point v = nearest.velocity();
    return new Sample(
        new Point(
            p.x() + v.x() * trusted * (Math.pow(ratio, powers.x()) - 1) / powers.x(),
            p.y() + v.y() * trusted * (Math.pow(ratio, powers.y()) - 1) / powers.y()),
        new Point(
            v.x() * Math.pow(ratio, powers.x() - 1), v.y() * Math.pow(ratio, powers.y() - 1)));
  }
}
