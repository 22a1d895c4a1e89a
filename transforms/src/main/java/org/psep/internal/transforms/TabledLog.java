package org.psep.internal.transforms;

/**
 * Sums of logarithms from tables and a short series. That is several times as quick as {@link
 * Math#log}, since it needs no call and does not keep relative precision near 1: a logarithm's
 * error is below 4e-16 plus two ulps, which is all that such a sum can use.
 */
final class TabledLog {
  /** The mantissa's leading bits choose a cell, whose middle it then misses by 2⁻¹¹ at most. */
  private static final int CELL_BITS = 10;

  private static final int CELLS = 1 << CELL_BITS;
  private static final int EXPONENTS = 1 << 11;
  private static final int MANTISSA_BITS = 52;
  private static final long MANTISSA = (1L << MANTISSA_BITS) - 1;
  private static final long ONE = Double.doubleToRawLongBits(1);

  // Of each cell's middle.
  private static final double[] RECIPROCALS = new double[CELLS];
  private static final double[] LOGS = new double[CELLS];

  /**
   * By a double's exponent bits. It is NaN for 0 and subnormal numbers, which have no leading 1.
   */
  private static final double[] LOGS_OF_POWERS = new double[EXPONENTS];

  static {
    for (int i = 0; i < CELLS; i++) {
      RECIPROCALS[i] = 1 / (1 + (i + 0.5) / CELLS);
      LOGS[i] = -Math.log(RECIPROCALS[i]);
    }
    for (int i = 0; i < EXPONENTS; i++) {
      LOGS_OF_POWERS[i] = i == 0 ? Double.NaN : Math.log(Math.scalb(1.0, i - Double.MAX_EXPONENT));
    }
  }

  private TabledLog() {}

  /** Σ d_j ln|θ − θ_j| over a range of j, for finite angles. */
  static double ofDistances(double theta, double[] angle, double[] d, int from, int to) {
    double sum = 0;
    for (int j = from; j < to; j++) {
      long bits = Double.doubleToRawLongBits(theta - angle[j]);
      int exponent = (int) (bits >>> MANTISSA_BITS) & (EXPONENTS - 1);
      int cell = (int) (bits >>> (MANTISSA_BITS - CELL_BITS)) & (CELLS - 1);
      double r = Double.longBitsToDouble((bits & MANTISSA) | ONE) * RECIPROCALS[cell] - 1;
      // The next term of ln(1 + r) is below 1e-17.
      double series = r + r * r * (-0.5 + r * (1.0 / 3 - r * 0.25));
      sum += d[j] * (LOGS_OF_POWERS[exponent] + (LOGS[cell] + series));
    }
    return Double.isNaN(sum) ? plainly(theta, angle, d, from, to) : sum;
  }

  private static double plainly(double theta, double[] angle, double[] d, int from, int to) {
    double sum = 0;
    for (int j = from; j < to; j++) {
      sum += d[j] * Math.log(Math.abs(theta - angle[j]));
    }
    return sum;
  }
}
