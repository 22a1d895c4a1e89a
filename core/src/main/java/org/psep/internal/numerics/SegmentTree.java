package org.psep.internal.numerics;

import java.util.stream.IntStream;

/**
 * The segments and rays of a polyline whose x never decreases, in a balanced tree of bounding
 * boxes. A search starts at a leaf and climbs only until its node spans the search radius, so it
 * costs O(log n) far from the polyline and O(1) close to it.
 */
public final class SegmentTree {
  /** Stands for an infinite height; its square is still finite. */
  private static final double FAR = 1e150;

  private final int leaves;

  /** Four entries a node: least x, greatest x, least y, greatest y. */
  private final double[] boxes;

  /** Whether a leaf's segment runs from the top left of its box to the bottom right. */
  private final boolean[] falling;

  public SegmentTree(double[] x, double[] y) {
    int[] ends = IntStream.range(1, x.length).filter(i -> isSegment(x, y, i)).toArray();
    leaves = Math.max(1, Integer.highestOneBit(Math.max(1, 2 * ends.length - 1)));
    boxes = new double[8 * leaves];
    falling = new boolean[leaves];
    for (int k = 0; k < leaves; k++) {
      int at = 4 * (leaves + k);
      if (k < ends.length) {
        int i = ends[k];
        boxes[at] = x[i - 1];
        boxes[at + 1] = x[i];
        boxes[at + 2] = Math.max(-FAR, Math.min(y[i - 1], y[i]));
        boxes[at + 3] = Math.min(FAR, Math.max(y[i - 1], y[i]));
        falling[k] = y[i] < y[i - 1];
      } else {
        boxes[at] = FAR;
        boxes[at + 1] = -FAR;
        boxes[at + 2] = FAR;
        boxes[at + 3] = -FAR;
      }
    }
    for (int node = leaves - 1; node > 0; node--) {
      for (int side = 0; side < 4; side++) {
        double first = boxes[8 * node + side];
        double second = boxes[8 * node + 4 + side];
        boxes[4 * node + side] = side % 2 == 0 ? Math.min(first, second) : Math.max(first, second);
      }
    }
  }

  /** Leaves out open strips, repeated points and the way back along a slit. */
  private static boolean isSegment(double[] x, double[] y, int i) {
    if (y[i] == y[i - 1]) {
      return Double.isFinite(y[i]) && x[i] > x[i - 1];
    }
    return !(i > 1 && x[i] == x[i - 2] && y[i] == y[i - 2]);
  }

  public boolean isEmpty() {
    return boxes[4] > boxes[5];
  }

  /** The exact distance from a point to the polyline. */
  public double distance(double x, double y) {
    return isEmpty() ? Double.POSITIVE_INFINITY : new Cursor(0).clearance(x, y);
  }

  /** One thread's search state, which remembers the nearest segment of the last query. */
  public final class Cursor {
    private final double keep;
    private int nearest = leaves;
    private double best;
    private double skipped;

    /** A cursor whose clearances fall short of the distance by at most the share {@code slack}. */
    public Cursor(double slack) {
      keep = (1 - slack) * (1 - slack);
    }

    /** The radius of a disc about the point that meets no segment. */
    public double clearance(double x, double y) {
      best = toSegment(nearest, x, y);
      skipped = best;
      for (int node = nearest; node > 1; node >>= 1) {
        double margin = Math.min(x - boxes[4 * node], boxes[4 * node + 1] - x);
        if (margin > 0 && margin * margin >= best) {
          break;
        }
        visit(node ^ 1, toBox(node ^ 1, x, y), x, y);
      }
      return Math.sqrt(Math.min(best, skipped));
    }

    /** The point of the segment found last that is nearest to (x, y): its x, then its y. */
    public double[] foot(double x, double y) {
      int at = 4 * nearest;
      if (boxes[at] == boxes[at + 1]) {
        return new double[] {boxes[at], Math.max(boxes[at + 2], Math.min(y, boxes[at + 3]))};
      }
      double start = boxes[falling[nearest - leaves] ? at + 3 : at + 2];
      double dx = boxes[at + 1] - boxes[at];
      double dy = boxes[falling[nearest - leaves] ? at + 2 : at + 3] - start;
      double t = along(x - boxes[at], y - start, dx, dy);
      return new double[] {t == 1 ? boxes[at + 1] : boxes[at] + t * dx, start + t * dy};
    }

    private void visit(int node, double bound, double x, double y) {
      if (bound >= keep * best) {
        skipped = bound < skipped ? bound : skipped;
      } else if (node >= leaves) {
        double distance = toSegment(node, x, y);
        if (distance < best) {
          best = distance;
          nearest = node;
        }
      } else {
        double first = toBox(2 * node, x, y);
        double second = toBox(2 * node + 1, x, y);
        int closer = first <= second ? 2 * node : 2 * node + 1;
        visit(closer, first <= second ? first : second, x, y);
        visit(closer ^ 1, first <= second ? second : first, x, y);
      }
    }
  }

  private double toBox(int node, double x, double y) {
    int at = 4 * node;
    double dx = positive(boxes[at] - x) + positive(x - boxes[at + 1]);
    double dy = positive(boxes[at + 2] - y) + positive(y - boxes[at + 3]);
    return dx * dx + dy * dy;
  }

  /** max(t, 0) without a branch. */
  private static double positive(double t) {
    return 0.5 * (t + Math.abs(t));
  }

  private double toSegment(int leaf, double x, double y) {
    int at = 4 * leaf;
    double dx = boxes[at + 1] - boxes[at];
    if (dx <= 0) {
      return toBox(leaf, x, y);
    }
    double start = boxes[falling[leaf - leaves] ? at + 3 : at + 2];
    double dy = boxes[falling[leaf - leaves] ? at + 2 : at + 3] - start;
    double t = along(x - boxes[at], y - start, dx, dy);
    double ex = x - boxes[at] - t * dx;
    double ey = y - start - t * dy;
    return ex * ex + ey * ey;
  }

  private static double along(double px, double py, double dx, double dy) {
    double t = (px * dx + py * dy) / (dx * dx + dy * dy);
    return t > 0 ? (t < 1 ? t : 1) : 0;
  }
}
