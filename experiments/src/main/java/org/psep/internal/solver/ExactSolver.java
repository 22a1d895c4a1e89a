package org.psep.internal.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.psep.internal.config.Case;
import org.psep.internal.distributions.Embedding;
import org.psep.internal.domain.Parametrized;
import org.psep.internal.metrics.Landmarks;
import org.psep.model.Atom;
import org.psep.model.Curve;
import org.psep.model.Distribution;
import org.psep.model.Estimate;
import org.psep.model.ExactDomain;
import org.psep.model.PiecewiseQuantile;
import org.psep.model.Slit;
import org.psep.spi.Diagnostics;

/** Solves a case that is the exact domain of its distribution. */
final class ExactSolver {
  /** A lattice's slits are listed until this much mass is left, where its trace ends too. */
  private static final double LISTED_TAIL = 1e-12;

  private ExactSolver() {}

  static Solver.Solution solve(Case spec, Diagnostics diagnostics) {
    long start = System.nanoTime();
    Distribution mu = spec.distribution().value();
    Accuracy accuracy =
        PartFailure.guard(
            spec.distribution(),
            () -> {
              Embedding.check(mu);
              return new Accuracy(mu);
            });
    return PartFailure.guard(
        spec.construction(),
        () -> {
          ExactDomain domain =
              spec.construction()
                  .value()
                  .exact(mu, spec.transform().value())
                  .orElseThrow(
                      () ->
                          new IllegalArgumentException(
                              "this construction has no exact solver. In place of exact, name a"
                                  + " scheme such as quantile-grid"));
          List<Slit> slits = slits(domain, mu, accuracy);
          double[] angles;
          Curve boundary;
          BitSet unknown = new BitSet();
          if (domain instanceof Parametrized known) {
            angles = Solver.angles(spec.points());
            Parametrized.Sample sample = known.boundaryAt(angles);
            boundary = sample.points;
            for (int i = 0; i < angles.length; i++) {
              accuracy.add(boundary.x(i), new Estimate(boundary.y(i), sample.errors[i]));
              unknown.set(i, Double.isInfinite(sample.errors[i]));
            }
          } else {
            diagnostics.warn(
                "the construction does not tell the angles of its exact domain, so boundary.csv"
                    + " holds the graph of its height, without theta");
            boundary = domain.trace(Accuracy.TRACE_TOLERANCE);
            angles = new double[boundary.size()];
            Arrays.fill(angles, Double.NaN);
            Accuracy.checked(boundary, mu).forEach(x -> accuracy.add(x, domain.height(x)));
          }
          if (!accuracy.isFull()) {
            diagnostics.warn(accuracy.describe());
          }
          return new Solver.Solution(
              Optional.empty(),
              domain,
              slits,
              List.of(),
              angles,
              boundary::x,
              i -> unknown.get(i) ? Double.NaN : boundary.y(i),
              Landmarks.of(domain),
              (System.nanoTime() - start) / 1e9);
        });
  }

  private static List<Slit> slits(ExactDomain domain, Distribution mu, Accuracy accuracy) {
    List<Atom> atoms =
        mu.isDiscrete() && !(mu instanceof PiecewiseQuantile)
            ? mu.atoms(mu.quantile(LISTED_TAIL), mu.upperQuantile(LISTED_TAIL))
            : mu.atoms(mu.support().lower(), mu.support().upper());
    List<Estimate> tips = atoms.stream().map(atom -> domain.height(atom.x())).toList();
    IntStream.range(0, atoms.size()).forEach(i -> accuracy.add(atoms.get(i).x(), tips.get(i)));
    return IntStream.range(0, atoms.size())
        .mapToObj(
            i -> new Slit(atoms.get(i).x(), atoms.get(i).mass(), Accuracy.trusted(tips.get(i))))
        .toList();
  }
}
