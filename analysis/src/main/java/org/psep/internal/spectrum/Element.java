package org.psep.internal.spectrum;

import java.util.Arrays;
import org.psep.model.Point;

/**
 * A triangle with some functions of the {@link Basis}, and their stiffness and mass. Its map from
 * the reference triangle is a sum of the same functions, so its edges may be curved.
 */
final class Element {
  /** A map that shrinks any part of a triangle more than this is too near to folding over. */
  private static final double LEAST_JACOBIAN = 0.3;

  private static final Basis.Table T = Basis.INSIDE;
  private static final double[][] XX = products(T.dx, T.dx);
  private static final double[][] XY = products(T.dx, T.dy);
  private static final double[][] YY = products(T.dy, T.dy);
  private static final double[][] MASS = products(T.value, T.value);

  /** The indices in the basis of its functions, ascending. */
  final int[] functions;

  private final Point origin;

  /** The map's coefficients in the basis, from the first corner. */
  private final double[] x;

  private final double[] y;

  /** The Jacobian of the straight triangle, and that times the inverse of its metric. */
  private final double jacobian;

  private final double xx;
  private final double xy;
  private final double yy;

  /** The lower halves of the matrices of a curved element; else empty. */
  private double[][] stiffness = {};

  private double[][] mass = {};

  /**
   * The element on anticlockwise corners.
   *
   * @param bends for each edge, a {@link Profile#fit} or nothing. If they would fold the triangle,
   *     it stays straight.
   */
  Element(Point[] corners, int[] functions, double[][] bends) {
    this.functions = functions;
    origin = corners[0];
    int degree = Math.max(bends[0].length, Math.max(bends[1].length, bends[2].length)) - 1;
    x = new double[Basis.count(Math.max(1, degree))];
    y = new double[x.length];
    for (int e = 0; e < 3; e++) {
      Point a = corners[e];
      Point b = corners[(e + 1) % 3];
      x[e] = a.x() - origin.x();
      y[e] = a.y() - origin.y();
      for (int k = 2; k < bends[e].length; k++) {
        x[Basis.ofEdge(e, k)] = bends[e][k] * (a.y() - b.y()) / Plane.distance(a, b);
        y[Basis.ofEdge(e, k)] = bends[e][k] * (b.x() - a.x()) / Plane.distance(a, b);
      }
    }
    jacobian = x[1] * y[2] - x[2] * y[1];
    xx = (x[2] * x[2] + y[2] * y[2]) / jacobian;
    xy = -(x[1] * x[2] + y[1] * y[2]) / jacobian;
    yy = (x[1] * x[1] + y[1] * y[1]) / jacobian;
    if (degree > 1 && !integrate()) {
      Arrays.fill(x, 3, x.length, 0);
      Arrays.fill(y, 3, y.length, 0);
    }
  }

  boolean isCurved() {
    return mass.length > 0;
  }

  /** ∫ ∇φ · ∇ψ for its functions i and j ≤ i. */
  double stiffness(int i, int j) {
    int a = functions[i];
    int b = functions[j];
    return isCurved()
        ? stiffness[i][j]
        : xx * XX[a][b] + xy * (XY[a][b] + XY[b][a]) + yy * YY[a][b];
  }

  /** ∫ φψ for its functions i and j ≤ i. */
  double mass(int i, int j) {
    return isCurved() ? mass[i][j] : jacobian * MASS[functions[i]][functions[j]];
  }

  /** ∫ |∇v|² for the part v of u in the functions whose indices in the basis lie in a range. */
  double energy(double[] u, int from, int to) {
    int first = 0;
    while (first < functions.length && functions[first] < from) {
      first++;
    }
    double sum = 0;
    for (int i = first; i < functions.length && functions[i] < to; i++) {
      double row = u[i] * stiffness(i, i);
      for (int j = first; j < i; j++) {
        row += 2 * u[j] * stiffness(i, j);
      }
      sum += u[i] * row;
    }
    return sum;
  }

  /** |∇u|² at the points of a table. */
  double[] squaredGradient(double[] u, Basis.Table table) {
    double[][] map = derivatives(table);
    double[] ux = sum(u, table.dx);
    double[] uy = sum(u, table.dy);
    double[] squares = new double[ux.length];
    for (int g = 0; g < squares.length; g++) {
      double gx = (map[3][g] * ux[g] - map[2][g] * uy[g]) / map[4][g];
      double gy = (map[0][g] * uy[g] - map[1][g] * ux[g]) / map[4][g];
      squares[g] = gx * gx + gy * gy;
    }
    return squares;
  }

  /** The values of u at the points of a table. */
  double[] values(double[] u, Basis.Table table) {
    return sum(u, table.value);
  }

  /** The images of the points of a table. */
  Point[] points(Basis.Table table) {
    double[] px = ofMap(x, table.value);
    double[] py = ofMap(y, table.value);
    Point[] points = new Point[px.length];
    Arrays.setAll(points, g -> new Point(origin.x() + px[g], origin.y() + py[g]));
    return points;
  }

  /** Finds the matrices of a curved element, unless its map nearly folds. */
  private boolean integrate() {
    double[][] map = derivatives(T);
    if (!Arrays.stream(map[4]).allMatch(j -> j > LEAST_JACOBIAN * jacobian)) {
      return false;
    }
    int n = functions.length;
    int points = Basis.WEIGHTS.length;
    double[][] gradient = new double[n][2 * points];
    double[][] value = new double[n][points];
    for (int g = 0; g < points; g++) {
      double root = Math.sqrt(Basis.WEIGHTS[g] / map[4][g]);
      for (int i = 0; i < n; i++) {
        int f = functions[i];
        gradient[i][g] = root * (map[3][g] * T.dx[f][g] - map[2][g] * T.dy[f][g]);
        gradient[i][points + g] = root * (map[0][g] * T.dy[f][g] - map[1][g] * T.dx[f][g]);
        value[i][g] = root * map[4][g] * T.value[f][g];
      }
    }
    stiffness = gram(gradient);
    mass = gram(value);
    return true;
  }

  /** The map's two derivatives of x, its two of y, and its Jacobian. */
  private double[][] derivatives(Basis.Table table) {
    double[] a = ofMap(x, table.dx);
    double[] b = ofMap(x, table.dy);
    double[] c = ofMap(y, table.dx);
    double[] d = ofMap(y, table.dy);
    double[] determinant = new double[a.length];
    Arrays.setAll(determinant, g -> a[g] * d[g] - b[g] * c[g]);
    return new double[][] {a, b, c, d, determinant};
  }

  private double[] sum(double[] u, double[][] rows) {
    double[] sum = new double[rows[0].length];
    for (int i = 0; i < functions.length; i++) {
      Vectors.add(sum, u[i], rows[functions[i]]);
    }
    return sum;
  }

  private static double[] ofMap(double[] coefficients, double[][] rows) {
    double[] sum = new double[rows[0].length];
    for (int i = 0; i < coefficients.length; i++) {
      if (coefficients[i] != 0) {
        Vectors.add(sum, coefficients[i], rows[i]);
      }
    }
    return sum;
  }

  private static double[][] gram(double[][] rows) {
    double[][] gram = new double[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      gram[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        gram[i][j] = Vectors.dot(rows[i], rows[j]);
      }
    }
    return gram;
  }

  private static double[][] products(double[][] a, double[][] b) {
    double[][] products = new double[Basis.SIZE][Basis.SIZE];
    for (int i = 0; i < Basis.SIZE; i++) {
      double[] weighted = a[i].clone();
      Arrays.setAll(weighted, g -> weighted[g] * Basis.WEIGHTS[g]);
      for (int j = 0; j < Basis.SIZE; j++) {
        products[i][j] = Vectors.dot(weighted, b[j]);
      }
    }
    return products;
  }
}
