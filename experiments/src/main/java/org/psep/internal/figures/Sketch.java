package org.psep.internal.figures;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psep.internal.metrics.PowerSeries;
import org.psep.model.Outline;
import org.psep.model.Point;
import org.psep.model.Region;

/** All that the figure of a domain needs, small enough to keep for any number of cases. */
public record Sketch(
    Window window, Point start, Shape domain, @Nullable Shape exact, List<double[]> grid) {
  /** The tolerance of outlines that are drawn. */
  public static final double TOLERANCE = 2e-4;

  private static final double[] CIRCLES = {0.2, 0.4, 0.6, 0.75, 0.85, 0.92, 0.96};
  private static final int RAYS = 24;

  /** With rays that end at 0.99, the series is then within 1e-4 of the map. */
  private static final int COEFFICIENTS = 1024;

  /** Sketches a region, with an exact outline over it if there is one. */
  public static Sketch of(
      Region region, Optional<Outline> exact, Window framing, FigureOptions options) {
    Window window = options.fixedWindow().orElse(framing);
    return new Sketch(
        window,
        region.start(),
        Shape.of(region.outline(TOLERANCE), window),
        exact.map(outline -> Shape.of(outline, window)).orElse(null),
        options.grid() ? polarGrid(region) : List.of());
  }

  /** The width of the plane that it shows. */
  public double width() {
    return window.width();
  }

  private static List<double[]> polarGrid(Region region) {
    PowerSeries map = new PowerSeries(region.coefficients(COEFFICIENTS));
    Point start = region.start();
    Function<Stream<Point>, double[]> moved =
        points ->
            points
                .flatMapToDouble(p -> DoubleStream.of(start.x() + p.x(), start.y() + p.y()))
                .toArray();
    return Stream.concat(
            Arrays.stream(CIRCLES)
                .mapToObj(
                    r -> {
                      int count = (int) (60 + 24 / (1 - r));
                      return IntStream.rangeClosed(0, count)
                          .mapToObj(i -> map.at(r, 2 * Math.PI * i / count));
                    }),
            IntStream.range(0, RAYS)
                .mapToObj(
                    k ->
                        IntStream.rangeClosed(0, 50)
                            .mapToObj(
                                i ->
                                    map.at(
                                        1 - Math.pow(0.01, i * (i + 25) / 3750.0),
                                        2 * Math.PI * k / RAYS))))
        .map(moved)
        .toList();
  }
}
