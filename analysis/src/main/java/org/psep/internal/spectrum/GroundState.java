package org.psep.internal.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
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

  /**
   * An element on a curved wall is cut at least as finely as this grid, lest its wall show corners.
   */
  private static final int CURVED = 2;

  /** Cutting adds no more triangles than this, which bounds the memory of a field. */
  private static final int MOST_ADDED = 200_000;

  /** Below this share of its peak, u needs no detail. */
  private static final double FAINT = 1e-3;

  /** How far a channel goes on after that, in the frame's unit: past the edge of any figure. */
  private static final double FAR = 16;

  private final Elements elements;
  private final double[] vector;
  private final List<Tubes.Mouth> mouths;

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

  /** Points with their values, and triangles on them. */
  private static final class Patch {
    final Point[] points;
    final double[] u;
    final int[] corners;

    Patch(Point[] points, double[] u, int[] corners) {
      this.points = points;
      this.u = u;
      this.corners = corners;
    }
  }

  GroundState(Elements elements, double[] vector, List<Tubes.Mouth> mouths) {
    this.mouths = mouths;
    this.elements = elements;
    this.vector = vector;
  }

  /**
   * The field on the whole domain, in its own coordinates. The state must decay in each channel.
   */
  Field field(Loop loop) {
    double[] ranges = new double[elements.all.length];
    double peak = 0;
    for (int t = 0; t < ranges.length; t++) {
      DoubleSummaryStatistics u = Arrays.stream(values(t, PROBE)).summaryStatistics();
      ranges[t] = u.getMax() - u.getMin();
      peak = Math.max(peak, Math.max(u.getMax(), -u.getMin()));
    }
    int[] levels = levels(ranges, peak);
    List<Patch> patches = new ArrayList<>();
    for (int t = 0; t < levels.length; t++) {
      Grid grid = GRIDS.get(levels[t]);
      patches.add(new Patch(elements.all[t].points(grid.table), values(t, grid), grid.corners));
    }
    for (Tubes.Mouth mouth : mouths) {
      patches.add(beyond(mouth, peak));
    }
    return joined(patches, loop);
  }

  /** The rest of a channel, in rows across it. */
  private static Patch beyond(Tubes.Mouth mouth, double peak) {
    Doubles distances = new Doubles();
    double distance = 0;
    // Each row lowers u by a tenth, so some seventy reach from the peak to where it is faint.
    for (;
        mouth.height() * Math.exp(-mouth.decay() * distance) > FAINT * peak;
        distance += 0.1 / mouth.decay()) {
      distances.add(distance);
    }
    int across = distance == 0 ? 2 : 17;
    distances.add(distance);
    distances.add(distance + FAR);
    double[] rows = distances.toArray();
    Point[] points = new Point[rows.length * across];
    double[] u = new double[points.length];
    IntStream.Builder corners = IntStream.builder();
    for (int i = 0; i < points.length; i++) {
      double share = (i % across) / (across - 1.0);
      points[i] = mouth.at(share, rows[i / across]);
      u[i] =
          mouth.height() * Math.sin(Math.PI * share) * Math.exp(-mouth.decay() * rows[i / across]);
      if (i >= across && share > 0) {
        corners.add(i).add(i - across).add(i - 1).add(i - 1).add(i - across).add(i - across - 1);
      }
    }
    return new Patch(points, u, corners.build().toArray());
  }

  private static Field joined(List<Patch> patches, Loop loop) {
    Doubles x = new Doubles();
    Doubles y = new Doubles();
    Doubles value = new Doubles();
    IntStream.Builder corners = IntStream.builder();
    for (Patch patch : patches) {
      for (int sign = 1; sign >= (loop.mirrored() ? -1 : 1); sign -= 2) {
        int first = x.size();
        Arrays.stream(patch.corners).forEach(i -> corners.add(first + i));
        for (int i = 0; i < patch.u.length; i++) {
          Point p = loop.frame().outOf(new Point(patch.points[i].x(), sign * patch.points[i].y()));
          x.add(p.x());
          y.add(p.y());
          value.add(Math.abs(patch.u[i]));
        }
      }
    }
    double[] u = value.toArray();
    double greatest = Arrays.stream(u).max().orElseThrow();
    Arrays.setAll(u, i -> u[i] / greatest);
    return Field.of("ground state", x.toArray(), y.toArray(), u, corners.build().toArray());
  }

  /** The index of each element's grid, given the range of u on it. */
  private int[] levels(double[] ranges, double peak) {
    int[] levels = new int[ranges.length];
    for (int t = 0; t < levels.length; t++) {
      int wanted = Math.getExponent(ranges[t] / (STEP * peak)) + 1;
      levels[t] = Math.min(GRIDS.size() - 1, Math.max(elements.bent.get(t) ? CURVED : 0, wanted));
    }
    while (Arrays.stream(levels).mapToLong(k -> (1L << 2 * k) - 1).sum() > MOST_ADDED) {
      int finest = Arrays.stream(levels).max().orElseThrow();
      Arrays.setAll(levels, t -> Math.min(levels[t], finest - 1));
    }
    return levels;
  }

  private double[] values(int t, Grid grid) {
    return elements.all[t].values(elements.space.local(t, vector), grid.table);
  }
}
