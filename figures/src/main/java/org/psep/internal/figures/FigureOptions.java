package org.psep.internal.figures;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.psep.internal.messages.Text;
import org.psep.internal.options.Binder;
import org.psep.internal.options.Catalog;
import org.psep.internal.options.Node;
import org.psep.internal.options.OptionSpec;
import org.psep.internal.options.Problems;
import org.psep.spi.Option;

/** How figures are drawn. */
public record FigureOptions(
    @Option(help = "the file formats; all three if left out") Optional<List<Format>> formats,
    @Option(
            help = "the width of a domain's figure in mm; panels are 1.6 times as wide",
            defaultValue = "110",
            min = 50,
            max = 600)
        double width,
    @Option(
            help = "the height of a domain's figure in mm",
            defaultValue = "auto",
            orWord = "auto",
            min = 35,
            max = 600)
        Optional<Double> height,
    @Option(help = "the resolution of PNG files", defaultValue = "200", min = 36, max = 1200)
        int dpi,
    @Option(
            help = "the part of the plane to show: [xmin, xmax, ymin, ymax]",
            defaultValue = "auto",
            orWord = "auto")
        Optional<List<Double>> window,
    @Option(
            help = "add the image of the disc's polar grid under the conformal map",
            defaultValue = "false")
        boolean grid,
    @Option(help = "name the case above its figure", defaultValue = "true") boolean titles,
    @Option(
            help = "explain the lines and marks under a figure; a colour bar always stays",
            defaultValue = "true")
        boolean legend,
    @Option(help = "the size of the text in points", defaultValue = "7.5", min = 4, max = 48)
        double fontSize) {

  private static final double POINTS_PER_MM = 72 / 25.4;

  /** The least height of a frame, in points. */
  static final double LOWEST_FRAME = 20;

  /** The most points that the title, the axis and the legend take from a figure's height. */
  private static final double MOST_AROUND = 130 + ColorBar.HEIGHT;

  /**
   * The least width, in mm for each point of font size, that leaves a frame room beside its axis.
   */
  private static final double LEAST_WIDTH = 5;

  public FigureOptions {
    if (width < LEAST_WIDTH * fontSize) {
      throw new IllegalArgumentException(
          "a fontSize of "
              + Text.rounded(fontSize, 6)
              + " leaves no room for the frame: it needs a width of at least "
              + Text.rounded(LEAST_WIDTH * fontSize, 6)
              + " mm");
    }
    if (window.isPresent()) {
      List<Double> w = window.get();
      if (w.size() != 4 || !(w.get(0) < w.get(1) && w.get(2) < w.get(3))) {
        throw new IllegalArgumentException(
            "window must be [xmin, xmax, ymin, ymax], with xmin < xmax and ymin < ymax");
      }
      double aspect = (w.get(3) - w.get(2)) / (w.get(1) - w.get(0));
      if (!(aspect >= 0.02 && aspect <= 50)) {
        throw new IllegalArgumentException(
            "both axes have one scale, so a window's sides can differ by a factor of 50 at most");
      }
    }
  }

  private record Key(@Option(help = "how figures are drawn") FigureOptions figures) {}

  /** The defaults but for the given options, which are checked as declared above. */
  public static FigureOptions of(Map<String, ?> given) {
    Problems problems = new Problems();
    Binder.Bound bound =
        new Binder(new Catalog(List.of()), Path.of(""), problems)
            .option(OptionSpec.of(Key.class).get(0), Node.of(given, Node.Place.NONE), "figures");
    problems.check();
    return (FigureOptions) Objects.requireNonNull(bound).value();
  }

  /** The formats to write. */
  public List<Format> chosenFormats() {
    return formats.orElse(List.of(Format.values())).stream().distinct().toList();
  }

  /** Figures are laid out for text of {@link Scene#TEXT} points, and then magnified by this. */
  private double zoom() {
    return fontSize / Scene.TEXT;
  }

  /** The width before magnifying. */
  double widthInPoints() {
    return width * POINTS_PER_MM / zoom();
  }

  Optional<Double> heightInPoints() {
    return height.map(mm -> mm * POINTS_PER_MM / zoom());
  }

  /** What these options keep of a legend. */
  Legend shown(Legend all) {
    return legend ? all : all.barsAlone();
  }

  /** Draws the legend, and gives the figure its true size. */
  Scene finish(Scene scene, Legend shown) {
    shown.draw(scene);
    return scene.magnified(zoom());
  }

  /**
   * All that a figure can show when it is asked for this window, and grows it to fit its height.
   */
  Window widest(Window wanted) {
    return heightInPoints()
        .filter(h -> window.isEmpty())
        .map(h -> Math.max(LOWEST_FRAME, h - MOST_AROUND) / widthInPoints())
        .map(aspect -> wanted.withAspect(Math.min(aspect, wanted.aspect())))
        .orElse(wanted);
  }

  /** The same upwards and downwards. */
  Window tallest(Window wanted) {
    return height
        .filter(h -> window.isEmpty())
        .map(h -> wanted.withAspect(Math.max(h / width, wanted.aspect())))
        .orElse(wanted);
  }

  Optional<Window> fixedWindow() {
    return window.map(w -> new Window(w.get(0), w.get(1), w.get(2), w.get(3)));
  }
}
