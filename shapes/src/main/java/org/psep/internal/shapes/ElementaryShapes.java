package org.psep.internal.shapes;

import org.psep.internal.providers.BuiltIn;
import org.psep.model.Shape;
import org.psep.spi.Option;
import org.psep.spi.ShapeProvider;

/** The providers of the shapes that a few lengths and angles define. */
public final class ElementaryShapes {

  private ElementaryShapes() {}

  record Sides(
      @Option(
              help = "the number of sides",
              min = 3,
              max = 250, // The most that Shape.of takes.
              example = "6",
              otherNames = {"n", "vertices"})
          int sides,
      @Option(
              help = "the distance from the centre to a vertex",
              defaultValue = "1",
              positive = true,
              otherNames = "r")
          double radius) {}

  record Extents(
      @Option(
              help = "the full extent along the real axis",
              positive = true,
              example = "2",
              otherNames = "a: width is twice the semi-axis")
          double width,
      @Option(
              help = "the full extent along the imaginary axis",
              positive = true,
              example = "1",
              otherNames = "b: height is twice the semi-axis")
          double height) {}

  record Radius(
      @Option(help = "the radius", defaultValue = "1", positive = true, otherNames = "r")
          double radius) {}

  record Opening(
      @Option(help = "the opening in degrees, below 360", positive = true, example = "270")
          double angle,
      @Option(help = "the radius", defaultValue = "1", positive = true, otherNames = "r")
          double radius) {}

  /** The {@code regular-polygon} shape. */
  public static final class RegularPolygon extends BuiltIn<Sides, Shape>
      implements ShapeProvider<Sides> {
    public RegularPolygon() {
      super(
          "regular-polygon",
          "A regular polygon about 0, with a vertex on the positive real axis",
          Sides.class,
          o -> Elementary.regularPolygon(o.sides, o.radius));
    }
  }

  /** The {@code rectangle} shape. */
  public static final class Rectangle extends BuiltIn<Extents, Shape>
      implements ShapeProvider<Extents> {
    public Rectangle() {
      super(
          "rectangle",
          "A rectangle about 0",
          Extents.class,
          o -> Elementary.rectangle(o.width, o.height));
    }
  }

  /** The {@code ellipse} shape. */
  public static final class Ellipse extends BuiltIn<Extents, Shape>
      implements ShapeProvider<Extents> {
    public Ellipse() {
      super(
          "ellipse",
          "An ellipse about 0",
          Extents.class,
          o -> Elementary.ellipse(o.width, o.height));
    }
  }

  /** The {@code disc} shape. */
  public static final class Disc extends BuiltIn<Radius, Shape> implements ShapeProvider<Radius> {
    public Disc() {
      super(
          "disc",
          "A disc about 0",
          Radius.class,
          o -> Elementary.ellipse(2 * o.radius, 2 * o.radius));
    }
  }

  /** The {@code sector} shape. */
  public static final class Sector extends BuiltIn<Opening, Shape>
      implements ShapeProvider<Opening> {
    public Sector() {
      super(
          "sector",
          "A sector with its apex at 0, halved by the positive real axis",
          Opening.class,
          o -> Elementary.sector(o.angle, o.radius));
    }
  }
}
