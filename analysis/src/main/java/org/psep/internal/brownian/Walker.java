package org.psep.internal.brownian;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.L64X128Mix;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.psep.internal.numerics.Doubles;
import org.psep.model.Point;

/**
 * Walk on spheres (Muller, Ann. Math. Statist. 27, 1956), which sees the walls and nothing else of
 * a domain or a shape. Each step jumps to a uniform point of a circle that meets no boundary, so no
 * slit is ever crossed. One thread's state.
 */
final class Walker {
  /** A circle may fall this share short of the largest, which spares the search most near ties. */
  private static final double SLACK = 0.15;

  /** A walk takes about ln(1/stop) steps, so one that takes this many has no way out. */
  private static final int MAX_STEPS = 1_000_000;

  private final Arena arena;
  private final double stop;
  private final UniformRandomProvider random;
  private final Arena.Probe probe;
  private double x;
  private double y;
  private double time;

  /** A walker on stream number {@code stream} of a seed, which ends a walk within {@code stop}. */
  Walker(Arena arena, double stop, long seed, long stream) {
    this.arena = arena;
    this.stop = stop;
    SplitMix64 seeds = new SplitMix64(new SplitMix64(seed).nextLong() + stream);
    random = new L64X128Mix(seeds.nextLong(), seeds.nextLong(), seeds.nextLong(), seeds.nextLong());
    probe = arena.probe(SLACK);
  }

  /** Walks from the start, and returns where the boundary is met. */
  Point walk() {
    restart();
    for (int steps = 0; step(Double.POSITIVE_INFINITY); steps++) {
      checkSteps(steps);
    }
    return probe.foot(x, y);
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
    Point exit = probe.foot(x, y);
    points.add(exit.x());
    points.add(exit.y());
    return points.toArray();
  }

  /** The last walk's sum of radius²/2, whose mean is that of the exit time. */
  double time() {
    return time;
  }

  private void restart() {
    x = arena.start().x();
    y = arena.start().y();
    time = 0;
  }

  private boolean step(double longest) {
    double radius = probe.clearance(x, y);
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

  private static void checkSteps(int steps) {
    if (steps > MAX_STEPS) {
      throw new IllegalArgumentException(
          "a Brownian walk did not leave the domain in a million steps");
    }
  }
}
