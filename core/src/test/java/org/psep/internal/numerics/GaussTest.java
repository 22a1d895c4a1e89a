package org.psep.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;

class GaussTest {

  @Test
  void nNodesAreExactBelowDegreeTwoNAndMissItByTheKnownRemainder() {
    for (int n = 1; n <= 8; n++) {
      Gauss rule = new Gauss(n);
      for (int k = 0; k <= 2 * n; k++) {
        int degree = k;
        double missed =
            k < 2 * n
                ? 0
                : 1 / ((k + 1) * Math.pow(CombinatoricsUtils.binomialCoefficientDouble(k, n), 2));
        assertThat(rule.integral(x -> Math.pow(x, degree), 0, 1))
            .isCloseTo(1.0 / (k + 1) - missed, within(1e-15));
      }
    }
  }

  @Test
  void threeNodesAreTheTextbookOnesAndMoveWithTheRange() {
    Gauss rule = new Gauss(3);
    assertThat(rule.size()).isEqualTo(3);
    assertThat(rule.node(0)).isCloseTo(0.5 - Math.sqrt(0.15), within(1e-15));
    assertThat(rule.weight(1)).isCloseTo(4.0 / 9, within(1e-15));
    assertThat(rule.integral(x -> x * x, -1, 2)).isCloseTo(3, within(1e-14));
  }
}
