package org.psep.internal.exit;

import java.util.Arrays;
import org.psep.model.Point;

/** The integrals ∫ ln|z − w(s)| P_j(s) ds over one panel, for any point z. */
final class Potentials {
  /** From this many lengths away, a polynomial through the nodes gives the kernel to rounding. */
  private static final double FAR = 2.3;

  /** A part of the panel gets one Gauss rule if z is this many of its lengths from its middle. */
  private static final double CLEAR = 0.85;

  private static final Legendre RULE = Legendre.FINE;

  private final Panel panel;
  private final Legendre basis;
  private final double perUnit;
  private final Point middle;

  /** What is left of the panel below this length in s adds less than the basis can show. */
  private final double finest;

  // The kernel is sampled at Gauss nodes in u, and row i holds ∫ ℓ_i(u(s)) P_j(s) ds.
  private final double[] x;
  private final double[] y;
  private final double[][] moments;

  /** Distances are taken in a unit. */
  Potentials(Panel panel, Legendre basis, double unit) {
    this.panel = panel;
    this.basis = basis;
    perUnit = 1 / unit;
    middle = new Point(panel.x(0.5), panel.y(0.5));
    finest = basis.equals(Legendre.FINE) ? 2e-16 : 1e-9;
    x = Arrays.stream(basis.nodes).map(panel::x).toArray();
    y = Arrays.stream(basis.nodes).map(panel::y).toArray();
    // First the integrals of P_k(u) P_j(s), on parts that shrink towards the corner if there is
    // one.
    int n = basis.order;
    double[][] products = new double[n][n];
    for (double to = 1, from; to > 0; to = from) {
      from = panel.power == 1 || to < finest ? 0 : to * (to > 0.1 ? 0.7 : 0.3);
      for (int g = 0; g < RULE.order; g++) {
        double s = from + RULE.nodes[g] * (to - from);
        double[] inU = new double[n];
        Legendre.add(RULE.weights[g] * (to - from), panel.share(s), inU);
        for (int k = 0; k < n; k++) {
          Legendre.add(inU[k], s, products[k]);
        }
      }
    }
    moments = new double[n][n];
    for (int i = 0; i < n; i++) {
      double[] unitVector = new double[n];
      unitVector[i] = 1;
      double[] lagrange = basis.series(unitVector);
      for (int k = 0; k < n; k++) {
        for (int j = 0; j < n; j++) {
          moments[i][j] += lagrange[k] * products[k][j];
        }
      }
    }
  }

  /** Writes the integrals for the point at the way z from the panel's start. */
  void at(Point z, double[] into, int offset) {
    int n = basis.order;
    double[] sums = new double[n];
    if (z.distanceTo(middle) > FAR * panel.length) {
      for (int i = 0; i < n; i++) {
        double kernel = log(z.x() - x[i], z.y() - y[i]);
        for (int j = 0; j < n; j++) {
          sums[j] += kernel * moments[i][j];
        }
      }
    } else {
      add(z, 0, 0.5, sums);
      add(z, 0.5, 1, sums);
    }
    System.arraycopy(sums, 0, into, offset, n);
  }

  /** Parts are split until z is clear of them, and until s^power is smooth on them. */
  private void add(Point z, double from, double to, double[] sums) {
    double first = panel.share(from);
    double last = panel.share(to);
    double length = Math.hypot(panel.x(last) - panel.x(first), panel.y(last) - panel.y(first));
    double distance =
        Math.hypot(z.x() - panel.x((first + last) / 2), z.y() - panel.y((first + last) / 2));
    // On the part at the corner, the kernel varies by length/distance, over a weight of `to`.
    boolean rough =
        panel.power != 1 && (from == 0 ? to * length > 100 * finest * distance : to > 3 * from);
    if ((rough || distance < CLEAR * length) && to - from > finest) {
      double middle = from == 0 && distance >= CLEAR * length ? to / 3 : (from + to) / 2;
      add(z, from, middle, sums);
      add(z, middle, to, sums);
      return;
    }
    for (int g = 0; g < RULE.order; g++) {
      double s = from + RULE.nodes[g] * (to - from);
      double u = panel.share(s);
      Legendre.add(
          RULE.weights[g] * (to - from) * log(z.x() - panel.x(u), z.y() - panel.y(u)), s, sums);
    }
  }

  /** A node that rounding has put on z itself has a weight of rounding, and any value will do. */
  private double log(double dx, double dy) {
    double square = (dx * perUnit) * (dx * perUnit) + (dy * perUnit) * (dy * perUnit);
    return square > 0 ? Math.log(square) / 2 : Math.log(Math.ulp(panel.length * perUnit));
  }
}
