package org.psep.internal.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psep.model.Curve;
import org.psep.model.Outline;
import org.psep.model.Point;

/** The points of an outline without which a frame would mislead. */
final class Features {
  private Features() {}

  /**
   * The finite summits of the ceiling, troughs of the floor and feet of slits. Cut off, they look
   * infinite.
   */
  static List<Point> peaks(Outline outline, double left, double right) {
    List<Point> upper = peaks(outline.ceiling(), 1);
    return Stream.concat(
            upper.stream(),
            outline.isSymmetric()
                ? upper.stream().map(Features::mirrored)
                : peaks(outline.floor(), -1).stream())
        .filter(p -> left <= p.x() && p.x() <= right)
        .toList();
  }

  private static List<Point> peaks(Curve side, int outward) {
    List<Point> peaks = new ArrayList<>();
    for (int i = 1; i < side.size() - 1; i++) {
      if (Double.isFinite(side.y(i))
          && (isSummit(side, i, outward)
              || isFoot(side, i, i - 1, outward)
              || isFoot(side, i, i + 1, outward))) {
        peaks.add(new Point(side.x(i), side.y(i)));
      }
    }
    return peaks;
  }

  private static Point mirrored(Point p) {
    return new Point(p.x(), 0 - p.y());
  }

  private static boolean isSummit(Curve side, int i, int outward) {
    return outward * side.y(i) > outward * side.y(i - 1)
        && outward * side.y(i) >= outward * side.y(i + 1);
  }

  /** Whether a finite slit runs inwards from point i to its neighbour. */
  private static boolean isFoot(Curve side, int i, int neighbour, int outward) {
    return side.x(i) == side.x(neighbour)
        && Double.isFinite(side.y(neighbour))
        && outward * side.y(i) > outward * side.y(neighbour);
  }

  /**
   * The floor and the ceiling, each by its finite vertices nearest in x to some points. Nothing if
   * one side tells all: the other is then its mirror image, or open.
   */
  static Stream<List<Point>> sides(Outline outline, List<Point> points) {
    if (outline.isSymmetric() || finite(outline.ceiling()).findAny().isEmpty()) {
      return Stream.empty();
    }
    return Stream.of(outline.floor(), outline.ceiling())
        .map(
            side ->
                points.stream()
                    .flatMap(
                        p ->
                            finite(side)
                                .min(Comparator.comparingDouble(v -> Math.abs(v.x() - p.x())))
                                .stream())
                    .toList());
  }

  private static Stream<Point> finite(Curve side) {
    return IntStream.range(0, side.size())
        .filter(i -> Double.isFinite(side.y(i)))
        .mapToObj(i -> new Point(side.x(i), side.y(i)));
  }

  /** Of the slits that stand in open strips, the tip nearest to the real axis, on each side. */
  static Stream<Point> nearestTips(Outline outline, double left, double right) {
    Optional<Point> upper = nearestTip(outline.ceiling(), 1, left, right);
    Optional<Point> lower =
        outline.isSymmetric()
            ? upper.map(Features::mirrored)
            : nearestTip(outline.floor(), -1, left, right);
    return Stream.concat(upper.stream(), lower.stream());
  }

  private static Optional<Point> nearestTip(Curve side, int outward, double left, double right) {
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < side.size() && side.x(i) <= right; i++) {
      if (Math.abs(side.y(i)) < least
          && left <= side.x(i)
          && Side.isTip(side, i, outward * Double.POSITIVE_INFINITY)) {
        nearest = i;
        least = Math.abs(side.y(i));
      }
    }
    return nearest < 0
        ? Optional.empty()
        : Optional.of(new Point(side.x(nearest), side.y(nearest)));
  }
}
