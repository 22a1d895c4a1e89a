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

  /** Below this share of π a corner is a wedge, whose measure lies at its outer end. */
  private static final double WEDGE = 0.2;

  /**
   * A wedge's first panel stops at e^(−this·power) of the way, about one width short of its end.
   */
  private static final double WEDGE_MARGIN = 3;

  /** An end of a stretch, whose first panel takes at most the share {@code reach} of it. */
  private record End(double power, boolean cusp, double reach) {
    static final End PLAIN = new End(1, false, Double.POSITIVE_INFINITY);
  }

  /** A stretch's two halves meet at the share {@code split} of it. */
  private record Stretch(Arc arc, double from, double to, double split) {
    Stretch(Arc arc, double from, double to) {
      this(arc, from, to, 0.5);
    }

    Branch half(
        boolean first,
        Point anchor,
        double abscissa,
        double farAbscissa,
        End end,
        double remoteness) {
      return new Branch(
          arc,
          first ? from : to,
          (first ? split : split - 1) * (to - from),
          anchor,
          abscissa,
          farAbscissa,
          end.power,
          end.cusp,
          remoteness);
    }

    boolean isStraight() {
      return arc instanceof Arc.Side;
    }

    Branch bare(boolean first) {
      return half(first, arc.at(first ? from : to), 0, 0, End.PLAIN, 0);
    }
  }

  /** The first panels, anticlockwise: one for each branch, and two where a wedge ends within it. */
  static List<Panel> panels(Shape shape, Point start) {
    List<Stretch> stretches = shape.arcs().stream().flatMap(arc -> monotone(arc).stream()).toList();
    int count = stretches.size();
    Point[] anchors = stretches.stream().map(s -> s.arc.at(s.from)).toArray(Point[]::new);
    double[] x = merged(anchors);
    double breadth = Math.sqrt(shape.area());
    double size =
        breadth + Arrays.stream(anchors).mapToDouble(anchors[0]::distanceTo).max().orElseThrow();
    double remoteness = Math.max(0, Math.hypot(anchors[0].x(), anchors[0].y()) - size);
    List<Panel> panels = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int next = (i + 1) % count;
      Stretch before = stretches.get((i + count - 1) % count);
      Stretch whole = stretches.get(i);
      Stretch after = stretches.get(next);
      double length = anchors[i].distanceTo(anchors[next]);
      End first = end(before, whole, true, clearance(anchors, i, start) / length, start, breadth);
      End last = end(whole, after, false, clearance(anchors, next, start) / length, start, breadth);
      double head = first.reach;
      double tail = last.reach;
      // Between straight sides one panel serves a whole wedge, so it may pass the middle.
      double split = 0.5;
      if (whole.isStraight() && Double.isFinite(head) != Double.isFinite(tail)) {
        split =
            Double.isFinite(head)
                ? (before.isStraight() ? Math.max(0.5, head) : 0.5)
                : (after.isStraight() ? Math.min(0.5, 1 - tail) : 0.5);
      }
      Stretch stretch = new Stretch(whole.arc, whole.from, whole.to, split);
      double middle =
          stretch.isStraight()
              ? x[i] + (x[next] - x[i]) * split
              : stretch.arc.at((stretch.from + stretch.to) / 2).x();
      middle = Math.max(Math.min(x[i], x[next]), Math.min(middle, Math.max(x[i], x[next])));
      panels.addAll(
          cut(stretch.half(true, anchors[i], x[i], middle, first, remoteness), head / split));
      panels.addAll(
          cut(
              stretch.half(false, anchors[next], x[next], middle, last, remoteness),
              tail / (1 - split)));
    }
    return panels;
  }

  /**
   * The end of one of two stretches where they meet. All the nodes of a wedge's first panel lie at
   * its outer end, so it must stop short of the share {@code clear}, beyond which they would not
   * see.
   */
  private static End end(
      Stretch before, Stretch after, boolean onAfter, double clear, Point start, double breadth) {
    Branch own = onAfter ? after.bare(true) : before.bare(false);
    double inner = innerAngle(before, after);
    if (inner == 0) {
      Cusp tip = Cusp.on(own, onAfter ? before.bare(false) : after.bare(true), start, breadth);
      return new End(tip.power(), true, tip.tau() / 2);
    }
    // Harmonic measure grows as the distance to the power π/α. The distance itself grows as τ, or
    // as τ² where the velocity vanishes.
    double power = Math.abs(inner - Math.PI) < LEAST_TURN ? 1 : inner / Math.PI / vanishing(own);
    return new End(
        power,
        false,
        power < WEDGE ? clear * Math.exp(-WEDGE_MARGIN * power) : Double.POSITIVE_INFINITY);
  }

  /** A corner's distance from the start and from every other corner. */
  private static double clearance(Point[] anchors, int corner, Point start) {
    return IntStream.range(0, anchors.length)
        .filter(k -> k != corner)
        .mapToDouble(k -> anchors[k].distanceTo(anchors[corner]))
        .reduce(start.distanceTo(anchors[corner]), Math::min);
  }

  /** A branch in two panels that meet at τ, or in one if that is its end but for a sliver. */
  private static List<Panel> cut(Branch branch, double tau) {
    return tau < 1 - branch.power() / 2
        ? new Panel(branch, 0, 1).cut(tau)
        : List.of(new Panel(branch, 0, 1));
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
      double next = Math.abs(v.x()) > Branch.UPRIGHT * Math.abs(v.y()) ? Math.signum(v.x()) : 0;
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

  /** The inner angle α where two stretches meet: 0 at an outward cusp, and 2π at an inward one. */
  private static double innerAngle(Stretch before, Stretch after) {
    Point back = direction(before.bare(false));
    Point ahead = direction(after.bare(true));
    double angle =
        Math.atan2(
            ahead.x() * back.y() - ahead.y() * back.x(),
            ahead.x() * back.x() + ahead.y() * back.y());
    if (Math.abs(angle) < 1e-4
        && !(before.arc instanceof Arc.Side && after.arc instanceof Arc.Side)) {
      // At a cusp only chords tell a spike from a slit.
      back = before.bare(false).offset(100 * CHORD);
      ahead = after.bare(true).offset(100 * CHORD);
      return ahead.x() * back.y() - ahead.y() * back.x() > 0 ? 0 : 2 * Math.PI;
    }
    return angle <= 0 ? angle + 2 * Math.PI : angle;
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
