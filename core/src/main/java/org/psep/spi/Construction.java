package org.psep.spi;

import java.util.Optional;
import org.psep.model.CircleFunction;
import org.psep.model.Distribution;
import org.psep.model.Domain;
import org.psep.model.ExactDomain;
import org.psep.model.PiecewiseQuantile;

/** A way to lay a quantile around the circle, and the domain that results. */
public interface Construction {
  /** Returns φ, the quantile as a function of the angle. */
  CircleFunction lay(PiecewiseQuantile q);

  /**
   * Returns the domain that embeds q, with its heights taken from the given back-end.
   *
   * @throws IllegalArgumentException if q is a point mass
   */
  Domain domain(PiecewiseQuantile q, Transform transform, Diagnostics diagnostics);

  /**
   * Returns the domain of μ itself, if this construction can compute it. Without it a run has no
   * {@code mapError}, no {@code boundaryError} and no exact boundary in its figures.
   *
   * @param closedForm an accurate back-end, for a μ that is already a piecewise quantile
   * @throws IllegalArgumentException with the reason, if the method does not apply to this μ
   */
  default Optional<ExactDomain> exact(Distribution mu, Transform closedForm) {
    return Optional.empty();
  }
}
