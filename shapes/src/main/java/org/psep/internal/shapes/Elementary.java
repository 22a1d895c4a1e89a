package org.psep.internal.shapes;

import java.util.List;
import java.util.stream.IntStream;
import org.psep.model.Arc;
import org.psep.model.Point;
import org.psep.model.Shape;

/** The shapes that a few lengths and angles define. Their providers have checked those. */
final class Elementary {
  private Elementary() {}

  /** Part of an ellipse about 0 with the semi-axes a and b, between two angles in degrees. */
  private record EllipticArc(double a, double b, double from, double to) implements Arc {
    @Override
    public Point at(double t) {
      Point unit = direction(from + t * (to - from));
      return new Point(a * unit.x(), b * unit.y());
    }

    @Override
    public Point velocity(double t) {
      Point unit = direction(from + t * (to - from));
      double rate = Math.toRadians(to - from);
      return new Point(-rate * a * unit.y(), rate * b * unit.x());
    }
  }

  /** The unit vector at an angle in degrees, with the symmetries of the axes kept exactly. */
  private static Point direction(double degrees) {
    long quarters = Math.round(degrees / 90);
    double rest = Math.toRadians(degrees - 90.0 * quarters);
    double cos = Math.cos(rest);
    double sin = Math.sin(rest);
    return switch (Math.floorMod(quarters, 4)) {
      case 0 -> new Point(cos, sin);
      case 1 -> new Point(0 - sin, cos);
      case 2 -> new Point(-cos, 0 - sin);
      default -> new Point(sin, -cos);
    };
  }

  static Shape regularPolygon(int sides, double radius) {
    return Shape.polygon(
        IntStream.range(0, sides)
            .mapToObj(k -> direction(360.0 * (2 * k > sides ? k - sides : k) / sides))
            .map(unit -> new Point(radius * unit.x(), radius * unit.y()))
            .toList());
  }

  static Shape rectangle(double width, double height) {
    double x = width / 2;
    double y = height / 2;
    return Shape.polygon(
        List.of(new Point(x, -y), new Point(x, y), new Point(-x, y), new Point(-x, -y)));
  }

  static Shape ellipse(double width, double height) {
    return Shape.of(
        List.of(
            new EllipticArc(width / 2, height / 2, 0, 180),
            new EllipticArc(width / 2, height / 2, -180, 0)));
  }

  static Shape sector(double degrees, double radius) {
    if (!(degrees < 360)) {
      throw new IllegalArgumentException(
          "the angle must be below 360, or the boundary touches itself. The whole is a disc");
    }
    Point apex = new Point(0, 0);
    Arc rim = new EllipticArc(radius, radius, -degrees / 2, degrees / 2);
    return Shape.of(List.of(new Arc.Side(apex, rim.at(0)), rim, new Arc.Side(rim.at(1), apex)));
  }
}
