package org.psep.spi;

import java.util.Optional;
import java.util.OptionalDouble;
import org.psep.model.CircleFunction;
import org.psep.model.Distribution;
import org.psep.model.ExactDomain;
import org.psep.model.PiecewiseQuantile;
import org.psep.model.Region;

/** What a metric sees. psep implements it: get one from {@code Psep.subject}. */
public interface Subject {
  /** Returns μ. */
  Distribution distribution();

  /** Returns what errors are measured against: a config's {@code reference}, or else μ. */
  Distribution reference();

  /** Returns the construction. */
  Construction construction();

  /** Returns μ_n, unless the domain is the exact one. */
  Optional<PiecewiseQuantile> quantile();

  /** Returns φ, if there is a μ_n. */
  default Optional<CircleFunction> phi() {
    return quantile().map(construction()::lay);
  }

  /**
   * Returns the domain: a {@code Domain} if there is a μ_n, and otherwise an {@link ExactDomain}.
   */
  Region domain();

  /**
   * Returns the exact domain of the reference, if the construction has one. It is made on demand.
   */
  Optional<ExactDomain> exactDomain();

  /** Returns the scheme's proven bound on ‖q − q_n‖₁ against the reference, if it has one. */
  OptionalDouble l1Bound();

  /** Returns the time that a run took to compute the domain, if this is a case of a run. */
  OptionalDouble seconds();
}
