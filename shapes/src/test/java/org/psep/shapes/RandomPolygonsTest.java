package org.psep.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.psep.Psep;
import org.psep.model.Distribution;
import org.psep.model.ExactDomain;
import org.psep.model.Point;
import org.psep.model.Shape;

class RandomPolygonsTest {
  private static final Psep PSEP = Psep.create();

  static LongStream seeds() {
    return LongStream.range(0, 2L * Integer.getInteger("psep.tries", 1));
  }

  /** A star about 0, often with re-entrant corners, that holds the disc of radius 0.15. */
  private static Shape star(SplittableRandom random) {
    int count = random.nextInt(5, 9);
    List<Point> vertices = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      double angle = 2 * Math.PI * (k + random.nextDouble(0.6)) / count;
      double radius = random.nextDouble(0.4, 1.5);
      vertices.add(new Point(radius * Math.cos(angle), radius * Math.sin(angle)));
    }
    return Shapes.polygon(vertices);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theMeanIsTheStartTheVarianceIgnoresRotationAndTheAreaDoesNotGrow(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Shape shape = star(random);
    double x = random.nextDouble(-0.15, 0.15);
    Distribution mu = Shapes.exit(shape, new Point(x, 0));
    assertThat(mu.integral(mu::survival, -2, 2).value() - 2).isCloseTo(x, within(1e-12));

    double angle = random.nextDouble(2 * Math.PI);
    Distribution turned =
        Shapes.exit(
            shape.rotated(Math.toDegrees(angle)),
            new Point(x * Math.cos(angle), x * Math.sin(angle)));
    assertThat(turned.variance()).isCloseTo(mu.variance(), within(1e-12));

    assertThat(PSEP.exactDomain(mu, PSEP.gross()).area().orElseThrow().value() / shape.area())
        .isBetween(0.0, 1.0);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aSymmetricShapeThatMeetsVerticalLinesInIntervalsComesBackAsItself(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int count = random.nextInt(3, 6);
    List<Point> top = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      boolean pointed = (k == 0 || k == count - 1) && random.nextBoolean();
      top.add(new Point(k + random.nextDouble(0.6), pointed ? 0 : random.nextDouble(0.4, 1.5)));
    }
    List<Point> vertices = new ArrayList<>(top);
    top.forEach(p -> vertices.add(count, new Point(p.x(), -p.y())));
    Point start = new Point(random.nextDouble(0.8, count - 1.2), 0);
    ExactDomain domain =
        PSEP.exactDomain(Shapes.exit(Shapes.polygon(vertices), start), PSEP.gross());
    for (int k = 1; k < count; k++) {
      Point a = top.get(k - 1);
      Point b = top.get(k);
      double share = random.nextDouble(0.05, 0.95);
      assertThat(domain.height(a.x() + share * (b.x() - a.x())).value())
          .isCloseTo(a.y() + share * (b.y() - a.y()), within(1e-10));
    }
  }
}
