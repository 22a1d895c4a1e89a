package org.psep.spi;

import java.util.Optional;
import org.psep.internal.domain.SlitDomain;
import org.psep.model.CircleFunction;
import org.psep.model.Distribution;
import org.psep.model.Domain;
import org.psep.model.ExactDomain;
import org.psep.model.PiecewiseQuantile;

/** A way to lay a quantile around the circle, and the domain that results. */
public interface Construction {
  /** Returns φ, the quantile as a function of the angle. It must have the distribution of q. */
  CircleFunction lay(PiecewiseQuantile q);

  /**
   * Returns the domain that embeds q, with its heights taken from the given back-end. The default
   * builds it from any φ that rises once and falls once around the circle, wherever it starts: the
   * floor lies where φ rises, and the ceiling where it falls.
   *
   * @throws IllegalArgumentException if q is a point mass, or by default if φ is of another kind
   */
  default Domain domain(PiecewiseQuantile q, Transform transform, Diagnostics diagnostics) {
    if (q.support().width() == 0) {
      throw new IllegalArgumentException("no open domain embeds a point mass");
    }
    return SlitDomain.of(
        q,
        lay(q),
        (phi, reporting) -> transform.prepare(phi, reporting ? diagnostics : Diagnostics.NONE)::at,
        diagnostics::warn);
  }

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
