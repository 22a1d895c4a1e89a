package org.psep.internal.figures;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psep.internal.messages.Text;
import org.psep.internal.metrics.PowerSeries;
import org.psep.model.Exit;
import org.psep.model.Point;
import org.psep.model.Region;

/** All that the figure of a domain needs, small enough to keep for any number of cases. */
public record Sketch(
    Window window,
    Point start,
    Shape domain,
    @Nullable Shape exact,
    @Nullable Original original,
    List<double[]> grid) {
  /** The tolerance of outlines that are drawn. */
  public static final double TOLERANCE = 2e-4;

  /** The polar grid. Its circles crowd towards the rim, where the map stretches most. */
  private static final double[] CIRCLES = {0.2, 0.4, 0.6, 0.75, 0.85, 0.92, 0.96};

  private static final int RAYS = 24;

  /** With rays that end at 0.99, the series is then within 1e-4 of the map. */
  private static final int COEFFICIENTS = 1024;

  /** Sketches a domain, with an exact one over it if there is one, and warns of what is unseen. */
  public static Sketch of(
      Boundary domain,
      Optional<Boundary> exact,
      Window framing,
      FigureOptions options,
      Consumer<String> warnings) {
    Optional<Exit> exit = domain.mu().exit().or(() -> exact.flatMap(b -> b.mu().exit()));
    return of(domain, exact, exit, framing, options, warnings);
  }

  /** The same with the shape of an exit law, which a scheme's quantile no longer knows. */
  public static Sketch of(
      Boundary domain,
      Optional<Boundary> exact,
      Optional<Exit> exit,
      Window bulk,
      FigureOptions options,
      Consumer<String> warnings) {
    Optional<Original> original =
        exit.map(e -> Original.of(e, domain.region().start(), domain.isSymmetrization()));
    List<Boundary> symmetrizations =
        Stream.concat(Stream.of(domain), exact.stream())
            .filter(Boundary::isSymmetrization)
            .toList();
    Window framing = original.map(o -> o.framing(bulk, symmetrizations)).orElse(bulk);
    Window window = options.fixedWindow().orElse(framing);
    Sketch sketch =
        new Sketch(
            window,
            domain.region().start(),
            domain.shape(window, options),
            exact.map(boundary -> boundary.shape(window, options)).orElse(null),
            original.orElse(null),
            options.grid() ? polarGrid(domain.region()) : List.of());
    Window shown = options.widest(window);
    Stream.concat(Stream.of(sketch.domain), Stream.ofNullable(sketch.exact))
        .flatMap(
            shape ->
                Stream.of(shape.from(), shape.to())
                    .filter(x -> x == shape.from() ? x > shown.left() : x < shown.right()))
        .forEach(
            x ->
                warnings.accept(
                    "the figure leaves out the exact boundary beyond x = "
                        + Text.brief(x)
                        + ": the domain goes on, but its height cannot be computed so far out in"
                        + " the tail"));
    if (options.fixedWindow().isEmpty()) {
      Stream.concat(Stream.of(domain), exact.stream())
          .flatMap(b -> Features.peaks(b.outline(), window.left(), window.right()).stream())
          .filter(p -> p.y() > window.top() || p.y() < window.bottom())
          .max(Comparator.comparingDouble(p -> Math.abs(p.y())))
          .ifPresent(
              p ->
                  warnings.accept(
                      "the figure's frame cuts off a peak that looks like a gap: the boundary turns"
                          + " back at x = "
                          + Text.brief(p.x())
                          + ", y = "
                          + Text.brief(p.y())
                          + ". Set figures.window to see it"));
    } else if (!sketch.domain.meets(window)) {
      warnings.accept(
          "figures.window shows none of the domain's boundary. Its bulk lies in "
              + DoubleStream.of(framing.left(), framing.right(), framing.bottom(), framing.top())
                  .mapToObj(Text::brief)
                  .toList());
    }
    return sketch;
  }

  /**
   * The sketch for a wider window, with its exact boundary traced anew if that would stop short.
   */
  public Sketch reaching(
      Window wider, Supplier<Optional<Boundary>> boundary, FigureOptions options) {
    return exact == null || wider.equals(window) || exact.spans(options.widest(wider))
        ? this
        : new Sketch(
            window,
            start,
            domain,
            boundary.get().map(b -> b.shape(wider, options)).orElse(exact),
            original,
            grid);
  }

  /** The same for the domain's own boundary, where that is an exact one. */
  public Sketch retraced(
      Window wider, Supplier<Optional<Boundary>> boundary, FigureOptions options) {
    return wider.equals(window) || domain.spans(options.widest(wider))
        ? this
        : new Sketch(
            window,
            start,
            boundary.get().map(b -> b.shape(wider, options)).orElse(domain),
            exact,
            original,
            grid);
  }

  /** The domain alone, without an exact boundary, a shape or a grid. */
  public Sketch bare() {
    return new Sketch(window, start, domain, null, null, List.of());
  }

  /** The width of the plane that it shows. */
  public double width() {
    return window.width();
  }

  /** The grid's image. Its points lie closer the nearer they are to the rim. */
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
                                        1 - Math.pow(0.01, i * (i + 25) / (50.0 * 75)),
                                        2 * Math.PI * k / RAYS))))
        .map(moved)
        .toList();
  }
}
