package org.psep.internal.metrics;

import java.util.List;

/** The metrics of a case, in the order of their columns. */
public enum Metric {
  MEAN("mean"),
  VARIANCE("variance"),
  L1_ERROR("l1Error"),
  L1_BOUND("l1Bound"),
  MSE("mse"),
  ERROR_VARIANCE("errorVariance"),
  MAP_ERROR("mapError"),
  BOUNDARY_ERROR("boundaryError"),
  CONFORMAL_RADIUS("conformalRadius"),
  AREA("area"),
  SECONDS("seconds");

  /** Those that should fall as n grows. */
  public static final List<Metric> ERRORS =
      List.of(L1_ERROR, MSE, ERROR_VARIANCE, MAP_ERROR, BOUNDARY_ERROR);

  private final String key;

  Metric(String key) {
    this.key = key;
  }

  /** Its name in the output files. */
  public String key() {
    return key;
  }

  /** The size below which this error is rounding, for a distribution of that bulk and position. */
  public double roundingLevel(double bulk, double position) {
    double length =
        (this == MAP_ERROR || this == BOUNDARY_ERROR ? 1e-10 : 1e-13) * bulk
            + 64 * Math.ulp(position);
    return this == MSE || this == ERROR_VARIANCE ? length * length : length;
  }
}
