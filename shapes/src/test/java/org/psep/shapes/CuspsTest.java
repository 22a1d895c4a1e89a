package org.psep.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.psep.Psep;
import org.psep.internal.testing.Parts;
import org.psep.model.Estimate;
import org.psep.model.ExactDomain;

/** Each shape is its own symmetrization, and the stated errors cover what its tips lose. */
class CuspsTest {
  private static final Psep PSEP = Psep.create();

  private static ExactDomain symmetrized(String shape) {
    return PSEP.exactDomain(Parts.mu("{type: exit, shape: " + shape + "}"), PSEP.gross());
  }

  private static void covers(String what, Estimate estimate, double truth, double mostError) {
    assertThat(estimate.value()).as(what).isCloseTo(truth, within(estimate.error()));
    assertThat(estimate.error()).as("the error of %s", what).isLessThan(mostError);
  }

  private static void hasHeights(
      ExactDomain domain, DoubleUnaryOperator top, double mostError, double... xs) {
    for (double x : xs) {
      covers("y(" + x + ")", domain.height(x), top.applyAsDouble(x), mostError);
    }
  }

  @Test
  void theAstroidIsRoughOnlyAtItsCusps() {
    ExactDomain domain = symmetrized("{type: curve, x: 'cos(t)^3', y: 'sin(t)^3'}");
    DoubleUnaryOperator top = x -> Math.pow(1 - Math.cbrt(x * x), 1.5);
    hasHeights(domain, top, 0.1, 0, 1e-4, -1e-3, 0.98, -0.999);
    hasHeights(domain, top, 1e-8, -0.3, 0.7);
    covers("the area", domain.area().orElseThrow(), 3 * Math.PI / 8, 1e-3);
  }

  @Test
  void aTeardropIsRoughOnlyAtItsCusp() {
    ExactDomain domain = symmetrized("{type: curve, x: 'cos(t)', y: 'sin(t)*sin(t/2)^2'}");
    DoubleUnaryOperator top = x -> Math.sqrt(1 - x * x) * (1 - x) / 2;
    hasHeights(domain, top, 1e-2, 0.98, 0.995, 0.9999);
    hasHeights(domain, top, 1e-10, -0.99, 0, 0.5);
    covers("the area", domain.area().orElseThrow(), Math.PI / 2, 1e-4);
  }

  /** Its ends are rounded to 1e-7 of its size, and its boundary is vertical there. */
  @Test
  void aTinyEllipseCountsTheRoundingOfItsEnds() {
    hasHeights(
        symmetrized("{type: ellipse, width: 2, height: 1, scale: 1e-9, shift: [1, 0]}"),
        x -> Math.sqrt(1e-18 - (x - 1) * (x - 1)) / 2,
        1e-12,
        1 - 0.99999e-9,
        1 + 0.999e-9,
        1 + 0.99999e-9);
  }

  @Test
  void aDiscKeepsItsAccuracyBesideItsEnds() {
    hasHeights(symmetrized("{type: disc}"), x -> Math.sqrt((1 - x) * (1 + x)), 1e-11, 1 - 2e-8);
  }
}
