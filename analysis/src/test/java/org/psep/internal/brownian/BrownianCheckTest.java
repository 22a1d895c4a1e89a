package org.psep.internal.brownian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.ArgumentMatchers.anyDouble;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;
import static org.psep.internal.testing.Parts.BETA;
import static org.psep.internal.testing.Parts.CONSTRUCTIONS;
import static org.psep.internal.testing.Parts.GROSS;
import static org.psep.internal.testing.Parts.discretize;
import static org.psep.internal.testing.Parts.domain;
import static org.psep.internal.testing.Parts.part;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psep.internal.testing.Parts;
import org.psep.model.Curve;
import org.psep.model.Distribution;
import org.psep.model.Domain;
import org.psep.model.Outline;
import org.psep.model.PiecewiseQuantile;
import org.psep.model.Point;
import org.psep.model.Region;
import org.psep.spi.Construction;
import org.psep.spi.Diagnostics;
import org.psep.spi.Transform;

class BrownianCheckTest {
  private static final double THRESHOLD = Verification.threshold(1);

  private static Verification check(Region region, Distribution law, long walks, long seed) {
    return new BrownianCheck(region, law, new Verify(walks, seed))
        .run(law, done -> {}, Diagnostics.NONE)
        .verification();
  }

  /** A region that offers its geometry and nothing else. */
  private static Region geometry(Outline outline, Point start) {
    Region region =
        mock(
            Region.class,
            call -> {
              throw new AssertionError("the walk used " + call.getMethod());
            });
    doReturn(outline).when(region).outline(anyDouble());
    doReturn(start).when(region).start();
    return region;
  }

  static Stream<Arguments> rightDomains() {
    return Stream.concat(Parts.PAPER.stream(), Stream.of(Parts.ATOM_AND_GAP))
        .flatMap(
            mu ->
                Stream.of("cdf-grid", "histogram")
                    .flatMap(
                        scheme ->
                            CONSTRUCTIONS.stream()
                                .map(construction -> Arguments.of(mu, scheme, construction))));
  }

  @ParameterizedTest
  @MethodSource("rightDomains")
  void rightDomainsPass(String distribution, String scheme, String construction) {
    PiecewiseQuantile q = discretize(distribution, scheme, 15);
    Verification v = check(domain(q, construction), q, 30_000, 1);
    assertThat(v.passes(Verification.threshold(20))).as(v.describe()).isTrue();
    assertThat(v.meanExitTime()).isCloseTo(q.variance(), within(4 * v.exitTimeStandardError()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "normal",
        "exponential",
        "{type: student-t, dof: 1.5}",
        "{type: poisson, mean: 3}",
        "{type: beta, alpha: 0.1, beta: 0.1}",
        Parts.ATOM_AND_GAP
      })
  void exactDomainsEmbedTheirDistribution(String distribution) {
    for (String construction : CONSTRUCTIONS) {
      Verification v =
          check(Parts.exact(distribution, construction), Parts.mu(distribution), 20_000, 1);
      assertThat(v.passes(Verification.threshold(12)))
          .as(construction + ": " + v.describe())
          .isTrue();
      assertThat(v.exitTimePValue() == null).isEqualTo(distribution.contains("student"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gross", "boudabra-markowsky"})
  void aBackEndFivePercentTooLargeIsRejected(String construction) {
    PiecewiseQuantile q = discretize(BETA, "cdf-grid", 8);
    Transform large =
        (phi, notes) ->
            angles ->
                Arrays.stream(part(Transform.class, "log-sine").prepare(phi, notes).at(angles))
                    .map(y -> 1.05 * y)
                    .toArray();
    assertThat(
            check(
                    part(Construction.class, construction).domain(q, large, Diagnostics.NONE),
                    q,
                    100_000,
                    1)
                .passes(THRESHOLD))
        .isFalse();
    assertThat(check(domain(q, construction), q, 100_000, 1).passes(THRESHOLD)).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {type: beta, alpha: 2, beta: 0.01} | quantile-grid
          {type: pareto, shape: 2.1}         | optimal
          {type: pareto, shape: 1.1}         | {type: optimal, norm: 1}
          """)
  void crowdedAndFarAtomsPass(String distribution, String scheme) {
    PiecewiseQuantile q = discretize(distribution, scheme, 50);
    for (String construction : CONSTRUCTIONS) {
      Verification v = check(domain(q, construction), q, 20_000, 1);
      assertThat(v.passes(Verification.threshold(6)))
          .as(construction + ": " + v.describe())
          .isTrue();
    }
  }

  @Test
  void aStartAtTheMeanOfMuIsRejected() {
    PiecewiseQuantile q = discretize(BETA, "cdf-grid", 8);
    assertThat(
            check(geometry(domain(q, GROSS).outline(1e-6), new Point(2 / 7.0, 0)), q, 100_000, 1)
                .pValue())
        .isLessThan(1e-13);
  }

  @Test
  void aPolygonInTheUnitCircleGivesTheArcsine() {
    double[] angles = IntStream.rangeClosed(0, 2000).mapToDouble(i -> Math.PI * i / 2000).toArray();
    Outline disc =
        Outline.symmetric(
            Curve.of(
                Arrays.stream(angles).map(a -> -Math.cos(a)).toArray(),
                Arrays.stream(angles).map(a -> Math.sin(Math.min(a, Math.PI - a))).toArray()));
    assertThat(
            check(geometry(disc, new Point(0, 0)), Parts.mu("arcsine"), 20_000, 1)
                .passes(THRESHOLD))
        .isTrue();
    assertThat(
            check(geometry(disc, new Point(0, 0)), Parts.mu("uniform"), 20_000, 1)
                .passes(THRESHOLD))
        .isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"cdf-grid", "histogram"})
  void pValuesAreUniformOverSeeds(String scheme) {
    PiecewiseQuantile q = discretize(BETA, scheme, 8);
    Domain domain = domain(q, GROSS);
    double[] values =
        LongStream.range(0, 300)
            .parallel()
            .mapToDouble(seed -> check(domain, q, 1500, seed).pValue())
            .toArray();
    assertThat(KolmogorovSmirnovTest.withDefaults().test(values, p -> p).getPValue())
        .isGreaterThan(0.01);
  }

  @Test
  void aSeedGivesTheSameResultOnAnyNumberOfThreads() {
    PiecewiseQuantile q = discretize(BETA, "cdf-grid", 8);
    assertThat(
            Stream.of(1, 5)
                .map(
                    threads -> {
                      ForkJoinPool pool = new ForkJoinPool(threads);
                      try {
                        return CompletableFuture.supplyAsync(
                                () -> check(domain(q, GROSS), q, 20_000, 7), pool)
                            .join();
                      } finally {
                        pool.shutdown();
                      }
                    })
                .distinct())
        .hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1e9})
  void theStoppingDistanceScalesWithTheDomain(double scale) {
    PiecewiseQuantile q =
        discretize(
            "{type: beta, alpha: 2, beta: 5, affine: {scale: " + scale + "}}", "histogram", 8);
    assertThat(check(domain(q, GROSS), q, 20_000, 1).passes(THRESHOLD)).isTrue();
  }
}
