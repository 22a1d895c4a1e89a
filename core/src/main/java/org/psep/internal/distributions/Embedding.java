package org.psep.internal.distributions;

import org.psep.internal.domain.Bulk;
import org.psep.internal.messages.BadInput;
import org.psep.internal.messages.Text;
import org.psep.model.Distribution;
import org.psep.model.Interval;
import org.psep.model.PiecewiseQuantile;

/**
 * The refusals of a distribution that no domain embeds: an empty range, a point mass, no mean, or a
 * spread beyond double precision. Beside them stand the length of the bulk and the default
 * back-end.
 */
public final class Embedding {
  /** The id of the back-end that is used when none is named. */
  public static final String DEFAULT_TRANSFORM = "multipole";

  static final String NO_MEAN =
      "the distribution has no finite mean, so no domain embeds it: Brownian motion starts at the"
          + " mean, and needs a finite moment of some order p > 1. Make the tail lighter, or cut it"
          + " with within: [a, b]";

  private Embedding() {}

  /** Refuses ends that are out of order or equal. */
  public static void checkRange(double lower, double upper) {
    if (!(lower < upper)) {
      throw new IllegalArgumentException(
          "lower ("
              + Text.exact(lower)
              + ") must be less than upper ("
              + Text.exact(upper)
              + ")"
              + (lower == upper ? ": no open domain embeds a point mass" : ""));
    }
  }

  /** Refuses a point mass, and a distribution without a mean. */
  public static void check(Distribution mu) {
    Interval support = mu.support();
    if (support.width() == 0) {
      throw new BadInput(
          "the distribution is a point mass at "
              + Text.exact(support.lower())
              + ", and no open domain embeds it: Brownian motion would have to stop at once");
    }
    if (!Double.isFinite(mu.mean())) {
      throw new BadInput(NO_MEAN);
    }
    double scale = scale(mu);
    // Distances are squared, and a few digits must be left to tell points apart.
    if (!(scale > 1e-100 && scale < 1e100)
        || (!mu.isDiscrete() && support.width() > 0 && scale < 1e3 * Math.ulp(mu.mean()))) {
      throw new BadInput(
          "the distribution's spread, "
              + Text.brief(scale)
              + " about a mean of "
              + Text.brief(mu.mean())
              + ", is beyond double precision. Rescale it: the domain of aX + b is aU + b");
    }
  }

  /** Returns a scheme's result, unless it has collapsed to a point mass. */
  public static PiecewiseQuantile checkCollapse(PiecewiseQuantile q, int n) {
    if (q.support().width() == 0) {
      throw new IllegalArgumentException(
          "at n = "
              + n
              + " all the mass falls on one atom, at "
              + Text.exact(q.left(0))
              + ", and no open domain embeds a point mass. Raise n");
    }
    return q;
  }

  /** The length of the bulk: the interquartile range, or a wider one if an atom fills that. */
  public static double scale(Distribution mu) {
    return Bulk.of(mu);
  }
}
