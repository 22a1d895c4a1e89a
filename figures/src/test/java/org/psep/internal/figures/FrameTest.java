package org.psep.internal.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psep.internal.metrics.Landmarks;
import org.psep.internal.testing.Parts;
import org.psep.model.Curve;
import org.psep.model.Outline;
import org.psep.model.Point;

class FrameTest {
  private static final String SECANT = "hyperbolic-secant";

  private final List<String> warnings = new ArrayList<>();

  private static FigureOptions options(Double... window) {
    return new FigureOptions(
        Optional.empty(),
        110,
        Optional.empty(),
        200,
        Optional.of(List.of(window)).filter(w -> !w.isEmpty()),
        false,
        true,
        true,
        7.5);
  }

  private static Boundary boundary(String mu, String construction) {
    return new Boundary(Parts.exact(mu, construction), Parts.mu(mu));
  }

  private Sketch sketch(String mu, String construction, Double... window) {
    Boundary boundary = boundary(mu, construction);
    Window framing =
        Window.framing(
            List.of(Parts.mu(mu)),
            Landmarks.of(boundary.region()).finitePoints(),
            List.of(boundary.outline()));
    return Sketch.of(boundary, Optional.of(boundary), framing, options(window), warnings::add);
  }

  private static List<Point> points(double[] xy) {
    return IntStream.range(0, xy.length / 2)
        .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
        .toList();
  }

  private static Side side(Shape shape) {
    return shape.ownFloor() != null ? shape.ownFloor() : shape.ceiling();
  }

  @Test
  void aCeilingThatIsNoMirrorOfTheFloorIsFramedToo() {
    // The ceiling has no summit between its ends, and the points given lie on the floor.
    double[] x = {0, 0.25, 0.75, 1};
    Outline outline =
        Outline.between(
            Curve.of(x, new double[] {0, -0.1, -0.1, 1}),
            Curve.of(x, new double[] {0, 0.7, 0.9, 1}));
    Window window =
        Window.framing(
            List.of(Parts.mu("{type: beta, alpha: 1, beta: 1}")),
            List.of(new Point(0.25, -0.1), new Point(0.75, -0.1)),
            List.of(outline));
    assertThat(window.top()).isGreaterThan(0.9);
    assertThat(window.bottom()).isLessThan(-0.1);
  }

  @Test
  void theSecantsStripRunsOnToBothSidesOfTheFrame() {
    Sketch sketch = sketch(SECANT, Parts.GROSS, -60.0, 60.0, -3.0, 3.0);
    for (Shape shape : List.of(sketch.domain(), sketch.exact())) {
      assertThat(shape.spans(sketch.window())).isTrue();
      assertThat(points(side(shape).shape()))
          .allSatisfy(p -> assertThat(p.y()).isCloseTo(1, within(1e-5)));
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void theSecantsParabolaRunsOnWithoutAWall() {
    Sketch sketch = sketch(SECANT, Parts.UPWARD, -60.0, 60.0, -10.0, 2000.0);
    assertThat(sketch.domain().spans(sketch.window())).isTrue();
    assertThat(points(side(sketch.domain()).shape()))
        .allSatisfy(p -> assertThat(p.y()).isCloseTo((p.x() * p.x() - 1) / 2, within(1e-3)));
  }

  @ParameterizedTest
  @CsvSource({"gross, 1", "gross, -1", "boudabra-markowsky, 1", "boudabra-markowsky, -1"})
  void aLatticesSlitsRunOnToTheFrame(String construction, int sign) {
    String mu = "{type: poisson, mean: 3, affine: {scale: " + sign + "}}";
    Side side = side(sketch(mu, construction, -60.5, 60.5, -9.0, 9.0).domain());
    assertThat(points(side.tips()).stream().map(p -> (int) (sign * p.x())))
        .containsExactlyInAnyOrderElementsOf(IntStream.rangeClosed(1, 60).boxed().toList());
    assertThat(points(side.shape())).allMatch(p -> p.x() == 0 || Double.isInfinite(p.y()));
    assertThat(points(side.tips()))
        .filteredOn(p -> Math.abs(p.x()) % 10 == 0)
        .allSatisfy(
            p ->
                assertThat(p.y())
                    .isCloseTo(Parts.exact(mu, construction).height(p.x()).value(), within(1e-6)));
  }

  @Test
  void aBoundedSupportClosesAtItsEndsAndNotAtItsCuts() {
    String mu = "{type: normal, within: [-200, 200]}";
    assertThat(boundary(mu, Parts.GROSS).outline().ceiling().x(0)).isGreaterThan(-200);
    assertThat(points(side(sketch(mu, Parts.GROSS, -210.0, 210.0, -9.0, 9.0).domain()).shape()))
        .filteredOn(p -> p.y() == 0)
        .containsExactly(new Point(-200, 0), new Point(200, 0));
  }

  @Test
  void aSweepsWiderWindowGetsALongerTail() {
    Window wide = new Window(-90, 90, -45, 45);
    Sketch sketch = sketch(SECANT, Parts.GROSS);
    assertThat(sketch.exact().spans(wide)).isFalse();
    assertThat(
            sketch
                .reaching(wide, () -> Optional.of(boundary(SECANT, Parts.GROSS)), options())
                .exact()
                .spans(wide))
        .isTrue();
  }

  @Test
  void aTailBeyondTheReachOfDoublesIsLeftOpenWithAWarning() {
    Sketch sketch = sketch("{type: poisson, mean: 3}", Parts.GROSS, 0.0, 400.0, -9.0, 9.0);
    assertThat(sketch.domain().spans(sketch.window())).isFalse();
    assertThat(warnings).isNotEmpty().allMatch(warning -> warning.contains("the domain goes on"));
  }

  @Test
  void theFrameHoldsABoundedTop() {
    Window window =
        sketch("{type: formula, density: x^2, lower: -1, upper: 1}", Parts.GROSS).window();
    assertThat(window.top()).isGreaterThan(2.0433);
    assertThat(warnings).isEmpty();
  }

  @Test
  void theFrameHoldsTheFootOfAHeavyAtomsSlit() {
    String mu =
        "{type: mixture, components: [normal, {type: discrete, values: [0]}], weights: [1, 99]}";
    assertThat(sketch(mu, Parts.GROSS).window().top())
        .isGreaterThan(Parts.exact(mu, Parts.GROSS).height(1e-6).value());
  }

  @Test
  void aPeakTooHighForTheFrameIsNamed() {
    sketch(
        "{type: mixture, components: [{type: normal, mean: -12}, {type: normal, mean: 12}]}",
        Parts.GROSS);
    assertThat(warnings).singleElement().asString().contains("cuts off a peak");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{type: geometric, p: 0.99}",
        "{type: poisson, mean: 1e-6}",
        "{type: binomial, trials: 5, p: 0.9999}"
      })
  void theFrameHoldsATipThoughOneAtomHoldsTheBulk(String mu) {
    for (String construction : Parts.CONSTRUCTIONS) {
      Sketch sketch = sketch(mu, construction);
      Window w = sketch.window();
      assertThat(points(side(sketch.domain()).tips()))
          .anyMatch(
              p -> w.left() < p.x() && p.x() < w.right() && w.bottom() < p.y() && p.y() < w.top());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "5, 6, -1, 1, 1",
    "-1, 1, 3, 4, 1",
    "-0.1, 0.1, -0.1, 0.1, 1",
    "0.9, 1.1, -0.1, 0.1, 0"
  })
  void aWindowThatMissesTheCircleGetsAWarning(
      double left, double right, double bottom, double top, int count) {
    sketch("arcsine", Parts.GROSS, left, right, bottom, top);
    assertThat(warnings).hasSize(count).allMatch(warning -> warning.contains("figures.window"));
  }
}
