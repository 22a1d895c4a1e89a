package org.psep.internal.spectrum;

import java.util.ArrayList;
import java.util.List;
import org.psep.internal.numerics.Gauss;

/**
 * Hierarchical polynomials on the triangle (0, 0), (1, 0), (0, 1), in order of degree. First come
 * the three of the vertices. Each degree k then adds one for each edge, which is P_k − P_(k−2)
 * along it and 0 on the others, and k − 2 bubbles, which are 0 on all three.
 *
 * <p>Each is orthogonal in energy, on an equilateral triangle, to the other bubbles up to its own
 * degree. So to drop the highest degree is nearly the best approximation by the lower ones.
 */
final class Basis {
  /** The highest degree. Beyond it, smaller triangles gain digits more cheaply. */
  static final int HIGHEST = 10;

  static final int SIZE = count(HIGHEST);

  /** Exact for products of two of the polynomials, with two degrees to spare for curved maps. */
  static final Gauss RULE = new Gauss(HIGHEST + 2);

  /** A rule on the triangle, as the product rule on a square with one side collapsed. */
  static final double[] WEIGHTS = new double[RULE.size() * RULE.size()];

  /** Each function's coefficients in the products of Jacobi polynomials. */
  private static final double[][] MIX = new double[SIZE][SIZE];

  /** The functions at the points of that rule. */
  static final Table INSIDE = orthogonalized();

  /** The same with the rule turned, so that it collapses at each corner in turn. */
  static final List<Table> TOWARDS = List.of(towards(0), towards(1), INSIDE);

  /** The functions at the points of {@link #RULE} along each edge. */
  static final List<Table> ON_EDGE = List.of(onEdge(0), onEdge(1), onEdge(2));

  private Basis() {}

  /** Values and derivatives, by function and then by point. */
  static final class Table {
    final double[][] value;
    final double[][] dx;
    final double[][] dy;

    private Table(int points) {
      value = new double[SIZE][points];
      dx = new double[SIZE][points];
      dy = new double[SIZE][points];
    }

    private void add(int i, double factor, Table other, int j) {
      for (int g = 0; g < value[i].length; g++) {
        value[i][g] += factor * other.value[j][g];
        dx[i][g] += factor * other.dx[j][g];
        dy[i][g] += factor * other.dy[j][g];
      }
    }
  }

  /** The number of functions up to a degree from 1. */
  static int count(int degree) {
    return (degree + 1) * (degree + 2) / 2;
  }

  /** The index of the function of an edge, at a degree from 2. */
  static int ofEdge(int edge, int degree) {
    return count(degree - 1) + edge;
  }

  /** The functions at the points (x, y). */
  static Table at(double[] x, double[] y) {
    Table raw = products(x, y);
    Table mixed = new Table(x.length);
    for (int i = 0; i < SIZE; i++) {
      for (int j = 0; j < SIZE; j++) {
        if (MIX[i][j] != 0) {
          mixed.add(i, MIX[i][j], raw, j);
        }
      }
    }
    return mixed;
  }

  private static Table towards(int corner) {
    return at(INSIDE.value[corner == 0 ? 0 : 2], INSIDE.value[corner == 0 ? 1 : 0]);
  }

  private static Table onEdge(int edge) {
    double[] x = new double[RULE.size()];
    double[] y = new double[RULE.size()];
    for (int g = 0; g < x.length; g++) {
      double s = RULE.node(g);
      x[g] = edge == 0 ? s : edge == 1 ? 1 - s : 0;
      y[g] = edge == 0 ? 0 : edge == 1 ? s : 1 - s;
    }
    return at(x, y);
  }

  /** Gram and Schmidt's process, which fills {@link #MIX} and {@link #WEIGHTS}. */
  private static Table orthogonalized() {
    int n = RULE.size();
    double[] x = new double[n * n];
    double[] y = new double[n * n];
    for (int g = 0; g < n * n; g++) {
      y[g] = RULE.node(g / n);
      x[g] = RULE.node(g % n) * (1 - y[g]);
      WEIGHTS[g] = RULE.weight(g / n) * RULE.weight(g % n) * (1 - y[g]);
    }
    Table table = products(x, y);
    for (int i = 0; i < SIZE; i++) {
      MIX[i][i] = 1;
    }
    for (int degree = 3; degree <= HIGHEST; degree++) {
      for (int bubble = count(degree - 1) + 3; bubble < count(degree); bubble++) {
        double norm = energy(table, bubble, bubble);
        for (int i = count(degree - 1); i < SIZE; i++) {
          if (i > bubble || i < count(degree - 1) + 3) {
            double factor = -energy(table, i, bubble) / norm;
            table.add(i, factor, table, bubble);
            for (int j = 0; j < SIZE; j++) {
              MIX[i][j] += factor * MIX[bubble][j];
            }
          }
        }
      }
    }
    return table;
  }

  /** ∫ ∇φ_i · ∇φ_j on an equilateral triangle, up to a factor. */
  private static double energy(Table t, int i, int j) {
    double sum = 0;
    for (int g = 0; g < WEIGHTS.length; g++) {
      sum +=
          WEIGHTS[g]
              * (t.dx[i][g] * (2 * t.dx[j][g] - t.dy[j][g])
                  + t.dy[i][g] * (2 * t.dy[j][g] - t.dx[j][g]));
    }
    return sum;
  }

  private static Table products(double[] x, double[] y) {
    Table table = new Table(x.length);
    Jet one = new Jet(1, 0, 0);
    for (int g = 0; g < x.length; g++) {
      Jet[] l = {new Jet(1 - x[g] - y[g], -1, -1), new Jet(x[g], 1, 0), new Jet(y[g], 0, 1)};
      Jet bubble = l[0].times(l[1]).times(l[2]);
      List<Jet> all = new ArrayList<>(List.of(l));
      for (int k = 2; k <= HIGHEST; k++) {
        for (int e = 0; e < 3; e++) {
          Jet a = l[e];
          Jet b = l[(e + 1) % 3];
          Jet kernel = jacobi(k - 2, 1, 1, b.plus(-1, a), a.plus(1, b));
          all.add(a.times(b).times(kernel).times(-2.0 * (2 * k - 1) / (k - 1)));
        }
        for (int i = 0; i <= k - 3; i++) {
          all.add(
              bubble
                  .times(jacobi(i, 2, 2, l[1].plus(-1, l[0]), l[0].plus(1, l[1])))
                  .times(jacobi(k - 3 - i, 2 * i + 5, 2, l[2].times(2).plus(-1, one), one)));
        }
      }
      for (int i = 0; i < SIZE; i++) {
        table.value[i][g] = all.get(i).value;
        table.dx[i][g] = all.get(i).dx;
        table.dy[i][g] = all.get(i).dy;
      }
    }
    return table;
  }

  /** tⁿ P_n^(a, b)(x/t), by the three-term recurrence. */
  private static Jet jacobi(int n, int a, int b, Jet x, Jet t) {
    Jet before = new Jet(1, 0, 0);
    Jet last = x.times((a + b + 2) / 2.0).plus((a - b) / 2.0, t);
    for (int k = 2; k <= n; k++) {
      double c = 2.0 * k + a + b;
      Jet next =
          x.times((c - 1) * c * (c - 2))
              .plus((c - 1) * (a * a - b * b), t)
              .times(last)
              .plus(-2 * c * (k + a - 1) * (k + b - 1), t.times(t).times(before));
      before = last;
      last = next.times(1 / (2 * (c - 2) * k * (k + a + b)));
    }
    return n == 0 ? before : last;
  }

  /** A value with its gradient. */
  private record Jet(double value, double dx, double dy) {
    Jet plus(double factor, Jet o) {
      return new Jet(value + factor * o.value, dx + factor * o.dx, dy + factor * o.dy);
    }

    Jet times(double factor) {
      return new Jet(factor * value, factor * dx, factor * dy);
    }

    Jet times(Jet o) {
      return new Jet(value * o.value, dx * o.value + value * o.dx, dy * o.value + value * o.dy);
    }
  }
}
