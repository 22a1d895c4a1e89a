package org.psep.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.psep.Psep;
import org.psep.internal.testing.Parts;
import org.psep.model.Distribution;
import org.psep.model.Estimate;
import org.psep.model.ExactDomain;

/** Symmetric shapes come back as themselves even where Brownian motion all but never goes. */
class LightPlacesTest {
  private static final Psep PSEP = Psep.create();

  private static void comesBack(
      Distribution mu, DoubleUnaryOperator top, double tolerance, double... xs) {
    ExactDomain domain = PSEP.exactDomain(mu, PSEP.gross());
    for (double x : xs) {
      Estimate height = domain.height(x);
      assertThat(height.value())
          .as("y(%s)", x)
          .isCloseTo(top.applyAsDouble(x), within(Math.min(tolerance, height.error())));
      assertThat(height.error()).as("the error at %s", x).isLessThan(1000 * tolerance);
    }
  }

  private static Distribution polygon(String vertices) {
    return Parts.mu("{type: exit, shape: {type: polygon, vertices: " + vertices + "}}");
  }

  /** Between the two sides' atoms lies a mass of 1e-34. */
  @Test
  void aTallRectangleHasItsHeight() {
    comesBack(Shapes.exit(Shapes.rectangle(1, 50)), x -> 25, 5e-9, -0.49, 0, 0.3);
  }

  @Test
  @Tag("long")
  void aTallEllipseHasItsHeight() {
    comesBack(
        Shapes.exit(Shapes.ellipse(1, 50)),
        x -> 25 * Math.sqrt(1 - 4 * x * x),
        5e-8,
        -0.495,
        0,
        0.12);
  }

  @Test
  void aTallRhombusHasItsHeight() {
    comesBack(
        polygon("[[-0.02, 0], [0, -1], [0.02, 0], [0, 1]]"),
        x -> 1 - 50 * Math.abs(x),
        1e-10,
        -0.012,
        1e-5,
        0.0048);
  }

  /** Within 0.02 of the apex the masses underflow. */
  @Test
  void aThinRhombusIsRightUpToItsTips() {
    comesBack(
        polygon("[[-1, 0], [0, -0.01], [1, 0], [0, 0.01]]"),
        x -> 0.01 * (1 - Math.abs(x)),
        1e-10,
        -0.995,
        0.3,
        0.999);
  }

  /** The wedge at (0, 0) is a quarter as long as its lower side. x² − y² is harmonic. */
  @Test
  void aWedgeWithUnequalSidesGivesOneVarianceInBothDirections() {
    String law =
        "{type: exit, start: [%s], shape: {type: polygon, rotate: %s, vertices: [[0, 0], [4, 0],"
            + " [4, 2], [1, 2], [1, 0.01]]}}";
    assertThat(Parts.mu(law.formatted("1.5, 0.5", 0)).variance())
        .isCloseTo(Parts.mu(law.formatted("-0.5, 1.5", 90)).variance(), within(1e-12));
  }

  /** Its points are rounded to 1e-10, which halving panels cannot mend. */
  @Test
  void aFarEllipseIsAsGoodAsItsRounding() {
    comesBack(
        Shapes.exit(Shapes.ellipse(2, 1).shifted(0, 1e6)),
        x -> Math.sqrt(1 - x * x) / 2,
        1e-9,
        -0.9,
        0.2);
  }

  /**
   * The two sides of the slit are all but one, so the system barely tells their masses apart, and
   * states an error of 2e-11.
   */
  @Test
  void aSectorNearAFullTurnIsSolvedAndKeepsItsVariance() {
    String law = "{type: exit, start: [%s], shape: {type: sector, angle: 359.999, rotate: %s}}";
    assertThat(Parts.mu(law.formatted("0.4, 0", 0)).variance())
        .isCloseTo(Parts.mu(law.formatted("0, 0.4", 90)).variance(), within(2e-11));
  }
}
