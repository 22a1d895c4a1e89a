package org.psep.internal.domain;

import org.psep.internal.numerics.Parallel;
import org.psep.model.Curve;

/** Turns traced floors into the polylines of an outline. */
public final class Outlines {
  private static final int BLOCK = 1 << 20;

  private Outlines() {}

  /**
   * A trace, taken on to the heights given at its ends. A curve that runs off to infinity is ended
   * by a ray.
   */
  public static Curve closed(Curve trace, double first, double last) {
    Tracer points = new Tracer();
    points.point(trace.x(0), first);
    for (int i = 0; i < trace.size(); i++) {
      if (i > 0 && Double.isInfinite(trace.y(i - 1))) {
        points.point(trace.x(i), trace.y(i - 1));
      } else if (i > 0 && Double.isInfinite(trace.y(i))) {
        points.point(trace.x(i - 1), trace.y(i));
      }
      points.point(trace.x(i), trace.y(i));
    }
    points.point(trace.x(trace.size() - 1), last);
    return points.points();
  }

  /** A curve's reflection in the real axis. */
  public static Curve reflected(Curve curve) {
    return Curve.of(
        Parallel.tabulate(curve.size(), BLOCK, curve::x),
        Parallel.tabulate(curve.size(), BLOCK, i -> 0 - curve.y(i)));
  }
}
