package org.psep.internal.shapes;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.psep.internal.formula.PlaneFormula.Sample;
import org.psep.internal.formula.PlaneFormula.Stretch;
import org.psep.internal.numerics.Roots;
import org.psep.model.Point;

/**
 * A smooth stretch of a curve with a parameter s from 0 to 1 in which the distance from each end
 * grows as a whole power. So the velocity is finite, even where the formulas' own is not.
 */
final class Course {
  /** Samples, besides the landmarks, by which size and straightness are judged. */
  private static final int PROBES = 61;

  /** The formulas' points are rounded once, and a distance from a line a few times more. */
  private static final int ULPS = 4;

  private final Stretch stretch;
  private final Approach head;
  private final Approach tail;

  /** The values of s at which a narrow feature would show. */
  final List<Double> landmarks;

  private final List<Point> probes;
  final Point first;
  final Point last;

  /** The largest distance from 0. */
  final double size;

  Course(Stretch stretch) {
    this.stretch = stretch;
    head = new Approach(stretch, false);
    tail = new Approach(stretch, true);
    landmarks =
        stretch.landmarks().stream().map(mark -> Roots.least(s -> share(s) >= mark, 0, 1)).toList();
    probes =
        DoubleStream.concat(
                IntStream.range(1, PROBES).mapToDouble(k -> (double) k / PROBES),
                landmarks.stream().mapToDouble(s -> s))
            .mapToObj(s -> at(s).point())
            .toList();
    size = probes.stream().mapToDouble(Approach::size).max().orElseThrow();
    first = cleaned(head.at(0).point());
    last = cleaned(tail.at(0).point());
  }

  /** A coordinate far below rounding is what is left of an exact 0. */
  private Point cleaned(Point p) {
    double noise = Math.ulp(size) / 4;
    return new Point(Math.abs(p.x()) < noise ? 0 : p.x(), Math.abs(p.y()) < noise ? 0 : p.y());
  }

  /** The share of the stretch grows as s to this power. */
  private static double warp(Approach end) {
    return Math.ceil(end.power) / end.power;
  }

  private double share(double s) {
    double before = Math.pow(s, warp(head));
    return before / (before + Math.pow(1 - s, warp(tail)));
  }

  /** The formulas' t. */
  double parameter(double s) {
    return stretch.parameter(share(s));
  }

  /** The point and the derivative in s, strictly between the ends. */
  Sample at(double s) {
    double before = Math.pow(s, warp(head));
    double after = Math.pow(1 - s, warp(tail));
    double sum = before + after;
    boolean nearHead = before <= after;
    Sample sample = nearHead ? head.at(before / sum) : tail.at(after / sum);
    double rate =
        (nearHead ? 1 : -1)
            * (before / sum)
            * (after / sum)
            * (warp(head) / s + warp(tail) / (1 - s));
    return new Sample(
        sample.point(), new Point(rate * sample.velocity().x(), rate * sample.velocity().y()));
  }

  /** The factor with which the velocity vanishes at the ends that are cusps; 1 without any. */
  double vanishing(double s) {
    double factor = 1;
    for (int k = 1; k < head.power; k++) {
      factor *= s;
    }
    for (int k = 1; k < tail.power; k++) {
      factor *= 1 - s;
    }
    return factor;
  }

  /** Whether it keeps to the line between its ends, or to one point. It cannot turn back on it. */
  boolean isStraight() {
    double length = first.distanceTo(last);
    return probes.stream()
        .allMatch(
            p ->
                (length == 0
                        ? p.distanceTo(first)
                        : Math.abs(
                            (p.x() - first.x()) * ((last.y() - first.y()) / length)
                                - (p.y() - first.y()) * ((last.x() - first.x()) / length)))
                    <= ULPS * Math.ulp(size));
  }
}
