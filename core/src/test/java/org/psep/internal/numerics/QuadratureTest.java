package org.psep.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class QuadratureTest {

  private static final double INF = Double.POSITIVE_INFINITY;

  private static Quadrature.Result of(DoubleUnaryOperator f, double a, double b) {
    Quadrature sum = new Quadrature((end, offset) -> f.applyAsDouble(end + offset), 1e-12, 0);
    sum.add(a, b, 1);
    return sum.result();
  }

  private static void gives(double exact, Quadrature.Result result) {
    assertThat(result.value()).isCloseTo(exact, within(1e-12 * Math.abs(exact)));
    assertThat(result.error()).isLessThan(1e-11 * result.size());
  }

  @Test
  void smoothSingularAndKinkedIntegrandsGetTwelveDigits() {
    gives(Math.E - 1, of(Math::exp, 0, 1));
    gives(-1, of(Math::log, 0, 1));
    gives(4.0 / 3, of(x -> Math.pow(x, -0.25), 0, 1));
    gives(0.29, of(x -> Math.abs(x - 0.3), 0, 1));
    gives(Math.sin(200) / 200 + 1, of(x -> 1 + Math.cos(200 * x), 0, 1));
  }

  @Test
  void lightAndHeavyTailsGetTwelveDigits() {
    gives(Math.sqrt(Math.PI) / 2, of(x -> Math.exp(-x * x), -INF, 0));
    gives(Math.PI / 2, of(x -> 1 / (1 + x * x), 0, INF));
    gives(4, of(x -> Math.pow(x, -1.25), 1, INF));
  }

  @Test
  void anOffsetResolvesASingularEndAwayFromZero() {
    Quadrature sum = new Quadrature((end, offset) -> Math.log((1 - end) - offset), 1e-12, 0);
    sum.add(0, 1, 0);
    gives(-1, sum.result());
  }

  @Test
  void aDivergentIntegralHasALargeError() {
    assertThat(of(x -> 1 / x, 1, INF).error()).isGreaterThan(1);
  }

  @Test
  void theRuleThatWasReachedIntegratesASimilarFunction() {
    Quadrature sum = new Quadrature((end, offset) -> Math.exp(-(end + offset)), 1e-12, 0);
    sum.add(0, 1, 0);
    sum.add(1, INF, 1);
    double[] moment = {0};
    sum.rule((x, weight) -> moment[0] += weight * (x * Math.exp(-x)));
    assertThat(moment[0]).isCloseTo(1, within(1e-10));
  }

  /** The widths are dense enough that at some of them two levels agree by accident. */
  @Test
  void theErrorCoversANarrowFeatureAtTheEndOfALongSegment() {
    for (double width = 1e-9; width < 1e-7; width *= 1.0005) {
      double w = width;
      Quadrature.Result result = of(x -> 1 + Math.exp(-Math.pow(x / w, 2)), 0, 1);
      double exact = 1 + w * Math.sqrt(Math.PI) / 2;
      assertThat(result.value()).as("width %s", w).isCloseTo(exact, within(result.error() + 2e-15));
    }
  }
}
