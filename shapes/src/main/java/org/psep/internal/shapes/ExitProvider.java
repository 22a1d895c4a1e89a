package org.psep.internal.shapes;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.psep.internal.exit.ExitLaw;
import org.psep.internal.messages.Text;
import org.psep.internal.options.Meter;
import org.psep.internal.options.Pose;
import org.psep.internal.providers.BuiltIn;
import org.psep.model.Arc;
import org.psep.model.Distribution;
import org.psep.model.Exit;
import org.psep.model.Point;
import org.psep.model.Shape;
import org.psep.spi.Diagnostics;
import org.psep.spi.DistributionProvider;
import org.psep.spi.Option;

/** The {@code exit} distribution. */
public final class ExitProvider extends BuiltIn<ExitProvider.Options, Distribution>
    implements DistributionProvider<ExitProvider.Options> {
  /** The relative error of a centroid's integrals, and of a point that is meant for a boundary. */
  private static final double ROUNDING = 1e-14;

  record Options(
      @Option(
              help = "the shape that Brownian motion leaves",
              otherNames = {"domain", "region"},
              example = "{type: regular-polygon, sides: 3, rotate: 90}")
          Shape shape,
      @Option(
              help = "the point [x, y] inside it where the motion starts; the centroid if left out",
              otherNames = {"z0", "origin", "from"})
          Optional<List<Double>> start) {}

  public ExitProvider() {
    super(
        "exit",
        "The real part of Brownian motion's exit from a shape",
        Options.class,
        (o, diagnostics) ->
            law(o.shape, o.start.map(pair -> Pose.point("start", pair)), diagnostics));
  }

  @Override
  public int spiVersion() {
    return 2;
  }

  /** The exit law from a start, or else from the centroid. */
  public static Distribution law(Shape shape, Optional<Point> given, Diagnostics diagnostics) {
    Point start = given.orElseGet(() -> centroid(shape));
    if (!Double.isFinite(start.x()) || !Double.isFinite(start.y())) {
      throw new IllegalArgumentException("the start " + text(start) + " is not finite");
    }
    if (!shape.contains(start)) {
      double distance = shape.distanceToBoundary(start);
      String where =
          distance <= ROUNDING * reach(shape)
              ? " lies on the shape's boundary"
              : " lies outside the shape, " + Text.rounded(distance, 3) + " from its boundary";
      throw new IllegalArgumentException(
          given.isPresent()
              ? "the start "
                  + text(start)
                  + where
                  + ". It must lie inside, after any scale, rotate and shift"
              : "the centroid " + text(start) + where + ". Give start: [x, y], a point inside");
    }
    DoubleConsumer progress = Meter.of(diagnostics, "exit law");
    try {
      return ExitLaw.of(new Exit(shape, start), diagnostics, progress);
    } catch (RuntimeException | OutOfMemoryError e) {
      progress.accept(1);
      throw e;
    }
  }

  /** A coordinate that is 0 but for rounding is 0, so that a symmetric shape's law is centred. */
  private static Point centroid(Shape shape) {
    Point c = shape.centroid();
    double noise = ROUNDING * Math.sqrt(shape.area());
    return new Point(Math.abs(c.x()) <= noise ? 0 : c.x(), Math.abs(c.y()) <= noise ? 0 : c.y());
  }

  /** Roughly the largest distance of the boundary from 0. */
  private static double reach(Shape shape) {
    double reach = Math.sqrt(shape.area());
    for (Arc arc : shape.arcs()) {
      reach = Math.max(reach, arc.at(0).distanceTo(new Point(0, 0)));
    }
    return reach;
  }

  private static String text(Point p) {
    return "(" + Text.rounded(p.x(), 12) + ", " + Text.rounded(p.y(), 12) + ")";
  }
}
