package org.psep.internal.benchmarks;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import org.psep.Psep;
import org.psep.internal.solver.Solver;
import org.psep.model.CircleFunction;
import org.psep.model.PiecewiseQuantile;
import org.psep.spi.Diagnostics;
import org.psep.spi.Transform;

/** Gross's φ for atoms with unequal masses and jumps, and the boundary's angles. */
record Problem(CircleFunction phi, double[] angles) {
  static Problem of(int atoms, int points) {
    SplittableRandom random = new SplittableRandom(1);
    double[] masses = random.doubles(atoms, 0.1, 1).toArray();
    double total = Arrays.stream(masses).sum();
    PiecewiseQuantile.Builder q = PiecewiseQuantile.builder();
    double x = 0;
    for (double mass : masses) {
      x += random.nextDouble(0.1, 1) / atoms;
      q.atom(mass / total, x);
    }
    return new Problem(
        Psep.create().construction("gross", Map.of()).lay(q.build()), Solver.angles(points));
  }

  /** Set-up and evaluation together. */
  double[] solve(Transform transform) {
    return transform.prepare(phi, Diagnostics.NONE).at(angles);
  }
}
