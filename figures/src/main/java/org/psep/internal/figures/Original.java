package org.psep.internal.figures;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psep.model.Curve;
import org.psep.model.Exit;
import org.psep.model.Point;

/**
 * The shape that an exit law came from and Steiner's symmetrization of it, each as a closed x, y,
 * x, y, ….
 *
 * @param symmetrized whether the domain under them is the shape's Brownian symmetrization
 */
record Original(double[] shape, double[] steiner, boolean symmetrized) {
  /** Broad and pale, so that it shows on both sides of a boundary that coincides with it. */
  private static final Scene.Pen SHAPE = new Scene.Pen(0xA6A6A6, 2, 0);

  private static final Scene.Pen STEINER = new Scene.Pen(Scene.INK, 0.7, 2);

  /** The shape, moved vertically so that its start has the height of the domain's. */
  static Original of(Exit exit, Point start, boolean symmetrized) {
    Curve boundary =
        exit.shape().shifted(0, start.y() - exit.start().y()).boundary(Sketch.TOLERANCE);
    return new Original(coordinates(boundary), Steiner.of(boundary, start.y()), symmetrized);
  }

  private static double[] coordinates(Curve curve) {
    return IntStream.range(0, curve.size())
        .mapToObj(i -> DoubleStream.of(curve.x(i), curve.y(i)))
        .flatMapToDouble(point -> point)
        .toArray();
  }

  /**
   * A window that holds both, and all of some Brownian symmetrizations, even where their law has
   * hardly any mass. Any other domain also keeps the window that it would have had.
   */
  Window framing(Window own, List<Boundary> symmetrizations) {
    Window all =
        Window.around(
            Stream.concat(
                    Stream.of(shape, steiner),
                    symmetrizations.stream()
                        .map(Boundary::outline)
                        .flatMap(outline -> Stream.of(outline.floor(), outline.ceiling()))
                        .map(Original::coordinates))
                .toList());
    return Window.union(symmetrized ? List.of(all) : List.of(all, own));
  }

  /** Adds both keys. Beside the Brownian symmetrization's, one word says enough for Steiner's. */
  static void addKeys(Legend legend, boolean symmetrized) {
    legend
        .line(symmetrized ? "Steiner's" : "Steiner's symmetrization", STEINER, 0)
        .line("shape", SHAPE, 0);
  }

  void drawShape(Plot plot) {
    plot.lines(List.of(shape), SHAPE);
  }

  void drawSteiner(Plot plot) {
    plot.lines(List.of(steiner), STEINER);
  }
}
