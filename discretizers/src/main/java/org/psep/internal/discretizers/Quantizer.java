package org.psep.internal.discretizers;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.psep.internal.numerics.Gauss;
import org.psep.internal.numerics.Parallel;
import org.psep.internal.numerics.Roots;
import org.psep.model.Atom;
import org.psep.model.Distribution;
import org.psep.model.PiecewiseQuantile;

/** Atoms in order, and what μ gives the two halves of each one's nearest-neighbour cell. */
final class Quantizer {
  private static final Gauss COARSE = new Gauss(4);
  private static final Gauss FINE = new Gauss(7);

  /** The cells in one parallel task: enough to repay handing it to a thread. */
  private static final int BLOCK = 64;

  /** Where the coarse rule is this near the fine one, the fine one is good to rounding. */
  private static final double AGREEMENT = 1e-10;

  /** A step may raise the error by this share, its rounding, so that the last steps are taken. */
  private static final double ROUNDING = 1e-13;

  /** The first damping, times n²: the Hessian's least eigenvalue is about 1/n² of its diagonal. */
  private static final double LEAST_DAMPING = 0.01;

  /** With more damping than this, a step is a small part of Lloyd's. */
  private static final double MAX_DAMPING = 10;

  /** Each trial measures every cell, so after this many Lloyd's step is cheaper. */
  private static final int MAX_TRIALS = 3;

  private final Distribution mu;
  private final int norm;
  private final int n;
  private final double[] atoms;

  // Entry 2i is for (left end, atom i], and entry 2i + 1 for (atom i, right end].
  private final double[] mass;
  private final double[] distance;
  private final double[] square;

  Quantizer(Distribution mu, int norm, double[] atoms) {
    this.mu = mu;
    this.norm = norm;
    this.atoms = atoms;
    n = atoms.length;
    mass = new double[2 * n];
    distance = new double[2 * n];
    square = new double[2 * n];
    Parallel.blocks(2 * n, BLOCK, (from, to) -> IntStream.range(from, to).forEach(this::measure));
  }

  /** The same atoms, measured against another distribution. */
  Quantizer on(Distribution other) {
    return new Quantizer(other, norm, atoms);
  }

  /** Where cell i begins; for i = n, where the last one ends. */
  private double end(int i) {
    return i == 0
        ? Math.nextDown(mu.support().lower())
        : i == n ? mu.support().upper() : atoms[i - 1] + (atoms[i] - atoms[i - 1]) / 2;
  }

  private void measure(int half) {
    double atom = atoms[half / 2];
    boolean left = half % 2 == 0;
    double a = left ? end(half / 2) : atom;
    double b = left ? atom : end(half / 2 + 1);
    if (!(a < b)) {
      return;
    }
    if (mu.isDiscrete()) {
      for (Atom point : mu.atoms(Math.nextUp(a), b)) {
        add(half, point.mass(), Math.abs(point.x() - atom));
      }
    } else if (!measureByDensity(half, a, b)) {
      DoubleUnaryOperator beyond = x -> left ? mu.mass(a, x) : mu.mass(x, b);
      mass[half] = mu.mass(a, b);
      distance[half] = mu.integral(beyond, a, b).value();
      square[half] =
          norm == 1
              ? 0
              : mu.integral(x -> 2 * Math.abs(x - atom) * beyond.applyAsDouble(x), a, b).value();
    }
  }

  /** A short rule on the density settles most half cells, at a tenth of the cost. */
  private boolean measureByDensity(int half, double a, double b) {
    if (half == 0
        || half == 2 * n - 1
        || !mu.hasDensity()
        || mu.partition(a, b).length > 2
        || !mu.atoms(b, b).isEmpty()) {
      return false;
    }
    for (int g = 0; g < FINE.size(); g++) {
      add(
          half,
          FINE.weight(g) * (b - a) * mu.density(a + FINE.node(g) * (b - a)),
          (half % 2 == 0 ? 1 - FINE.node(g) : FINE.node(g)) * (b - a));
    }
    return mass[half] > 0
        && Math.abs(COARSE.integral(mu::density, a, b) - mass[half]) <= AGREEMENT * mass[half];
  }

  private void add(int half, double weight, double away) {
    mass[half] += weight;
    distance[half] += weight * away;
    square[half] += weight * away * away;
  }

  private double cellMass(int i) {
    return mass[2 * i] + mass[2 * i + 1];
  }

  private double cellError(int i) {
    return norm == 1 ? distance[2 * i] + distance[2 * i + 1] : square[2 * i] + square[2 * i + 1];
  }

  /** The norm-th power of the distance to μ. */
  double error() {
    return IntStream.range(0, n).mapToDouble(this::cellError).sum();
  }

  boolean hasEmptyCell() {
    return IntStream.range(0, n).anyMatch(i -> cellMass(i) == 0);
  }

  PiecewiseQuantile quantile() {
    // Masses from μ itself: the short rule could have missed a narrow peak.
    PiecewiseQuantile.Builder builder = PiecewiseQuantile.builder();
    for (int i = 0; i < n; i++) {
      builder.atom(mu.mass(end(i), end(i + 1)), atoms[i]);
    }
    return builder.build();
  }

  /** Moves each atom to its cell's centre. The atom of an empty cell goes to split a costly one. */
  Quantizer lloydStep() {
    double[] centres = Parallel.tabulate(n, BLOCK, i -> cellMass(i) == 0 ? Double.NaN : centre(i));
    int[] costly =
        IntStream.range(0, n)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -cellError(i)))
            .mapToInt(i -> i)
            .toArray();
    for (int i = 0, next = 0; i < n; i++) {
      if (Double.isNaN(centres[i])) {
        int half =
            2 * costly[next]
                + (distance[2 * costly[next]] >= distance[2 * costly[next] + 1] ? 0 : 1);
        centres[i] =
            atoms[costly[next++]]
                + (mass[half] == 0 ? 0 : (half % 2 == 0 ? -1 : 1) * distance[half] / mass[half]);
      }
    }
    return new Quantizer(mu, norm, Arrays.stream(centres).sorted().distinct().toArray());
  }

  private double centre(int i) {
    if (norm == 2) {
      return atoms[i] + (distance[2 * i + 1] - distance[2 * i]) / cellMass(i);
    }
    double from = end(i);
    double half = mu.mass(from, end(i + 1)) / 2;
    return Roots.least(x -> mu.mass(from, x) >= half, from, end(i + 1));
  }

  /** A damped Newton step that lowers the error; or this, if none does. */
  Quantizer newtonStep() {
    double[] gradient = new double[n];
    double[] own = new double[n];
    double[] coupling = new double[n + 1];
    for (int i = 0; i < n; i++) {
      gradient[i] =
          norm == 1 ? mass[2 * i] - mass[2 * i + 1] : distance[2 * i] - distance[2 * i + 1];
      own[i] = norm == 1 ? 2 * density(atoms[i], 2 * i) : cellMass(i);
      coupling[i] =
          i == 0
              ? 0
              : density(end(i), 2 * i - 1) * (norm == 1 ? 0.5 : (atoms[i] - atoms[i - 1]) / 4);
      // An empty cell has no say, and in L¹ an atom that sits on one of μ's is held there.
      if (!(own[i] > 0)
          || (norm == 1 && !mu.isDiscrete() && !mu.atoms(atoms[i], atoms[i]).isEmpty())) {
        own[i] = Double.POSITIVE_INFINITY;
      }
    }
    double limit = error() * (1 + ROUNDING);
    int tried = 0;
    for (double damping = 0;
        damping < MAX_DAMPING && tried < MAX_TRIALS;
        damping = Math.max(4 * damping, LEAST_DAMPING / n / n)) {
      double[] step = solve(own, coupling, gradient, damping);
      // A step that disorders the atoms is halved, down to an eighth.
      for (double share = 1; step.length > 0 && share > 0.1; share /= 2) {
        double[] moved = moved(step, share);
        if (moved.length > 0) {
          Quantizer next = new Quantizer(mu, norm, moved);
          if (next.error() <= limit) {
            return next;
          }
          tried++;
          // With the factor 4 of the loop, a failed trial multiplies the damping by 100.
          damping = 25 * Math.max(damping, LEAST_DAMPING / n / n);
          break;
        }
      }
    }
    return this;
  }

  /** The density at the joint of two half cells, or its average over them if μ has none. */
  private double density(double x, int firstHalf) {
    double width =
        firstHalf % 2 == 0
            ? end(firstHalf / 2 + 1) - end(firstHalf / 2)
            : atoms[firstHalf / 2 + 1] - atoms[firstHalf / 2];
    double density = mu.hasDensity() ? mu.density(x) : Double.NaN;
    return Double.isFinite(density) ? density : (mass[firstHalf] + mass[firstHalf + 1]) / width;
  }

  /** Solves the tridiagonal system, or gives nothing if it is not positive definite. */
  private double[] solve(double[] own, double[] coupling, double[] gradient, double damping) {
    double[] pivot = new double[n];
    double[] step = new double[n];
    for (int i = 0; i < n; i++) {
      double ratio = i == 0 ? 0 : coupling[i] / pivot[i - 1];
      pivot[i] = own[i] * (1 + damping) - coupling[i] - coupling[i + 1] - ratio * coupling[i];
      step[i] = -gradient[i] + (i == 0 ? 0 : ratio * step[i - 1]);
      if (!(pivot[i] > 0)) {
        return new double[0];
      }
    }
    for (int i = n - 1; i >= 0; i--) {
      step[i] = (step[i] + (i == n - 1 ? 0 : coupling[i + 1] * step[i + 1])) / pivot[i];
    }
    return step;
  }

  /** The atoms after a share of a step, or nothing if they leave their order or the support. */
  private double[] moved(double[] step, double share) {
    double[] moved = IntStream.range(0, n).mapToDouble(i -> atoms[i] + share * step[i]).toArray();
    boolean ordered = IntStream.range(1, n).allMatch(i -> moved[i - 1] < moved[i]);
    return ordered
            && Double.isFinite(moved[n - 1] - moved[0])
            && mu.support().contains(moved[0])
            && mu.support().contains(moved[n - 1])
        ? moved
        : new double[0];
  }
}
