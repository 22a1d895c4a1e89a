package org.psep.internal.domain;

import org.psep.model.Distribution;

/**
 * The length to which tolerances are relative, since the support may be far wider than a picture.
 */
public final class Bulk {
  private Bulk() {}

  /** The interquartile range, or a wider one if an atom fills that. */
  public static double of(Distribution mu) {
    for (double tail = 0.25; tail > 1e-280; tail *= tail) {
      double range = mu.upperQuantile(tail) - mu.quantile(tail);
      // A strong pole can hold half the mass within a few doubles.
      if (range > 0
          && (mu.isDiscrete()
              || range > 1e-6 * (mu.upperQuantile(tail / 100) - mu.quantile(tail / 100)))) {
        return range;
      }
    }
    return mu.support().width();
  }
}
