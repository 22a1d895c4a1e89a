package org.psep.internal.exit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.psep.internal.numerics.Parallel;

/**
 * Gaussian elimination by square tiles, with EJML's LU on the diagonal. Its LU of the whole matrix
 * would use one thread, no cache and no SIMD. Rows are exchanged within a tile only, which is
 * stable for a definite operator such as Symm's on a small curve.
 */
final class TiledLu {
  /** A tile holds whole panels. */
  private static final int TILE = 64;

  /** So many columns of a tile's rows fit a core's second cache. */
  private static final int COLUMNS = 640;

  private final double[][] rows;
  private final List<LinearSolverDense<DMatrixRMaj>> pivots = new ArrayList<>();

  /**
   * Factors the rows in place, and tells the share of the work done. 4 must divide their number.
   */
  TiledLu(double[][] rows, DoubleConsumer progress) {
    this.rows = rows;
    int size = rows.length;
    for (int step = 0; step < size; step += TILE) {
      int first = step;
      int end = Math.min(first + TILE, size);
      pivots.add(solver(first, end));
      Parallel.blocks(size - end, COLUMNS, (from, to) -> divide(first, end, end + from, end + to));
      Parallel.blocks(size - end, TILE, (from, to) -> eliminate(first, end, end + from, end + to));
      progress.accept(1 - Math.pow(1 - (double) end / size, 3));
    }
  }

  private DMatrixRMaj block(int first, int end, int from, int to) {
    DMatrixRMaj block = new DMatrixRMaj(end - first, to - from);
    for (int i = first; i < end; i++) {
      System.arraycopy(rows[i], from, block.data, (i - first) * block.numCols, block.numCols);
    }
    return block;
  }

  private LinearSolverDense<DMatrixRMaj> solver(int first, int end) {
    LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.lu(end - first);
    if (!solver.setA(block(first, end, first, end))) {
      throw new IllegalArgumentException(
          "the boundary comes too close to itself for its harmonic measure to be found");
    }
    return solver;
  }

  /** Divides some columns of a tile's rows by the tile. A solver's scratch space is not shared. */
  private void divide(int first, int end, int from, int to) {
    DMatrixRMaj quotient = new DMatrixRMaj(end - first, to - from);
    solver(first, end).solve(block(first, end, from, to), quotient);
    for (int i = first; i < end; i++) {
      System.arraycopy(quotient.data, (i - first) * (to - from), rows[i], from, to - from);
    }
  }

  /** Takes multiples of a tile's rows from some later rows. */
  private void eliminate(int first, int end, int from, int to) {
    for (int j = end; j < rows.length; j += COLUMNS) {
      for (int i = from; i < to; i++) {
        for (int k = first; k < end; k += 4) {
          subtractFour(rows[i], k, j, Math.min(j + COLUMNS, rows.length));
        }
      }
    }
  }

  /** The JIT compiler uses SIMD only where all arrays share one index, which EJML's do not. */
  private void subtractFour(double[] row, int k, int from, int to) {
    double[] a = rows[k];
    double[] b = rows[k + 1];
    double[] c = rows[k + 2];
    double[] d = rows[k + 3];
    double p = row[k];
    double q = row[k + 1];
    double r = row[k + 2];
    double s = row[k + 3];
    for (int j = from; j < to; j++) {
      row[j] -= (p * a[j] + q * b[j]) + (r * c[j] + s * d[j]);
    }
  }

  /** The solution for one right-hand side. */
  double[] solve(double[] right) {
    double[] x = new double[right.length];
    for (int first = 0; first < x.length; first += TILE) {
      DMatrixRMaj rest = new DMatrixRMaj(Math.min(TILE, x.length - first), 1);
      for (int i = 0; i < rest.numRows; i++) {
        rest.data[i] = right[first + i] - dot(rows[first + i], x, 0, first);
      }
      DMatrixRMaj part = rest.createLike();
      pivots.get(first / TILE).solve(rest, part);
      System.arraycopy(part.data, 0, x, first, part.numRows);
    }
    for (int i = x.length - 1; i >= 0; i--) {
      x[i] -= dot(rows[i], x, (i / TILE + 1) * TILE, x.length);
    }
    return x;
  }

  private static double dot(double[] row, double[] x, int from, int to) {
    double sum = 0;
    for (int j = from; j < to; j += 4) {
      sum +=
          (row[j] * x[j] + row[j + 1] * x[j + 1]) + (row[j + 2] * x[j + 2] + row[j + 3] * x[j + 3]);
    }
    return sum;
  }
}
