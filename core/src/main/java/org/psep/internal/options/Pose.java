package org.psep.internal.options;

import java.util.List;
import java.util.Optional;
import org.psep.model.Point;
import org.psep.model.Shape;
import org.psep.spi.Option;

/** The options that every shape takes, in the order in which they apply. */
public record Pose(
    @Option(help = "enlarge about 0 by this factor", defaultValue = "1", positive = true)
        double scale,
    @Option(
            help = "turn anticlockwise about 0 by so many degrees",
            defaultValue = "0",
            otherNames = {"rotation", "turn"})
        double rotate,
    @Option(
            help = "move by [x, y]",
            otherNames = {"translate", "center", "centre"})
        Optional<List<Double>> shift) {

  public Pose {
    shift.ifPresent(pair -> point("shift", pair));
  }

  /** The point that an option gives as [x, y]. */
  public static Point point(String name, List<Double> pair) {
    if (pair.size() != 2) {
      throw new IllegalArgumentException(
          name + " must be two numbers [x, y], but has " + pair.size());
    }
    return new Point(pair.get(0), pair.get(1));
  }

  Shape applyTo(Shape shape) {
    Shape turned = shape.scaled(scale).rotated(rotate);
    Shape moved = shift.map(by -> turned.shifted(by.get(0), by.get(1))).orElse(turned);
    // Checked again, since a far shift can round a small shape away.
    return moved.equals(shape) ? shape : Shape.of(moved.arcs());
  }
}
