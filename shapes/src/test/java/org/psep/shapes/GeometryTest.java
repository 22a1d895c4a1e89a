package org.psep.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psep.internal.testing.Parts;
import org.psep.model.Arc;
import org.psep.model.Point;
import org.psep.model.Shape;

class GeometryTest {
  private static Shape shape(String options) {
    return Parts.part(Shape.class, "{type: " + options + "}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "polygon, vertices: [[1,0],[2,0],[2,0],[2,2],[1,2],[0,2],[0,0],[1,0]]|4|4|4",
        "polygon, vertices: [[0,0],[0,1],[0.1,0.9],[0.7,0.3],[1,0]]|3|3|0.5",
        "regular-polygon, sides: 250|250|250|3.1412619304171847",
        "sector, angle: 180, radius: 2|2|1|6.283185307179586",
        "sector, angle: 270, scale: 2, rotate: 10, shift: [5, 5]|3|2|9.42477796076938",
        "curve, r: 1 + cos(t)|2|0|4.71238898038469",
        "curve, x: cos(t)^3, y: sin(t)^3|4|0|1.1780972450961724",
        "curve, r: 1 + 0.3*cos(5*t)|1|0|3.282964323001334",
        "curve, r: 1/(abs(cos(t)) + abs(sin(t))), rotate: 45|4|4|2",
        "curve, r: sqrt(1 - cos(t - 1))|2|0|3.141592653589793",
        "curve, x: cos(t), y: \"min(sin(t), 0)\"|2|1|1.5707963267948966"
      })
  void aShapeHasItsArcsSidesAndArea(String options, int arcs, int sides, double area) {
    Shape shape = shape(options);
    assertThat(shape.arcs()).hasSize(arcs).filteredOn(Arc.Side.class::isInstance).hasSize(sides);
    assertThat(shape.area()).isCloseTo(area, within(1e-14 * area));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 2.5, 4, 20})
  void aSuperellipseHasItsAreaThoughItsFormulaHasNoFiniteSpeed(double n) {
    String power = "^(2/" + n + ")";
    Shape shape =
        Shapes.curve("sign(cos(t))*abs(cos(t))" + power, "sign(sin(t))*abs(sin(t))" + power);
    assertThat(shape.area())
        .isCloseTo(4 * Math.pow(Gamma.value(1 + 1 / n), 2) / Gamma.value(1 + 2 / n), within(1e-13));
  }

  @Test
  void aNarrowBumpOfACurveIsNotMissed() {
    Shape shape = Shapes.curve("sqrt(1 + exp(-(10000*(t - 1))^2))");
    assertThat(shape.area()).isCloseTo(Math.PI + Math.sqrt(Math.PI) / 2e4, within(1e-13));
    assertThat(shape.contains(new Point(1.4 * Math.cos(1), 1.4 * Math.sin(1)))).isTrue();
  }

  @Test
  void scaleComesFirstThenRotateThenShift() {
    Shape shape =
        shape("polygon, vertices: [[0,0],[3,0],[0,6]], shift: [10, 0], rotate: 90, scale: 2");
    assertThat(shape.centroid().distanceTo(new Point(6, 2))).isLessThan(1e-14);
  }

  @Test
  void collinearVerticesDoNotCountTowardsTheLimit() {
    List<Point> vertices =
        IntStream.rangeClosed(0, 5000)
            .mapToObj(k -> k == 0 ? new Point(0, 1) : new Point(k * 0.1, k * 0.03))
            .toList();
    assertThat(Shapes.polygon(vertices).arcs()).hasSize(3);
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                Shapes.polygon(IntStream.range(0, 251).mapToObj(k -> new Point(k, k * k)).toList()))
        .withMessageContaining("251 vertices, more than the limit of 250");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "polygon, vertices: [[0,0],[1,1],[1,0],[0,1]]|at (0.5, 0.5), where the side from vertex 1"
            + " to vertex 2 meets the side from vertex 3 to vertex 4",
        "polygon, vertices: [[0,0],[1,0],[4,0],[4,2],[2,0],[0,2]]|at (2, 0), where the side from"
            + " vertex 2 to vertex 3 meets vertex 5",
        "polygon, vertices: [[0,0],[3,0],[2,0],[2,2]]|touches itself at (2, 0)",
        "polygon, vertices: [[0,0],[1,1],[3,3]]|no area",
        "polygon, vertices: []|no area",
        "polygon, vertices: [[0,0],[1,1,1],[3,0]]|vertex 2 must be two numbers",
        "polygon|give vertices or file",
        "regular-polygon, sides: 251|up to 250",
        "sector, angle: 360|below 360",
        "disc, shift: [1e17, 0]|no area",
        "disc, radius: 1e200|from 1e-100 to 1e100",
        "curve, r: 1 + t|not closed: there is a gap of 6.3 between (7.28319, 0) at t = 6.28319 and"
            + " (1, 0) at t = 0",
        "curve, r: cos(t)|touches itself",
        "curve, r: 1 + 1.0001*cos(t)|t = 3.12745 meets t = 3.15573",
        "curve, x: cos(t), y: sin(t)*cos(t)^2|at (0, 0), where t = 1.5708 meets t = 4.71239",
        "curve, r: 1/cos(t)|not bounded at t = 1.5708",
        "curve, r: sqrt(cos(2*t))|not finite at t = 0.785398",
        "curve, x: cos(t), y: 0|no area",
        "curve, x: cos(t)|give both x and y, or r alone"
      })
  void aBadShapeIsRefusedWithItsPlace(String options, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> shape(options))
        .withMessageContaining(message);
  }

  @Test
  void aPluginsArcsAreCheckedToo() {
    Point a = new Point(0, 0);
    Point b = new Point(1, 0);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Shape.polygon(List.of(a, b, new Point(Double.NaN, 1))))
        .withMessageContaining("at vertex 3 is not finite");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Shape.of(List.of(new Arc.Side(a, b), new Arc.Side(b, new Point(0, 1)))))
        .withMessageContaining("(0, 1) at t = 1 of arc 2");
  }

  @Test
  void distanceAndInsideAreExactOnBothSidesOfACircle() {
    SplittableRandom random = new SplittableRandom(1);
    for (Shape disc : List.of(Shapes.disc(1).rotated(20), Shapes.curve("sin(t)", "cos(t)"))) {
      assertThat(disc.distanceToBoundary(new Point(0, 0))).isCloseTo(1, within(1e-15));
      for (int k = 0; k < 2000; k++) {
        double gap = (k % 2 == 0 ? 1 : -1) * Math.pow(10, -random.nextDouble(13));
        double angle = k % 5 == 0 ? k * Math.PI / 2 : random.nextDouble(7);
        Point p = new Point((1 + gap) * Math.cos(angle), (1 + gap) * Math.sin(angle));
        assertThat(disc.contains(p)).as("%s", p).isEqualTo(gap < 0);
        assertThat(disc.distanceToBoundary(p)).isCloseTo(Math.abs(gap), within(3e-15));
      }
    }
  }

  @Test
  void insideFollowsAnAstroidIntoItsCusps() {
    Shape astroid = Shapes.curve("cos(t)^3", "sin(t)^3");
    for (double t = 1e-3; t < 1.5; t *= 2) {
      double x = Math.pow(Math.cos(t), 3);
      double y = Math.pow(Math.sin(t), 3);
      assertThat(astroid.contains(new Point(x, 0.99 * y))).isTrue();
      assertThat(astroid.contains(new Point(-x, 1.01 * y))).isFalse();
      assertThat(astroid.distanceToBoundary(new Point(x, y))).isLessThan(2e-15);
    }
  }
}
