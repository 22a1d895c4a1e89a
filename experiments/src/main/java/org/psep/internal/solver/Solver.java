package org.psep.internal.solver;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.psep.internal.config.Case;
import org.psep.internal.distributions.Embedding;
import org.psep.internal.metrics.Landmarks;
import org.psep.internal.numerics.Parallel;
import org.psep.internal.options.Part;
import org.psep.model.Curve;
import org.psep.model.Distribution;
import org.psep.model.Domain;
import org.psep.model.PiecewiseQuantile;
import org.psep.model.Region;
import org.psep.model.Slit;
import org.psep.spi.Construction;
import org.psep.spi.Diagnostics;
import org.psep.spi.Discretizer;
import org.psep.spi.Transform;

/** Takes a distribution through the scheme, construction and back-end that a case names. */
public final class Solver {
  private final Part<Distribution> distribution;
  private final Part<Discretizer> discretizer;
  private final Part<Construction> construction;
  private final Transform transform;
  private final Diagnostics diagnostics;

  /**
   * A domain, and what was computed of it. An exact one has no q.
   *
   * @param y the boundary's height at each angle, or NaN where no digit of it is known
   */
  public record Solution(
      Optional<PiecewiseQuantile> q,
      Region domain,
      List<Slit> slits,
      List<Slit> floorSlits,
      double[] angles,
      IntToDoubleFunction x,
      IntToDoubleFunction y,
      Landmarks landmarks,
      double seconds) {}

  /** The solver of a case, whose parts report to {@code diagnostics}. */
  public Solver(Case spec, Diagnostics diagnostics) {
    distribution = spec.distribution();
    discretizer = spec.discretizer();
    construction = spec.construction();
    transform = new CheckedTransform(spec.transform());
    this.diagnostics = diagnostics;
  }

  /** θ_i = −π + 2π(i + ½)/points. */
  public static double[] angles(int points) {
    return Parallel.tabulate(points, 1 << 20, i -> Math.PI * ((2.0 * i + 1 - points) / points));
  }

  /** The case's back-end, with its answers checked. */
  public Transform transform() {
    return transform;
  }

  public PiecewiseQuantile discretize(int n) {
    Distribution mu =
        PartFailure.guard(
            distribution,
            () -> {
              Embedding.check(distribution.value());
              return distribution.value();
            });
    return PartFailure.guard(
        discretizer,
        () -> Embedding.checkCollapse(discretizer.value().discretize(mu, n, diagnostics), n));
  }

  public Domain domain(PiecewiseQuantile q) {
    return PartFailure.guard(
        construction, () -> construction.value().domain(q, transform, diagnostics));
  }

  public static Solution solve(Case spec, Diagnostics diagnostics) {
    return spec.isExact()
        ? ExactSolver.solve(spec, diagnostics)
        : new Solver(spec, diagnostics).solve(spec.n(), spec.points());
  }

  private Solution solve(int n, int points) {
    long start = System.nanoTime();
    PiecewiseQuantile q = discretize(n);
    Domain domain = domain(q);
    return PartFailure.guard(
        construction,
        () -> {
          List<Slit> slits = domain.slits();
          double[] angles = angles(points);
          Curve boundary = domain.boundaryAt(angles.clone());
          if (boundary.size() != points
              || slits.stream()
                  .anyMatch(
                      slit -> Double.isNaN(slit.x() + slit.mass()) || Double.isNaN(slit.tip()))) {
            throw new IllegalArgumentException(
                "returned a boundary of the wrong length, or NaN for a slit");
          }
          return new Solution(
              Optional.of(q),
              domain,
              slits,
              List.copyOf(domain.floorSlits()),
              angles,
              boundary::x,
              boundary::y,
              Landmarks.of(domain),
              (System.nanoTime() - start) / 1e9);
        });
  }
}
