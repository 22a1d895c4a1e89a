package org.psep.internal.figures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.psep.internal.numerics.Doubles;
import org.psep.internal.numerics.Lazy;
import org.psep.model.Curve;
import org.psep.model.Distribution;
import org.psep.model.ExactDomain;
import org.psep.model.Interval;
import org.psep.model.Outline;
import org.psep.model.Point;
import org.psep.model.Region;

/**
 * The boundary of a distribution's domain, for figures. An outline is closed, so an exact one ends
 * in a wall where a tail is cut. The domain has no such wall, and no figure may show it.
 */
public final class Boundary {
  /** With less mass beyond them, a cut lattice's tips feel the cut, so they are found anew. */
  private static final double TRUSTED_TAIL = 1e-12;

  private final Region region;
  private final Distribution mu;
  private final Lazy<Outline> outline;

  /** The boundary of the region that embeds μ. */
  public Boundary(Region region, Distribution mu) {
    this.region = Objects.requireNonNull(region, "domain");
    this.mu = Objects.requireNonNull(mu, "distribution");
    outline = new Lazy<>(() -> region.outline(Sketch.TOLERANCE));
  }

  public Region region() {
    return region;
  }

  Distribution mu() {
    return mu;
  }

  public Outline outline() {
    return outline.get();
  }

  /**
   * Whether it is the Brownian symmetrization of a shape. An outline meets vertical lines in
   * intervals, and of such domains only Gross's is symmetric.
   */
  boolean isSymmetrization() {
    return region instanceof ExactDomain && mu.exit().isPresent() && outline().isSymmetric();
  }

  /** The shape for a window, with each cut tail carried on to the frame, or else left open. */
  Shape shape(Window window, FigureOptions options) {
    Outline whole = outline();
    Curve main = whole.isSymmetric() ? whole.ceiling() : whole.floor();
    Interval ends = new Interval(main.x(0), main.x(main.size() - 1));
    boolean cutLeft = ends.lower() > mu.support().lower();
    boolean cutRight = ends.upper() < mu.support().upper();
    if (!(region instanceof ExactDomain exact) || !(cutLeft || cutRight)) {
      return Shape.of(whole, window);
    }
    List<Point> core = uncut(main, cutLeft, cutRight);
    Tail tail =
        new Tail(exact, mu, whole.isSymmetric(), options.widest(window), options.widthInPoints());
    // Heights tell of one side only, so a plugin's own ceiling cannot be carried on.
    boolean oneSided =
        whole.isSymmetric()
            || points(whole.ceiling()).stream().allMatch(p -> p.y() == Double.POSITIVE_INFINITY);
    List<Point> points = new ArrayList<>();
    if (cutLeft && oneSided) {
      points.addAll(tail.beyond(core.get(0).x(), -1));
      Collections.reverse(points);
    }
    points.addAll(core);
    if (cutRight && oneSided) {
      points.addAll(tail.beyond(core.get(core.size() - 1).x(), 1));
    }
    double from = points.get(0).x();
    double to = points.get(points.size() - 1).x();
    Side side = Side.of(curve(points), whole.isSymmetric() ? 1 : -1, window);
    List<Point> ceiling =
        oneSided
            ? List.of(
                new Point(from, Double.POSITIVE_INFINITY), new Point(to, Double.POSITIVE_INFINITY))
            : uncut(whole.ceiling(), cutLeft, cutRight);
    return new Shape(
        whole.isSymmetric() ? side : Side.of(curve(ceiling), 1, window),
        whole.isSymmetric() ? null : side,
        from > mu.support().lower() ? from : Double.NEGATIVE_INFINITY,
        to < mu.support().upper() ? to : Double.POSITIVE_INFINITY);
  }

  /** The points of a side that belong to the domain itself, and not to its cuts. */
  private List<Point> uncut(Curve side, boolean cutLeft, boolean cutRight) {
    List<Point> all = points(side);
    if (!mu.isDiscrete()) {
      return all.subList(cutLeft ? 1 : 0, all.size() - (cutRight ? 1 : 0));
    }
    double from = cutLeft ? Math.max(Math.nextUp(side.x(0)), mu.quantile(TRUSTED_TAIL)) : side.x(0);
    double end = side.x(side.size() - 1);
    double to = cutRight ? Math.min(Math.nextDown(end), mu.upperQuantile(TRUSTED_TAIL)) : end;
    List<Point> kept = all.stream().filter(p -> from <= p.x() && p.x() <= to).toList();
    // Between its two walls, a side may have no point at all.
    return kept.isEmpty() ? List.of(new Point(from, all.get(all.size() / 2).y())) : kept;
  }

  private static List<Point> points(Curve curve) {
    return IntStream.range(0, curve.size())
        .mapToObj(i -> new Point(curve.x(i), curve.y(i)))
        .toList();
  }

  /** The polyline through the points, which goes to an infinite height by a vertical ray. */
  private static Curve curve(List<Point> points) {
    Doubles x = new Doubles();
    Doubles y = new Doubles();
    for (Point p : points) {
      if (x.size() > 0 && p.x() != x.last() && p.y() != y.last()) {
        if (Double.isInfinite(y.last())) {
          x.add(p.x());
          y.add(y.last());
        } else if (Double.isInfinite(p.y())) {
          x.add(x.last());
          y.add(p.y());
        }
      }
      x.add(p.x());
      y.add(p.y());
    }
    return Curve.of(x.toArray(), y.toArray());
  }
}
