package org.psep.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.psep.analysis.EigenvalueCases.PI2;
import static org.psep.analysis.EigenvalueCases.assertCovers;
import static org.psep.analysis.EigenvalueCases.estimate;
import static org.psep.analysis.EigenvalueCases.exact;
import static org.psep.analysis.EigenvalueCases.law;
import static org.psep.analysis.EigenvalueCases.measure;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psep.internal.options.Notes;
import org.psep.model.Distribution;
import org.psep.model.Estimate;
import org.psep.spi.Diagnostics;
import org.psep.spi.Measurement;

/** Laws whose lowest state lies beyond the place where the outline is cut. */
class EigenvalueTailsTest {
  private static Distribution withLight(Map<String, ?> bulk, Map<String, ?> light) {
    return law("mixture", "components", List.of(bulk, light), "weights", List.of(1, 1e-30));
  }

  /** λ, which must come with a warning and without a ground state. */
  private static Estimate inDoubt(Distribution mu) {
    Notes notes = new Notes();
    Measurement found = measure(exact(mu), 1e-4, notes);
    assertThat(notes.warnings()).singleElement().asString().contains("only, not");
    assertThat(found.fields()).isEmpty();
    return estimate(found, "eigenvalue");
  }

  /**
   * The tail is a periodic comb, whose aperture is that in which a harmonic function falls by 1 − p
   * per slit. The references are the bottom of its spectrum, by Galerkin's method on one aperture.
   */
  @ParameterizedTest
  @CsvSource({"0.5, 0.4794455", "0.9, 4.8384564", "0.99, 9.6451818"})
  void aGeometricLawHasTheValueOfItsPeriodicComb(double p, double reference) {
    Estimate found = inDoubt(law("geometric", "p", p));
    assertCovers(found, reference, 1e-6);
    assertThat(found.error()).isLessThan(0.01 * reference);
  }

  @Test
  void theRoomBeforeALightAndDistantComponentIsCovered() {
    // From 15 to 55 the tail falls by a factor under 2, so the domain holds a square of side 20.
    Estimate found =
        inDoubt(withLight(Map.of("type", "normal"), Map.of("type", "normal", "mean", 60)));
    assertThat(found.value() - found.error()).isLessThan(2 * PI2 / 400);
  }

  @Test
  void aRoomThatEndsIsNoHeavyTail() {
    Map<String, ?> atom =
        Map.of("type", "discrete", "values", List.of(2000), "weights", List.of(1));
    Estimate found = inDoubt(withLight(Map.of("type", "geometric", "p", 0.9), atom));
    // Up to the atom the domain lies in a strip, and beyond it is a narrow comb.
    assertThat(found.value() + found.error()).isGreaterThan(PI2 / 2000 / 2000);
    assertThat(found.value() - found.error()).isLessThan(2 * PI2 / 1000 / 1000);
  }

  @Test
  void aRateThatFallsAsSlowlyAsALogarithmStillReachesZero() {
    assertCovers(inDoubt(law("formula", "density", "exp(-x/log(3 + x))", "lower", 0)), 0, 0);
  }

  @Test
  void aHorizontalStripHasNoGroundStateButABulgeInItHas() {
    assertThat(measure(exact(law("hyperbolic-secant")), 1e-4, Diagnostics.NONE).fields()).isEmpty();
    assertThat(measure(exact(law("logistic")), 1e-4, Diagnostics.NONE).fields()).isNotEmpty();
  }
}
