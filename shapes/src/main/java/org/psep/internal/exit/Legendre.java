package org.psep.internal.exit;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.psep.internal.numerics.Gauss;

/** Series of Legendre polynomials on [0, 1], and their values at the Gauss nodes. */
final class Legendre {
  /** The order of the cheap rounds that find where panels are needed. */
  static final Legendre COARSE = new Legendre(8);

  static final Legendre FINE = new Legendre(16);

  final int order;
  final double[] nodes;
  final double[] weights;

  /** P_j at node i. */
  private final double[][] atNodes;

  private Legendre(int order) {
    this.order = order;
    Gauss rule = new Gauss(order);
    nodes = IntStream.range(0, order).mapToDouble(rule::node).toArray();
    weights = IntStream.range(0, order).mapToDouble(rule::weight).toArray();
    atNodes = new double[order][order];
    for (int i = 0; i < order; i++) {
      add(1, nodes[i], atNodes[i]);
    }
  }

  /** Adds weight·P_j(s) to each sum j. */
  static void add(double weight, double s, double[] sums) {
    double u = 2 * s - 1;
    double before = 0;
    double term = weight;
    for (int j = 0; j < sums.length; j++) {
      sums[j] += term;
      double next = Ratios.UP[j] * u * term - Ratios.BACK[j] * before;
      before = term;
      term = next;
    }
  }

  static double sum(double[] series, double s) {
    double u = 2 * s - 1;
    double before = 0;
    double term = 1;
    double sum = 0;
    for (int j = 0; j < series.length; j++) {
      sum += series[j] * term;
      double next = Ratios.UP[j] * u * term - Ratios.BACK[j] * before;
      before = term;
      term = next;
    }
    return sum;
  }

  /** The series through values at the nodes. */
  double[] series(double[] values) {
    double[] series = new double[order];
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        series[j] += (2 * j + 1) * weights[i] * atNodes[i][j] * values[i];
      }
    }
    return series;
  }

  double[] series(DoubleUnaryOperator f) {
    return series(IntStream.range(0, order).mapToDouble(i -> f.applyAsDouble(nodes[i])).toArray());
  }

  /** The mean of a series over an interval, which does not cancel however short that is. */
  double mean(double[] series, double from, double to) {
    double sum = 0;
    for (int i = 0; i < order; i++) {
      sum += weights[i] * sum(series, from + nodes[i] * (to - from));
    }
    return sum;
  }

  /** The size of a series' last two terms, which stands for what it lacks. */
  static double tail(double[] series) {
    return Math.abs(series[series.length - 1]) + Math.abs(series[series.length - 2]);
  }

  /**
   * The factors of Bonnet's recurrence. They are apart, since the two orders above need them first.
   */
  private static final class Ratios {
    static final double[] UP =
        IntStream.range(0, 32).mapToDouble(j -> (2 * j + 1.0) / (j + 1)).toArray();
    static final double[] BACK = IntStream.range(0, 32).mapToDouble(j -> j / (j + 1.0)).toArray();
  }
}
