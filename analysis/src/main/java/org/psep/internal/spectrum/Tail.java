package org.psep.internal.spectrum;

import org.psep.internal.distributions.LogMass;
import org.psep.internal.numerics.Doubles;
import org.psep.model.Distribution;

/**
 * What lies beyond the place where an outline was cut. Harmonic measure falls along a channel of
 * width w at the rate r = π/w, and that channel's spectrum begins at r². So the rates at which μ's
 * tail falls stand for the geometry that no outline reaches.
 *
 * @param first the rate at the cut
 * @param least the least rate beyond the cut
 * @param limit a bound from above on the rate at infinity, which is 0 for a heavy tail
 */
record Tail(double first, double least, double limit) {
  static final Tail NONE =
      new Tail(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** A rate r + c/x is within 1e-12 of r after so many doublings of x. */
  private static final int DOUBLINGS = 40;

  /** Rates that agree to this share have settled, and what is left is noise. */
  private static final double SETTLED = 1e-9;

  /** The right tail if the sign is 1, and the left one if it is −1. */
  static Tail of(Distribution mu, int sign, double cut) {
    double median = mu.quantile(0.5);
    double step = 0;
    for (double mass = 0.1; step == 0 && mass > 0; mass *= mass) {
      step = (sign > 0 ? mu.upperQuantile(mass) : mu.quantile(mass)) - median;
    }
    // On a lattice the steps are whole, and this keeps their ends off the atoms.
    double origin = median + 1e-7 * step;
    double floor = Math.log(1e6 * mu.cdfError());
    Doubles rates = new Doubles();
    int within = 0;
    double from = origin;
    double before = logTail(mu, sign, from);
    for (int k = 0; k < DOUBLINGS; k++) {
      double to = origin + Math.scalb(step, k);
      double after = Double.isFinite(to) ? logTail(mu, sign, to) : Double.NaN;
      if (!(after > floor)) {
        break;
      }
      rates.add(Math.max(0, before - after) / Math.abs(to - from));
      within += sign * (to - cut) <= 0 ? 1 : 0;
      from = to;
      before = after;
    }
    boolean endless = Double.isInfinite(sign > 0 ? mu.support().upper() : mu.support().lower());
    return rates.size() == 0 || (!endless && within == rates.size())
        ? NONE
        : of(rates.toArray(), Math.min(within, rates.size() - 1), endless);
  }

  /** Takes the rates to their limit by Aitken's rule, which is exact for r + c·x^(−a). */
  private static Tail of(double[] rates, int atCut, boolean endless) {
    int m = rates.length - 1;
    double least = rates[atCut];
    for (int k = atCut; k <= m; k++) {
      least = Math.min(least, rates[k]);
    }
    if (!endless || m < 2) {
      return new Tail(rates[atCut], least, Double.POSITIVE_INFINITY);
    }
    double change = rates[m] - rates[m - 1];
    double ratio = change / (rates[m - 1] - rates[m - 2]);
    double rest =
        Math.abs(change) <= SETTLED * rates[m] || !(ratio > 0)
            ? Math.abs(change)
            : ratio < 1 ? Math.abs(change) * ratio / (1 - ratio) : Double.POSITIVE_INFINITY;
    if (change < 0 && ratio > 0 && ratio < 1 && rest > rates[m] / 2) {
      return new Tail(rates[atCut], 0, 0);
    }
    return change < 0
        ? new Tail(rates[atCut], Math.max(0, Math.min(least, rates[m] - 2 * rest)), rates[m])
        : new Tail(rates[atCut], least, rates[m] + 2 * rest);
  }

  private static double logTail(Distribution mu, int sign, double x) {
    return sign > 0
        ? LogMass.of(mu, x, Double.POSITIVE_INFINITY)
        : LogMass.of(mu, Double.NEGATIVE_INFINITY, x);
  }
}
