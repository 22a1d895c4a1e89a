package org.psep.internal.transforms;

/** The inner loops: weighted sums of logarithms over an index range. These are the scalar ones. */
class LogSums {
  static final LogSums SCALAR = new LogSums();

  /** The name under which results record the path. */
  String name() {
    return "scalar";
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
