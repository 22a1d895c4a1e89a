package org.psep.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class PolylogTest {
  private static final double CATALAN = 0.915965594177219015;

  /** Cl₂(π/3), Gieseking's constant. */
  private static final double GIESEKING = 1.01494160640965363;

  @Test
  void clausenTakesItsKnownValuesAndIsOddAndPeriodic() {
    double[][] known = {
      {0, 0},
      {Math.PI / 3, GIESEKING},
      {Math.PI / 2, CATALAN},
      {2 * Math.PI / 3, 2 * GIESEKING / 3},
      {Math.PI, 0}
    };
    for (double[] pair : known) {
      assertThat(Polylog.clausen(pair[0])).isCloseTo(pair[1], within(1e-15));
      assertThat(Polylog.clausen(2 * Math.PI - pair[0])).isCloseTo(-pair[1], within(2e-15));
      assertThat(Polylog.clausen(-pair[0])).isCloseTo(-pair[1], within(1e-15));
    }
  }

  @Test
  void clausenObeysTheDuplicationFormulaAtEveryScale() {
    for (double x = 1e-6; x < 3; x *= 1.1) {
      assertThat(Polylog.clausen(2 * x) / 2)
          .isCloseTo(Polylog.clausen(x) - Polylog.clausen(Math.PI - x), within(3e-15));
    }
  }

  @Test
  void theDilogarithmTakesItsKnownValues() {
    double golden = (Math.sqrt(5) - 1) / 2;
    assertThat(Polylog.dilogarithm(new Complex(0.5)).getReal())
        .isCloseTo(Math.PI * Math.PI / 12 - Math.pow(Math.log(2), 2) / 2, within(1e-15));
    assertThat(Polylog.dilogarithm(new Complex(-golden)).getReal())
        .isCloseTo(Math.pow(Math.log(golden), 2) / 2 - Math.PI * Math.PI / 15, within(4e-15));
  }

  @Test
  void theDilogarithmIsItsPowerSeriesAllRoundTheDisc() {
    for (double r : new double[] {0.1, 0.499, 0.501, 0.95}) {
      for (double angle = -3.14; angle < 3.15; angle += 0.314) {
        Complex w = new Complex(r * Math.cos(angle), r * Math.sin(angle));
        Complex series = Complex.ZERO;
        for (int k = 800; k > 0; k--) {
          series = series.add(1.0 / k / k).multiply(w);
        }
        assertThat(Polylog.dilogarithm(w).subtract(series).abs()).isLessThan(1e-14);
      }
    }
  }
}
