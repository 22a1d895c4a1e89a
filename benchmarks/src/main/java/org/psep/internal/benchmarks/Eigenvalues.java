package org.psep.internal.benchmarks;

import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.psep.Distributions;
import org.psep.Psep;
import org.psep.analysis.Metrics;
import org.psep.analysis.PrincipalEigenvalue;
import org.psep.model.Distribution;
import org.psep.model.Point;
import org.psep.model.Shape;
import org.psep.spi.Diagnostics;
import org.psep.spi.Subject;

/** The principal eigenvalue with its ground state. Each call makes and traces its domain anew. */
public class Eigenvalues {
  private static final Psep PSEP = Psep.create();
  private static final Distribution BETA = Distributions.beta(2, 5);

  @Benchmark
  public double eigenvalueLShape() {
    Shape ell =
        Shape.polygon(
            List.of(
                new Point(0, 0),
                new Point(2, 0),
                new Point(2, 1),
                new Point(1, 1),
                new Point(1, 2),
                new Point(0, 2)));
    PrincipalEigenvalue found = PrincipalEigenvalue.of(ell, 1e-8);
    return checked(found.value(), found.error(), 1e-8);
  }

  @Benchmark
  public double eigenvalueSmooth() {
    return sixDigits(PSEP.subject(BETA, PSEP.gross()));
  }

  @Benchmark
  public double eigenvalue200Slits() {
    return comb(200);
  }

  @Benchmark
  public double eigenvalue1000Slits() {
    return comb(1000);
  }

  private static double comb(int n) {
    return sixDigits(PSEP.subject(BETA, PSEP.cdfGrid(Psep.Placement.RIGHT), n, PSEP.gross()));
  }

  private static double sixDigits(Subject subject) {
    Map<String, Double> values =
        Metrics.measure(subject, List.of(Metrics.eigenvalue()), Diagnostics.NONE).values();
    return checked(
        values.getOrDefault("eigenvalue", Double.NaN),
        values.getOrDefault("eigenvalueError", Double.NaN),
        1e-6);
  }

  /** A time says nothing if accuracy was given up for it. */
  private static double checked(double value, double error, double tolerance) {
    if (!(error <= tolerance * value)) {
      throw new IllegalStateException(value + " ± " + error + " misses " + tolerance);
    }
    return value;
  }
}
