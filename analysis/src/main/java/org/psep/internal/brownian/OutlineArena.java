package org.psep.internal.brownian;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psep.internal.numerics.Parallel;
import org.psep.internal.numerics.SegmentTree;
import org.psep.model.Outline;
import org.psep.model.Point;

/** The floor and the ceiling of a domain. A symmetric one is folded onto its upper half. */
final class OutlineArena implements Arena {
  private final List<SegmentTree> sides;
  private final boolean symmetric;
  private final Point start;

  OutlineArena(Outline outline, Point start) {
    this.start = start;
    symmetric = outline.isSymmetric();
    sides =
        (symmetric ? Stream.of(outline.ceiling()) : Stream.of(outline.floor(), outline.ceiling()))
            .map(
                side ->
                    new SegmentTree(
                        Parallel.tabulate(side.size(), 1 << 20, side::x),
                        Parallel.tabulate(side.size(), 1 << 20, side::y)))
            .filter(tree -> !tree.isEmpty())
            .toList();
    if (sides.isEmpty()) {
      throw new IllegalArgumentException("the domain has no boundary");
    }
  }

  @Override
  public Point start() {
    return start;
  }

  @Override
  public double radius() {
    return sides.stream()
        .mapToDouble(side -> side.distance(start.x(), folded(start.y())))
        .min()
        .orElseThrow();
  }

  @Override
  public Probe probe(double slack) {
    return new Cursors(slack);
  }

  private double folded(double y) {
    return symmetric ? Math.abs(y) : y;
  }

  private final class Cursors implements Probe {
    private final SegmentTree.Cursor first;
    private final SegmentTree.@Nullable Cursor second;
    private SegmentTree.Cursor nearer;

    Cursors(double slack) {
      first = sides.get(0).new Cursor(slack);
      second = sides.size() > 1 ? sides.get(1).new Cursor(slack) : null;
      nearer = first;
    }

    @Override
    public double clearance(double x, double y) {
      double radius = first.clearance(x, folded(y));
      if (second == null) {
        return radius;
      }
      double other = second.clearance(x, folded(y));
      nearer = other < radius ? second : first;
      return other < radius ? other : radius;
    }

    @Override
    public Point foot(double x, double y) {
      double[] foot = nearer.foot(x, folded(y));
      return new Point(foot[0], symmetric ? Math.copySign(foot[1], y) : foot[1]);
    }
  }
}
