package org.psep.internal.figures;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psep.internal.brownian.BrownianCheck.Sample;
import org.psep.model.Field;

/** Figures of domains. Both axes always have the same scale. */
public final class DomainFigures {
  private static final Scene.Pen EXACT = new Scene.Pen(Scene.VERMILLION, 0.9, 3);
  private static final Scene.Pen GRID = new Scene.Pen(Scene.GREY, 0.3, 0);
  private static final List<Integer> PATH_COLORS = List.of(Scene.GREY, Scene.GREEN, Scene.PURPLE);

  // The points below a frame, for its ticks and axis name, and to its right, for half a tick's
  // label.
  private static final double BELOW = 26;
  private static final double RIGHT = 8;

  /** The fewest points that a column of frames needs for its caption and ticks. */
  private static final double NARROWEST = 70;

  /** The share of a frame that may lie between a mesh's chords and the curve, under its line. */
  private static final double SLIVERS = 2e-3;

  private final FigureOptions options;

  public DomainFigures(FigureOptions options) {
    this.options = options;
  }

  /** The window that shows each of these well. */
  public Window common(List<Window> windows) {
    return options.fixedWindow().orElseGet(() -> Window.union(windows));
  }

  /** One domain, in a window. */
  public Scene domain(Sketch sketch, Window window, List<String> title) {
    return layers(sketch, window, Optional.empty(), Optional.empty(), title);
  }

  /** A domain with Brownian paths and exit points, and no other lines. */
  public Scene walks(Sketch sketch, List<double[]> paths, double[] exits, List<String> title) {
    Optional<Sample> walks = Optional.of(new Sample(paths, exits));
    return layers(sketch.bare(), sketch.window(), Optional.empty(), walks, title);
  }

  /** A domain coloured by a field, with a colour bar and no other lines. */
  public Scene field(Sketch sketch, Field field, List<String> title) {
    return layers(sketch.bare(), sketch.window(), Optional.of(field), Optional.empty(), title);
  }

  /** One domain with all of its sketch, a field under it and walks over it. */
  Scene layers(
      Sketch sketch,
      Window window,
      Optional<Field> field,
      Optional<Sample> walks,
      List<String> title) {
    Optional<Contours> contours = field.map(Contours::new);
    boolean partial = contours.filter(c -> leavesBare(c, sketch.domain(), window)).isPresent();
    return single(
        window,
        title,
        scale -> {
          Legend legend = contours.isPresent() ? new Legend() : interior();
          addKeys(legend, List.of(sketch), window, scale, partial);
          contours.ifPresent(c -> legend.bar(c.bar()));
          if (walks.isPresent()) {
            legend.ending("Brownian paths", PATH_COLORS, 0.5, 1.6);
            legend.dot("further exits", Scene.VERMILLION, 1.2);
          }
          return legend.dot("start", Scene.INK, 2);
        },
        plot -> {
          Consumer<Plot> lines =
              over -> {
                drawLines(over, sketch);
                walks.ifPresent(sample -> drawWalks(over, sample));
              };
          if (contours.isPresent()) {
            sketch.domain().fill(plot, contours.get());
            plot.cased(lines);
          } else {
            sketch.domain().fill(plot);
            lines.accept(plot);
          }
          start(plot, sketch);
        });
  }

  /** Whether some of the domain may be seen without the field, however the window grows. */
  private boolean leavesBare(Contours field, Shape domain, Window window) {
    List<double[]> covered = field.above(Double.NEGATIVE_INFINITY);
    return Stream.of(window, options.widest(window), options.tallest(window))
        .distinct()
        .anyMatch(w -> Plot.share(List.of(domain.polygon()), covered, w) > SLIVERS);
  }

  private static void drawWalks(Plot plot, Sample walks) {
    List<double[]> paths = walks.paths();
    IntUnaryOperator color = i -> PATH_COLORS.get(i % PATH_COLORS.size());
    for (int i = 0; i < paths.size(); i++) {
      plot.lines(List.of(paths.get(i)), new Scene.Pen(color.applyAsInt(i), 0.35, 0));
    }
    plot.dots(walks.exits(), 1, Scene.VERMILLION);
    for (int i = 0; i < paths.size(); i++) {
      double[] path = paths.get(i);
      ringed(plot, Arrays.copyOfRange(path, path.length - 2, path.length), color.applyAsInt(i));
    }
  }

  /** Several domains' boundaries over one another. */
  public Scene overlay(List<Sketch> sketches, List<String> names, List<String> title) {
    List<Scene.Pen> pens =
        IntStream.range(0, names.size())
            .mapToObj(
                i ->
                    new Scene.Pen(
                        Scene.SERIES.get(i % Scene.SERIES.size()),
                        Math.max(0.5, 0.5 + 0.6 * (Math.min(names.size(), 4) - 1 - i)),
                        0))
            .toList();
    Window window = common(sketches.stream().map(Sketch::window).toList());
    DoubleFunction<Legend> keys =
        scale -> {
          Legend legend = addSlits(interior(), sketches.subList(0, 1), window, scale);
          IntStream.range(0, names.size())
              .forEach(i -> legend.line(names.get(i), pens.get(i), 0.5 + pens.get(i).width()));
          return legend.dot("start", Scene.INK, 2);
        };
    return single(
        window,
        title,
        keys,
        plot -> {
          sketches.get(0).domain().fill(plot);
          sketches.get(0).domain().draw(plot);
          IntStream.range(0, names.size())
              .forEach(
                  i -> sketches.get(i).domain().mark(plot, pens.get(i), 0.5 + pens.get(i).width()));
          start(plot, sketches.get(0));
        });
  }

  /** The domains of a sweep side by side, in one window. */
  public Scene panel(List<Sketch> sketches, List<String> captions, List<String> title) {
    Window window = common(sketches.stream().map(Sketch::window).toList());
    return frames(
        window,
        captions,
        title,
        scale -> addKeys(interior(), sketches, window, scale, false).dot("start", Scene.INK, 2),
        (plot, i) -> {
          sketches.get(i).domain().fill(plot);
          drawLines(plot, sketches.get(i));
          start(plot, sketches.get(i));
        });
  }

  /** A captioned frame for each of several views of one window. */
  Scene frames(
      Window window,
      List<String> captions,
      List<String> title,
      DoubleFunction<Legend> keys,
      ObjIntConsumer<Plot> content) {
    int count = captions.size();
    double total = 1.6 * options.widthInPoints();
    int wanted =
        count <= 3
            ? count
            : count == 4 ? (window.aspect() < 1.1 ? 2 : 4) : count <= 6 || count == 9 ? 3 : 4;
    int columns = Math.min(wanted, (int) (total / NARROWEST));
    int rows = (count + columns - 1) / columns;
    double left = margin(window, total / columns * window.aspect());
    double width = (total - left - RIGHT - 10 * (columns - 1)) / columns;
    double height = width * window.aspect();
    List<String> heading = heading(title, total, options);
    Legend legend = options.shown(keys.apply(width / window.width()));
    double top = 11 * heading.size() + 4;
    Scene scene =
        new Scene(
            total,
            top + rows * (height + 17) + BELOW + legend.height(total),
            String.join(": ", title));
    scene.heading(heading, 3);
    for (int i = 0; i < count; i++) {
      Plot plot =
          new Plot(
              scene,
              left + i % columns * (width + 10),
              top + 17 + Math.floorDiv(i, columns) * (height + 17),
              width,
              height,
              window);
      content.accept(plot, i);
      plot.axes(
          plot.linearX(),
          i + columns >= count && (i / columns == rows - 1) ? "Re z" : "",
          plot.linearY(),
          i % columns == 0 ? "Im z" : "");
      plot.caption(captions.get(i));
    }
    return options.finish(scene, legend);
  }

  static List<String> heading(List<String> title, double width, FigureOptions options) {
    return options.titles()
        ? title.stream().flatMap(line -> Scene.wrap(line, width - 12, 2).stream()).toList()
        : List.of();
  }

  private static double margin(Window window, double height) {
    return 19
        + Stream.of(0.8, 1.0)
            .mapToDouble(
                share ->
                    Ticks.linear(window.bottom(), window.top(), share * height, false).widest())
            .max()
            .orElseThrow();
  }

  Scene single(
      Window wanted, List<String> title, DoubleFunction<Legend> keys, Consumer<Plot> content) {
    double total = options.widthInPoints();
    List<String> heading = heading(title, total, options);
    double top = 11 * heading.size() + 7;
    double left = margin(wanted, options.heightInPoints().orElse(total * wanted.aspect()));
    double room = total - left - RIGHT;
    Legend legend = options.shown(keys.apply(room / wanted.width()));
    double around = top + BELOW + legend.height(total);
    double tallest =
        options
            .heightInPoints()
            .map(h -> Math.max(FigureOptions.LOWEST_FRAME, h - around))
            .orElse(Math.min(2 * total, room * wanted.aspect()));
    Window window = options.fixedWindow().isPresent() ? wanted : wanted.withAspect(tallest / room);
    double width = Math.min(room, tallest / window.aspect());
    double height = width * window.aspect();
    Scene scene = new Scene(total, around + tallest, String.join(": ", title));
    scene.heading(heading, 3);
    Plot plot =
        new Plot(
            scene, left + (room - width) / 2, top + (tallest - height) / 2, width, height, window);
    content.accept(plot);
    plot.axes(plot.linearX(), "Re z", plot.linearY(), "Im z");
    return options.finish(scene, legend);
  }

  private static Legend interior() {
    return new Legend().patch("domain", Shape.INTERIOR);
  }

  private static Legend addSlits(
      Legend legend, List<Sketch> sketches, Window window, double scale) {
    if (sketches.stream().anyMatch(sketch -> sketch.domain().hasSlits(window))) {
      legend.ending("slit and tip", List.of(Scene.BLUE), 0.6, 1.3);
    }
    if (sketches.stream().anyMatch(sketch -> sketch.domain().hasBands(scale))) {
      legend.patch("dense slits", Shape.COMB);
    }
    return legend;
  }

  /** Names each style that the sketches are drawn in. */
  private Legend addKeys(
      Legend legend, List<Sketch> sketches, Window window, double scale, boolean partial) {
    boolean symmetrized =
        sketches.stream().map(Sketch::original).allMatch(o -> o != null && o.symmetrized());
    legend.line(symmetrized ? "Brownian symmetrization" : "boundary", Shape.BOUNDARY, 0);
    addSlits(legend, sketches, options.tallest(options.widest(window)), scale);
    if (sketches.stream().anyMatch(sketch -> sketch.exact() != null)) {
      legend.line("exact boundary", EXACT, 0);
    }
    if (sketches.stream().anyMatch(sketch -> sketch.original() != null)) {
      Original.addKeys(legend, symmetrized);
    }
    if (partial
        || sketches.stream()
            .anyMatch(sketch -> !sketch.domain().spans(options.widest(sketch.window())))) {
      legend.patch("not computed", Shape.UNKNOWN);
    }
    if (!sketches.get(0).grid().isEmpty()) {
      legend.line("polar grid", GRID, 0);
    }
    return legend;
  }

  private static void drawLines(Plot plot, Sketch sketch) {
    Optional<Original> original = Optional.ofNullable(sketch.original());
    original.ifPresent(o -> o.drawShape(plot));
    sketch.domain().draw(plot);
    plot.lines(sketch.grid(), GRID);
    Shape exact = sketch.exact();
    // Dashed, so that both show where they coincide.
    if (exact != null) {
      exact.trace(plot, EXACT);
    }
    original.ifPresent(o -> o.drawSteiner(plot));
  }

  private static void start(Plot plot, Sketch sketch) {
    ringed(plot, new double[] {sketch.start().x(), sketch.start().y()}, Scene.INK);
  }

  private static void ringed(Plot plot, double[] point, int color) {
    plot.dots(point, 2.7, Scene.WHITE);
    plot.dots(point, 2, color);
  }
}
