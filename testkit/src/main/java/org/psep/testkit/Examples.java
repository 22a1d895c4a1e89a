package org.psep.testkit;

import java.util.List;
import java.util.Map;
import org.psep.Psep;
import org.psep.model.Distribution;
import org.psep.model.PiecewiseQuantile;

/** The inputs on which the contracts try a part. */
final class Examples {
  private Examples() {}

  /** A smooth density, an uneven one, and one far from the origin. */
  static List<Distribution> densities() {
    Psep psep = Psep.create();
    return List.of(
        psep.distribution("uniform", Map.of()),
        psep.distribution("beta", Map.of("alpha", 2, "beta", 5)),
        psep.distribution("normal", Map.of("mean", 100, "sd", 2, "within", List.of(95, 106))));
  }

  /** Slits, curves, and both with a gap. */
  static List<PiecewiseQuantile> quantiles() {
    return List.of(
        PiecewiseQuantile.builder()
            .atom(0.2, -1)
            .atom(0.35, 0)
            .atom(0.3, 0.5)
            .atom(0.15, 2)
            .build(),
        PiecewiseQuantile.builder().piece(0.3, 3, 4).piece(0.6, 4, 5).piece(0.1, 5, 6).build(),
        atomAndGap());
  }

  static PiecewiseQuantile atomAndGap() {
    return PiecewiseQuantile.builder()
        .piece(0.3, -2, -1)
        .piece(0.2, 0, 0.3)
        .atom(0.25, 0.3)
        .piece(0.25, 0.3, 1)
        .build();
  }
}
