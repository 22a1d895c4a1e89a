package org.psep.internal.spectrum;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;
import org.ejml.sparse.csc.misc.ColumnCounts_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;

/** The stiffness K and the mass M of a space, as upper halves, and a factor of K − σM. */
final class Pencil {
  /** ∫ φ for each function: M times the constant 1, which is near no state but the ground's. */
  final double[] load;

  private final DMatrixSparseCSC shifted;
  private final double[] stiffness;
  private final double[] mass;
  private final CholeskyUpLooking_DSCC cholesky = new CholeskyUpLooking_DSCC();

  Pencil(Space space, Element[] elements) {
    int n = space.size();
    load = new double[n];
    shifted = new DMatrixSparseCSC(n, n, (int) space.entries());
    stiffness = new double[shifted.nz_rows.length];
    mass = new double[stiffness.length];
    // Each unknown's places, as triangle · SIZE + function, gathered by a counting sort.
    int[] first = new int[n + 2];
    for (int[] unknowns : space.unknowns) {
      for (int unknown : unknowns) {
        first[unknown + 2] += unknown < 0 ? 0 : 1;
      }
    }
    for (int i = 2; i < first.length; i++) {
      first[i] += first[i - 1];
    }
    int[] places = new int[first[n + 1]];
    for (int t = 0; t < elements.length; t++) {
      for (int i = 0; i < space.unknowns[t].length; i++) {
        if (space.unknowns[t][i] >= 0) {
          places[first[space.unknowns[t][i] + 1]++] = t * Basis.SIZE + i;
        }
      }
    }
    int[] slot = new int[n];
    Arrays.fill(slot, -1);
    for (int column = 0; column < n; column++) {
      for (int k = first[column]; k < first[column + 1]; k++) {
        int t = places[k] / Basis.SIZE;
        add(space, t, elements[t], places[k] % Basis.SIZE, slot);
      }
      shifted.col_idx[column + 1] = shifted.nz_length;
    }
  }

  /** Adds an element's part of the column of its function i. Each row's entry is at its slot. */
  private void add(Space space, int t, Element element, int i, int[] slot) {
    int[] unknowns = space.unknowns[t];
    int column = unknowns[i];
    for (int j = 0; j < unknowns.length; j++) {
      int row = unknowns[j];
      int high = Math.max(i, j);
      int low = Math.min(i, j);
      if (j < 3) {
        load[column] += space.sign(t, i) * element.mass(high, low);
      }
      if (0 <= row && row <= column) {
        if (slot[row] < shifted.col_idx[column]) {
          slot[row] = shifted.nz_length++;
          shifted.nz_rows[slot[row]] = row;
        }
        double sign = space.sign(t, i) * space.sign(t, j);
        stiffness[slot[row]] += sign * element.stiffness(high, low);
        mass[slot[row]] += sign * element.mass(high, low);
      }
    }
  }

  /** The number of entries in each column of the factor, found without making it. */
  int[] fill() {
    int n = load.length;
    int[] parent = new int[n];
    int[] post = new int[n];
    int[] counts = new int[n];
    TriangularSolver_DSCC.eliminationTree(shifted, false, parent, null);
    TriangularSolver_DSCC.postorder(parent, n, post, null);
    new ColumnCounts_DSCC(false).process(shifted, parent, post, counts);
    return counts;
  }

  /** Factors K − σM. That succeeds just if σ lies below every eigenvalue. */
  boolean factor(double shift) {
    for (int k = 0; k < shifted.nz_length; k++) {
      shifted.nz_values[k] = stiffness[k] - shift * mass[k];
    }
    return cholesky.decompose(shifted);
  }

  /** (K − σM)⁻¹ b, for the σ last factored. */
  double[] solve(double[] b) {
    double[] x = b.clone();
    TriangularSolver_DSCC.solveL(cholesky.getL(), x);
    TriangularSolver_DSCC.solveTranL(cholesky.getL(), x);
    return x;
  }

  double[] timesMass(double[] v) {
    double[] product = new double[v.length];
    int[] rows = shifted.nz_rows;
    for (int column = 0; column < v.length; column++) {
      double sum = 0;
      for (int k = shifted.col_idx[column]; k < shifted.col_idx[column + 1]; k++) {
        sum += mass[k] * v[rows[k]];
        product[rows[k]] += mass[k] * v[column];
      }
      // No earlier column reaches this row, and this drops the diagonal's second count.
      product[column] = sum;
    }
    return product;
  }

  /** What the rounding of K's entries can do to vᵀKv. */
  double rounding(double[] v) {
    double sum = 0;
    for (int column = 0; column < v.length; column++) {
      for (int k = shifted.col_idx[column]; k < shifted.col_idx[column + 1]; k++) {
        sum += Math.abs(stiffness[k] * v[shifted.nz_rows[k]] * v[column]);
      }
    }
    return 4 * Math.ulp(1.0) * sum;
  }
}
