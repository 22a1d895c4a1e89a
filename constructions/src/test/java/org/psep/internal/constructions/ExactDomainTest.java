package org.psep.internal.constructions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.psep.internal.testing.Parts.BETA;
import static org.psep.internal.testing.Parts.CONSTRUCTIONS;
import static org.psep.internal.testing.Parts.GAP;
import static org.psep.internal.testing.Parts.GROSS;
import static org.psep.internal.testing.Parts.UPWARD;
import static org.psep.internal.testing.Parts.exact;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psep.internal.testing.Parts;
import org.psep.model.Curve;
import org.psep.model.Estimate;
import org.psep.model.ExactDomain;
import org.psep.model.Point;
import org.psep.model.Slit;

class ExactDomainTest {
  private static final double CATALAN = 0.915965594177219;

  private static void assertHeight(ExactDomain domain, double x, double y) {
    assertThat(domain.height(x).value())
        .as("y(%s)", x)
        .isCloseTo(y, within(1e-11 * Math.max(1, Math.abs(y))));
  }

  @ParameterizedTest
  @CsvFileSource(
      resources = {"/reference/exact-boundaries.csv", "/reference/hard-cases.csv"},
      numLinesToSkip = 1)
  void heightsMatchTheReferenceWithinTheirEstimate(
      String distribution, String construction, double x, double y) {
    ExactDomain domain = exact(distribution, construction);
    assertHeight(domain, x, y);
    assertThat(domain.height(x).error()).isLessThan(1e-10 * Math.max(1, Math.abs(y)));
    assertThat(domain.height(x).value())
        .isCloseTo(y, within(10 * domain.height(x).error() + 1e-13 * Math.abs(y)));
  }

  @Test
  void arcsineGivesTheUnitDisc() {
    ExactDomain disc = exact("arcsine", GROSS);
    DoubleStream.of(-1, -0.999999, -0.5, 0, 0.3, 0.99, 1)
        .forEach(x -> assertHeight(disc, x, Math.sqrt((1 - x) * (1 + x))));
    assertThat(disc.area().orElseThrow().value()).isCloseTo(Math.PI, within(1e-11));
    assertThat(disc.coefficients(3).stream().map(Point::x))
        .zipSatisfy(
            List.of(-1.0, 0.0, 0.0),
            (c, expected) -> assertThat(c).isCloseTo(expected, within(1e-11)));
  }

  @Test
  void uniformHasItsClosedForms() {
    ExactDomain gross = exact("uniform", GROSS);
    assertHeight(gross, 0, 8 * CATALAN / (Math.PI * Math.PI));
    assertThat(gross.area().orElseThrow().value()).isCloseTo(Parts.UNIFORM_AREA, within(1e-11));
    List<Point> c = gross.coefficients(256);
    IntStream.rangeClosed(1, 256)
        .forEach(
            k ->
                assertThat(c.get(k - 1).x())
                    .isCloseTo(k % 2 * -8 / Math.pow(Math.PI * k, 2), within(1e-11)));
    DoubleStream.of(-0.999, -0.4, 0, 0.9)
        .forEach(
            x ->
                assertHeight(
                    exact("uniform", UPWARD),
                    x,
                    -2 / Math.PI * Math.log(2 * Math.cos(Math.PI * x / 2))));
    assertThat(exact("uniform", UPWARD).area().orElseThrow().value()).isInfinite();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.7, -3, 12, -40, 600})
  void hyperbolicSecantGivesAStripAndAParabola(double x) {
    assertHeight(exact("hyperbolic-secant", GROSS), x, 1);
    assertHeight(exact("hyperbolic-secant", UPWARD), x, (x * x - 1) / 2);
  }

  @Test
  void threeAtomsHaveTheirTips() {
    String three = "{type: discrete, values: [-1, 0, 1], weights: [1, 2, 1]}";
    assertHeight(exact(three, GROSS), 0, 2 / Math.PI * Math.log(1 + Math.sqrt(2)));
    assertHeight(exact(three, UPWARD), 0, -Math.log(2) / Math.PI);
  }

  @Test
  void aDeepValleyIsNoGap() {
    assertThat(
            exact(
                    "{type: mixture, components: [{type: normal, mean: -10}, {type: normal, mean:"
                        + " 10}]}",
                    GROSS)
                .height(0)
                .value())
        .isCloseTo(123.336, within(5e-4));
  }

  @Test
  void gapInSupportLeavesAFullStrip() {
    assertThat(exact(GAP, GROSS).height(0.3).value()).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(exact(GAP, UPWARD).height(0.3).value()).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(exact(GAP, GROSS).outline(1e-3).contains(new Point(0.3, 1e9))).isTrue();
  }

  @Test
  void theTipOfAnAtomIsTheLimitOfTheHistogramsTips() {
    String mixed = "{type: mixture, components: [" + BETA + ", {type: discrete, values: [0.25]}]}";
    for (String construction : CONSTRUCTIONS) {
      assertThat(exact(mixed, construction).height(0.25).value())
          .isCloseTo(
              Parts.domain(Parts.discretize(mixed, "histogram", 20_000), construction)
                  .slits()
                  .get(0)
                  .tip(),
              within(1e-8));
    }
  }

  @ParameterizedTest
  @CsvSource({"1e-9, 0", "1e9, 0", "1, 1e6", "-2, 3"})
  void theDomainScalesWithTheDistribution(double scale, double shift) {
    for (String construction : CONSTRUCTIONS) {
      for (String moved :
          List.of(
              "{type: normal, affine: {scale: %s, shift: %s}}".formatted(scale, shift),
              "{type: normal, sd: %s, mean: %s}".formatted(Math.abs(scale), shift))) {
        Estimate height = exact(moved, construction).height(shift + 0.75 * scale);
        double expected = Math.abs(scale) * exact("normal", construction).height(0.75).value();
        // Doubles near the shift are an ulp apart, and the estimate must own to that.
        assertThat(height.value())
            .isCloseTo(expected, within(1e-11 * Math.abs(scale) + height.error()));
        assertThat(height.error()).isLessThan(1e-11 * Math.abs(scale) + 100 * Math.ulp(shift));
      }
    }
  }

  @Test
  void aFarLowerTailMirrorsTheUpperOne() {
    for (String construction : CONSTRUCTIONS) {
      assertHeight(
          exact("{type: normal, within: [-31, -30]}", construction),
          -30.5,
          exact("{type: normal, within: [30, 31]}", construction).height(30.5).value());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {type: formula, density: "x*(1-x)^4", lower: 0, upper: 1}        | {type: beta, alpha: 2, beta: 5}   | 0.95
          {type: formula, density: "(1-x)^2/sqrt(x)", lower: 0, upper: 1}  | {type: beta, alpha: 0.5, beta: 3} | 0.001
          {type: formula, density: "1/sqrt(1-x^2)", lower: -1, upper: 1}   | arcsine                           | 0.9
          {type: formula, density: "exp(-x^2/2)"}                          | normal                            | 7
          {type: formula, density: "exp(-abs(x))"}                         | laplace                           | 0.3
          {type: formula, density: "(3+x^2)^-2"}                           | {type: student-t, dof: 3}         | 20
          {type: formula, cdf: "1-exp(-x)", lower: 0}                      | exponential                       | 25
          {type: formula, quantile: "log(u/(1-u))"}                        | logistic                          | -4
          {type: formula, quantile: "-cos(pi*u)"}                          | arcsine                           | 0.3
          """)
  void aFormulaGivesTheDomainOfItsFamily(String formula, String family, double x) {
    CONSTRUCTIONS.forEach(
        construction ->
            assertHeight(
                exact(formula, construction), x, exact(family, construction).height(x).value()));
  }

  @Test
  void poissonsTipsAreThoseOfItsCutVersion() {
    for (String construction : CONSTRUCTIONS) {
      List<Slit> slits =
          Parts.domain(
                  Parts.discretize("{type: poisson, mean: 4, within: [0, 120]}", "cdf-grid", 1),
                  construction,
                  "log-sine")
              .slits();
      IntStream.of(1, 4, 40)
          .forEach(
              k ->
                  assertHeight(
                      exact("{type: poisson, mean: 4}", construction), k, slits.get(k).tip()));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{type: gamma, shape: 2, within: [0.5, 6], affine: {scale: -3, shift: 2}}",
        "{type: beta, alpha: 2, beta: 120}"
      })
  void theAreaIsTheLimitOfTheHistograms(String distribution) {
    assertThat(exact(distribution, GROSS).area().orElseThrow().value())
        .isCloseTo(
            Parts.domain(Parts.discretize(distribution, "histogram", 4000), GROSS).area(),
            withinPercentage(0.01));
  }

  @Test
  void aTraceStaysOnTheCircle() {
    Curve trace = exact("arcsine", GROSS).trace(1e-4);
    for (int i = 1; i < trace.size(); i++) {
      assertThat(Math.hypot(trace.x(i) + trace.x(i - 1), trace.y(i) + trace.y(i - 1)) / 2)
          .isCloseTo(1, within(1.5e-4));
    }
  }

  @Test
  void refusalsSayWhy() {
    assertThatThrownBy(() -> exact("cantor", GROSS))
        .hasMessageContainingAll("not smooth", "cdf-grid");
    assertThatThrownBy(() -> exact(BETA, GROSS).height(1.5)).hasMessageContaining("[0, 1]");
  }
}
