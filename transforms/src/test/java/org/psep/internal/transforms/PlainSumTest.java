package org.psep.internal.transforms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psep.model.CircleFunction;

class PlainSumTest {
  /** The values are mpmath's quadrature of ∫ ln|2 sin((θ − s)/2)| dφ(s) / π, at 40 digits. */
  @ParameterizedTest
  @CsvSource({
    "-3.125, 0.5912240741354047",
    "-2.75, 0.11381181275029983",
    "-2, -0.025986750932799859",
    "0, -0.19925509960920778",
    "1.5, -0.092470594474127898",
    "2.0625, -0.17708286376482647",
    "2.5, 0.23935752591408861",
    "3.125, 0.67220176882140372"
  })
  void theOracleMatchesMpmathOnAndOffTheArcs(double theta, double expected) {
    CircleFunction phi =
        CircleFunction.of(
            0,
            new double[] {-3, -2, 2, 3},
            new double[] {-2.5, 1.5, 2.125, 3},
            new double[] {0.25, 0.5, 0.25, -1});
    assertThat(PlainSum.at(phi, theta)).isCloseTo(expected, within(1e-15));
  }
}
