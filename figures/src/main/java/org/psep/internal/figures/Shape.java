package org.psep.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psep.model.Outline;

/**
 * An outline, thinned for drawing. A symmetric one keeps only its ceiling.
 *
 * @param from the x at which it is left open though the domain goes on, or −∞
 * @param to the same on the right, or +∞
 */
record Shape(Side ceiling, @Nullable Side ownFloor, double from, double to) {
  // Tints of the boundary's blue: a light one inside, and a darker one for a band of dense slits.
  static final int INTERIOR = 0xDCECF7;
  static final int COMB = 0x9CC6E2;

  /** Slits closer than this many points are drawn as one band, since lines would only shimmer. */
  private static final double CLOSEST = 1.6;

  static final Scene.Pen BOUNDARY = new Scene.Pen(Scene.BLUE, 1, 0);
  static final int UNKNOWN = 0xD9D9D9;

  static Shape of(Outline outline, Window window) {
    return new Shape(
        Side.of(outline.ceiling(), 1, window),
        outline.isSymmetric() ? null : Side.of(outline.floor(), -1, window),
        Double.NEGATIVE_INFINITY,
        Double.POSITIVE_INFINITY);
  }

  /** Whether it is known across the whole of a window. */
  boolean spans(Window window) {
    return from <= window.left() && window.right() <= to;
  }

  /** Whether any of its lines passes through a window. */
  boolean meets(Window window) {
    return Stream.of(List.of(ceiling.shape(), floor().shape()), ceiling.slits(1), floor().slits(-1))
        .flatMap(List::stream)
        .anyMatch(Plot.unit(window)::shows);
  }

  private Side floor() {
    return ownFloor != null ? ownFloor : ceiling.mirrored();
  }

  /** The ceiling and the floor, without their free slits. */
  List<double[]> sides() {
    return List.of(ceiling.shape(), floor().shape());
  }

  /** The tips of the free slits, on each side. */
  List<double[]> tips() {
    return List.of(ceiling.tips(), floor().tips());
  }

  /** The free slits, as rays. */
  List<double[]> slits() {
    return Stream.concat(ceiling.slits(1).stream(), floor().slits(-1).stream()).toList();
  }

  /** Whether a slit passes through a window. */
  boolean hasSlits(Window window) {
    return slits().stream().anyMatch(Plot.unit(window)::shows);
  }

  /** Whether some slits are too close to be drawn one by one in a frame of this scale. */
  boolean hasBands(double pointsPerUnit) {
    return Stream.of(ceiling, floor())
        .anyMatch(
            side -> runs(side.tips(), pointsPerUnit).stream().anyMatch(run -> run.length > 2));
  }

  /** The domain without its free slits, anticlockwise: along the floor, and back by the ceiling. */
  double[] polygon() {
    double[] top = ceiling.shape();
    DoubleStream back =
        IntStream.range(0, top.length).mapToDouble(i -> top[top.length - 2 - i + 2 * (i % 2)]);
    return DoubleStream.concat(Arrays.stream(floor().shape()), back).toArray();
  }

  void fill(Plot plot) {
    plot.fill(List.of(polygon()), INTERIOR);
    fillUnknown(plot);
  }

  /** Fills it with a field's colours, and with grey where the field does not reach. */
  void fill(Plot plot, Contours field) {
    plot.fill(List.of(polygon()), UNKNOWN);
    field.fill(plot);
    // The frame and the domain wind opposite ways, so this covers all that lies outside.
    plot.fill(List.of(plot.window().corners(), polygon()), Scene.WHITE);
    fillUnknown(plot);
  }

  /** White would say that the domain ends where it is left open. */
  private void fillUnknown(Plot plot) {
    Window w = plot.window();
    for (double[] x : new double[][] {{w.left(), from}, {to, w.right()}}) {
      if (x[0] < x[1]) {
        plot.fill(List.of(new Window(x[0], x[1], w.bottom(), w.top()).corners()), UNKNOWN);
      }
    }
  }

  /** Draws the boundary, with a dot at each tip so that the shape they trace stands out. */
  void draw(Plot plot) {
    drawSlits(plot, ceiling, 1);
    drawSlits(plot, floor(), -1);
    plot.lines(List.of(ceiling.shape(), floor().shape()), BOUNDARY);
  }

  /** Draws the boundary as lines alone, to lie over another. */
  void trace(Plot plot, Scene.Pen pen) {
    List<double[]> paths = new ArrayList<>(List.of(ceiling.shape(), floor().shape()));
    for (int outward : new int[] {1, -1}) {
      Side side = outward > 0 ? ceiling : floor();
      for (double[] run : runs(side.tips(), plot.width() / plot.window().width())) {
        paths.addAll(
            run.length > 2 ? List.of(band(run, outward)) : new Side(run, run).slits(outward));
      }
    }
    plot.lines(paths, pen);
  }

  /** Draws the curves, walls and tips without the slits, which would hide those of another. */
  void mark(Plot plot, Scene.Pen pen, double radius) {
    plot.lines(List.of(ceiling.shape(), floor().shape()), pen);
    plot.dots(ceiling.tips(), radius, pen.color());
    plot.dots(floor().tips(), radius, pen.color());
  }

  private static void drawSlits(Plot plot, Side side, int outward) {
    double scale = plot.width() / plot.window().width();
    List<double[]> runs = runs(side.tips(), scale);
    plot.fill(
        runs.stream().filter(run -> run.length > 2).map(run -> band(run, outward)).toList(), COMB);
    double[] single =
        runs.stream().filter(run -> run.length == 2).flatMapToDouble(Arrays::stream).toArray();
    double[] tips = side.tips();
    double[] gaps =
        IntStream.range(1, tips.length / 2)
            .mapToDouble(k -> (tips[2 * k] - tips[2 * k - 2]) * scale)
            .filter(gap -> gap >= CLOSEST)
            .sorted()
            .toArray();
    // Lines and dots grow thinner with the median gap, in points, so that a comb stays open.
    double spacing = gaps.length == 0 ? 20 : gaps[gaps.length / 2];
    plot.lines(
        new Side(single, single).slits(outward),
        new Scene.Pen(
            Scene.BLUE,
            Math.min(single.length < tips.length ? 0.5 : 0.9, 0.2 + 0.08 * spacing),
            0));
    plot.dots(
        tips, single.length < tips.length ? 0.8 : Math.min(1.3, 0.6 + 0.1 * spacing), Scene.BLUE);
  }

  /** The tips, in runs of four or more close ones, and otherwise one by one. */
  private static List<double[]> runs(double[] tips, double scale) {
    List<double[]> runs = new ArrayList<>();
    int start = 0;
    for (int i = 2; i <= tips.length; i += 2) {
      if (i == tips.length || (tips[i] - tips[i - 2]) * scale >= CLOSEST) {
        int length = i - start >= 8 ? i - start : 2;
        for (; start < i; start += length) {
          runs.add(Arrays.copyOfRange(tips, start, start + length));
        }
      }
    }
    return runs;
  }

  private static double[] band(double[] tips, int outward) {
    double open = outward * Double.POSITIVE_INFINITY;
    return Stream.of(new double[] {tips[0], open}, tips, new double[] {tips[tips.length - 2], open})
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }
}
