package org.psep.internal.transforms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OperatorTest {
  @ParameterizedTest
  @ValueSource(ints = {3, 8, 16, 21})
  void aProductIsThatOfTheBlocksSideBySide(int order) {
    SplittableRandom random = new SplittableRandom(order);
    double[] left = random.doubles(order * order).toArray();
    double[] right = random.doubles(order * order).toArray();
    double[][] vectors = {
      random.doubles(2L * order).toArray(), random.doubles(2L * order).toArray()
    };
    double[] expected = new double[order];
    for (int j = 0; j < order; j++) {
      for (int k = 0; k < order; k++) {
        expected[j] +=
            left[j * order + k] * vectors[j % 2][k]
                + right[j * order + k] * vectors[j % 2][order + k];
      }
    }
    assertThat(new Operator(order, left, right).times(vectors[0], vectors[1]))
        .containsExactly(expected, within(1e-13));
  }
}
