package org.psep.internal.exit;

import java.util.Arrays;
import java.util.List;
import org.psep.model.Point;

/**
 * A piece of a branch, on which the density of harmonic measure is one polynomial in s from 0 to 1.
 * The share u of its τ is s itself, but s^power on a panel that ends at a corner.
 */
final class Panel {
  final Branch branch;
  final double from;
  final double to;
  final double power;

  /** The way from the branch's anchor to the panel's start. */
  final Point base;

  // The range of x, as the law has it.
  final double low;
  final double high;

  /** About its length. */
  final double length;

  /** How far the series below may be from the curve. */
  final double misfit;

  // The mean velocity in u from the start, as series. Times u it is the way, without cancellation.
  private final double[] meanX;
  private final double[] meanY;

  Panel(Branch branch, double from, double to) {
    this.branch = branch;
    this.from = from;
    this.to = to;
    power = from == 0 ? branch.power() : 1;
    base = branch.offset(from);
    low = Math.min(branch.abscissaAt(from), branch.abscissaAt(to)) + 0.0;
    high = Math.max(branch.abscissaAt(from), branch.abscissaAt(to)) + 0.0;
    if (branch.isStraight()) {
      meanX = new double[] {(to - from) * branch.velocity(0).x()};
      meanY = new double[] {(to - from) * branch.velocity(0).y()};
      misfit = 0;
    } else {
      Legendre fine = Legendre.FINE;
      List<Point> v =
          Arrays.stream(fine.nodes).mapToObj(u -> branch.velocity(from + u * (to - from))).toList();
      double[] x = fine.series(v.stream().mapToDouble(p -> (to - from) * p.x()).toArray());
      double[] y = fine.series(v.stream().mapToDouble(p -> (to - from) * p.y()).toArray());
      meanX = fine.series(u -> fine.mean(x, 0, u));
      meanY = fine.series(u -> fine.mean(y, 0, u));
      misfit = (Legendre.tail(x) + Legendre.tail(y)) / (2 * fine.order);
    }
    length = Math.hypot(x(0.5), y(0.5)) + Math.hypot(x(1) - x(0.5), y(1) - y(0.5));
  }

  /** Whether it is the {@link Cusp tip} of a cusp. */
  boolean isTip() {
    return from == 0 && branch.cusp();
  }

  double share(double s) {
    return power == 1 ? s : Math.pow(s, power);
  }

  /** The way in x from the panel's start to the share u; {@link #y} likewise. */
  double x(double u) {
    return u * (meanX.length == 1 ? meanX[0] : Legendre.sum(meanX, u));
  }

  double y(double u) {
    return u * (meanY.length == 1 ? meanY[0] : Legendre.sum(meanY, u));
  }

  /** The point at the share u, rounded. */
  Point at(double u) {
    return new Point(
        branch.anchor().x() + (base.x() + x(u)), branch.anchor().y() + (base.y() + y(u)));
  }

  /**
   * The way from this panel's start to a point, which is given by an anchor and a way from that.
   */
  Point towards(Point anchor, double x, double y) {
    return new Point(
        ((anchor.x() - branch.anchor().x()) - base.x()) + x,
        ((anchor.y() - branch.anchor().y()) - base.y()) + y);
  }

  /** The share of its length by which rounding blurs a place on it. */
  double blur() {
    return Math.ulp(branch.cancelled(to) + Math.hypot(base.x(), base.y()) + length) / length;
  }

  /** The length on which its measure lies, which at a sharp corner is the outer end alone. */
  double reach() {
    return length * Math.min(1, 4 * power);
  }

  /** Its halves, anticlockwise. */
  List<Panel> halves() {
    // At a sharp corner the measure lies at the outer end, so there the halves share s instead.
    return cut(from + (to - from) * Math.pow(0.5, Math.min(1, 2 * power)));
  }

  /** Its parts on either side of a τ, anticlockwise. */
  List<Panel> cut(double middle) {
    Panel near = new Panel(branch, from, middle);
    Panel far = new Panel(branch, middle, to);
    return branch.isForwards() ? List.of(near, far) : List.of(far, near);
  }
}
