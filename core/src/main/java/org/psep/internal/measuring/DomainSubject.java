package org.psep.internal.measuring;

import java.util.Optional;
import java.util.OptionalDouble;
import org.psep.internal.numerics.Lazy;
import org.psep.model.Distribution;
import org.psep.model.ExactDomain;
import org.psep.model.PiecewiseQuantile;
import org.psep.model.Region;
import org.psep.spi.Construction;
import org.psep.spi.Subject;

/**
 * A domain with what it was made from.
 *
 * @param isExact whether the domain is known to be the reference's exact one, so that errors can be
 *     measured without computing it twice
 */
public record DomainSubject(
    Distribution distribution,
    Distribution reference,
    Construction construction,
    Optional<PiecewiseQuantile> quantile,
    Region domain,
    boolean isExact,
    Lazy<Optional<ExactDomain>> exact,
    OptionalDouble l1Bound,
    OptionalDouble seconds)
    implements Subject {

  /** The exact domain of μ, which is its own reference. */
  public static Subject exact(Distribution mu, Construction construction, ExactDomain domain) {
    return new DomainSubject(
        mu,
        mu,
        construction,
        Optional.empty(),
        domain,
        true,
        new Lazy<>(() -> Optional.of(domain)),
        OptionalDouble.empty(),
        OptionalDouble.empty());
  }

  @Override
  public Optional<ExactDomain> exactDomain() {
    return exact.get();
  }
}
