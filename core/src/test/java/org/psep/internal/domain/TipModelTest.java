package org.psep.internal.domain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.psep.internal.numerics.Roots;

class TipModelTest {
  private int heights;

  private double tip(TipModel model, DoubleUnaryOperator floor) {
    for (; model.isOpen(); heights++) {
      model.accept(floor.applyAsDouble(model.next()));
    }
    return model.tip();
  }

  /** The tip of Σ d·ln|t − x| + slope·t on (0, 1), by bisecting its derivative. */
  private double error(double[] x, double[] d, double slope, double tolerance) {
    DoubleUnaryOperator floor =
        t ->
            slope * t
                + IntStream.range(0, x.length)
                    .mapToDouble(j -> d[j] * Math.log(Math.abs(t - x[j])))
                    .sum();
    double peak =
        Roots.least(
            t -> slope + IntStream.range(0, x.length).mapToDouble(j -> d[j] / (t - x[j])).sum() < 0,
            1e-300,
            1 - 1e-16);
    return floor.applyAsDouble(peak)
        - tip(new TipModel(d[0], d[1], -x[2], x[3] - 1, tolerance), floor);
  }

  @Test
  void tipsAmongEqualMassesTakeFewerThanFiveHeights() {
    SplittableRandom random = new SplittableRandom(1);
    double[] x = {0, 1, -1, 2, -2, 3, -3, 4};
    int givenUp = 0;
    for (int i = 0; i < 2000; i++) {
      double[] d = random.doubles(x.length).map(u -> -1e-6 * Math.log(0.999 * u)).toArray();
      double error = error(x, d, 1e-6 * random.nextDouble(-1, 1), 1e-13);
      if (Double.isNaN(error)) {
        givenUp++;
      } else {
        assertThat(error).isBetween(-1e-19, 1e-13);
      }
    }
    assertThat(givenUp).isLessThan(20);
    assertThat(heights).isLessThan(5 * 2000);
  }

  @Test
  void amongWildJumpsATipIsRightOrGivenUp() {
    SplittableRandom random = new SplittableRandom(2);
    int found = 0;
    for (int i = 0; i < 10_000; i++) {
      double[] d = random.doubles(4, -4, 0).map(e -> Math.pow(10, e)).toArray();
      double[] room = random.doubles(2, -8, 1).map(e -> Math.pow(10, e)).toArray();
      double tolerance = Math.pow(10, random.nextDouble(-13, -8));
      double error =
          error(new double[] {0, 1, -room[0], 1 + room[1]}, d, random.nextDouble(-1, 1), tolerance);
      if (!Double.isNaN(error)) {
        assertThat(error).isBetween(-1e-14, tolerance + 1e-14);
        found++;
      }
    }
    assertThat(found).isGreaterThan(5000);
  }

  @Test
  void aFloorWithoutItsLogarithmsOrWithoutHeightsIsGivenUp() {
    assertThat(tip(new TipModel(1, 1, 1, 1, 1e-13), t -> t)).isNaN();
    assertThat(tip(new TipModel(1, 1, 1, 1, 1e-13), t -> Double.NEGATIVE_INFINITY)).isNaN();
  }

  @Test
  void anArcWithoutAClearGapAtEachEndIsNotTried() {
    for (double weight : new double[] {-1, 0, 1e-12}) {
      assertThat(new TipModel(weight, 1e-9, 1, 1, 1e-13).isOpen()).isFalse();
      assertThat(new TipModel(1e-9, weight, 1, 1, 1e-13).isOpen()).isFalse();
    }
  }
}
