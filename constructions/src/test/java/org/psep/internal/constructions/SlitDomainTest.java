package org.psep.internal.constructions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.psep.internal.testing.Parts.BETA;
import static org.psep.internal.testing.Parts.GAP;
import static org.psep.internal.testing.Parts.GROSS;
import static org.psep.internal.testing.Parts.UPWARD;
import static org.psep.internal.testing.Parts.discretize;
import static org.psep.internal.testing.Parts.domain;
import static org.psep.internal.testing.Parts.part;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psep.internal.numerics.Roots;
import org.psep.internal.options.Notes;
import org.psep.internal.testing.Parts;
import org.psep.model.CircleFunction;
import org.psep.model.Curve;
import org.psep.model.Domain;
import org.psep.model.ExactDomain;
import org.psep.model.PiecewiseQuantile;
import org.psep.model.Point;
import org.psep.model.Slit;
import org.psep.spi.Construction;
import org.psep.spi.Diagnostics;
import org.psep.spi.Transform;

class SlitDomainTest {
  private static PiecewiseQuantile atoms(String values, String weights) {
    return discretize(
        "{type: discrete, values: " + values + ", weights: " + weights + "}", "cdf-grid", 1);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/slit-tips.csv", numLinesToSkip = 1)
  void tipsMatchTheReference(
      String distribution, String construction, int n, double x, double mass, double tip) {
    assertThat(domain(discretize(distribution, "cdf-grid", n), construction, "log-sine").slits())
        .filteredOn(slit -> Math.abs(slit.x() - x) < 1e-12)
        .singleElement()
        .satisfies(
            slit -> {
              assertThat(slit.mass()).isCloseTo(mass, withinPercentage(1e-9));
              assertThat(slit.tip()).isCloseTo(tip, within(1e-10));
            });
  }

  @Test
  void aCoinGivesAStrip() {
    for (String construction : Parts.CONSTRUCTIONS) {
      Domain strip = domain(atoms("[-1, 1]", "[1, 1]"), construction);
      assertThat(strip.slits())
          .extracting(Slit::tip)
          .containsOnly(construction.equals(GROSS) ? 0 : Double.POSITIVE_INFINITY);
      assertThat(strip.distanceToBoundary(new Point(0.25, -1e6))).isEqualTo(0.75);
      assertThat(strip.contains(new Point(1.01, 0))).isFalse();
      assertThat(strip.coefficients(1).get(0).distanceTo(new Point(0, 0)))
          .isCloseTo(4 / Math.PI, within(1e-15));
    }
  }

  @Test
  void threeAtomsHaveTheirTips() {
    PiecewiseQuantile q = atoms("[-1, 0, 1]", "[1, 2, 1]");
    assertThat(domain(q, GROSS).slits().get(1).tip())
        .isCloseTo(2 / Math.PI * Math.log(1 + Math.sqrt(2)), within(1e-13));
    assertThat(domain(q, UPWARD).slits().get(1).tip())
        .isCloseTo(-Math.log(2) / Math.PI, within(1e-13));
  }

  @ParameterizedTest
  @ValueSource(strings = {GROSS, UPWARD})
  void tinyOuterMassesGiveMirroredTips(String construction) {
    List<Slit> slits =
        domain(
                atoms("[-3, -2, -1, 0, 1, 2, 3]", "[1e-15, 1e-15, 0.3, 0.4, 0.3, 1e-15, 1e-15]"),
                construction)
            .slits();
    IntStream.of(1, 2)
        .forEach(
            i -> assertThat(slits.get(i).tip()).isCloseTo(slits.get(6 - i).tip(), within(1e-9)));
  }

  @ParameterizedTest
  @ValueSource(strings = {GROSS, UPWARD})
  void theDomainScalesAndMirrorsWithTheDistribution(String construction) {
    List<Slit> base = domain(atoms("[0, 1, 3, 4]", "[1, 2, 3, 4]"), construction).slits();
    List<Slit> moved = domain(atoms("[7, 4.5, -0.5, -3]", "[1, 2, 3, 4]"), construction).slits();
    IntStream.of(1, 2)
        .forEach(
            i ->
                assertThat(moved.get(3 - i).tip())
                    .isCloseTo(2.5 * base.get(i).tip(), within(1e-12)));
  }

  @ParameterizedTest
  @ValueSource(strings = {GROSS, UPWARD})
  void coefficientsHoldTheVariance(String construction) {
    PiecewiseQuantile q = discretize(BETA, "cdf-grid", 15);
    List<Point> c = domain(q, construction).coefficients(40_000);
    IntToDoubleFunction missing =
        count ->
            1
                - c.stream().limit(count).mapToDouble(p -> p.x() * p.x() + p.y() * p.y()).sum()
                    / 2
                    / q.variance();
    assertThat(missing.applyAsDouble(40_000))
        .isBetween(0.0, Math.min(1e-4, missing.applyAsDouble(400) / 10));
  }

  @ParameterizedTest
  @ValueSource(strings = {"log-sine", "multipole", "fft"})
  void anAngleOnAJumpIsNotNaN(String transform) {
    for (String construction : Parts.CONSTRUCTIONS) {
      Curve boundary =
          domain(atoms("[-1, 0, 1]", "[1, 2, 1]"), construction, transform)
              .boundaryAt(IntStream.rangeClosed(-4, 4).mapToDouble(k -> Math.PI * k / 4).toArray());
      assertThat(IntStream.range(0, 9).mapToDouble(boundary::y)).noneMatch(y -> y.isNaN());
    }
  }

  @Test
  void multipoleFindsTheTipsOfTheDirectSumDeepInATail() {
    PiecewiseQuantile q = discretize("{type: normal, within: [-30, 30]}", "cdf-grid", 1500);
    for (String construction : Parts.CONSTRUCTIONS) {
      assertThat(domain(q, construction).slits().subList(1, 1499))
          .zipSatisfy(
              domain(q, construction, "log-sine").slits().subList(1, 1499),
              (fast, direct) -> assertThat(fast.tip()).isCloseTo(direct.tip(), within(60e-12)));
    }
  }

  /** Enough atoms for several batches. The oracle takes Gross's sum over all jumps, with sines. */
  @Test
  void tipsOfManyUnevenAtomsAreTheMaximaOfThePlainSum() {
    int n = 10_000;
    SplittableRandom random = new SplittableRandom(1);
    double[] x = random.doubles(n).sorted().toArray();
    double[] masses = random.doubles(n, 0.02, 1).toArray();
    double total = Arrays.stream(masses).sum();
    PiecewiseQuantile.Builder builder = PiecewiseQuantile.builder();
    IntStream.range(0, n).forEach(i -> builder.atom(masses[i] / total, x[i]));
    PiecewiseQuantile q = builder.build();
    Domain domain = domain(q, GROSS, "multipole");
    List<Slit> slits = domain.slits();
    DoubleUnaryOperator floor =
        u ->
            IntStream.range(1, n)
                    .mapToDouble(
                        j ->
                            (x[j] - x[j - 1])
                                * Math.log(
                                    Math.abs(
                                        Math.sin(Math.PI / 2 * (u - q.massBefore(j)))
                                            / Math.sin(Math.PI / 2 * (u + q.massBefore(j))))))
                    .sum()
                / Math.PI;
    for (int i : new int[] {1, 2, 1234, 4095, 4096, 5000, 8192, n - 2}) {
      double peak =
          Roots.maximum(t -> floor.applyAsDouble(q.massBefore(i) + t * q.mass(i)), 0, 1, 1e-7)
              .value();
      assertThat(slits.get(i).tip()).isCloseTo(-peak, within(1e-13));

      for (int sign : new int[] {1, -1}) {
        assertThat(domain.contains(new Point(x[i], sign * (1e-9 - peak)))).isFalse();
        assertThat(domain.distanceToBoundary(new Point(x[i], sign * (-peak - 1e-9))))
            .isCloseTo(1e-9, within(1e-13));
      }
    }
  }

  @Test
  void fftIsOfSecondOrderAwayFromJumps() {
    CircleFunction phi = part(Construction.class, GROSS).lay(discretize(BETA, "cdf-grid", 30));
    double[] angles =
        new SplittableRandom(1)
            .doubles(5000, -Math.PI, Math.PI)
            .filter(
                theta ->
                    IntStream.range(0, phi.size())
                        .allMatch(i -> Math.abs(theta - phi.from(i)) >= 0.01))
            .toArray();
    Function<String, double[]> by =
        id -> part(Transform.class, id).prepare(phi, Diagnostics.NONE).at(angles);
    double[] exact = by.apply("log-sine");
    IntToDoubleFunction error =
        size -> {
          double[] values = by.apply("{type: fft, size: " + size + "}");
          return IntStream.range(0, exact.length)
              .mapToDouble(i -> Math.abs(values[i] - exact[i]))
              .max()
              .orElseThrow();
        };
    assertThat(error.applyAsDouble(1 << 16)).isLessThan(2e-6);
    assertThat(Math.log(error.applyAsDouble(1 << 13) / error.applyAsDouble(1 << 19)) / Math.log(64))
        .isCloseTo(2, within(0.25));
    assertThat(error.applyAsDouble(59_049)).isLessThan(3e-6);
  }

  /** Atoms at 10^k of mass 10^(−2k) give the same bulk whether k stops at 12 or at 40. */
  @ParameterizedTest
  @ValueSource(strings = {GROSS, UPWARD})
  void atomsFarBeyondTheBulkDoNotSwampIt(String construction) {
    Function<Integer, PiecewiseQuantile> upTo =
        last ->
            atoms(
                IntStream.rangeClosed(-1, last).mapToObj(k -> "1e" + k).toList().toString(),
                IntStream.rangeClosed(-1, last)
                    .mapToObj(k -> "1e" + -2 * Math.max(k, 0))
                    .toList()
                    .toString());
    PiecewiseQuantile q = upTo.apply(40);
    Domain domain = domain(q, construction);
    double u = 0.7;
    // To first order in their masses, which is exact to rounding from the sixth on.
    double floor =
        IntStream.range(1, q.size())
            .mapToDouble(
                i -> {
                  double s = q.massFrom(i);
                  double kernel =
                      construction.equals(GROSS)
                          ? (s < 1e-9
                              ? -Math.PI * s * Math.tan(Math.PI * u / 2)
                              : Math.log(
                                  Math.abs(
                                      Math.cos(Math.PI * (u + s) / 2)
                                          / Math.cos(Math.PI * (u - s) / 2))))
                          : (s < 1e-9
                              ? Math.PI * s / Math.tan(Math.PI * u)
                              : Math.log(
                                  Math.abs(Math.sin(Math.PI * (u + s)) / Math.sin(Math.PI * u))));
                  return (q.left(i) - q.left(i - 1)) * kernel / Math.PI;
                })
            .sum();
    assertThat(
            domain
                .boundaryAt(new double[] {Math.PI * (construction.equals(GROSS) ? u : 2 * u - 2)})
                .y(0))
        .isCloseTo(floor, within(1e-10));
    assertThat(domain.slits().get(1).tip())
        .isCloseTo(domain(upTo.apply(12), construction).slits().get(1).tip(), within(1e-10));
  }

  @Test
  void fftCountsTheTipsThatItCannotResolve() {
    Notes notes = new Notes();
    part(Construction.class, GROSS)
        .domain(
            atoms("[0, 1, 2, 3, 4]", "[0.3, 1e-7, 2e-7, 0.3999997, 0.3]"),
            part(Transform.class, "fft"),
            notes);
    assertThat(notes.warnings()).singleElement().asString().contains("2 tips", "mass of 3e-7");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 200, 1001, 3000, 50_001})
  void histogramOnTheUniformIsExact(int n) {
    PiecewiseQuantile q = discretize("uniform", "histogram", n);
    assertThat(domain(q, GROSS).area()).isCloseTo(Parts.UNIFORM_AREA, within(1e-11));
    Point point = domain(q, UPWARD).pointAt(0.3).orElseThrow();
    assertThat(point.y())
        .isCloseTo(-2 / Math.PI * Math.log(2 * Math.cos(Math.PI * 0.2)), within(1e-11));
  }

  /** The area is also π Σ k|c_k|², whose tail falls as k⁻². */
  @Test
  void areaMatchesTheCoefficients() {
    Domain domain = domain(discretize("{type: beta, alpha: 2, beta: 2}", "histogram", 5), GROSS);
    List<Point> c = domain.coefficients(400_000);
    assertThat(domain.area())
        .isCloseTo(
            IntStream.range(0, c.size())
                .mapToDouble(k -> Math.PI * (k + 1) * Math.pow(c.get(k).x(), 2))
                .sum(),
            within(1e-10));
  }

  @Test
  void histogramKeepsGapsAndSlits() {
    Domain domain = domain(discretize(Parts.ATOM_AND_GAP, "histogram", 7), GROSS);
    assertThat(domain.slits())
        .singleElement()
        .satisfies(
            slit -> assertThat(List.of(slit.x(), slit.mass())).containsExactly(0.25, 1 / 3.0));
    assertThat(domain.distanceToBoundary(new Point(-0.5, 1e3))).isCloseTo(0.5, within(1e-6));
    assertThat(domain(discretize(GAP, "cdf-grid", 4), UPWARD).contains(new Point(0, -1e9)))
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"log-sine", "multipole"})
  void histogramStaysAccurateOnTheNormalCutAtEight(String transform) {
    String normal = "{type: normal, within: [-8, 8]}";
    for (String construction : Parts.CONSTRUCTIONS) {
      Domain domain = domain(discretize(normal, "histogram", 2000), construction, transform);
      ExactDomain exact = Parts.exact(normal, construction);
      for (int k = 1; k < 20; k++) {
        assertThat(
                domain
                    .pointAt(k / 20.0)
                    .orElseThrow()
                    .distanceTo(exact.pointAt(k / 20.0).orElseThrow()))
            .isLessThan(5e-5);
      }
      Point far = domain.pointAt(1e-11).orElseThrow();
      assertThat(far.y()).isCloseTo(exact.height(far.x()).value(), within(1e-3));
    }
  }
}
