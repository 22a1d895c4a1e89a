package org.psep.internal.exit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.psep.internal.numerics.Roots;
import org.psep.model.Arc;
import org.psep.model.Point;
import org.psep.model.Shape;

/** Cuts a shape's boundary at its corners and its vertical tangents. */
final class Branches {
  /** An arc's velocity is looked at in so many places, for the turns of x. */
  private static final int PROBES = 4096;

  /** Abscissae within so many ulps of the largest coordinate are one, as a rotation rounds them. */
  private static final int ULPS = 16;

  /** A smaller turn at a joint is the rounding of its tangents. */
  private static final double LEAST_TURN = 1e-10;

  /** The share of an arc at which a chord stands for a tangent that has no length, as at a cusp. */
  private static final double CHORD = 1e-5;

  private Branches() {}

  private record Stretch(Arc arc, double from, double to) {
    Branch half(boolean first, Point anchor, double abscissa, double farAbscissa, double power) {
      return new Branch(
          arc,
          first ? from : to,
          (first ? 1 : -1) * (to - from) / 2,
          anchor,
          abscissa,
          farAbscissa,
          power);
    }

    Branch bare(boolean first) {
      return half(first, arc.at(first ? from : to), 0, 0, 1);
    }
  }

  /** The branches in anticlockwise order. */
  static List<Branch> of(Shape shape) {
    List<Stretch> stretches = shape.arcs().stream().flatMap(arc -> monotone(arc).stream()).toList();
    int count = stretches.size();
    Point[] anchors = stretches.stream().map(s -> s.arc.at(s.from)).toArray(Point[]::new);
    double[] x = merged(anchors);
    List<Branch> branches = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Stretch stretch = stretches.get(i);
      int next = (i + 1) % count;
      double middle =
          stretch.arc instanceof Arc.Side
              ? x[i] + (x[next] - x[i]) / 2
              : stretch.arc.at((stretch.from + stretch.to) / 2).x();
      middle = Math.max(Math.min(x[i], x[next]), Math.min(middle, Math.max(x[i], x[next])));
      branches.add(
          stretch.half(
              true,
              anchors[i],
              x[i],
              middle,
              power(stretches.get((i + count - 1) % count), stretch, true)));
      branches.add(
          stretch.half(
              false, anchors[next], x[next], middle, power(stretch, stretches.get(next), false)));
    }
    return branches;
  }

  private static List<Stretch> monotone(Arc arc) {
    List<Stretch> stretches = new ArrayList<>();
    double from = 0;
    double previous = 0;
    double sign = 0;
    for (int k = 0; k <= PROBES && !(arc instanceof Arc.Side); k++) {
      double t = (double) k / PROBES;
      Point v = arc.velocity(t);
      // A tangent that is vertical up to rounding, as at an arc's end, has no direction.
      double next = Math.abs(v.x()) > 1e-13 * Math.abs(v.y()) ? Math.signum(v.x()) : 0;
      if (next * sign < 0) {
        double turn = Roots.between(u -> arc.velocity(u).x(), previous, t, 1e-17);
        stretches.add(new Stretch(arc, from, turn));
        from = turn;
      }
      previous = next == 0 ? previous : t;
      sign = next == 0 ? sign : next;
    }
    stretches.add(new Stretch(arc, from, 1));
    return stretches;
  }

  /**
   * The anchors' abscissae. Those that agree up to rounding take the shortest decimal among them.
   */
  private static double[] merged(Point[] anchors) {
    double largest = Arrays.stream(anchors).mapToDouble(p -> Math.abs(p.x())).max().orElseThrow();
    double height =
        Arrays.stream(anchors)
            .mapToDouble(p -> Math.abs(p.y() - anchors[0].y()))
            .max()
            .orElseThrow();
    double rounding = ULPS * Math.ulp(Math.max(largest, height));
    int[] order =
        IntStream.range(0, anchors.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> anchors[i].x()))
            .mapToInt(i -> i)
            .toArray();
    double[] x = new double[anchors.length];
    for (int first = 0, end = 0; first < order.length; first = end) {
      while (end < order.length
          && anchors[order[end]].x() - anchors[order[first]].x() <= rounding) {
        end++;
      }
      double shared =
          shortest(anchors[order[first]].x(), anchors[order[end - 1]].x(), rounding / 4);
      Arrays.stream(order, first, end).forEach(i -> x[i] = shared);
    }
    return x;
  }

  /**
   * A decimal of up to ten digits that two values miss by rounding, as cos 60° misses ½; or their
   * mean.
   */
  private static double shortest(double low, double high, double rounding) {
    double mean = low + (high - low) / 2;
    double decimal =
        Math.abs(mean) <= rounding ? 0 : new BigDecimal(mean, new MathContext(10)).doubleValue();
    return low - rounding <= decimal && decimal <= high + rounding ? decimal : mean;
  }

  /**
   * At a corner of the inner angle α, harmonic measure grows as the distance to the power π/α. The
   * distance itself grows as τ, or as τ² where the velocity vanishes.
   */
  private static double power(Stretch before, Stretch after, boolean onAfter) {
    Point back = direction(before.bare(false));
    Point ahead = direction(after.bare(true));
    double angle =
        Math.atan2(
            ahead.x() * back.y() - ahead.y() * back.x(),
            ahead.x() * back.x() + ahead.y() * back.y());
    if (Math.abs(angle) < 1e-4
        && !(before.arc instanceof Arc.Side && after.arc instanceof Arc.Side)) {
      // At a cusp only chords tell a spike, where nothing is to be gained, from a slit.
      back = before.bare(false).offset(100 * CHORD);
      ahead = after.bare(true).offset(100 * CHORD);
      return ahead.x() * back.y() - ahead.y() * back.x() > 0
          ? 1
          : 2.0 / vanishing(onAfter ? after.bare(true) : before.bare(false));
    }
    double inner = angle < 0 ? angle + 2 * Math.PI : angle;
    return Math.abs(inner - Math.PI) < LEAST_TURN
        ? 1
        : inner / Math.PI / vanishing(onAfter ? after.bare(true) : before.bare(false));
  }

  private static Point direction(Branch branch) {
    return vanishing(branch) == 1 ? branch.velocity(0) : branch.offset(CHORD);
  }

  /** The power of τ as which the distance from the anchor grows. */
  private static long vanishing(Branch branch) {
    Point origin = new Point(0, 0);
    return Math.max(
        1,
        Math.round(
            Math.log(
                    branch.offset(2 * CHORD).distanceTo(origin)
                        / branch.offset(CHORD).distanceTo(origin))
                / Math.log(2)));
  }
}
