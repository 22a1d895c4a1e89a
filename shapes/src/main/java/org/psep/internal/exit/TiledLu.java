package org.psep.internal.exit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.dense.row.mult.MatrixMatrixMult_DDRM;
import org.ejml.dense.row.mult.MatrixVectorMult_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.psep.internal.numerics.Parallel;

/**
 * Gaussian elimination by square tiles, with EJML's LU on the diagonal and its products elsewhere.
 * Its LU of the whole matrix would use one thread and no cache. Rows are exchanged within a tile
 * only, which is stable for a definite operator such as Symm's on a small curve.
 */
final class TiledLu {
  /** Three tiles fit a core's cache, and each holds whole panels. */
  static final int TILE = 128;

  private final DMatrixRMaj[][] tiles;
  private final List<LinearSolverDense<DMatrixRMaj>> pivots = new ArrayList<>();

  /** Factors the tiles in place, and tells the share of the work that is done. */
  TiledLu(DMatrixRMaj[][] tiles, DoubleConsumer progress) {
    this.tiles = tiles;
    int count = tiles.length;
    for (int step = 0; step < count; step++) {
      int k = step;
      pivots.add(solver(tiles[k][k]));
      // A solver keeps scratch space, so each half of the row has one of its own.
      Parallel.blocks(
          count - k - 1,
          (count - k) / 2 + 1,
          (from, to) -> {
            LinearSolverDense<DMatrixRMaj> pivot = solver(tiles[k][k]);
            for (int j = k + 1 + from; j < k + 1 + to; j++) {
              pivot.solve(tiles[k][j].copy(), tiles[k][j]);
            }
          });
      Parallel.blocks(
          count - k - 1,
          1,
          (from, to) -> {
            for (int i = k + 1 + from; i < k + 1 + to; i++) {
              for (int j = k + 1; j < count; j++) {
                MatrixMatrixMult_DDRM.multAdd_reorder(-1, tiles[i][k], tiles[k][j], tiles[i][j]);
              }
            }
          });
      progress.accept(1 - Math.pow(1 - (k + 1.0) / count, 3));
    }
  }

  private static LinearSolverDense<DMatrixRMaj> solver(DMatrixRMaj tile) {
    LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.lu(tile.numRows);
    if (!solver.setA(tile.copy())) {
      throw new IllegalArgumentException(
          "the boundary comes too close to itself for its harmonic measure to be found");
    }
    return solver;
  }

  /** The solution for one right-hand side. */
  double[] solve(double[] right) {
    int count = tiles.length;
    DMatrixRMaj[] parts = new DMatrixRMaj[count];
    for (int i = 0; i < count; i++) {
      DMatrixRMaj rest = new DMatrixRMaj(tiles[i][i].numRows, 1);
      System.arraycopy(right, i * TILE, rest.data, 0, rest.numRows);
      subtract(i, 0, i, parts, rest);
      parts[i] = rest.createLike();
      pivots.get(i).solve(rest, parts[i]);
    }
    double[] solution = new double[right.length];
    for (int i = count - 1; i >= 0; i--) {
      subtract(i, i + 1, count, parts, parts[i]);
      System.arraycopy(parts[i].data, 0, solution, i * TILE, parts[i].numRows);
    }
    return solution;
  }

  private void subtract(int row, int from, int to, DMatrixRMaj[] parts, DMatrixRMaj rest) {
    DMatrixRMaj product = rest.createLike();
    for (int j = from; j < to; j++) {
      MatrixVectorMult_DDRM.mult(tiles[row][j], parts[j], product);
      for (int r = 0; r < rest.numRows; r++) {
        rest.data[r] -= product.data[r];
      }
    }
  }
}
