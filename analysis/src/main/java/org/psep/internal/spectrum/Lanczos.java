package org.psep.internal.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The least eigenvalues of Ku = λMu, by Lanczos's method on (K − σM)⁻¹M. */
final class Lanczos {
  /** Enough steps to show the states near the lowest, even when that is found at once. */
  private static final int FEWEST_STEPS = 10;

  /** After so many steps, a nearer shift gains more than further steps would. */
  static final int MOST_STEPS = 24;

  /** Each shift comes some hundred times nearer, so this reaches rounding with a few failures. */
  private static final int MOST_SHIFTS = 12;

  /** No mesh is so poor that a state with twice the least eigenvalue could be the lowest. */
  private static final double RIVAL = 2;

  private final Pencil pencil;
  private final double shift;
  private final List<double[]> basis = new ArrayList<>();
  private final double[] diagonal = new double[MOST_STEPS];
  private final double[] beside = new double[MOST_STEPS];

  /** A Ritz value, and its vector of mass 1. */
  static final class State {
    final double value;
    final double[] vector;

    private State(double value, double[] vector) {
      this.value = value;
      this.vector = vector;
    }
  }

  /**
   * What was found.
   *
   * @param states the lowest state and its rivals, in order
   * @param residual how far the lowest value may be from the pencil's
   * @param shift the σ that served
   */
  record Result(List<State> states, double residual, double shift) {
    State ground() {
      return states.get(0);
    }
  }

  private Lanczos(Pencil pencil, double shift) {
    this.pencil = pencil;
    this.shift = shift;
  }

  /**
   * Finds the least eigenvalue to a relative accuracy.
   *
   * @param above a number thought to lie above it, or 0
   * @param distance how far below that number to try the first shift
   */
  static Result lowest(Pencil pencil, double above, double distance, double accuracy) {
    Result best = new Result(List.of(), Double.POSITIVE_INFINITY, 0);
    for (int k = 0; k < MOST_SHIFTS; k++) {
      double shift = Math.max(best.shift, above - distance);
      if (k == MOST_SHIFTS - 1 && best.states.isEmpty()) {
        shift = 0;
      }
      if (pencil.factor(shift)) {
        best = new Lanczos(pencil, shift).run(accuracy);
        above = best.ground().value;
        if (best.residual <= accuracy * above) {
          break;
        }
        distance = Math.min(2 * best.residual, (above - shift) / 8);
      } else {
        distance *= 8;
      }
    }
    if (best.states.isEmpty() || !Double.isFinite(best.residual)) {
      throw new Intractable("the mesh is too distorted for double precision");
    }
    return best;
  }

  private Result run(double accuracy) {
    double[] w = pencil.solve(pencil.load);
    double[] massW = pencil.timesMass(w);
    double norm = Math.sqrt(Vectors.dot(w, massW));
    for (int k = 0; ; k++) {
      double[] v = divided(w, norm);
      double[] massV = divided(massW, norm);
      basis.add(v);
      w = pencil.solve(massV);
      diagonal[k] = Vectors.dot(w, massV);
      Vectors.add(w, -diagonal[k], v);
      if (k > 0) {
        Vectors.add(w, -norm, basis.get(k - 1));
      }
      massW = pencil.timesMass(w);
      for (double[] earlier : basis) {
        Vectors.add(w, -Vectors.dot(earlier, massW), earlier);
      }
      massW = pencil.timesMass(w);
      norm = Math.sqrt(Math.max(0, Vectors.dot(w, massW)));
      beside[k] = norm;
      // What is left of a vector that the basis already spans is rounding.
      boolean last = k + 1 == Math.min(MOST_STEPS, w.length) || !(norm > 1e-10 * diagonal[k]);
      if (last || k + 1 >= FEWEST_STEPS) {
        List<State> small = ritz();
        double gap = small.get(0).value - shift;
        double residual = Math.abs(norm * small.get(0).vector[k]) * gap * gap;
        if (last || residual <= accuracy * small.get(0).value) {
          return new Result(expanded(small, w, norm), residual, shift);
        }
      }
    }
  }

  /** The lowest states in the coordinates of the basis. */
  private List<State> ritz() {
    int m = basis.size();
    DMatrixRMaj matrix = new DMatrixRMaj(m, m);
    for (int i = 0; i < m; i++) {
      matrix.set(i, i, diagonal[i]);
      if (i > 0) {
        matrix.set(i, i - 1, beside[i - 1]);
        matrix.set(i - 1, i, beside[i - 1]);
      }
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(m, true, true);
    if (!(diagonal[0] > 0) || !Double.isFinite(beside[m - 1]) || !eigen.decompose(matrix)) {
      throw new Intractable("the mesh is too distorted for double precision");
    }
    List<State> all =
        IntStream.range(0, m)
            .filter(i -> eigen.getEigenvalue(i).real > 0)
            .mapToObj(
                i ->
                    new State(
                        shift + 1 / eigen.getEigenvalue(i).real, eigen.getEigenVector(i).data))
            .sorted(Comparator.comparingDouble(state -> state.value))
            .toList();
    return all.stream().filter(state -> state.value <= RIVAL * all.get(0).value).toList();
  }

  /**
   * The states in full, each after one more step of inverse iteration, which the remainder w gives
   * for nothing. A Ritz vector that has not converged is rough, and would seem to need a finer
   * mesh.
   */
  private List<State> expanded(List<State> small, double[] w, double norm) {
    List<State> states = new ArrayList<>();
    for (State state : small) {
      double[] vector = new double[w.length];
      for (int i = 0; i < basis.size(); i++) {
        Vectors.add(vector, state.vector[i], basis.get(i));
      }
      double gap = state.value - shift;
      double share = state.vector[basis.size() - 1] * gap;
      Vectors.add(vector, share, w);
      double mass = 1 + share * norm * share * norm;
      states.add(new State(shift + gap / mass, divided(vector, Math.sqrt(mass))));
    }
    states.sort(Comparator.comparingDouble(state -> state.value));
    return states;
  }

  private static double[] divided(double[] v, double norm) {
    Arrays.setAll(v, i -> v[i] / norm);
    return v;
  }
}
