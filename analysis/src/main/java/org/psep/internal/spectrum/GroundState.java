package org.psep.internal.spectrum;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.psep.internal.numerics.Doubles;
import org.psep.model.Field;
import org.psep.model.Point;

/** An eigenvector as a field: positive, with greatest value 1, and on triangles fit for drawing. */
final class GroundState {
  /** An element is cut so that u changes by about this much across each part. */
  private static final double STEP = 0.025;

  /** Grids with 1, 2, 4, … 32 parts to an edge. */
  private static final List<Grid> GRIDS =
      IntStream.range(0, 6).mapToObj(k -> Grid.of(1 << k)).toList();

  /** The grid on which an element's range is judged. */
  private static final Grid PROBE = GRIDS.get(2);

  /** A curved element is cut at least as finely as this grid, lest its wall show corners. */
  private static final int CURVED = 2;

  private final Elements elements;
  private final double[] vector;

  /** The reference triangle cut into equal ones. */
  private static final class Grid {
    final Basis.Table table;
    final int[] corners;

    private Grid(Basis.Table table, int[] corners) {
      this.table = table;
      this.corners = corners;
    }

    static Grid of(int parts) {
      Doubles x = new Doubles();
      Doubles y = new Doubles();
      IntStream.Builder corners = IntStream.builder();
      for (int row = 0; row <= parts; row++) {
        int count = parts - row + 1;
        for (int i = 0; i < count; i++) {
          int at = x.size();
          x.add((double) i / parts);
          y.add((double) row / parts);
          if (i + 1 < count) {
            corners.add(at).add(at + 1).add(at + count);
          }
          if (i + 2 < count) {
            corners.add(at + 1).add(at + count + 1).add(at + count);
          }
        }
      }
      return new Grid(Basis.at(x.toArray(), y.toArray()), corners.build().toArray());
    }
  }

  GroundState(Elements elements, double[] vector) {
    this.elements = elements;
    this.vector = vector;
  }

  /** The field on the whole domain, in its own coordinates. */
  Field field(Loop loop) {
    double[] ranges = new double[elements.all.length];
    double peak = 0;
    for (int t = 0; t < ranges.length; t++) {
      double[] u = values(t, PROBE);
      double least = Arrays.stream(u).min().orElseThrow();
      double greatest = Arrays.stream(u).max().orElseThrow();
      ranges[t] = greatest - least;
      peak = Math.max(peak, Math.max(greatest, -least));
    }
    Doubles x = new Doubles();
    Doubles y = new Doubles();
    Doubles value = new Doubles();
    IntStream.Builder corners = IntStream.builder();
    for (int t = 0; t < ranges.length; t++) {
      double parts = ranges[t] / (STEP * peak);
      int level = Math.max(elements.all[t].isCurved() ? CURVED : 0, Math.getExponent(parts) + 1);
      Grid grid = GRIDS.get(Math.min(level, GRIDS.size() - 1));
      Point[] points = elements.all[t].points(grid.table);
      double[] u = values(t, grid);
      for (int sign = 1; sign >= (loop.mirrored() ? -1 : 1); sign -= 2) {
        int first = x.size();
        Arrays.stream(grid.corners).forEach(i -> corners.add(first + i));
        for (int i = 0; i < u.length; i++) {
          Point p = loop.frame().outOf(new Point(points[i].x(), sign * points[i].y()));
          x.add(p.x());
          y.add(p.y());
          value.add(Math.abs(u[i]));
        }
      }
    }
    double[] u = value.toArray();
    double greatest = Arrays.stream(u).max().orElseThrow();
    Arrays.setAll(u, i -> u[i] / greatest);
    return Field.of("ground state", x.toArray(), y.toArray(), u, corners.build().toArray());
  }

  private double[] values(int t, Grid grid) {
    return elements.all[t].values(elements.space.local(t, vector), grid.table);
  }
}
