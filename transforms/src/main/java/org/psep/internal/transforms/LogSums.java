package org.psep.internal.transforms;

import org.psep.spi.Diagnostics;

/** The inner loops: weighted sums of logarithms over an index range. These are the scalar ones. */
class LogSums {
  static final LogSums SCALAR = new LogSums();

  /** Vector code is slow until the JIT compiler has seen it, which fewer terms do not repay. */
  private static final long LEAST_FOR_SIMD = 4_000_000;

  /** The quickest loops for a job of so many terms. */
  static LogSums choose(long terms, Diagnostics diagnostics) {
    LogSums sums = terms < LEAST_FOR_SIMD ? SCALAR : Simd.sums().orElse(SCALAR);
    if (!sums.equals(SCALAR)) {
      sums.report(diagnostics);
    }
    return sums;
  }

  /** Records the path, since the two can differ in the last digit. */
  final void report(Diagnostics diagnostics) {
    diagnostics.put("summation", equals(SCALAR) ? "scalar" : "simd");
  }

  /** Σ d_j ln|(t − t_j)/(t + t_j)|. */
  double ofRatios(double t, double[] tangent, double[] d, int from, int to) {
    double sum = 0;
    for (int j = from; j < to; j++) {
      sum += d[j] * Math.log(Math.abs((t - tangent[j]) / (t + tangent[j])));
    }
    return sum;
  }

  /** Σ d_j ln|s·c_j − c·s_j|. */
  double ofChords(
      double s, double c, double[] sine, double[] cosine, double[] d, int from, int to) {
    double sum = 0;
    for (int j = from; j < to; j++) {
      sum += d[j] * Math.log(Math.abs(s * cosine[j] - c * sine[j]));
    }
    return sum;
  }
}
