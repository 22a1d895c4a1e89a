package org.psep.internal.discretizers;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.psep.internal.numerics.Doubles;
import org.psep.internal.numerics.Roots;
import org.psep.model.Atom;
import org.psep.model.Distribution;
import org.psep.model.PiecewiseQuantile;

/**
 * The start of {@link Optimal}: atoms of density ∝ f^{1/(1 + norm)}, the limit of the optimum. A
 * panel of mass m and width h weighs (m·h^norm)^{1/(1 + norm)}, so no density is needed.
 */
final class PointDensity {
  private static final int MAX_DEPTH = 24;

  private final Distribution mu;
  private final int norm;
  private final Doubles ends = new Doubles();
  private final Doubles cumulative = new Doubles();

  private PointDensity(Distribution mu, int norm) {
    this.mu = mu;
    this.norm = norm;
  }

  /** At most n atoms in order. A heavy atom of μ gets one of its own. */
  static double[] atoms(Distribution mu, int n, int norm) {
    double[] coarse = coarsePanels(mu, n);
    double[] heavy =
        mu.atoms(coarse[0], coarse[coarse.length - 1]).stream()
            .filter(atom -> atom.mass() >= 1.0 / n)
            .limit(n / 2)
            .mapToDouble(Atom::x)
            .toArray();
    int rest = n - heavy.length;
    // Panels of a discrete μ must hold many atoms each, or their weights would shrink to nothing.
    double finest = mu.isDiscrete() || !mu.isPiecewiseSmooth() ? 2.0 / n : 0.25 / Math.min(n, 4000);
    PointDensity panels = panels(mu, norm, coarse, finest);
    double[] sums = panels.cumulative.toArray();
    return DoubleStream.concat(
            Arrays.stream(heavy),
            IntStream.range(0, rest)
                .mapToDouble(
                    k -> {
                      double target = (k + 0.5) / rest * sums[sums.length - 1];
                      int i = Math.max(1, Roots.countBelow(sums, target));
                      return panels.ends.get(i - 1)
                          + (panels.ends.get(i) - panels.ends.get(i - 1))
                              * (target > 0
                                  ? (target - sums[i - 1]) / (sums[i] - sums[i - 1])
                                  : 0.5);
                    }))
        .sorted()
        .distinct()
        .toArray();
  }

  /** A stand-in for μ of about {@code size} pieces, on which n atoms are to be placed. */
  static PiecewiseQuantile histogram(Distribution mu, int n, int norm, int size) {
    // Halving leaves a panel between half of the limit and all of it.
    double[] ends = panels(mu, norm, coarsePanels(mu, n), 1.5 / size).ends.toArray();
    PiecewiseQuantile.Builder builder = PiecewiseQuantile.builder().atom(mu.cdf(ends[0]), ends[0]);
    for (int i = 1; i < ends.length; i++) {
      double before = mu.atoms(ends[i], ends[i]).isEmpty() ? ends[i] : Math.nextDown(ends[i]);
      builder.piece(mu.mass(ends[i - 1], before), ends[i - 1], ends[i]);
      builder.atom(mu.mass(before, ends[i]), ends[i]);
    }
    return builder.atom(mu.survival(ends[ends.length - 1]), ends[ends.length - 1]).build();
  }

  /** Halves the coarse panels until none has more than a share of their weight. */
  private static PointDensity panels(Distribution mu, int norm, double[] coarse, double share) {
    PointDensity panels = new PointDensity(mu, norm);
    double total =
        IntStream.range(1, coarse.length)
            .mapToDouble(i -> panels.weight(coarse[i - 1], coarse[i]))
            .sum();
    panels.ends.add(coarse[0]);
    panels.cumulative.add(0);
    for (int i = 1; i < coarse.length; i++) {
      panels.refine(coarse[i - 1], coarse[i], share * total, 0);
    }
    return panels;
  }

  private static double[] coarsePanels(Distribution mu, int n) {
    Doubles points = new Doubles();
    IntStream.rangeClosed(0, 32).forEach(k -> points.add(mu.quantile(k / 32.0)));
    // A heavy tail draws atoms very far out, though not to where the numbers overflow.
    for (double tail = 1.0 / 64;
        tail > Math.max(Math.max(1e-100, Math.pow(n + 1, -20)), 1e3 * mu.cdfError());
        tail /= 4) {
      points.add(mu.quantile(tail));
      points.add(mu.upperQuantile(tail));
    }
    Arrays.stream(mu.breakpoints(mu.support().lower(), mu.support().upper())).forEach(points::add);
    return Arrays.stream(points.sortedDistinct()).filter(x -> Math.abs(x) < 1e120).toArray();
  }

  private double weight(double a, double b) {
    double mass = mu.mass(a, mu.isDiscrete() || mu.atoms(b, b).isEmpty() ? b : Math.nextDown(b));
    return Math.pow(mass, 1.0 / (1 + norm)) * Math.pow(b - a, norm / (1.0 + norm));
  }

  private void refine(double a, double b, double finest, int depth) {
    double weight = weight(a, b);
    double middle = a + (b - a) / 2;
    if (weight > finest && depth < MAX_DEPTH && a < middle && middle < b) {
      refine(a, middle, finest, depth + 1);
      refine(middle, b, finest, depth + 1);
    } else {
      ends.add(b);
      cumulative.add(cumulative.last() + weight);
    }
  }
}
