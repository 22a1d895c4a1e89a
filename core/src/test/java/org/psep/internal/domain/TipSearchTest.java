package org.psep.internal.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TipSearchTest {
  private int rounds;

  private double[] maxima(List<DoubleUnaryOperator> functions) {
    Brent.Batch batch =
        (open, s) -> {
          rounds++;
          return IntStream.range(0, open.length)
              .mapToDouble(k -> functions.get(open[k]).applyAsDouble(s[k]))
              .toArray();
        };
    return new TipSearch(batch, k -> -600, k -> 600, 1e-14)
        .tips(new double[functions.size()])
        .value();
  }

  /** a·ln t + ln(1 − t) peaks at t = a/(1 + a). */
  @Test
  void manyPeaksAreFoundInAFewBatches() {
    double[] a = {1, 0.3, 7, 40};
    double[] found =
        maxima(
            Arrays.stream(a)
                .<DoubleUnaryOperator>mapToObj(
                    w -> s -> w * Math.log(TipSearch.share(s)) + Math.log(TipSearch.share(-s)))
                .toList());
    for (int k = 0; k < a.length; k++) {
      assertThat(found[k])
          .isCloseTo(a[k] * Math.log(a[k] / (1 + a[k])) - Math.log1p(a[k]), within(1e-13));
    }
    assertThat(rounds).isLessThan(20);
  }

  @Test
  void aPeakFarBeyondALevelStretchIsFoundOnEitherSide() {
    assertThat(maxima(List.of(s -> 1 / Math.cosh(s + 401.3), s -> 1 + 1 / Math.cosh(s - 77.7))))
        .containsExactly(new double[] {1, 2}, within(1e-13));
  }

  @Test
  void aFunctionThatRisesToTheEndOfItsArcGivesItsLimit() {
    assertThat(maxima(List.of(TipSearch::share))[0]).isCloseTo(1, within(1e-13));
  }
}
