package org.psep.internal.figures;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.psep.internal.distributions.Embedding;
import org.psep.model.Distribution;
import org.psep.model.Interval;
import org.psep.model.Outline;
import org.psep.model.Point;

/** A rectangle of the plane, or of a chart's coordinates. */
public record Window(double left, double right, double bottom, double top) {
  // The ratios of height to width between which a figure sits well on a page.
  private static final double FLATTEST = 0.5;
  private static final double TALLEST = 1.3;

  /** To show a peak higher than this many widths of the bulk would shrink the rest to a line. */
  private static final double HIGHEST_PEAK = 5;

  /**
   * Frames the bulk of the distributions, and the boundary points given. An end of the support is
   * shown if it is near the bulk; a tail is cut, however heavy it is. The outlines, of which the
   * first is the domain's own, add their peaks and a slit's tip.
   */
  public static Window framing(
      List<Distribution> distributions, List<Point> boundary, List<Outline> outlines) {
    double[] range = distributions.stream().flatMapToDouble(Window::bulk).sorted().toArray();
    double width = range[range.length - 1] - range[0];
    double left = range[0] - 0.06 * width;
    double right = range[range.length - 1] + 0.06 * width;
    DoubleSummaryStatistics y =
        Stream.of(
                Stream.of(new Point(left, 0)),
                typical(boundary, width),
                outlines.stream()
                    .flatMap(outline -> Features.sides(outline, boundary))
                    .flatMap(side -> typical(side, width)),
                outlines.stream()
                    .flatMap(outline -> Features.peaks(outline, left, right).stream())
                    .filter(p -> Math.abs(p.y()) <= HIGHEST_PEAK * width),
                outlines.stream().flatMap(outline -> Features.nearestTips(outline, left, right)))
            .flatMapToDouble(points -> points.mapToDouble(Point::y))
            .summaryStatistics();
    double margin = 0.22 * Math.max(y.getMax() - y.getMin(), width / 2);
    double top = Math.max(y.getMax(), 0.25 * width) + margin;
    double bottom = outlines.get(0).isSymmetric() ? -top : y.getMin() - margin;
    return new Window(left, right, bottom, top).moderate();
  }

  /** The points but for those next to a gap or a deep valley, which are far higher. */
  private static Stream<Point> typical(List<Point> points, double width) {
    double[] heights = points.stream().mapToDouble(p -> Math.abs(p.y())).sorted().toArray();
    double limit = Math.max(width, heights.length == 0 ? 0 : 2 * heights[heights.length / 2]);
    return points.stream().filter(p -> Math.abs(p.y()) <= limit);
  }

  /** The two ends of what is worth showing, and the mean. */
  static DoubleStream bulk(Distribution mu) {
    double low = mu.quantile(0.05);
    double high = mu.upperQuantile(0.05);
    Interval support = mu.support();
    // One atom can hold the whole bulk. The shape then shows only in the mass beside it.
    if (low == high) {
      double below = mu.cdf(Math.nextDown(low));
      double above = mu.survival(high);
      low = below > 0 ? mu.quantile(below / 2) : low;
      high = above > 0 ? mu.upperQuantile(above / 2) : high;
    }
    double core = Math.max(high - low, Embedding.scale(mu));
    return DoubleStream.of(
        mu.mean(),
        support.lower() >= low - core
            ? support.lower()
            : Math.max(Math.min(mu.quantile(1e-3), low - 0.1 * core), low - 0.6 * core),
        support.upper() <= high + core
            ? support.upper()
            : Math.min(Math.max(mu.upperQuantile(1e-3), high + 0.1 * core), high + 0.6 * core));
  }

  double width() {
    return right - left;
  }

  double height() {
    return top - bottom;
  }

  double aspect() {
    return height() / width();
  }

  /** Its corners as x, y, x, y, …, clockwise. */
  double[] corners() {
    return new double[] {left, bottom, left, top, right, top, right, bottom};
  }

  /** The smallest window of moderate shape that holds them all. */
  public static Window union(List<Window> windows) {
    return windows.stream()
        .reduce(
            (a, b) ->
                new Window(
                    Math.min(a.left, b.left),
                    Math.max(a.right, b.right),
                    Math.min(a.bottom, b.bottom),
                    Math.max(a.top, b.top)))
        .orElseThrow()
        .moderate();
  }

  /** The box of the finite points of some polylines, with a margin. */
  static Window around(List<double[]> paths) {
    DoubleSummaryStatistics x = new DoubleSummaryStatistics();
    DoubleSummaryStatistics y = new DoubleSummaryStatistics();
    for (double[] path : paths) {
      for (int i = 0; i < path.length; i += 2) {
        if (Double.isFinite(path[i + 1])) {
          x.accept(path[i]);
          y.accept(path[i + 1]);
        }
      }
    }
    double margin = 0.06 * Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
    return new Window(
        x.getMin() - margin, x.getMax() + margin, y.getMin() - margin, y.getMax() + margin);
  }

  private Window moderate() {
    return withAspect(Math.max(FLATTEST, Math.min(aspect(), TALLEST)));
  }

  /** The window grown evenly, in one direction, to this ratio of height to width. */
  Window withAspect(double aspect) {
    double dx = Math.max(0, height() / aspect - width()) / 2;
    double dy = Math.max(0, width() * aspect - height()) / 2;
    return new Window(left - dx, right + dx, bottom - dy, top + dy);
  }
}
