package org.psep.internal.transforms;

import java.util.Arrays;

/** A small matrix between Chebyshev series, laid out for quick products. */
final class Operator {
  /** So many rows are summed together, so that the processor overlaps their additions. */
  private static final int BAND = 8;

  private final int rows;

  /** For each band of rows, its entries column by column. The last band is filled up with 0. */
  private final double[][] bands;

  /** Square matrices of one order side by side, each given row by row. */
  Operator(int order, double[]... blocks) {
    rows = order;
    int columns = order * blocks.length;
    bands = new double[(rows + BAND - 1) / BAND][BAND * columns];
    for (int j = 0; j < rows; j++) {
      for (int k = 0; k < columns; k++) {
        bands[j / BAND][BAND * k + j % BAND] = blocks[k / order][j * order + k % order];
      }
    }
  }

  /** The product whose even rows are taken with one vector, and whose odd rows with another. */
  double[] times(double[] forEven, double[] forOdd) {
    double[] product = new double[BAND * bands.length];
    for (int b = 0; b < bands.length; b++) {
      multiply(bands[b], forEven, forOdd, product, BAND * b);
    }
    return product.length == rows ? product : Arrays.copyOf(product, rows);
  }

  private static void multiply(
      double[] band, double[] forEven, double[] forOdd, double[] product, int first) {
    double row0 = 0;
    double row1 = 0;
    double row2 = 0;
    double row3 = 0;
    double row4 = 0;
    double row5 = 0;
    double row6 = 0;
    double row7 = 0;
    for (int k = 0; k < forEven.length; k++) {
      row0 += band[BAND * k] * forEven[k];
      row1 += band[BAND * k + 1] * forOdd[k];
      row2 += band[BAND * k + 2] * forEven[k];
      row3 += band[BAND * k + 3] * forOdd[k];
      row4 += band[BAND * k + 4] * forEven[k];
      row5 += band[BAND * k + 5] * forOdd[k];
      row6 += band[BAND * k + 6] * forEven[k];
      row7 += band[BAND * k + 7] * forOdd[k];
    }
    product[first] = row0;
    product[first + 1] = row1;
    product[first + 2] = row2;
    product[first + 3] = row3;
    product[first + 4] = row4;
    product[first + 5] = row5;
    product[first + 6] = row6;
    product[first + 7] = row7;
  }
}
