package org.psep.internal.distributions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.psep.model.Distribution;

/** The references are mpmath's, from reference/families.py. */
class ExtremeFamiliesTest {
  private static final Map<String, Distribution> LAWS = new HashMap<>();

  /** A value e^−t inherits t roundings from its exponent. */
  private static void assertClose(String what, double actual, double expected, double slack) {
    double share = 2e-14 + 1e-15 * Math.abs(Math.log(Math.max(expected, 1e-300))) + slack;
    assertThat(actual).as(what).isCloseTo(expected, within(share * expected + 1e-300));
  }

  @ParameterizedTest(name = "{0} {1} at {2}")
  @CsvFileSource(resources = "/reference/families.csv", numLinesToSkip = 1)
  void everyFunctionKeepsItsDigits(
      String id,
      String options,
      double x,
      double cdf,
      double survival,
      double logDensity,
      double next,
      double mass) {
    Distribution mu = LAWS.computeIfAbsent(id + options, key -> FamiliesTest.of(id, options));
    double density = Math.exp(logDensity);
    double tail = Math.min(cdf, survival);
    // The median e^mu is rounded, which moves the law by as much as a rounding of x does.
    double slack =
        id.equals("lognormal") && !options.startsWith("mu=0") ? 2e-16 * x * density / tail : 0;
    // The hazard's exponent is rounded too.
    slack += id.equals("weibull") ? 1e-15 * Math.min(800, -Math.log(survival)) : 0;
    assertClose("F", mu.cdf(x), cdf, slack);
    assertClose("S", mu.survival(x), survival, slack);
    if (mu.isDiscrete()) {
      assertClose("atom", mu.mass(x - 1, x), density, 0);
      return;
    }
    assertClose("density", mu.density(x), density, slack + 2e-13);
    assertThat(mu.logDensity(x))
        .isCloseTo(logDensity, within(slack + 1e-13 * (1 + Math.abs(logDensity))));
    if (tail > 1e-290) {
      // The rule's nodes are doubles, between which the density changes.
      assertClose("mass", mu.mass(x, next), mass, 1e-12 + 2 * Math.ulp(x) * density / tail);
      assertThat(cdf < survival ? mu.quantile(cdf) : mu.upperQuantile(survival))
          .as("quantile")
          .isCloseTo(
              x,
              within(
                  4 * Math.ulp(x)
                      + 1e-14 * (2 - Math.log(tail)) * Math.exp(Math.log(tail) - logDensity)));
    }
  }

  @Test
  void aLevelNearOneKeepsItsDigitsHoweverTheLawIsWritten() {
    double level = 1 - 0x1p-50;
    double root = 38.32932956796894; // of (1 + x) exp(−x) = 2^−50
    Distribution gamma = FamiliesTest.of("gamma", "shape=2");
    Distribution mirror = Affine.of(gamma, -1, 0);
    for (Distribution mu :
        List.of(
            gamma,
            Affine.of(mirror, -1, 0),
            Conditioned.of(gamma, 0, 500),
            Mixture.of(List.of(gamma, gamma), new double[] {0.5, 0.5}))) {
      assertThat(mu.quantile(level)).isCloseTo(root, within(1e-13));
    }
    assertThat(mirror.upperQuantile(level)).isCloseTo(-root, within(1e-13));
    assertThat(FamiliesTest.of("geometric", "p=1e-5").quantile(level))
        .isEqualTo(Math.ceil(-50 * Math.log(2) / Math.log1p(-1e-5)) - 1);
  }

  @Test
  void densitiesAreRightAtAndBeyondTheEnds() {
    assertThat(FamiliesTest.of("weibull", "shape=200").density(40)).isZero();
    assertThat(FamiliesTest.of("weibull", "shape=1 scale=2").density(0)).isEqualTo(0.5);
    assertThat(FamiliesTest.of("gamma", "shape=1 scale=2").density(0)).isEqualTo(0.5);
    assertThat(FamiliesTest.of("gamma", "shape=0.5").density(0)).isInfinite();
    assertThat(FamiliesTest.of("beta", "alpha=1 beta=50").density(0)).isCloseTo(50, within(1e-13));
    for (String[] law :
        new String[][] {
          {"gamma", "shape=3"}, {"gamma", "shape=300"}, {"weibull", "shape=3"},
          {"pareto", "shape=3"}, {"lognormal", null}, {"student-t", "dof=3"},
          {"beta", "alpha=30 beta=30"}, {"normal", null}, {"logistic", null},
          {"laplace", null}, {"exponential", null}, {"hyperbolic-secant", null}
        }) {
      Distribution mu = FamiliesTest.of(law[0], law[1]);
      for (double x : new double[] {Double.MAX_VALUE, Double.POSITIVE_INFINITY}) {
        assertThat(new double[] {mu.density(x), mu.density(-x), mu.survival(x), mu.cdf(-x)})
            .as(law[0])
            .containsOnly(0);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "weibull, shape=1e7, 1.6449336365406207e-14",
    "weibull, shape=400, 1.0214057506778376e-05",
    "lognormal, sigma=1e-7, 1.000000000000015e-14"
  })
  void theVarianceOfANarrowLawDoesNotCancel(String id, String options, double variance) {
    assertThat(FamiliesTest.of(id, options).variance())
        .isCloseTo(variance, withinPercentage(1e-10));
  }
}
