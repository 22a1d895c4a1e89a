package org.psep.internal.exit;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.psep.internal.numerics.Parallel;
import org.psep.model.Point;

/**
 * Symm's equation for the harmonic measure ω from z₀, ∫ ln|z − w| dω(w) = ln|z − z₀| for z on the
 * boundary, collocated at each panel's Gauss nodes and factored. G. T. Symm, <i>An integral
 * equation method in conformal mapping</i>, Numer. Math. 9 (1966).
 *
 * <p>In a unit in which the shape's capacity is below 1, the equation alone fixes ω. That its total
 * is 1 is then not imposed, and is a check.
 */
final class SymmSystem {
  /** The share of the time that filling the matrix takes, for the progress bar. */
  private static final double FILLING = 0.3;

  /** The rounding of an equation, and what it leaves in the mass of a panel with none close by. */
  private static final double NOISE = 1e-15;

  private static final double LEAST_ROUNDING = 2e-15;

  final List<Panel> panels;
  final Legendre basis;
  private final double unit;

  /** For each node, the way from its branch's anchor. */
  private final Point[] nodes;

  private final TiledLu factors;

  /** For each panel, what solving leaves in its mass, when all of them sum to 1. */
  final double[] rounding;

  SymmSystem(List<Panel> panels, Legendre basis, double unit, DoubleConsumer progress) {
    this.panels = panels;
    this.basis = basis;
    this.unit = unit;
    int n = basis.order;
    int size = n * panels.size();
    nodes = new Point[size];
    Point[] local = new Point[size];
    for (int i = 0; i < size; i++) {
      Panel panel = panels.get(i / n);
      double u = panel.share(basis.nodes[i % n]);
      local[i] = new Point(panel.x(u), panel.y(u));
      nodes[i] = new Point(panel.base.x() + local[i].x(), panel.base.y() + local[i].y());
    }
    double[][] rows = new double[size][size];
    Parallel.blocks(
        panels.size(),
        1,
        (p, end) -> {
          Panel source = panels.get(p);
          Potentials potentials = new Potentials(source, basis, unit);
          for (int i = 0; i < size; i++) {

            potentials.at(
                i / n == p ? local[i] : source.towards(anchor(i), nodes[i].x(), nodes[i].y()),
                rows[i],
                p * n);
          }
        });
    progress.accept(FILLING);
    factors = new TiledLu(rows, share -> progress.accept(FILLING + (1 - FILLING) * share));
    rounding = rounding();
  }

  /**
   * The response to noise in the equations. It is much the same on every panel, but large on the
   * two sides of a thin slit, whose masses the equations barely tell apart.
   */
  private double[] rounding() {
    double[] response =
        factors.solve(new SplittableRandom(1).doubles(nodes.length, -NOISE, NOISE).toArray());
    return IntStream.range(0, panels.size())
        .mapToDouble(
            p ->
                Math.max(
                    LEAST_ROUNDING,
                    Arrays.stream(response, p * basis.order, (p + 1) * basis.order)
                            .map(Math::abs)
                            .sum()
                        / (basis.order * basis.order)))
        .toArray();
  }

  private Point anchor(int node) {
    return panels.get(node / basis.order).branch.anchor();
  }

  /** The density in s of harmonic measure from a point, as a series for each panel. */
  double[][] densities(Point start) {
    double[] right =
        IntStream.range(0, nodes.length)
            .mapToDouble(
                i ->
                    Math.log(
                        Math.hypot(
                                (anchor(i).x() - start.x()) + nodes[i].x(),
                                (anchor(i).y() - start.y()) + nodes[i].y())
                            / unit))
            .toArray();
    double[] all = factors.solve(right);
    return IntStream.range(0, panels.size())
        .mapToObj(p -> Arrays.copyOfRange(all, p * basis.order, (p + 1) * basis.order))
        .toArray(double[][]::new);
  }
}
