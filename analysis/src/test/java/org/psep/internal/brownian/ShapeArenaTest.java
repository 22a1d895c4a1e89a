package org.psep.internal.brownian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psep.internal.testing.Parts;
import org.psep.model.Exit;
import org.psep.model.Point;
import org.psep.model.Shape;

class ShapeArenaTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{type: regular-polygon, sides: 250}",
        "{type: sector, angle: 355, rotate: 20}",
        "{type: curve, r: 1 + 0.3*sin(16*t)}"
      })
  void aClearanceNeverCrossesTheBoundaryAndFallsShortByTheSlackAtMost(String yaml) {
    Shape shape = Parts.part(Shape.class, yaml);
    Arena.Probe probe = new ShapeArena(new Exit(shape, new Point(0.1, 0.1)), 1e-6).probe(0.15);
    double chords = 3e-6;
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      Point p = new Point(random.nextDouble(-1.3, 1.3), random.nextDouble(-1.3, 1.3));
      double distance = shape.distanceToBoundary(p);
      assertThat(probe.clearance(p.x(), p.y()))
          .isBetween(0.85 * distance - chords, distance + chords);
      assertThat(shape.distanceToBoundary(probe.foot(p.x(), p.y()))).isCloseTo(0, within(chords));
    }
  }
}
