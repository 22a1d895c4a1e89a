package org.psep.internal.constructions;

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

  int size() {
    return piece.length;
  }
}
