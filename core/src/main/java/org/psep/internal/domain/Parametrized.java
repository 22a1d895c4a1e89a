package org.psep.internal.domain;

import org.psep.model.Curve;

/** An exact domain that knows which angle of the circle each of its boundary points comes from. */
public interface Parametrized {
  /** Points, and the estimated error of each one's height. */
  final class Sample {
    public final Curve points;
    public final double[] errors;

    public Sample(Curve points, double[] errors) {
      this.points = points;
      this.errors = errors;
    }
  }

  /** The points (φ(θ), Hφ(θ)) at angles in (−π, π). */
  Sample boundaryAt(double[] angles);
}
