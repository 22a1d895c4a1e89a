package org.psep.internal.transforms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class TabledLogTest {
  private static double log(double x) {
    return TabledLog.ofDistances(x, new double[] {0}, new double[] {1}, 0, 1);
  }

  @Test
  void aLogarithmKeepsItsErrorBoundAtEveryMagnitude() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 50_000; i++) {
      // Every third lies at the edge of a cell, where the series is worst.
      double mantissa = i % 3 == 0 ? 1 + random.nextInt(1024) / 1024.0 : random.nextDouble(1, 2);
      double x =
          Math.scalb(mantissa, i % 2 == 0 ? random.nextInt(-2, 3) : random.nextInt(-1074, 1024));
      double expected = StrictMath.log(x);
      assertThat(log(i % 5 == 0 ? -x : x))
          .isCloseTo(expected, within(4e-16 + 2 * Math.ulp(expected)));
    }
  }

  @Test
  void aJumpAtTheAngleItselfGivesAnInfinityOfItsSign() {
    double[] angles = {0.5, 1, 2, 3};
    double[] rises = {7, 1, -1, 1};
    assertThat(TabledLog.ofDistances(1, angles, rises, 1, 4)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(TabledLog.ofDistances(2, angles, rises, 1, 4)).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(TabledLog.ofDistances(0.5, angles, rises, 1, 4))
        .isCloseTo(Math.log(0.5 / 1.5 * 2.5), within(1e-15));
  }
}
