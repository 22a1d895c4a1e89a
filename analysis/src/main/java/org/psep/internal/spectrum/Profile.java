package org.psep.internal.spectrum;

import org.psep.internal.numerics.Doubles;
import org.psep.internal.numerics.Gauss;
import org.psep.model.Point;

/** A stretch of wall as a height δ(s) to the left of its chord, for s from 0 to 1. */
final class Profile {
  private static final int TERMS = Basis.RULE.size();

  /** Three points on each of at least so many panels integrate δ against the highest term. */
  private static final int PANELS = 48;

  private static final Gauss PANEL = new Gauss(3);

  private final double length;
  private final double doubt;
  private final double[] legendre = new double[TERMS];
  private final double[] places;
  private final double[] heights;

  Profile(Stretch stretch) {
    Side side = stretch.side();
    Point a = stretch.start();
    Point b = stretch.end();
    length = Plane.distance(a, b);
    Doubles s = new Doubles();
    Doubles delta = new Doubles();
    double sum = 0;
    for (int i = side.segmentAt(stretch.from()); i <= side.segmentAt(stretch.to()); i++) {
      double from = Math.max(stretch.from(), side.knot(i));
      double width = Math.min(stretch.to(), side.knot(i + 1)) - from;
      sum += width * side.doubt(i);
      int panels =
          side.isStraight() ? 0 : (int) Math.ceil(PANELS * width / (stretch.to() - stretch.from()));
      for (int k = 0; k < panels; k++) {
        Point p = side.at(i, from + k * width / panels);
        s.add(Plane.dot(a, p, b) / (length * length));
        delta.add(Plane.cross(a, b, p) / length);
        integrate(side, i, from + k * width / panels, width / panels, a, b);
      }
    }
    doubt = sum;
    places = s.toArray();
    heights = delta.toArray();
  }

  private void integrate(Side side, int segment, double from, double width, Point a, Point b) {
    double[] terms = new double[TERMS];
    for (int g = 0; g < PANEL.size(); g++) {
      double t = from + width * PANEL.node(g);
      Point p = side.at(segment, t);
      Point v = side.velocity(segment, t);
      double ds = (v.x() * (b.x() - a.x()) + v.y() * (b.y() - a.y())) / (length * length);
      double weight = PANEL.weight(g) * width * ds * Plane.cross(a, b, p) / length;
      legendre(Plane.dot(a, p, b) / (length * length), terms);
      for (int k = 0; k < TERMS; k++) {
        legendre[k] += (2 * k + 1) * weight * terms[k];
      }
    }
  }

  /** The area by which the true wall may differ from the side, which no mesh can lessen. */
  double doubt() {
    return doubt;
  }

  /**
   * The coefficients of P_k − P_(k−2), by k up to a degree, of the polynomial with the moments of δ
   * up to two degrees less. What it leaves of δ then has nearly no effect on λ at first order.
   */
  double[] fit(int degree) {
    double[] fit = new double[degree + 1];
    for (int k = 2; k <= degree; k++) {
      fit[k] = fit[k - 2] - legendre[k - 2];
    }
    return fit;
  }

  /** What δ has beyond a fit. */
  Misfit misfit(double[] fit) {
    double[] fitted = new double[TERMS];
    for (int k = 2; k < fit.length; k++) {
      fitted[k] += fit[k];
      fitted[k - 2] -= fit[k];
    }
    double[] terms = new double[TERMS];
    double[] weights = new double[TERMS];
    for (int g = 0; g < TERMS; g++) {
      legendre(Basis.RULE.node(g), terms);
      for (int k = 0; k < TERMS; k++) {
        weights[g] += length * Basis.RULE.weight(g) * (legendre[k] - fitted[k]) * terms[k];
      }
    }
    double greatest = 0;
    double variation = 0;
    double last = 0;
    for (int i = 0; i < places.length; i++) {
      legendre(places[i], terms);
      double rest = heights[i];
      for (int k = 0; k < fit.length; k++) {
        rest -= fitted[k] * terms[k];
      }
      // Where the wall runs on past an end of its chord, that too is distance from the fit.
      double past = length * Math.max(0, Math.abs(places[i] - 0.5) - 0.5);
      greatest = Math.max(greatest, Math.abs(rest) + past);
      variation += Math.abs(rest - last);
      last = rest;
    }
    return new Misfit(weights, greatest * Math.max(2 * greatest, variation + Math.abs(last)));
  }

  private static void legendre(double s, double[] terms) {
    double z = Math.max(-1, Math.min(1, 2 * s - 1));
    terms[0] = 1;
    terms[1] = z;
    for (int k = 2; k < terms.length; k++) {
      terms[k] = ((2 * k - 1) * z * terms[k - 1] - (k - 1) * terms[k - 2]) / k;
    }
  }

  /**
   * The effect on λ of the distance r from an element's edge to the wall. At first order it is
   * Hadamard's ∫ r (∂u/∂n)² ds. At second order it is (∂u/∂n)² times π/4 of max |r| times r's total
   * variation, both for a ripple and for a short slit.
   */
  static final class Misfit {
    private final double[] weights;
    private final double roughness;

    private Misfit(double[] weights, double roughness) {
      this.weights = weights;
      this.roughness = roughness;
    }

    /** Both orders with a margin of 2, given (∂u/∂n)² at the points of the basis's rule. */
    double effect(double[] flux, double greatestFlux) {
      double first = 0;
      for (int g = 0; g < flux.length; g++) {
        first += weights[g] * flux[g];
      }
      return 2 * (Math.abs(first) + roughness * greatestFlux);
    }
  }
}
