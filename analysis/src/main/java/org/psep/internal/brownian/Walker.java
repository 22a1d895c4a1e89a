package org.psep.internal.brownian;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.L64X128Mix;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.jspecify.annotations.Nullable;
import org.psep.internal.numerics.Doubles;
import org.psep.internal.numerics.Parallel;
import org.psep.internal.numerics.SegmentTree;
import org.psep.model.Outline;
import org.psep.model.Point;

/**
 * Walk on spheres (Muller, Ann. Math. Statist. 27, 1956), which sees an outline and nothing else of
 * the domain. Each step jumps to a uniform point of a circle that meets no boundary, so no slit is
 * ever crossed. One thread's state.
 */
final class Walker {
  /** A circle may fall this share short of the largest, which spares the search most near ties. */
  private static final double SLACK = 0.15;

  /** A walk takes about ln(1/stop) steps, so one that takes this many has no way out. */
  private static final int MAX_STEPS = 1_000_000;

  /** What all walkers in one domain share. */
  static final class Arena {
    private final List<SegmentTree> sides;
    private final boolean symmetric;
    private final Point start;

    Arena(Outline outline, Point start) {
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

    /** The distance from the start to the boundary: the domain's own unit of length. */
    double radius() {
      return sides.stream()
          .mapToDouble(
              side -> side.distance(start.x(), symmetric ? Math.abs(start.y()) : start.y()))
          .min()
          .orElseThrow();
    }
  }

  private final Arena arena;
  private final double stop;
  private final UniformRandomProvider random;
  private final SegmentTree.Cursor first;
  private final SegmentTree.@Nullable Cursor second;
  private SegmentTree.Cursor nearer;
  private double x;
  private double y;
  private double time;

  /** A walker on stream number {@code stream} of a seed, which ends a walk within {@code stop}. */
  Walker(Arena arena, double stop, long seed, long stream) {
    this.arena = arena;
    this.stop = stop;
    SplitMix64 seeds = new SplitMix64(new SplitMix64(seed).nextLong() + stream);
    random = new L64X128Mix(seeds.nextLong(), seeds.nextLong(), seeds.nextLong(), seeds.nextLong());
    first = arena.sides.get(0).new Cursor(SLACK);
    second = arena.sides.size() > 1 ? arena.sides.get(1).new Cursor(SLACK) : null;
    nearer = first;
  }

  /** Walks from the start, and returns where the boundary is met. */
  Point walk() {
    restart();
    for (int steps = 0; step(Double.POSITIVE_INFINITY); steps++) {
      checkSteps(steps);
    }
    return exit();
  }

  /** The points of a walk whose steps are short enough to look like Brownian motion, as x, y, …. */
  double[] path(double stride) {
    restart();
    Doubles points = new Doubles();
    int steps = 0;
    // After 2000 = √4e6 steps the strides grow, so a rare long excursion keeps the figure small.
    do {
      checkSteps(steps++);
      points.add(x);
      points.add(y);
    } while (step(stride * Math.max(1, steps * (double) steps / 4e6)));
    Point exit = exit();
    points.add(exit.x());
    points.add(exit.y());
    return points.toArray();
  }

  /** The last walk's sum of radius²/2, whose mean is that of the exit time. */
  double time() {
    return time;
  }

  private void restart() {
    x = arena.start.x();
    y = arena.start.y();
    time = 0;
  }

  private boolean step(double longest) {
    double height = arena.symmetric ? Math.abs(y) : y;
    double radius = first.clearance(x, height);
    if (second != null) {
      double other = second.clearance(x, height);
      nearer = other < radius ? second : first;
      radius = other < radius ? other : radius;
    }
    // Far out, the doubles themselves are farther apart than the stopping distance.
    if (radius <= stop + 1e-15 * (Math.abs(x) + Math.abs(y))) {
      return false;
    }
    radius = radius < longest ? radius : longest;
    time += radius * radius / 2;
    while (true) {
      // Squaring a point of the disc gives a uniform direction without a sine.
      long bits = random.nextLong();
      double u = ((int) bits + 0.5) * 0x1p-31;
      double v = ((int) (bits >> 32) + 0.5) * 0x1p-31;
      double norm = u * u + v * v;
      if (norm < 1) {
        double factor = radius / norm;
        x += factor * (u * u - v * v);
        y += factor * 2 * u * v;
        return true;
      }
    }
  }

  private Point exit() {
    double[] foot = nearer.foot(x, arena.symmetric ? Math.abs(y) : y);
    return new Point(foot[0], arena.symmetric ? Math.copySign(foot[1], y) : foot[1]);
  }

  private static void checkSteps(int steps) {
    if (steps > MAX_STEPS) {
      throw new IllegalArgumentException(
          "a Brownian walk did not leave the domain in a million steps");
    }
  }
}
