package org.psep.internal.spectrum;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.psep.model.Point;

/**
 * A triangle with some functions of the {@link Basis}, and their stiffness and mass. Its map from
 * the reference triangle is a sum of the same functions, so its edges may be curved.
 *
 * <p>At a slit's tip the map is squeezed instead, as in the quarter-point elements of fracture
 * mechanics: distance from the tip is the square of the reference distance, so √r is nearly linear.
 */
final class Element {
  /** A map that shrinks any part of a triangle more than this is too near to folding over. */
  private static final double LEAST_JACOBIAN = 0.3;

  /** The index of the product of the three linear functions. */
  private static final int BUBBLE = Basis.count(3) - 1;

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
    this(corners, functions, bends, -1);
  }

  private Element(Point[] corners, int[] functions, double[][] bends, int tip) {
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
    if (tip >= 0) {
      squeeze(tip);
    } else if (degree > 1
        && Arrays.stream(derivatives(T)[4]).allMatch(j -> j > LEAST_JACOBIAN * jacobian)) {
      integrate(T);
    } else {
      Arrays.fill(x, 3, x.length, 0);
      Arrays.fill(y, 3, y.length, 0);
    }
  }

  /** The element with straight edges and a tip at one of its corners. */
  static Element atTip(Point[] corners, int[] functions, int tip) {
    return new Element(corners, functions, new double[3][4], tip);
  }

  /**
   * Along an edge from the tip, s² = s + (P₂ − P₀)/6. The integrands are smooth for the rule that
   * collapses there.
   */
  private void squeeze(int tip) {
    for (int edge : new int[] {tip, (tip + 2) % 3}) {
      int end = edge == tip ? (tip + 1) % 3 : edge;
      x[Basis.ofEdge(edge, 2)] = (x[end] - x[tip]) / 6;
      y[Basis.ofEdge(edge, 2)] = (y[end] - y[tip]) / 6;
    }
    Basis.Table table = Basis.TOWARDS.get(tip);
    double[] plain = derivatives(table)[4];
    // The bubble −(√a − √b)² makes the map z = w² to leading order, in which u is analytic.
    Point a = new Point(x[(tip + 1) % 3] - x[tip], y[(tip + 1) % 3] - y[tip]);
    Point b = new Point(x[(tip + 2) % 3] - x[tip], y[(tip + 2) % 3] - y[tip]);
    double ra = Plane.length(a.x(), a.y());
    double rb = Plane.length(b.x(), b.y());
    Point bisector = new Point(a.x() / ra + b.x() / rb, a.y() / ra + b.y() / rb);
    double mean = Math.sqrt(ra * rb) / Plane.length(bisector.x(), bisector.y());
    x[BUBBLE] = 2 * mean * bisector.x() - a.x() - b.x();
    y[BUBBLE] = 2 * mean * bisector.y() - a.y() - b.y();
    double[] bent = derivatives(table)[4];
    if (IntStream.range(0, bent.length).anyMatch(g -> !(bent[g] > LEAST_JACOBIAN * plain[g]))) {
      x[BUBBLE] = 0;
      y[BUBBLE] = 0;
    }
    integrate(table);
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

  /** |∇u|² at the rule's points on an edge, times the speed there as a share of the chord. */
  double[] flux(double[] u, int edge) {
    Basis.Table table = Basis.ON_EDGE.get(edge);
    int end = (edge + 1) % 3;
    double chord = Plane.length(x[end] - x[edge], y[end] - y[edge]);
    // The edge's direction in the reference triangle.
    int dx = edge == 0 ? 1 : edge == 1 ? -1 : 0;
    int dy = edge == 0 ? 0 : edge == 1 ? 1 : -1;
    double[][] map = derivatives(table);
    double[] ux = sum(u, table.dx);
    double[] uy = sum(u, table.dy);
    double[] squares = new double[ux.length];
    for (int g = 0; g < squares.length; g++) {
      double gx = (map[3][g] * ux[g] - map[2][g] * uy[g]) / map[4][g];
      double gy = (map[0][g] * uy[g] - map[1][g] * ux[g]) / map[4][g];
      double speed = Plane.length(map[0][g] * dx + map[1][g] * dy, map[2][g] * dx + map[3][g] * dy);
      squares[g] = (gx * gx + gy * gy) * speed / chord;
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

  /** Finds the matrices of a curved element, by the rule of a table. */
  private void integrate(Basis.Table table) {
    double[][] map = derivatives(table);
    int n = functions.length;
    int points = Basis.WEIGHTS.length;
    double[][] gradient = new double[n][2 * points];
    double[][] value = new double[n][points];
    for (int g = 0; g < points; g++) {
      double root = Math.sqrt(Basis.WEIGHTS[g] / map[4][g]);
      for (int i = 0; i < n; i++) {
        int f = functions[i];
        gradient[i][g] = root * (map[3][g] * table.dx[f][g] - map[2][g] * table.dy[f][g]);
        gradient[i][points + g] = root * (map[0][g] * table.dy[f][g] - map[1][g] * table.dx[f][g]);
        value[i][g] = root * map[4][g] * table.value[f][g];
      }
    }
    stiffness = gram(gradient);
    mass = gram(value);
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
