package org.psep.internal.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.psep.internal.testing.Parts.BETA;
import static org.psep.internal.testing.Parts.GAP;
import static org.psep.internal.testing.Parts.discretize;
import static org.psep.internal.testing.Parts.mu;
import static org.psep.internal.testing.Parts.part;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psep.internal.options.Notes;
import org.psep.internal.testing.Parts;
import org.psep.model.Distribution;
import org.psep.model.PiecewiseQuantile;
import org.psep.spi.Discretizer;

/** The error metrics, on schemes whose errors are known. */
class SchemeErrorsTest {
  private static final String L1 = "{type: optimal, norm: 1}";

  private static QuantileErrors errors(String distribution, String scheme, int n) {
    return QuantileErrors.of(mu(distribution), discretize(distribution, scheme, n));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5, 200, 10_001})
  void cdfGridOnTheUniformHasItsClosedErrors(int n) {
    QuantileErrors errors = errors("uniform", "cdf-grid", n);
    double h = 2.0 / n;
    assertThat(errors.l1()).isCloseTo(1.0 / n, withinPercentage(1e-7));
    assertThat(errors.mse()).isCloseTo(h * h / 3, withinPercentage(1e-7));
    assertThat(errors.variance()).isCloseTo(h * h / 12, withinPercentage(1e-7));
    assertThat(errors("uniform", "{type: cdf-grid, placement: midpoint}", n).l1())
        .isCloseTo(h / 4, withinPercentage(1e-7));
  }

  @Property(tries = 60, seed = "1")
  void gridsKeepTheirBoundOnMixturesWithAtomsAndGaps(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 60) int n) {
    Random random = new Random(seed);
    // Quarters, so that atoms and gaps often fall on the grid.
    DoubleSupplier place =
        () -> random.nextBoolean() ? random.nextInt(20) / 4.0 : 5 * random.nextDouble();
    String yaml =
        "{type: mixture, components: [{type: discrete, values: [%s, %s]}, {type: uniform, lower: 0, upper: 0.5, affine: {shift: %s}}, {type: beta, alpha: 0.7, beta: 2, affine: {shift: %s}}]}"
            .formatted(
                place.getAsDouble(), place.getAsDouble(), place.getAsDouble(), place.getAsDouble());
    Distribution mu = mu(yaml);
    double width = mu.support().width();
    for (String scheme :
        List.of("cdf-grid", "{type: cdf-grid, placement: mean}", "histogram", "quantile-grid")) {
      PiecewiseQuantile q = discretize(yaml, scheme, n);
      double plain =
          width
              * IntStream.range(0, 4000)
                  .mapToDouble(i -> mu.support().lower() + width * (i + 0.5) / 4000)
                  .map(x -> Math.abs(mu.cdf(x) - q.cdf(x)))
                  .average()
                  .orElseThrow();
      assertThat(IntStream.range(0, q.size()).mapToDouble(q::mass).sum())
          .isCloseTo(1, within(1e-14));
      assertThat(QuantileErrors.of(mu, q).l1())
          .as(scheme + " on " + yaml)
          .isLessThanOrEqualTo(width / n)
          .isCloseTo(plain, within(width / 4000));
      if (!scheme.equals("quantile-grid")) {
        mu.atoms(0, 5)
            .forEach(
                atom ->
                    assertThat(q.mass(Math.nextDown(atom.x()), atom.x()))
                        .isGreaterThan(atom.mass() - 1e-14));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "truncation",
        "{type: truncation, inner: histogram, tail: center}",
        "quantile-grid",
        "optimal"
      })
  void aNarrowDistributionFarFromZeroLosesNoMass(String scheme) {
    assertThat(errors("{type: normal, mean: 1e6, sd: 0.01}", scheme, 30).l1())
        .isCloseTo(errors("normal", scheme, 30).l1() / 100, withinPercentage(1e-3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 3, 12})
  void theTruncatedExponentialHasItsCost(double level) {
    Function<String, Double> cost =
        tail -> {
          Notes notes = new Notes();
          PiecewiseQuantile q =
              part(
                      Discretizer.class,
                      "{type: truncation, inner: histogram, about: 0, level: %s, tail: %s}"
                          .formatted(level, tail))
                  .discretize(mu("exponential"), 20_000, notes);
          assertThat(QuantileErrors.of(mu("exponential"), q).l1())
              .isCloseTo((Double) notes.values().get("tailCost"), within(1e-7));
          return (Double) notes.values().get("tailCost");
        };
    assertThat(cost.apply("center"))
        .isCloseTo((level + 1) * Math.exp(-level), withinPercentage(1e-8));
    assertThat(cost.apply("clamp")).isCloseTo(Math.exp(-level), withinPercentage(1e-8));
    assertThat(cost.apply("condition"))
        .isCloseTo(level / Math.expm1(level), withinPercentage(1e-8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "normal",
        "{type: student-t, dof: 3}",
        "{type: pareto, shape: 1.5}",
        "{type: poisson, mean: 4}"
      })
  void anAutomaticLevelSendsTheErrorToZero(String distribution) {
    for (String scheme :
        List.of(
            "truncation",
            "{type: truncation, tail: center}",
            "{type: truncation, tail: condition, inner: histogram}")) {
      double fine = errors(distribution, scheme, 2000).l1();
      assertThat(fine)
          .as(scheme)
          .isLessThan(errors(distribution, scheme, 20).l1() / 3)
          .isLessThanOrEqualTo(
              part(Discretizer.class, scheme).l1Bound(mu(distribution), 2000).orElseThrow());
    }
  }

  @Test
  void errorsReachTheirLimitingConstants() {
    assertThat(400 * 400 * errors(BETA, "histogram", 400).l1())
        .isCloseTo(0.4096, withinPercentage(1));
    assertThat(400 * errors(BETA, L1, 400).l1()).isCloseTo(0.17415, withinPercentage(1));
    assertThat(400 * 400 * errors(BETA, "optimal", 400).mse())
        .isCloseTo(0.046522, withinPercentage(1));
    assertThat(1e8 * errors(BETA, "optimal", 10_000).mse())
        .isCloseTo(0.046522, withinPercentage(0.05));
    assertThat(1e8 * errors("normal", "optimal", 10_000).mse())
        .isCloseTo(Math.PI * Math.sqrt(3) / 2, withinPercentage(0.1));
    assertThat(1e4 * errors("normal", L1, 10_000).l1())
        .isCloseTo(Math.sqrt(Math.PI / 2), withinPercentage(0.1));
  }

  /** Atoms at their cells' means leave the variance that they do not hold. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{type: beta, alpha: 2, beta: 1000}",
        "{type: beta, alpha: 1e4, beta: 1e4}",
        "{type: normal, within: [-1000, 1000]}",
        "{type: student-t, dof: 2.1}",
        "{type: pareto, shape: 2.1}",
        "{type: pareto, shape: 2.1, within: [1, 1e12]}",
        "{type: lognormal, sigma: 3}",
        "{type: poisson, mean: 4}",
        "{type: formula, density: x^-3.5, lower: 1}",
        "{type: mixture, weights: [1, 1e-6], components: [normal, {type: normal, mean: 1000}]}"
      })
  void meanSquareErrorIsTheLostVariance(String distribution) {
    for (String scheme : List.of("quantile-grid", "optimal")) {
      for (int n : new int[] {12, 200}) {
        PiecewiseQuantile q = discretize(distribution, scheme, n);
        double variance = mu(distribution).variance();
        QuantileErrors errors = QuantileErrors.of(mu(distribution), q);
        assertThat(errors.mse())
            .as(scheme + " " + n)
            .isCloseTo(variance - q.variance(), within(1e-6 * errors.mse() + 1e-10 * variance));
        assertThat(errors.doubt()).isLessThan(1e-6);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.5, 1.05, 1.01, 1.001})
  void aHeavyTailsDistanceIsRightOrDoubted(double shape) {
    QuantileErrors errors =
        QuantileErrors.of(
            mu("{type: pareto, shape: " + shape + "}"),
            PiecewiseQuantile.builder().atom(1, 1).build());
    assertThat(errors.l1() * (shape - 1))
        .satisfiesAnyOf(
            ratio -> assertThat(ratio).isCloseTo(1, within(1e-6)),
            ratio -> assertThat(shape < 1.02 && errors.doubt() > 1e-6).isTrue());
    QuantileErrors squares =
        QuantileErrors.of(
            mu("{type: pareto, shape: " + (shape + 1) + "}"),
            PiecewiseQuantile.builder().atom(1, 1).build());
    assertThat(squares.mse() * (shape - 1) * shape / 2)
        .satisfiesAnyOf(
            ratio -> assertThat(ratio).isCloseTo(1, within(1e-6)),
            ratio -> assertThat(shape < 1.1 && squares.doubt() > 1e-6).isTrue());
  }

  @Test
  void aLevelAtTheEdgeOfAnAtomMeansTheSameInBothDomains() {
    String mixed =
        "{type: mixture, weights: [0.8, 0.2], components: [{type: uniform, lower: 0, upper: 1},"
            + " {type: discrete, values: [0.25, 0.75]}]}";
    for (String construction : Parts.CONSTRUCTIONS) {
      assertThat(
              Landmarks.of(Parts.domain(discretize(mixed, "histogram", 4), construction))
                  .boundaryError(Landmarks.of(Parts.exact(mixed, construction)))
                  .orElseThrow())
          .isLessThan(1e-10);
    }
  }

  @Test
  void optimalMatchesMaxOnTheNormal() {
    assertThat(errors("normal", "optimal", 2).mse()).isCloseTo(1 - 2 / Math.PI, within(1e-9));
    assertThat(errors("normal", "optimal", 4).mse()).isCloseTo(0.1174818, within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 15, 30, 200})
  void optimalBeatsEverySchemeWithAsManyAtoms(int n) {
    for (String distribution : Parts.PAPER) {
      for (String scheme :
          List.of(
              "cdf-grid",
              "{type: cdf-grid, placement: midpoint}",
              "{type: cdf-grid, placement: mean}",
              "density-taylor",
              "quantile-grid")) {
        int atoms = discretize(distribution, scheme, n).size();
        QuantileErrors other = errors(distribution, scheme, n);
        assertThat(errors(distribution, L1, atoms).l1())
            .as(scheme + " on " + distribution)
            .isLessThanOrEqualTo(other.l1() * (1 + 1e-7));
        assertThat(errors(distribution, "optimal", atoms).mse())
            .as(scheme + " on " + distribution)
            .isLessThanOrEqualTo(other.mse() * (1 + 1e-7));
      }
    }
    assertThat(errors(GAP, "optimal", 2 * n).mse())
        .isCloseTo(1.0 / (12 * n * n), withinPercentage(1e-4));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 100})
  void exampleFourHasItsDistance(int n) {
    PiecewiseQuantile q =
        discretize(
            "{type: beta, alpha: 1, beta: %d, affine: {scale: %d}}".formatted(n, n),
            "histogram",
            30_000);
    assertThat(QuantileErrors.of(mu("exponential"), q).l1()).isCloseTo(1.0 / (n + 1), within(2e-6));
  }

  @Test
  void cantorsGridHasExactMassesAndError() {
    PiecewiseQuantile q = discretize("cantor", "cdf-grid", 27);
    assertThat(q.atoms(-1, 1)).hasSize(8).allMatch(atom -> atom.mass() == 0.125);
    assertThat(errors("cantor", "cdf-grid", 27).l1()).isCloseTo(1 / 27.0, withinPercentage(1e-4));
    assertThat(errors("cantor", "cdf-grid", 27).variance())
        .isCloseTo(Math.pow(2 / 27.0, 2) / 8, withinPercentage(1e-4));
  }

  @Test
  void mapErrorObeysItsBound() {
    for (String distribution : Parts.PAPER) {
      for (String construction : Parts.CONSTRUCTIONS) {
        Landmarks exact = Landmarks.of(Parts.exact(distribution, construction));
        for (int n : new int[] {5, 30}) {
          assertThat(
                  Landmarks.of(Parts.domain(discretize(distribution, "cdf-grid", n), construction))
                      .mapError(exact))
              .isPositive()
              .isLessThan(2 * errors(distribution, "cdf-grid", n).l1() * 9);
        }
      }
    }
  }

  @Test
  void theBoundFailsWithoutItsFactorTwo() {
    PiecewiseQuantile coin = PiecewiseQuantile.builder().atom(0.5, 0).atom(0.5, 1).build();
    PiecewiseQuantile moved =
        PiecewiseQuantile.builder().atom(1e-5, -1).atom(0.5 - 1e-5, 0).atom(0.5, 1).build();
    double mapError =
        Landmarks.of(Parts.domain(moved, Parts.GROSS))
            .mapError(Landmarks.of(Parts.domain(coin, Parts.GROSS)));
    assertThat(mapError / (QuantileErrors.of(coin, moved).l1() * 9)).isCloseTo(2, within(1e-6));
  }
}
