package org.psep.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class RootsTest {

  @Test
  void leastFindsTheVeryDoubleAtAnyScale() {
    double inf = Double.POSITIVE_INFINITY;
    for (double edge : new double[] {-1e300, -1, -Double.MIN_VALUE, 0, 1e-310, Math.PI, 1e308}) {
      assertThat(Roots.least(x -> x >= edge, -inf, inf)).isEqualTo(edge);
      assertThat(Roots.least(x -> x > edge, -inf, inf)).isEqualTo(Math.nextUp(edge));
    }
  }

  @Test
  void aConditionThatAlwaysOrNeverHoldsGivesAnEnd() {
    assertThat(Roots.least(x -> true, 1, 2)).isEqualTo(1);
    assertThat(Roots.least(x -> false, 1, 2)).isEqualTo(2);
    assertThat(Roots.first(i -> true, 3, 9)).isEqualTo(3);
    assertThat(Roots.first(i -> false, 3, 9)).isEqualTo(9);
  }

  @Test
  void firstDoesNotOverflow() {
    assertThat(Roots.first(i -> i >= 2_000_000_000, 0, Integer.MAX_VALUE)).isEqualTo(2_000_000_000);
  }

  @Test
  void aRootIsFoundEvenWhereProductsOfValuesUnderflow() {
    for (double size : new double[] {1, 1e-250}) {
      assertThat(Roots.between(x -> size * (x * x * x - 2), 0, 3, 1e-15))
          .isCloseTo(Math.cbrt(2), within(4e-15));
    }
  }

  @Test
  void aPeakIsFoundWithItsValue() {
    Roots.Peak peak = Roots.maximum(x -> x * Math.exp(-x), 0, 5, 1e-9);
    assertThat(peak.x()).isCloseTo(1, within(1e-7));
    assertThat(peak.value()).isCloseTo(1 / Math.E, within(1e-15));
  }

  @Test
  void theCountsDifferByTheTies() {
    double[] sorted = {-1, 2, 2, 2, Double.POSITIVE_INFINITY};
    assertThat(Roots.countBelow(sorted, 2)).isEqualTo(1);
    assertThat(Roots.countUpTo(sorted, 2)).isEqualTo(4);
    assertThat(Roots.countUpTo(sorted, -2)).isZero();
    assertThat(Roots.countUpTo(sorted, Double.POSITIVE_INFINITY)).isEqualTo(5);
  }
}
