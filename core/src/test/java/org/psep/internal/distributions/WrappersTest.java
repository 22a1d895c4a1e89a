package org.psep.internal.distributions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Method;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.psep.model.Distribution;
import org.psep.model.Estimate;
import org.psep.model.Interval;
import org.psep.model.PiecewiseQuantile;

class WrappersTest {
  private static final Distribution OWN = CheckedDistribution.of(new Own(), "own");

  /** Uniform on [0, 1], with a cut of its own, and Simpson's rule, which its error marks. */
  private record Own() implements Distribution {
    @Override
    public double cdf(double x) {
      return Math.max(0, Math.min(x, 1));
    }

    @Override
    public Interval support() {
      return new Interval(0, 1);
    }

    @Override
    public double[] partition(double a, double b) {
      return DoubleStream.of(a, 0.25, b).filter(x -> a <= x && x <= b).distinct().toArray();
    }

    @Override
    public Estimate integral(DoubleUnaryOperator f, double a, double b) {
      double sum = f.applyAsDouble(a) + 4 * f.applyAsDouble((a + b) / 2) + f.applyAsDouble(b);
      return new Estimate(sum * (b - a) / 6, 0.125);
    }
  }

  private static Stream<String> inherited(Class<?> wrapper) {
    return Stream.of(wrapper.getMethods())
        .filter(method -> method.getDeclaringClass() == Distribution.class)
        .map(Method::getName);
  }

  /**
   * The exceptions are those that no method of the wrapped distributions gives to full accuracy,
   * and the shape, which conditioning and mixing drop.
   */
  @Test
  void noWrapperForgetsAMethod() {
    assertThat(inherited(CheckedDistribution.class)).isEmpty();
    assertThat(inherited(Affine.class)).isEmpty();
    assertThat(inherited(Conditioned.class)).containsOnly("quantile", "upperQuantile", "exit");
    assertThat(inherited(Mixture.class))
        .containsOnly("quantile", "upperQuantile", "integral", "exit");
  }

  @Test
  void aPiecewiseQuantileStaysOne() {
    PiecewiseQuantile q = PiecewiseQuantile.builder().atom(0.5, 0).piece(0.5, 1, 2).build();
    assertThat(CheckedDistribution.of(q, "own")).isSameAs(q);
    assertThat(Affine.of(q, -2, 1)).isInstanceOf(PiecewiseQuantile.class);
  }

  @Test
  void anOwnPartitionSurvivesEveryWrapper() {
    assertThat(OWN.partition(0, 1)).containsExactly(0, 0.25, 1);
    assertThat(Affine.of(OWN, -2, 1).partition(-1, 1)).containsExactly(-1, 0.5, 1);
    assertThat(Conditioned.of(OWN, 0.125, 0.5).partition(0, 1)).containsExactly(0, 0.25, 1);
    Distribution mixture = Mixture.of(List.of(OWN, Affine.of(OWN, 1, 2)), new double[] {0.5, 0.5});
    assertThat(mixture.partition(0, 3)).containsExactly(0, 0.25, 1, 2, 2.25, 3);
  }

  @Test
  void anOwnIntegralSurvivesMapsAndConditioning() {
    assertThat(OWN.integral(OWN::cdf, 0, 1)).isEqualTo(new Estimate(0.5, 0.125));
    Distribution mu = Affine.of(Conditioned.of(OWN, 0, 0.5), -4, 1);
    Estimate integral = mu.integral(x -> x * mu.cdf(x), -1, 3);
    assertThat(integral.value()).isCloseTo(1.0 / 3 + 4, within(1e-14));
    assertThat(integral.error()).isCloseTo(4 * 0.125, within(1e-14));
  }
}
