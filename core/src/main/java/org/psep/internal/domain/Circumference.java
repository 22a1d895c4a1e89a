package org.psep.internal.domain;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psep.internal.numerics.Parallel;
import org.psep.internal.numerics.Roots;
import org.psep.model.Curve;
import org.psep.model.PiecewiseQuantile;

/** The points (φ, Hφ) at angles, each taken from its level on the floor or on the ceiling. */
final class Circumference {
  private static final int BLOCK = 1 << 16;

  private final Wrapping wrapping;
  private final double[] angles;

  /** For each angle: whether it lies on the floor, and its level there as F, or as −S above ½. */
  private final boolean[] onFloor;

  private final double[] levels;

  private Circumference(Wrapping wrapping, double[] given) {
    this.wrapping = wrapping;
    angles =
        wrapping.start() == 0
            ? given
            : Arrays.stream(given)
                .map(a -> Math.IEEEremainder(a - wrapping.start(), Circuit.TURN))
                .toArray();
    onFloor = new boolean[angles.length];
    levels = Parallel.tabulate(angles.length, BLOCK, this::locate);
  }

  /** {@code ceiling} is the floor of the reflected domain. */
  static Curve at(
      double[] angles, Wrapping wrapping, @Nullable Floor floor, @Nullable Floor ceiling) {
    Arguments.checkAngles(angles);
    return new Circumference(wrapping, angles).points(floor, ceiling);
  }

  /** From the start, positive angles come to the floor first, and negative ones to the ceiling. */
  private double locate(int i) {
    boolean ahead = wrapping.floor() != null ? angles[i] >= 0 : angles[i] > 0;
    double angle = Math.abs(angles[i]);
    double near = Circuit.TURN * (ahead ? wrapping.floorShare() : wrapping.ceilingShare());
    double far = Circuit.TURN * (ahead ? wrapping.ceilingShare() : wrapping.floorShare());
    onFloor[i] = ahead == angle <= near;
    double below = angle <= near ? angle / near : (Circuit.TURN - angle) / far;
    double above = angle <= near ? (near - angle) / near : (angle - near) / far;
    return below <= above ? below : -Math.max(above, Double.MIN_VALUE);
  }

  private Curve points(@Nullable Floor floor, @Nullable Floor ceiling) {
    double[] x = new double[angles.length];
    double[] y = new double[angles.length];
    boolean direct =
        floor != null
            && floor.heights.needsOnlyAngles()
            && (ceiling == null || ceiling.heights.needsOnlyAngles());
    for (boolean lower : new boolean[] {true, false}) {
      Floor side = lower ? floor : ceiling;
      if (side != null) {
        int[] own = IntStream.range(0, x.length).filter(i -> onFloor[i] == lower).toArray();
        Parallel.blocks(
            own.length,
            BLOCK,
            (from, to) -> {
              for (int k = from; k < to; k++) {
                double level = levels[own[k]];
                x[own[k]] = level >= 0 ? side.q.quantile(level) : side.q.upperQuantile(-level);
              }
            });
        double[] heights = direct ? new double[0] : side.heights.at(places(side.q, own));
        for (int k = 0; k < heights.length; k++) {
          y[own[k]] = lower ? heights[k] : 0 - heights[k];
        }
      }
    }
    return Curve.of(x, floor != null && direct ? floor.heights.at(angles) : y);
  }

  /** The places of some angles, each found from its own end of the quantile. */
  private Places places(PiecewiseQuantile q, int[] own) {
    Places places = new Places(new int[own.length], new double[own.length], new double[own.length]);
    for (int k = 0; k < own.length; k++) {
      boolean lower = levels[own[k]] >= 0;
      double tail = Math.abs(levels[own[k]]);
      int i =
          lower ? q.pieceAt(tail) : Roots.first(j -> q.massFrom(j + 1) <= tail, 0, q.size() - 1);
      double outer = Places.share(q, i, tail - (lower ? q.massBefore(i) : q.massFrom(i + 1)));
      places.piece()[k] = i;
      places.before()[k] = lower ? outer : 1 - outer;
      places.after()[k] = lower ? 1 - outer : outer;
    }
    return places;
  }
}
