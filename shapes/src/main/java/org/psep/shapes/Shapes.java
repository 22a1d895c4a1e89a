package org.psep.shapes;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.psep.internal.library.Logged;
import org.psep.internal.library.Maker;
import org.psep.internal.options.Catalog;
import org.psep.internal.options.Kind;
import org.psep.internal.shapes.CurveProvider;
import org.psep.internal.shapes.ElementaryShapes;
import org.psep.internal.shapes.ExitProvider;
import org.psep.internal.shapes.PolygonProvider;
import org.psep.model.Distribution;
import org.psep.model.Point;
import org.psep.model.Shape;
import org.psep.spi.Diagnostics;
import org.psep.spi.ShapeProvider;

/**
 * The built-in shapes, and exit laws. Arguments are checked as a config's are, and refused with an
 * {@link IllegalArgumentException}. Warnings go to the platform logger {@code org.psep}.
 */
public final class Shapes {
  private Shapes() {}

  /** Returns the polygon with these vertices, clockwise or anticlockwise. */
  public static Shape polygon(List<Point> vertices) {
    return Shape.polygon(vertices);
  }

  /** Returns the polygon whose vertices are the two columns of a file. */
  public static Shape polygon(Path file) {
    return make(new PolygonProvider(), Map.of("file", file));
  }

  /** Returns a regular polygon about 0, with a vertex at {@code radius} on the real axis. */
  public static Shape regularPolygon(int sides, double radius) {
    return make(new ElementaryShapes.RegularPolygon(), Map.of("sides", sides, "radius", radius));
  }

  /** Returns the rectangle about 0 with these full extents. */
  public static Shape rectangle(double width, double height) {
    return make(new ElementaryShapes.Rectangle(), Map.of("width", width, "height", height));
  }

  /** Returns the ellipse about 0 with these full extents. */
  public static Shape ellipse(double width, double height) {
    return make(new ElementaryShapes.Ellipse(), Map.of("width", width, "height", height));
  }

  /** Returns a disc about 0. */
  public static Shape disc(double radius) {
    return make(new ElementaryShapes.Disc(), Map.of("radius", radius));
  }

  /** Returns a sector with its apex at 0, which the positive real axis halves. */
  public static Shape sector(double degrees, double radius) {
    return make(new ElementaryShapes.Sector(), Map.of("angle", degrees, "radius", radius));
  }

  /** Returns the inside of a closed curve, whose coordinates are formulas in t from 0 to 2π. */
  public static Shape curve(String x, String y) {
    return make(new CurveProvider(), Map.of("x", x, "y", y));
  }

  /** Returns the inside of a closed curve, whose distance from 0 is a formula in the angle t. */
  public static Shape curve(String r) {
    return make(new CurveProvider(), Map.of("r", r));
  }

  /** Returns the law of the real part of Brownian motion's exit, started at the centroid. */
  public static Distribution exit(Shape shape) {
    return ExitProvider.law(shape, Optional.empty(), new Logged());
  }

  /** Returns the law of the real part of Brownian motion's exit, started at a point inside. */
  public static Distribution exit(Shape shape, Point start) {
    return exit(shape, start, new Logged());
  }

  /** Returns the same law, and reports its estimated error as {@code exitLawError}. */
  public static Distribution exit(Shape shape, Point start, Diagnostics diagnostics) {
    return ExitProvider.law(shape, Optional.of(start), diagnostics);
  }

  private static Shape make(ShapeProvider<?> provider, Map<String, ?> options) {
    Catalog catalog =
        new Catalog(List.of(Catalog.Entry.of(Kind.SHAPE, provider, Catalog.BUILT_IN)));
    return new Maker(catalog, new Logged()).part(Shape.class, provider.id(), options);
  }
}
