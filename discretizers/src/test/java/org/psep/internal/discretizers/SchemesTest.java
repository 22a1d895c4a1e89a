package org.psep.internal.discretizers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.psep.internal.testing.Parts.discretize;
import static org.psep.internal.testing.Parts.mu;
import static org.psep.internal.testing.Parts.part;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psep.internal.options.Notes;
import org.psep.internal.testing.Parts;
import org.psep.model.PiecewiseQuantile;
import org.psep.spi.Discretizer;

/** Where the schemes put their mass. Their errors are tested with the metrics that measure them. */
class SchemesTest {
  /** The density is 2x, so the cell (a, b] has mass b² − a² and mean ⅔(b³ − a³)/(b² − a²). */
  private static final String RAMP = "{type: beta, alpha: 2, beta: 1}";

  @ParameterizedTest
  @ValueSource(strings = {"right", "midpoint", "mean"})
  void cdfGridPutsEachCellsMassAtItsPlacement(String placement) {
    PiecewiseQuantile q = discretize(RAMP, "{type: cdf-grid, placement: " + placement + "}", 7);
    assertThat(q.size()).isEqualTo(7);
    for (int k = 0; k < 7; k++) {
      double a = k / 7.0;
      double b = (k + 1) / 7.0;
      double x =
          switch (placement) {
            case "right" -> b;
            case "midpoint" -> (a + b) / 2;
            default -> 2 * (b * b * b - a * a * a) / (3 * (b * b - a * a));
          };
      assertThat(q.mass(k)).isCloseTo(b * b - a * a, within(1e-14));
      assertThat(List.of(q.left(k), q.right(k)))
          .allSatisfy(end -> assertThat(end).isCloseTo(x, within(1e-10)));
    }
  }

  @Test
  void histogramInterpolatesTheCdf() {
    PiecewiseQuantile q = discretize(RAMP, "histogram", 5);
    for (int k = 0; k < 5; k++) {
      assertThat(q.cdf((k + 0.5) / 5)).isCloseTo((k * k + (k + 1) * (k + 1)) / 50.0, within(1e-14));
    }
  }

  @Test
  void quantileGridHasEqualMassesAtTheirMeans() {
    PiecewiseQuantile q = discretize(RAMP, "quantile-grid", 6);
    for (int k = 0; k < 6; k++) {
      assertThat(q.mass(k)).isCloseTo(1 / 6.0, within(1e-14));
      assertThat(q.left(k))
          .isCloseTo(4 * (Math.pow((k + 1) / 6.0, 1.5) - Math.pow(k / 6.0, 1.5)), within(1e-10));
    }
  }

  /** Max, "Quantizing for minimum distortion" (1960), table I. */
  @Test
  void optimalFindsMaxsAtomsOfTheNormal() {
    assertThat(discretize("normal", "optimal", 4).atoms(-9, 9))
        .zipSatisfy(
            List.of(-1.510, -0.4528, 0.4528, 1.510),
            (atom, x) -> assertThat(atom.x()).isCloseTo(x, within(5e-4)));
  }

  @Test
  void truncationClampsEachTailOntoItsLevel() {
    PiecewiseQuantile q =
        discretize(
            "exponential",
            "{type: truncation, inner: histogram, about: 0, level: 3, tail: clamp}",
            50);
    assertThat(q.support().upper()).isEqualTo(3);
    assertThat(q.mass(Math.nextDown(3.0), 3)).isCloseTo(Math.exp(-3), within(1e-14));
  }

  @Test
  void schemesThatTakeMeansKeepTheMean() {
    for (String scheme : List.of("{type: cdf-grid, placement: mean}", "quantile-grid", "optimal")) {
      assertThat(discretize(Parts.ATOM_AND_GAP, scheme, 9).mean())
          .as(scheme)
          .isCloseTo((-1.5 + 2 / 7.0 + 0.25) / 3, within(1e-9));
    }
    assertThat(discretize("{type: pareto, shape: 1.5}", "quantile-grid", 50).mean())
        .isCloseTo(3, within(1e-9));
  }

  @Test
  void densityTaylorWeighsByTheLeftEndAndReportsItsDefect() {
    Notes notes = new Notes();
    PiecewiseQuantile q =
        part(Discretizer.class, "density-taylor")
            .discretize(mu("{type: beta, alpha: 2, beta: 1}"), 4, notes);
    assertThat(q.atoms(0, 1))
        .zipSatisfy(
            List.of(1, 2, 3),
            (atom, k) -> {
              assertThat(atom.x()).isEqualTo((k + 1) / 4.0);
              assertThat(atom.mass()).isCloseTo(k / 6.0, within(1e-15));
            });
    assertThat((Double) notes.values().get("massDefect")).isCloseTo(0.25, within(1e-15));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          normal                      | cdf-grid       | truncation
          exponential                 | histogram      | truncation
          arcsine                     | density-taylor | infinite at x = -1
          cantor                      | density-taylor | needs a density
          {type: student-t, dof: 1.5} | optimal        | finite variance
          """)
  void aSchemeThatDoesNotSuitSaysWhy(String distribution, String scheme, String message) {
    assertThatThrownBy(() -> discretize(distribution, scheme, 10)).hasMessageContaining(message);
  }
}
