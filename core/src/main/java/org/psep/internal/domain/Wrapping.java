package org.psep.internal.domain;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.psep.model.CircleFunction;
import org.psep.model.PiecewiseQuantile;

/**
 * How a law lies on the circle. Where φ rises, its graph with Hφ is the domain's floor, and where
 * it falls, the ceiling. A side on which φ only jumps has no law and no share.
 *
 * @param floor the law of φ where it rises; {@code ceiling} likewise
 * @param floorShare the share of the circle on which it rises; {@code ceilingShare} is the rest
 * @param start the angle at which it begins to rise
 */
public record Wrapping(
    @Nullable PiecewiseQuantile floor,
    @Nullable PiecewiseQuantile ceiling,
    double floorShare,
    double ceilingShare,
    double start) {

  /**
   * Puts the same share of every mass on the ceiling: ½ for Gross, 0 for Boudabra and Markowsky.
   */
  public static Wrapping split(PiecewiseQuantile q, double ceilingShare, double start) {
    return new Wrapping(
        ceilingShare < 1 ? q : null,
        ceilingShare > 0 ? q : null,
        1 - ceilingShare,
        ceilingShare,
        start);
  }

  /** The ring whose floor is the domain's. */
  Optional<Circuit> ofFloor() {
    return floor == null
        ? Optional.empty()
        : Optional.of(new Circuit(floor, ceiling, floorShare, ceilingShare));
  }

  /** The ring of φ(−θ), whose floor is the domain's ceiling, reflected in the real axis. */
  Optional<Circuit> ofCeiling() {
    return ceiling == null
        ? Optional.empty()
        : Optional.of(new Circuit(ceiling, floor, ceilingShare, floorShare));
  }

  boolean isSymmetric() {
    return ofFloor().map(Circuit::isSymmetric).orElse(false);
  }

  /** φ, for a wrapping that has a floor and starts at 0. */
  public CircleFunction lay() {
    return ofFloor().orElseThrow().lay();
  }
}
