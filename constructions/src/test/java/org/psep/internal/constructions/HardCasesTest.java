package org.psep.internal.constructions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.psep.internal.constructions.Laws.GROSS;
import static org.psep.internal.constructions.Laws.UPWARD;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psep.internal.options.Notes;
import org.psep.internal.testing.Parts;
import org.psep.model.Curve;
import org.psep.model.Distribution;
import org.psep.model.Domain;
import org.psep.model.Estimate;
import org.psep.model.PiecewiseQuantile;
import org.psep.model.Point;
import org.psep.model.Region;
import org.psep.model.Slit;
import org.psep.spi.Construction;

/**
 * Laws on which rounded angles, or a search that stops early, would give a plausible wrong answer.
 */
class HardCasesTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 4, 8, 10, 30, 200})
  void theMedianOfAHistogramIsNoSlit(int n) {
    Curve floor =
        Laws.domain(Laws.discretize(Laws.law("arcsine"), "histogram", n), UPWARD)
            .outline(1e-4)
            .floor();
    assertThat(IntStream.range(0, floor.size()).mapToDouble(floor::y).min().orElseThrow())
        .isBetween(-1.0, 0.0);
  }

  @ParameterizedTest
  @CsvSource({"1e-20, 28.588666275825", "1e-200, 292.44548187242"})
  void aTipNearTheEndOfItsArcIsFound(double weight, double tip) {
    assertThat(Laws.exact(Laws.atoms(weight, 1, 1, 1), UPWARD).height(1).value())
        .isCloseTo(tip, within(1e-11));
    assertThat(Laws.exact(Laws.atoms(1, 1, 1, weight), UPWARD).height(2).value())
        .isCloseTo(tip, within(1e-11));
  }

  /** The integrand is 0 between the modes, so their distance is immaterial. Value by mpmath. */
  @ParameterizedTest
  @ValueSource(doubles = {60, 3000, -3000, 1e5})
  void aDistantModeHalfATurnAwayIsNotSteppedOver(double distance) {
    List<?> modes = List.of("normal", Map.of("type", "normal", "mean", distance));
    Estimate height = Laws.exact(Laws.law("mixture", "components", modes), UPWARD).height(0);
    assertThat(height.value()).isCloseTo(-0.597361650461657, within(height.error()));
    assertThat(height.error()).isLessThan(1e-11);
  }

  @Test
  void theOuterTipsOfANarrowBetaAreFound() {
    PiecewiseQuantile q =
        Laws.discretize(Laws.law("beta", "alpha", 100, "beta", 100), "cdf-grid", 10);
    List<Slit> slits = Laws.domain(q, UPWARD).slits();
    assertThat(List.of(slits.get(1).tip(), slits.get(8).tip()))
        .allSatisfy(tip -> assertThat(tip).isCloseTo(18.6904, within(5e-5)));
  }

  /** Near the seam the floor is (1/π) ln((u − a)(u + b)/u²), whose peak is (a + b)²/4ab. */
  @Test
  void aPeakBeyondALevelStretchIsFound() {
    assertThat(Laws.exact(Laws.atoms(1e-200, 1, 1e-100), UPWARD).height(1).value())
        .isCloseTo(Math.log(1e100 / 4) / Math.PI, within(1e-11));
  }

  /** Both jumps lie at half the mass m from the tip, whose height is then (2/π) ln(4/πm). */
  @Test
  void aLightAtomBetweenHeavyOnesHasItsTip() {
    assertThat(Laws.domain(Laws.atoms(1, 2e-100, 1), GROSS).slits().get(1).tip())
        .isCloseTo(2 / Math.PI * Math.log(4e100 / Math.PI), within(1e-11));
  }

  @Test
  void moreValleysThanCanBeResolvedAreReported() {
    Notes notes = new Notes();
    GROSS.domain(
        Laws.atoms(IntStream.range(0, 20_001).mapToDouble(i -> i % 2 == 0 ? 1 : 1e-30).toArray()),
        Laws.PSEP.transform("multipole", Map.of()),
        notes);
    assertThat(notes.warnings()).singleElement().asString().contains("no correct digit");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-14, 1e-30})
  void aLatticeIsNotCutNextToTheAtomThatIsAskedFor(double mean) {
    PiecewiseQuantile first =
        Laws.atoms(
            1,
            mean,
            Math.pow(mean, 2) / 2,
            Math.pow(mean, 3) / 6,
            Math.pow(mean, 4) / 24,
            Math.pow(mean, 5) / 120,
            Math.pow(mean, 6) / 720,
            Math.pow(mean, 7) / 5040);
    for (Construction construction : Laws.BOTH) {
      Estimate tip = Laws.exact(Laws.law("poisson", "mean", mean), construction).height(1);
      assertThat(Laws.floor(construction, tip.value()))
          .isCloseTo(Laws.oracle(first, construction).tip(1), within(tip.error()));
      assertThat(tip.error()).isLessThan(1e-10);
    }
  }

  @Test
  void theBoundaryKeepsItsHeightsWhenAValleyHasAnOrigin() {
    PiecewiseQuantile q =
        PiecewiseQuantile.builder().piece(0.3, 0, 1).piece(1e-40, 1, 2).piece(0.7, 2, 3).build();
    for (Construction construction : Laws.BOTH) {
      Curve boundary = Laws.domain(q, construction).boundaryAt(new double[] {-2.9, -0.4, 0.3, 2.5});
      for (int k = 0; k < boundary.size(); k++) {
        double floor = Laws.oracle(q, construction).over(boundary.x(k) < 1 ? 0 : 2, boundary.x(k));
        assertThat(boundary.y(k))
            .isCloseTo(construction == GROSS && k < 2 ? -floor : floor, within(1e-12));
      }
    }
  }

  @Test
  void argumentsWithoutAMeaningAreRefused() {
    Distribution uniform = Laws.law("uniform");
    PiecewiseQuantile q = Laws.discretize(uniform, "histogram", 3);
    for (Construction construction : Laws.BOTH) {
      Domain domain = Laws.domain(q, construction);
      for (Region region :
          List.of(domain, Laws.exact(uniform, construction), Laws.exact(q, construction))) {
        for (double bad : new double[] {-0.5, 1.5, Double.NaN}) {
          assertThatIllegalArgumentException()
              .isThrownBy(() -> region.pointAt(bad))
              .withMessageContaining("level");
        }
        assertThatIllegalArgumentException()
            .isThrownBy(() -> region.coefficients(-1))
            .withMessageContaining("negative");
        assertThatIllegalArgumentException()
            .isThrownBy(() -> region.outline(Double.NaN))
            .withMessageContaining("tolerance");
        assertThat(region.coefficients(0)).isEmpty();
      }
      assertThatIllegalArgumentException().isThrownBy(() -> domain.boundaryAt(new double[] {4}));
      assertThatIllegalArgumentException()
          .isThrownBy(() -> domain.distanceToBoundary(new Point(Double.NaN, 0)));
      assertThatIllegalArgumentException().isThrownBy(() -> construction.lay(q).valueAt(4));
    }
    assertThatIllegalArgumentException().isThrownBy(() -> q.quantile(Double.NaN));
    assertThat(q.quantile(-0.5)).isEqualTo(-1);
  }

  @Test
  void aPieceThatIsNearlyAnAtomIsDrawnToItsTip() {
    PiecewiseQuantile atom =
        PiecewiseQuantile.builder().piece(0.2, 0, 1).atom(0.3, 1).piece(0.5, 1.5, 4).build();
    PiecewiseQuantile narrow =
        PiecewiseQuantile.builder()
            .piece(0.2, 0, 1)
            .piece(0.3, 1, 1 + 1e-9)
            .piece(0.5, 1.5, 4)
            .build();
    for (Construction construction : Laws.BOTH) {
      Point tip = new Point(1, Laws.oracle(atom, construction).tip(1));
      assertThat(Laws.domain(narrow, construction).outline(1e-4).distanceToBoundary(tip))
          .isLessThan(3e-4);
      assertThat(
              Laws.exact(Laws.asMixture(narrow), construction)
                  .outline(1e-4)
                  .distanceToBoundary(tip))
          .isLessThan(3e-4);
    }
  }

  /** The height is from mpmath. */
  @Test
  void aNarrowModeBesideAHeavyTailHasAnHonestError() {
    Distribution mu =
        Laws.law(
            "mixture",
            "components",
            List.of(
                Laws.options("type", "normal", "mean", 1, "sd", 0.001),
                Laws.options("type", "normal", "mean", 300001, "sd", 0.001),
                Laws.options("type", "normal", "mean", -19998)),
            "weights",
            List.of(1e-12, 1, 1e-12));
    Estimate height = Laws.exact(mu, GROSS).height(1.005);
    assertThat(height.value()).isCloseTo(1577976.281318741, within(height.error()));
  }

  @Test
  void theLevelOfAGapHasNoPointEvenIfTheDensityDiesOutBeforeIt() {
    Distribution mu =
        Parts.mu(
            "{type: mixture, components: [{type: beta, alpha: 2, beta: 3}, {type: uniform, lower:"
                + " 2, upper: 3}]}");
    for (Construction construction : Laws.BOTH) {
      assertThat(Laws.exact(mu, construction).pointAt(0.5)).isEmpty();
    }
  }
}
