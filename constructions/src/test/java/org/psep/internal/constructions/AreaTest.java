package org.psep.internal.constructions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.psep.internal.constructions.Laws.GROSS;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psep.Distributions;
import org.psep.model.Distribution;
import org.psep.model.Estimate;
import org.psep.model.PiecewiseQuantile;

class AreaTest {
  static LongStream seeds() {
    return Laws.seeds(6);
  }

  private static Estimate area(Distribution mu) {
    return Laws.exact(mu, GROSS).area().orElseThrow();
  }

  /** The map is −z + c·z², whose image has the area π(1 + 2c²). */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.2})
  void aPolynomialMapHasItsArea(double c) {
    Estimate area = area(Laws.law("formula", "quantile", "-cos(pi*u)+" + c + "*cos(2*pi*u)"));
    assertThat(area.value()).isCloseTo(Math.PI * (1 + 2 * c * c), within(area.error()));
    assertThat(area.error()).isLessThan(1e-10);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theDoubleIntegralAgreesWithTheClosedFormsHeights(long seed) {
    PiecewiseQuantile q = Laws.withoutGaps(Laws.pieces(new SplittableRandom(seed)));
    Estimate closed = area(q);
    Estimate integrated = area(Laws.asMixture(q));
    assertThat(integrated.value())
        .as(Laws.describe(q, GROSS))
        .isCloseTo(closed.value(), within(closed.error() + integrated.error()));
    assertThat(integrated.error()).as(Laws.describe(q, GROSS)).isLessThan(1e-8 * closed.value());
  }

  /** The tail is a strip of half-width π(1 − x)/2β, and the bulk adds a share of O(ln β/β). */
  @Test
  void aTailWhoseLogMassesAreRoundedHasItsArea() {
    Estimate area = area(Laws.law("beta", "alpha", 2, "beta", 1e9));
    assertThat(area.value()).isCloseTo(Math.PI / 2e9, within(area.error()));
    assertThat(area.error()).isLessThan(1e-4 * area.value());
  }

  @Test
  void aDensityWithManyZerosHasTheLimitOfItsHistogramsAreas() {
    Distribution mu = Laws.law("formula", "density", "1+sin(200x)", "lower", 0, "upper", 1);
    assertThat(area(mu).value())
        .isCloseTo(
            Laws.domain(Laws.discretize(mu, "histogram", 20_000), GROSS).area(),
            withinPercentage(1e-3));
  }

  /** Far out, the exponential's domain is a strip of the half-width π/2. */
  @Test
  void aTailThatUnderflowsAddsItsStrip() {
    Estimate shorter = area(Laws.law("exponential", "within", new double[] {0, 60}));
    Estimate longer = area(Laws.law("exponential", "within", new double[] {0, 2060}));
    assertThat(longer.value() - shorter.value())
        .isCloseTo(2000 * Math.PI, within(shorter.error() + longer.error()));
    assertThat(longer.error()).isLessThan(1e-8 * longer.value());
  }

  /** Mirroring keeps an area. The atom far out is as heavy as the last units of the tail. */
  @Test
  void anAtomThatEndsALightTailCountsOnEitherSide() {
    Distribution mu =
        Distributions.mixture(
            List.of(
                Laws.law("exponential", "within", new double[] {0, 100}),
                Laws.law(
                    "discrete",
                    "values",
                    new double[] {0, 100},
                    "weights",
                    new double[] {1, 1e-43})),
            new double[] {1, 1});
    Estimate area = area(mu);
    Estimate mirrored = area(Distributions.affine(mu, -1, 0));
    assertThat(mirrored.value()).isCloseTo(area.value(), within(1e-8 * area.value()));
  }
}
