package org.psep.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.psep.Psep;
import org.psep.internal.distributions.LogMass;
import org.psep.internal.distributions.Mixture;
import org.psep.model.Atom;
import org.psep.model.Distribution;
import org.psep.spi.Diagnostics;

/** One law is the same as a family, a density, a c.d.f. and a quantile, at any shift and scale. */
class OneLawPropertyTest {
  private static final Psep PSEP = Psep.create(Diagnostics.NONE);
  private static final double INF = Double.POSITIVE_INFINITY;

  /** Formulas in the standard variable Z and the power P. */
  private record Law(Distribution family, String density, String cdf, String quantile) {}

  static IntStream seeds() {
    return IntStream.range(0, 7 * Integer.getInteger("psep.tries", 1));
  }

  private static Distribution beta(double alpha, double beta) {
    return PSEP.distribution("beta", Map.of("alpha", alpha, "beta", beta));
  }

  /** Beta(p, 1) and its mirror, each moved away from 0 by a distance. */
  private static Distribution twoSided(double p, double distance) {
    return Mixture.of(
        List.of(
            PSEP.distribution(
                "beta",
                Map.of("alpha", p, "beta", 1, "affine", Map.of("scale", -1, "shift", -distance))),
            PSEP.distribution(
                "beta", Map.of("alpha", p, "beta", 1, "affine", Map.of("shift", distance)))),
        new double[] {0.5, 0.5});
  }

  private static Law law(int kind, double p) {
    return switch (kind) {
      case 0 -> new Law(beta(p, 1), "Z^(P-1)", "Z^P", "u^(1/P)");
      case 1 ->
          new Law(
              twoSided(p, 0),
              "abs(Z)^(P-1)",
              "(1+sign(Z)*abs(Z)^P)/2",
              "sign(2u-1)*abs(2u-1)^(1/P)");
      case 2 -> new Law(beta(0.5, 0.5), "1/sqrt(Z-Z^2)", "2*asin(sqrt(Z))/pi", "(1-cos(pi*u))/2");
      case 3 ->
          new Law(
              PSEP.distribution("weibull", Map.of("shape", p)),
              "Z^(P-1)*exp(-Z^P)",
              "1-exp(-Z^P)",
              "(-log(1-u))^(1/P)");
      case 4 ->
          new Law(
              PSEP.distribution("logistic", Map.of()),
              "exp(Z)/(1+exp(Z))^2",
              "1/(1+exp(-Z))",
              "log(u/(1-u))");
      case 5 -> new Law(beta(1, p), "(1-Z)^(P-1)", "1-(1-Z)^P", "1-(1-u)^(1/P)");
      default ->
          new Law(twoSided(1, 1), "abs(Z)>1", "(min(Z+1,0)+1+max(Z-1,0))/2", "2u-2+2*(u>0.5)");
    };
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyWayOfWritingALawAgrees(int seed) {
    Random random = new Random(7919L * seed + 1);
    double p = 0.4 + 4 * Math.pow(random.nextDouble(), 2);
    Law law = law(seed % 7, p);
    // Few binary digits, so that the ends of the support and the points compared are exact.
    double scale = Math.scalb(1.0 + random.nextInt(7), random.nextInt(61) - 30);
    double shift =
        scale
            * random.nextInt(-999, 1000)
            * Math.scalb(1.0, random.nextInt(-10, 8))
            * random.nextInt(2);
    String z = "((x-(" + shift + "))/" + scale + ")";
    Map<String, String> texts =
        Map.of(
            "density",
            law.density,
            "cdf",
            law.cdf,
            "quantile",
            shift + "+" + scale + "*(" + law.quantile + ")");
    for (String kind : List.of("density", "cdf", "quantile")) {
      String text = texts.get(kind).replace("Z", z).replace("P", Double.toString(p));
      boolean free = kind.equals("quantile");
      Distribution mu =
          PSEP.distribution(
              "formula",
              Map.of(
                  kind,
                  text,
                  "lower",
                  free ? -INF : shift + scale * law.family.support().lower(),
                  "upper",
                  free ? INF : shift + scale * law.family.support().upper()));
      compare(mu, law.family, shift, scale, kind + " " + text);
    }
  }

  @ParameterizedTest
  @MethodSource("flatQuantiles")
  void aQuantileWithAFlatPointKeepsElevenDigits(String text, DoubleUnaryOperator quantile) {
    Distribution mu = PSEP.distribution("formula", Map.of("quantile", text));
    assertThat(mu.cdfError()).isLessThan(1e-12);
    for (double u : new double[] {0.01, 0.2, 0.45, 0.55, 0.7, 0.99}) {
      assertThat(mu.cdf(quantile.applyAsDouble(u))).isCloseTo(u, within(1e-12));
    }
  }

  static Stream<Arguments> flatQuantiles() {
    return Stream.of(
        flat("u+sin(2*pi*u)/(2*pi)", u -> u + Math.sin(2 * Math.PI * u) / (2 * Math.PI)),
        flat("u+sin(7u+1)/7", u -> u + Math.sin(7 * u + 1) / 7),
        flat("4u^3-6u^2+3u", u -> 0.5 + 4 * Math.pow(u - 0.5, 3)),
        flat("u^3-u^2+u/3", u -> Math.pow(u - 1.0 / 3, 3) + 1.0 / 27));
  }

  private static Arguments flat(String text, DoubleUnaryOperator quantile) {
    return Arguments.of(text, quantile);
  }

  @Test
  void aPoleThatIsNoPurePowerKeepsItsMassBesideAComparison() {
    String density = "(x>0.3)*(x-0.3)^-0.6*exp(-abs(x-0.3)^0.4)";
    Distribution mu = PSEP.distribution("formula", Map.of("density", density));
    assertThat(mu.cdfError()).isLessThan(1e-12);
    for (double x : new double[] {Math.nextUp(0.3), 0.3 + 1e-15, 0.31, 2}) {
      assertThat(mu.cdf(x)).isCloseTo(-Math.expm1(-Math.pow(x - 0.3, 0.4)), within(1e-13));
    }
  }

  @Test
  void aGapEndsExactlyWhereAComparisonSwitches() {
    String density = "abs((x-0.27685546875)/0.21875)>1";
    Distribution mu =
        PSEP.distribution("formula", Map.of("density", density, "lower", -1, "upper", 1));
    assertThat(mu.breakpoints(-1, 1)).contains(0.05810546875, 0.49560546875);
    assertThat(mu.mass(0.05810546875, 0.49560546875)).isZero();
  }

  @Test
  void aJumpThatTheUpperEndMissesByRoundingIsAtThatEnd() {
    Distribution mu =
        PSEP.distribution(
            "formula", Map.of("cdf", "(x>=0.1)/4+3*(10x>=3)/4", "lower", 0, "upper", 0.3));
    assertThat(mu.atoms(0, 1)).containsExactly(new Atom(0.1, 0.25), new Atom(0.3, 0.75));
  }

  @Test
  void aNarrowRiseOfACdfIsFoundThoughItsSlopeHasNoLandmark() {
    String cdf = "x/2+(1-exp(-(1e7*max(x-0.3,0))^3))/2";
    Distribution mu = PSEP.distribution("formula", Map.of("cdf", cdf, "lower", 0, "upper", 1));
    double x = 0.3000001;
    assertThat(mu.cdf(x))
        .isCloseTo(x / 2 - Math.expm1(-Math.pow(1e7 * (x - 0.3), 3)) / 2, within(1e-12));
  }

  @Test
  void aNarrowRiseOfAQuantileIsFoundFarFromTheOrigin() {
    Distribution mu = PSEP.distribution("formula", Map.of("quantile", "10+sqrt(-log(1-u))/8192"));
    assertThat(mu.survival(10 + 1.0 / 8192)).isCloseTo(Math.exp(-1), within(1e-13));
  }

  @Test
  void theLeastStepBesideAPoleHasAMass() {
    Distribution mu =
        PSEP.distribution(
            "formula", Map.of("density", "abs(x)^-0.25", "lower", -1e6, "upper", 1e6));
    assertThat(mu.cdf(Double.MIN_VALUE)).isCloseTo(0.5, within(1e-14));
  }

  private static void compare(
      Distribution mu, Distribution family, double shift, double scale, String name) {
    assertThat(mu.cdfError()).as(name).isLessThan(1e-11);
    double[] points = {-30, -2, -1.5, -1, -0x1p-20, 0, 0x1p-20, 0.25, 1 - 0x1p-20, 1, 1.25, 2, 3};
    for (int i = 0; i < points.length; i++) {
      double z = points[i];
      double x = shift + scale * z;
      assertClose(mu.cdf(x), family.cdf(z), mu, name + ": F at " + z);
      assertClose(mu.survival(x), family.survival(z), mu, name + ": S at " + z);
      if (i > 0) {
        double before = shift + scale * points[i - 1];
        assertClose(mu.mass(before, x), family.mass(points[i - 1], z), mu, name + ": mass to " + z);
        assertThat(LogMass.of(mu, before, x) == -INF)
            .as(name + ": gap to " + z)
            .isEqualTo(LogMass.of(family, points[i - 1], z) == -INF);
      }
    }
    // Moments are integrals over x, which is rounded.
    double slack = 1e-11 + 16 * Math.ulp(shift) / scale;
    double spread = Math.sqrt(family.variance());
    assertThat((mu.mean() - shift) / scale)
        .as(name)
        .isCloseTo(family.mean(), within(slack * (1 + spread)));
    assertThat(Math.sqrt(mu.variance()) / scale)
        .as(name)
        .isCloseTo(spread, within(slack * (1 + spread)));
  }

  private static void assertClose(double actual, double expected, Distribution mu, String name) {
    assertThat(actual).as(name).isCloseTo(expected, within(1e-11 * expected + 2 * mu.cdfError()));
  }
}
