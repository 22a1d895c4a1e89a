package org.psep.internal.spectrum;

import java.util.List;
import org.psep.internal.distributions.LogMass;
import org.psep.internal.numerics.Doubles;
import org.psep.model.Atom;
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

  /** Noise in the rates must not widen the margin of their limit more than tenfold. */
  private static final double MOST_CREEP = 0.9;

  /** So many spans begin within each, so that one lies inside a room that is little longer. */
  private static final int OVERLAP = 4;

  /** Enough to follow an exponential tail until it underflows. */
  private static final int MOST_SPANS = 4096;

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
    // The rate is at least this over the doubling in which the tail's mass was lost.
    double plunge = 0;
    for (int k = 0; k < DOUBLINGS; k++) {
      double to = origin + Math.scalb(step, k);
      double after = Double.isFinite(to) ? logTail(mu, sign, to) : Double.NaN;
      if (!(after > floor)) {
        double lost = Math.max(floor, Math.log(LogMass.TINY));
        plunge = Double.isNaN(after) ? 0 : (before - lost) / Math.abs(to - from);
        break;
      }
      rates.add(Math.max(0, before - after) / Math.abs(to - from));
      within += sign * (to - cut) <= 0 ? 1 : 0;
      from = to;
      before = after;
    }
    boolean endless = Double.isInfinite(sign > 0 ? mu.support().upper() : mu.support().lower());
    Tail broad =
        rates.size() == 0 || (!endless && within == rates.size())
            ? NONE
            : of(rates.toArray(), Math.min(within, rates.size() - 1), endless);
    if (rates.size() > 0 && plunge > Math.max(broad.limit, rates.get(rates.size() - 1))) {
      // The last rates were those of a room that ends, and tell nothing of the rate at infinity.
      broad = new Tail(broad.first, broad.least, Double.POSITIVE_INFINITY);
    }
    return broad.scanned(mu, sign, cut, span(mu, cut, step));
  }

  /**
   * Adds the rates over short spans, for as long as a double holds the tail's mass. A doubling
   * averages over the room that a light and distant component opens, where the tail hardly falls.
   */
  private Tail scanned(Distribution mu, int sign, double cut, double span) {
    double origin = cut + 1e-7 * span;
    double before = rate(mu, sign, origin - span, origin);
    double lowest = least;
    for (int k = 0; k < MOST_SPANS; k++) {
      double from = origin + k * span / OVERLAP;
      double rate = rate(mu, sign, from, from + span);
      if (Double.isNaN(rate)) {
        break;
      }
      lowest = Math.min(lowest, rate);
    }
    return new Tail(before > 0 ? Math.min(first, before) : first, lowest, limit);
  }

  /** About the step, but whole on a lattice, so that all spans hold equally many atoms. */
  private static double span(Distribution mu, double cut, double step) {
    if (step == 0 || mu.atoms(cut, cut).isEmpty()) {
      return step;
    }
    double reach = Math.abs(cut - mu.quantile(0.5)) + Math.abs(step);
    List<Atom> near = mu.atoms(cut - reach, cut + reach);
    int i = (int) near.stream().filter(atom -> atom.x() < cut).count();
    if (i == 0 || i + 1 >= near.size()) {
      return step;
    }
    double spacing = Math.min(cut - near.get(i - 1).x(), near.get(i + 1).x() - cut);
    return Math.copySign(spacing * Math.max(1, Math.rint(Math.abs(step) / spacing)), step);
  }

  /** The greatest rate over a span that μ's errors allow, or NaN where its masses are lost. */
  private static double rate(Distribution mu, int sign, double from, double to) {
    double near = sign > 0 ? mu.survival(from) : mu.cdf(from);
    double far = sign > 0 ? mu.survival(to) : mu.cdf(to);
    if (!(far > Math.max(LogMass.TINY, 1e6 * mu.cdfError()))) {
      return Double.NaN;
    }
    double noise = 2 * (mu.cdfError() / far + mu.relativeError(to));
    return (Math.max(0, Math.log(near / far)) * (1 + SETTLED) + noise) / Math.abs(to - from);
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
    double lowest = rates[m] - 2 * rest / (1 - creep(rates));
    return change < 0
        ? new Tail(rates[atCut], Math.max(0, Math.min(least, lowest)), rates[m])
        : new Tail(rates[atCut], least, rates[m] + 2 * rest);
  }

  /**
   * The share of the way to the limit that Aitken's rule misses if the rates go as a power of ln x.
   * It is the growth of 1/(1 − ratio) in one doubling, which is 0 for a power of x.
   */
  private static double creep(double[] rates) {
    int m = rates.length - 1;
    if (m < 3) {
      return 0;
    }
    double last = (rates[m] - rates[m - 1]) / (rates[m - 1] - rates[m - 2]);
    double earlier = (rates[m - 1] - rates[m - 2]) / (rates[m - 2] - rates[m - 3]);
    return 0 < earlier && earlier < last && last < 1
        ? Math.min(MOST_CREEP, 1 / (1 - last) - 1 / (1 - earlier))
        : 0;
  }

  private static double logTail(Distribution mu, int sign, double x) {
    return sign > 0
        ? LogMass.of(mu, x, Double.POSITIVE_INFINITY)
        : LogMass.of(mu, Double.NEGATIVE_INFINITY, x);
  }
}
