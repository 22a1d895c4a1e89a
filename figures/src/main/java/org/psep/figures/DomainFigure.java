package org.psep.figures;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.psep.internal.figures.Boundary;
import org.psep.internal.figures.Drawing;
import org.psep.internal.figures.FigureOptions;
import org.psep.internal.figures.Format;
import org.psep.model.Distribution;
import org.psep.model.Domain;
import org.psep.model.ExactDomain;
import org.psep.model.Field;
import org.psep.model.PiecewiseQuantile;

/**
 * The figure of a domain, with one scale on both axes.
 *
 * <pre>{@code
 * DomainFigure.of(domain, q).withExact(exact, mu).withTitle("n = 30").write(Path.of("beta.pdf"));
 * }</pre>
 *
 * <p>It is immutable: each {@code with} method returns a changed copy. Size, window and grid are
 * the config's {@code figures} options, and messages name them so. One that is out of range is
 * refused at once with an {@link IllegalArgumentException}. Drawing warns of what the figure cannot
 * show, such as a peak beyond the frame.
 */
public final class DomainFigure {
  private final Drawing drawing;
  private final Map<String, Object> given;
  private final FigureOptions options;
  private final Consumer<String> warnings;

  private DomainFigure(Drawing drawing, Map<String, Object> given, Consumer<String> warnings) {
    this.drawing = drawing;
    this.given = given;
    this.warnings = Objects.requireNonNull(warnings, "warnings");
    options = FigureOptions.of(given);
  }

  /** Returns the figure of the domain that was built from q. */
  public static DomainFigure of(Domain domain, PiecewiseQuantile q) {
    return of(new Boundary(domain, q));
  }

  /**
   * Returns the figure of the exact domain of μ. For an exit law it also shows the shape, moved
   * vertically onto the domain's start, and Steiner's symmetrization of it.
   */
  public static DomainFigure of(ExactDomain domain, Distribution mu) {
    return of(new Boundary(domain, mu));
  }

  private static DomainFigure of(Boundary domain) {
    return new DomainFigure(
        new Drawing(domain, Optional.empty(), Optional.empty(), Optional.empty(), List.of()),
        Map.of(),
        warning -> System.getLogger("org.psep").log(System.Logger.Level.WARNING, warning));
  }

  /**
   * Returns a copy with the boundary of μ's exact domain dashed over it, and with the shape if μ is
   * an exit law.
   */
  public DomainFigure withExact(ExactDomain exact, Distribution mu) {
    Optional<Boundary> over = Optional.of(new Boundary(exact, mu));
    return with(
        new Drawing(drawing.domain(), over, drawing.field(), drawing.seed(), drawing.title()));
  }

  /**
   * Returns a copy coloured by a field, with a colour bar. It is grey where the field has no value.
   */
  public DomainFigure withField(Field field) {
    return with(
        new Drawing(
            drawing.domain(),
            drawing.exact(),
            Optional.of(field),
            drawing.seed(),
            drawing.title()));
  }

  /** Returns a copy with a few Brownian paths and a cloud of exit points, which the seed fixes. */
  public DomainFigure withPaths(long seed) {
    return with(
        new Drawing(
            drawing.domain(),
            drawing.exact(),
            drawing.field(),
            Optional.of(seed),
            drawing.title()));
  }

  /** Returns a copy with these lines above it. There are none by default. */
  public DomainFigure withTitle(String... lines) {
    return with(
        new Drawing(
            drawing.domain(), drawing.exact(), drawing.field(), drawing.seed(), List.of(lines)));
  }

  /**
   * Returns a copy that shows this part of the plane. By default it frames the distribution's bulk.
   */
  public DomainFigure withWindow(double xmin, double xmax, double ymin, double ymax) {
    return with("window", List.of(xmin, xmax, ymin, ymax));
  }

  /** Returns a copy of this width, from 50 to 600 mm. The default is 110. */
  public DomainFigure withWidth(double millimetres) {
    return with("width", millimetres);
  }

  /** Returns a copy of this height, from 35 to 600 mm. By default it follows the window. */
  public DomainFigure withHeight(double millimetres) {
    return with("height", millimetres);
  }

  /** Returns a copy whose PNG has this resolution, from 36 to 1200. The default is 200. */
  public DomainFigure withDpi(int dpi) {
    return with("dpi", dpi);
  }

  /** Returns a copy with or without the image of the disc's polar grid under the conformal map. */
  public DomainFigure withGrid(boolean grid) {
    return with("grid", grid);
  }

  /** Returns a copy with or without its legend. A colour bar always stays. */
  public DomainFigure withLegend(boolean legend) {
    return with("legend", legend);
  }

  /**
   * Returns a copy whose text has this size, from 4 to 48 points and at most a fifth of the width
   * in mm, which must be set first. The default is 7.5.
   */
  public DomainFigure withFontSize(double points) {
    return with("fontSize", points);
  }

  /** Returns a copy that sends warnings here, and not to the platform logger {@code org.psep}. */
  public DomainFigure withWarnings(Consumer<String> receiver) {
    return new DomainFigure(drawing, given, receiver);
  }

  /**
   * Draws it, and returns the content of a file.
   *
   * @throws IOException if the format needs fonts and the machine has none
   */
  public byte[] bytes(FileFormat format) throws IOException {
    return render(Format.valueOf(format.name()));
  }

  /**
   * Draws it into a file, which it replaces only once the drawing is complete.
   *
   * @throws IllegalArgumentException unless the name ends in .svg, .png or .pdf
   * @throws IOException if the file cannot be written, or its format needs fonts and there are none
   */
  public void write(Path file) throws IOException {
    Files.write(file, render(Format.of(file)));
  }

  private byte[] render(Format format) throws IOException {
    return format.render(drawing.scene(options, warnings), options);
  }

  private DomainFigure with(Drawing changed) {
    return new DomainFigure(changed, given, warnings);
  }

  private DomainFigure with(String option, Object value) {
    Map<String, Object> changed = new HashMap<>(given);
    changed.put(option, value);
    return new DomainFigure(drawing, changed, warnings);
  }
}
