package org.psep.internal.distributions;

import org.psep.internal.numerics.Roots;
import org.psep.model.Distribution;

/** Quantiles by bisection. Near 1 a level is sought in the other tail, which keeps its digits. */
final class Quantiles {
  /** Up to here a level loses three digits at most, and ties with F or S as it was rounded. */
  static final double NEAR_ONE = 0.999;

  private Quantiles() {}

  static double lower(Distribution mu, double u) {
    if (u >= 1) {
      return mu.support().upper();
    }
    return u > NEAR_ONE
        ? upper(mu, 1 - u)
        : Roots.least(x -> mu.cdf(x) >= u, mu.support().lower(), mu.support().upper());
  }

  static double upper(Distribution mu, double s) {
    if (s <= 0) {
      return mu.support().upper();
    }
    return s > NEAR_ONE
        ? lower(mu, 1 - s)
        : Roots.least(x -> mu.survival(x) <= s, mu.support().lower(), mu.support().upper());
  }
}
