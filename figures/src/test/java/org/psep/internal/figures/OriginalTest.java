package org.psep.internal.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.psep.internal.testing.Parts;
import org.psep.model.PiecewiseQuantile;
import org.psep.model.Point;
import org.psep.shapes.Shapes;

class OriginalTest {
  private static final String LOPSIDED =
      "{type: exit, shape: {type: rectangle, width: 1, height: 6}, start: [0, 2.75]}";

  private static List<Point> points(double... xy) {
    return IntStream.range(0, xy.length / 2)
        .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
        .toList();
  }

  private static double area(double[] closed) {
    return IntStream.iterate(2, i -> i < closed.length, i -> i + 2)
        .mapToDouble(i -> (closed[i - 2] * closed[i + 1] - closed[i] * closed[i - 1]) / 2)
        .sum();
  }

  @Test
  void steinerAddsUpTheSectionsOfACAndJumpsAtItsVerticalSides() {
    List<Point> c = points(0, 0, 3, 0, 3, 1, 1, 1, 1, 2, 2, 2, 2, 4, 0, 4);
    assertThat(points(Steiner.of(Shapes.polygon(c).boundary(1e-3), 10)))
        .isEqualTo(
            points(
                0, 10, 0, 8, 1, 8, 1, 8.5, 2, 8.5, 2, 9.5, 3, 9.5, 3, 10, 3, 10.5, 2, 10.5, 2, 11.5,
                1, 11.5, 1, 12, 0, 12, 0, 10));
  }

  @Test
  void steinerMakesATurnedEllipseAnUprightOneOfTheSameArea() {
    double halfWidth = Math.hypot(2 * Math.cos(Math.PI / 6), Math.sin(Math.PI / 6));
    assertThat(points(Steiner.of(Shapes.ellipse(4, 2).rotated(30).boundary(1e-6), 0)))
        .allSatisfy(
            p ->
                assertThat(Math.hypot(p.x() / halfWidth, p.y() * halfWidth / 2))
                    .isCloseTo(1, within(1e-5)));
  }

  @Test
  void steinerKeepsTheAreaOfRandomStars() {
    Random random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      org.psep.model.Shape star =
          Shapes.polygon(
              IntStream.range(0, 30)
                  .mapToObj(
                      k -> {
                        double r = random.nextDouble(0.1, 1);
                        return new Point(
                            r * Math.cos(k * Math.PI / 15), r * Math.sin(k * Math.PI / 15));
                      })
                  .toList());
      assertThat(area(Steiner.of(star.boundary(1e-3), 2))).isCloseTo(star.area(), within(1e-13));
    }
  }

  private static Boundary exact(String construction) {
    return new Boundary(Parts.exact(LOPSIDED, construction), Parts.mu(LOPSIDED));
  }

  private static String svg(Boundary domain, Optional<Boundary> exact) {
    return new Drawing(domain, exact, Optional.empty(), Optional.empty(), List.of())
        .scene(FigureOptions.of(Map.of()), warning -> {})
        .svg();
  }

  @Test
  void theShapeIsMovedOntoTheStartAndAllOfItIsFramedWithSteiners() {
    Sketch sketch =
        Sketch.of(
            exact(Parts.GROSS),
            Optional.empty(),
            new Window(-1, 1, -1, 1),
            FigureOptions.of(Map.of()),
            warning -> {});
    assertThat(points(sketch.original().shape()))
        .hasSameElementsAs(points(-0.5, -5.75, 0.5, -5.75, 0.5, 0.25, -0.5, 0.25));
    assertThat(sketch.window().bottom()).isLessThan(-5.75);
    assertThat(sketch.window().top()).isGreaterThan(3);
  }

  @Test
  void onlyGrossesExactDomainIsCalledTheBrownianSymmetrization() {
    Boundary gross = exact(Parts.GROSS);
    assertThat(svg(gross, Optional.empty()))
        .contains("Brownian symmetrization", "Steiner", ">shape<");
    PiecewiseQuantile q = Parts.discretize(LOPSIDED, "cdf-grid", 8);
    assertThat(
            List.of(
                svg(exact(Parts.UPWARD), Optional.empty()),
                svg(new Boundary(Parts.domain(q, Parts.GROSS), q), Optional.of(gross))))
        .allSatisfy(
            svg -> assertThat(svg).contains("Steiner", ">shape<").doesNotContain("Brownian"));
  }
}
