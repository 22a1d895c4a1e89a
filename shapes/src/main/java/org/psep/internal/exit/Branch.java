package org.psep.internal.exit;

import org.psep.model.Arc;
import org.psep.model.Point;

/**
 * Half of a stretch of boundary on which x is monotone. It is measured from its own end, its
 * anchor, by τ from 0 to 1, so that places near a corner or a vertical tangent keep their
 * precision.
 *
 * @param start the arc's t at the anchor; τ = 1 is at {@code start + span}, which may lie before it
 * @param abscissa the anchor's x, made equal to those that agree with it up to rounding
 * @param farAbscissa x at τ = 1, which it shares with the other half
 * @param power harmonic measure is smooth in τ^(1/power) at the anchor; 1 unless that is a corner
 * @param cusp whether the anchor is an outward cusp, whose {@link Cusp tip} sets the power
 * @param remoteness by how much the shape lies farther from 0 than it is large
 */
record Branch(
    Arc arc,
    double start,
    double span,
    Point anchor,
    double abscissa,
    double farAbscissa,
    double power,
    boolean cusp,
    double remoteness) {
  /**
   * Up to this τ·span, a difference of points would lose more digits than integrating the velocity.
   */
  private static final double SHORT = 1.0 / 256;

  /** A tangent whose x is below this share of its y is vertical, up to rounding. */
  static final double UPRIGHT = 1e-13;

  boolean isStraight() {
    return arc instanceof Arc.Side;
  }

  /** Whether τ runs anticlockwise. */
  boolean isForwards() {
    return span > 0;
  }

  boolean isVertical() {
    return abscissa == farAbscissa;
  }

  /**
   * Whether the density in x is infinite at the anchor through a vertical tangent. There x goes as
   * τ², and the measure as τ^(1/power).
   */
  boolean hasPoleOfTangent() {
    Point v = velocity(0);
    return !isStraight() && power > 0.5 && Math.abs(v.x()) < UPRIGHT * Math.abs(v.y());
  }

  /** The derivative in τ. */
  Point velocity(double tau) {
    Point v = arc.velocity(start + tau * span);
    return new Point(v.x() * span, v.y() * span);
  }

  /** The way from the anchor to τ. */
  Point offset(double tau) {
    if (isStraight()) {
      Point v = velocity(0);
      return new Point(tau * v.x(), tau * v.y());
    }
    if (Math.abs(tau * span) > SHORT) {
      Point p = arc.at(start + tau * span);
      return new Point(p.x() - anchor.x(), p.y() - anchor.y());
    }
    double x = 0;
    double y = 0;
    for (int i = 0; i < Legendre.FINE.order; i++) {
      Point v = velocity(tau * Legendre.FINE.nodes[i]);
      x += Legendre.FINE.weights[i] * v.x();
      y += Legendre.FINE.weights[i] * v.y();
    }
    return new Point(tau * x, tau * y);
  }

  /** The size of the numbers whose rounding is in {@link #offset}, besides the way's own. */
  double cancelled(double tau) {
    return isStraight() || Math.abs(tau * span) <= SHORT ? 0 : remoteness;
  }

  /** x at τ, between the abscissae of the two ends. */
  double abscissaAt(double tau) {
    double x = abscissa + (isStraight() ? tau * (farAbscissa - abscissa) : offset(tau).x());
    return tau == 1
        ? farAbscissa
        : Math.max(Math.min(abscissa, farAbscissa), Math.min(x, Math.max(abscissa, farAbscissa)));
  }
}
