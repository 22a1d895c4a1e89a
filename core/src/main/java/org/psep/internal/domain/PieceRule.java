package org.psep.internal.domain;

import java.util.stream.IntStream;
import org.psep.internal.numerics.Gauss;

/**
 * A quadrature rule for the floor over a linear piece. Its nodes crowd towards both ends, where the
 * floor is like t·ln t, or like ln t if a much lighter piece follows.
 *
 * @param before each node's share of the way from the left end; {@code after} is the rest
 */
record PieceRule(double[] before, double[] after, double[] weight) {
  /** Tanh-sinh in steps of 1/16, out to 1e-17 from the ends. It copes with any neighbour. */
  static final PieceRule FINE = tanhSinh(16, 52);

  /**
   * For pieces by the thousand, whose neighbours are alike and whose errors are so much smaller.
   */
  static final PieceRule SHORT = smoothed(new Gauss(12));

  static final PieceRule SHORTEST = smoothed(new Gauss(6));

  /** The rule's error on t·ln t, whose integral is −¼. */
  double error() {
    return Math.abs(
        0.25
            + IntStream.range(0, weight.length)
                .mapToDouble(k -> weight[k] * before[k] * Math.log(before[k]))
                .sum());
  }

  private static PieceRule tanhSinh(int perUnit, int steps) {
    double[] t =
        IntStream.rangeClosed(-steps, steps).mapToDouble(k -> (double) k / perUnit).toArray();
    double[] before =
        IntStream.range(0, t.length)
            .mapToDouble(k -> TipSearch.share(Math.PI * Math.sinh(t[k])))
            .toArray();
    double[] after =
        IntStream.range(0, t.length).mapToDouble(k -> before[t.length - 1 - k]).toArray();
    return new PieceRule(
        before,
        after,
        IntStream.range(0, t.length)
            .mapToDouble(k -> Math.PI * Math.cosh(t[k]) * before[k] * after[k] / perUnit)
            .toArray());
  }

  /** Gauss's rule after the change of variable whose slope is 30u²(1 − u)². */
  private static PieceRule smoothed(Gauss rule) {
    return new PieceRule(
        IntStream.range(0, rule.size()).mapToDouble(g -> smoothStep(rule.node(g))).toArray(),
        IntStream.range(0, rule.size()).mapToDouble(g -> smoothStep(1 - rule.node(g))).toArray(),
        IntStream.range(0, rule.size())
            .mapToDouble(g -> rule.weight(g) * 30 * Math.pow(rule.node(g) * (1 - rule.node(g)), 2))
            .toArray());
  }

  private static double smoothStep(double u) {
    return u * u * u * (10 + u * (6 * u - 15));
  }
}
