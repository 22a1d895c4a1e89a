package org.psep.internal.domain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.psep.internal.numerics.Doubles;
import org.psep.model.Curve;
import org.psep.model.Distribution;
import org.psep.model.Point;

/** Builds a floor from left to right out of known points, and of curves that it samples. */
public final class Tracer {
  /** The heights of the given curves, each at its own x. */
  public interface Heights {
    double[] at(int[] curves, double[] x);
  }

  /** A peak within a millionth of a span's end adds next to nothing to the height there. */
  private static final int PEAK_HALVINGS = 20;

  private final Doubles x = new Doubles();
  private final Doubles y = new Doubles();

  /** The curves, by the index of the point at which each begins. */
  private final Map<Integer, Span> curves = new LinkedHashMap<>();

  private static final class Span {
    final int curve;
    final Point from;
    final Point to;
    List<Span> halves = List.of();

    /** What it may stray by, to judge by the span that it is half of, or else by its width. */
    double expected;

    /** How often it has been halved for no reason but to find a peak. */
    int searched;

    Span(int curve, Point from, Point to) {
      this.curve = curve;
      this.from = from;
      this.to = to;
      expected = (to.x() - from.x()) / 16;
    }

    double middle() {
      return from.x() + (to.x() - from.x()) / 2;
    }
  }

  public void point(double px, double py) {
    if (x.size() == 0 || px != x.last() || py != y.last()) {
      x.add(px);
      y.add(py);
    }
  }

  /** Goes on along a curve from the last point to this one. */
  public void curveTo(int curve, double px, double py) {
    curves.put(x.size() - 1, new Span(curve, new Point(x.last(), y.last()), new Point(px, py)));
    point(px, py);
  }

  Curve points() {
    return Curve.of(x.toArray(), y.toArray());
  }

  /**
   * Halves every curve until its chords are within the tolerance, one batch of heights a round. The
   * tolerance is relative to μ's bulk, and far from the bulk to the distance from it.
   */
  public Curve trace(Distribution mu, double tolerance, Heights heights) {
    if (!(tolerance >= 1e-10)) {
      throw new IllegalArgumentException("the tolerance must be at least 1e-10");
    }
    if (curves.isEmpty()) {
      return points();
    }
    double median = mu.quantile(0.5);
    double bulk = Bulk.of(mu);
    List<Span> open = List.copyOf(curves.values());
    while (!open.isEmpty()) {
      double[] values =
          heights.at(
              open.stream().mapToInt(s -> s.curve).toArray(),
              open.stream().mapToDouble(Span::middle).toArray());
      List<Span> next = new ArrayList<>();
      for (int i = 0; i < values.length; i++) {
        Span span = open.get(i);
        Point middle = new Point(span.middle(), values[i]);
        if (span.from.x() < middle.x() && middle.x() < span.to.x()) {
          span.halves =
              List.of(
                  new Span(span.curve, span.from, middle), new Span(span.curve, middle, span.to));
          double scale = Math.max(bulk, Math.abs(middle.x() - median) / 2);
          choose(span, middle, tolerance * scale, scale, next);
        }
      }
      open = next;
    }
    Tracer fine = new Tracer();
    for (int i = 0; i < x.size(); i++) {
      fine.point(x.get(i), y.get(i));
      Span span = curves.get(i);
      if (span != null) {
        fine.addInner(span);
      }
    }
    return fine.points();
  }

  /** Adds the halves of a span that need to be halved in their turn. */
  private static void choose(
      Span span, Point middle, double tolerance, double scale, List<Span> open) {
    double stray = stray(span.from, middle, span.to);
    boolean coarse =
        Math.max(stray, span.expected) > tolerance || span.to.x() - span.from.x() > scale / 4;
    for (Span half : span.halves) {
      // A middle on the chord may be an inflection. Halving should gain a factor of 4, and not 16.
      half.expected = stray / 16;
      half.searched = coarse ? 0 : span.searched + 1;
      if (coarse || (half.searched <= PEAK_HALVINGS && mayPeak(span, middle, half, tolerance))) {
        open.add(half);
      }
    }
  }

  /**
   * Whether a half may reach beyond the heights of its ends. Over a span narrower than the
   * tolerance, as on a piece that is nearly an atom, such a peak is a slit, and strays from no
   * chord's line.
   */
  private static boolean mayPeak(Span span, Point middle, Span half, double tolerance) {
    double from = span.from.y();
    double to = span.to.y();
    if (Double.isInfinite(middle.y())) {
      return false;
    }
    if (Double.isFinite(to - from)) {
      // A parabola turns back if it leaves its chord by a quarter of the rise. Half that is safer.
      return Math.abs(middle.y() - (from + to) / 2) > Math.max(tolerance, Math.abs(to - from) / 8);
    }
    // Towards an infinite end, a curve that is not yet heading there must still turn.
    double end = half.from.equals(middle) ? to : from;
    double other = half.from.equals(middle) ? from : to;
    return Double.isFinite(end) || Double.isInfinite(other) || (middle.y() > other) != (end > 0);
  }

  /** How far a curve strays from its chord, or from the ray that will stand for it. */
  private static double stray(Point from, Point middle, Point to) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    if (!Double.isFinite(dy) || Double.isInfinite(middle.y())) {
      return from.y() == to.y() && middle.y() == to.y() ? 0 : 4 * dx;
    }
    return Math.abs((middle.y() - from.y()) * dx - (middle.x() - from.x()) * dy)
        / Math.hypot(dx, dy);
  }

  private void addInner(Span span) {
    if (!span.halves.isEmpty()) {
      addInner(span.halves.get(0));
      point(span.halves.get(0).to.x(), span.halves.get(0).to.y());
      addInner(span.halves.get(1));
    }
  }
}
