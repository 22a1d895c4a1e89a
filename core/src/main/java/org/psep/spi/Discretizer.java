package org.psep.spi;

import java.util.OptionalDouble;
import org.psep.model.Distribution;
import org.psep.model.PiecewiseQuantile;

/** A scheme that turns a distribution μ into a piecewise quantile q_n. */
public interface Discretizer {
  /**
   * Returns q_n.
   *
   * @throws IllegalArgumentException with a message for the user, if the scheme does not suit μ
   */
  PiecewiseQuantile discretize(Distribution mu, int n, Diagnostics diagnostics);

  /** Returns a proven bound on ‖q − q_n‖₁, if there is one. */
  default OptionalDouble l1Bound(Distribution mu, int n) {
    return OptionalDouble.empty();
  }

  /** Returns the power of the cell width at which ‖q − q_n‖₁ falls, for {@code truncation}. */
  default int order() {
    return 1;
  }
}
