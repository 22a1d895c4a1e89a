package org.psep.internal.domain;

import org.psep.model.PiecewiseQuantile;

/**
 * A batch of places on a quantile's pieces. Each is given from both ends of its piece, so that a
 * place close to either end keeps its precision.
 *
 * @param before the share of the piece's mass before each place; {@code after} is the rest
 */
record Places(int[] piece, double[] before, double[] after) {
  static Places of(int piece, double before, double after) {
    return new Places(new int[] {piece}, new double[] {before}, new double[] {after});
  }

  /** A mass as a share of piece i's, which rounding must not take outside [0, 1]. */
  static double share(PiecewiseQuantile q, int i, double mass) {
    return Math.max(0, Math.min(mass / q.mass(i), 1));
  }

  int size() {
    return piece.length;
  }
}
