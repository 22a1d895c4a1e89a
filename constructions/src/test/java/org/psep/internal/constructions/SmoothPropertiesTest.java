package org.psep.internal.constructions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.psep.internal.constructions.Laws.options;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.psep.model.Curve;
import org.psep.model.Distribution;
import org.psep.model.Estimate;
import org.psep.model.ExactDomain;
import org.psep.spi.Construction;

/** What must hold for the exact domain of any law with a density, however it is written. */
class SmoothPropertiesTest {
  private static final int KINDS = 7;

  /** The ends, poles, zeros and edges of gaps of every kind of law, and points near and between. */
  private static final double[] POINTS = {
    -2, -1.5, -1, -0.375, -0x1p-12, 0, 0x1p-12, 0.25, 0.5, 1 - 0x1p-12, 1, 1 + 0x1p-12, 1.75, 2, 3
  };

  /** A family, with formulas in the standard variable Z and the power P. */
  private record Law(Map<String, Object> family, String density, String cdf, String quantile) {}

  /** A law, moved by amounts with so few binary and decimal digits that the points move exactly. */
  private record Case(Law law, double power, double scale, double shift) {
    static Case of(long seed) {
      SplittableRandom random = new SplittableRandom(seed);
      double power = 0.4 + 4 * Math.pow(random.nextDouble(), 2);
      double scale = Math.scalb(1.0 + random.nextInt(7), random.nextInt(-6, 21));
      double steps = Math.scalb((double) random.nextInt(-999, 1000), random.nextInt(-4, 4));
      return new Case(
          kind((int) (seed % KINDS), power), power, scale, scale * steps * random.nextInt(2));
    }

    Map<String, Object> formula(String key, String text) {
      String z = "((x-(" + shift + "))/" + scale + ")";
      Map<String, Object> spec =
          options("type", "formula", key, text.replace("Z", z).replace("P", "" + power));
      if (!key.equals("quantile")) {
        spec.put("lower", shift + scale * build(law.family).support().lower());
        spec.put("upper", shift + scale * build(law.family).support().upper());
      }
      return spec;
    }

    /** The moved law as a density, a c.d.f., a quantile, and a mixture of two of its parts. */
    List<Map<String, Object>> forms() {
      Distribution mu = build(law.family);
      double cut = mu.support().upper() == 2 ? 1.25 : 0.625;
      List<Object> parts = new ArrayList<>();
      for (double[] range :
          new double[][] {{mu.support().lower(), cut}, {cut, mu.support().upper()}}) {
        parts.add(with(law.family, "within", range));
      }
      return List.of(
          formula("density", law.density),
          formula("cdf", law.cdf),
          formula("quantile", shift + "+" + scale + "*(" + law.quantile + ")"),
          moved(mixture(parts, mu.cdf(cut), mu.survival(cut)), scale, shift));
    }
  }

  static LongStream seeds() {
    return Laws.seeds(KINDS);
  }

  /** Poles if the power is below 1, and zeros if it is above. */
  private static Law kind(int kind, double p) {
    return switch (kind) {
      case 0 -> new Law(beta(p, 1), "Z^(P-1)", "Z^P", "u^(1/P)");
      case 1 -> new Law(beta(1, p), "(1-Z)^(P-1)", "1-(1-Z)^P", "1-(1-u)^(1/P)");
      case 2 -> new Law(beta(0.5, 0.5), "1/sqrt(Z-Z^2)", "2*asin(sqrt(Z))/pi", "(1-cos(pi*u))/2");
      case 3 ->
          new Law(
              twoSided(p, 0),
              "abs(Z)^(P-1)",
              "(1+sign(Z)*abs(Z)^P)/2",
              "sign(2u-1)*abs(2u-1)^(1/P)");
      case 4 ->
          new Law(
              twoSided(p, 1),
              "(abs(Z)>1)*(abs(Z)-1)^(P-1)",
              "(1+sign(Z)*max(abs(Z)-1,0)^P)/2",
              "sign(2u-1)*(1+abs(2u-1)^(1/P))");
      case 5 ->
          new Law(
              options("type", "weibull", "shape", p),
              "Z^(P-1)*exp(-Z^P)",
              "1-exp(-Z^P)",
              "(-log(1-u))^(1/P)");
      default ->
          new Law(
              options("type", "logistic"), "exp(Z)/(1+exp(Z))^2", "1/(1+exp(-Z))", "log(u/(1-u))");
    };
  }

  private static Map<String, Object> beta(double alpha, double beta) {
    return options("type", "beta", "alpha", alpha, "beta", beta);
  }

  /** Beta(p, 1) and its mirror, each moved away from 0 by a distance. */
  private static Map<String, Object> twoSided(double p, double distance) {
    return mixture(
        List.of(moved(beta(p, 1), -1, -distance), moved(beta(p, 1), 1, distance)), 0.5, 0.5);
  }

  private static Map<String, Object> mixture(List<Object> components, double... weights) {
    return options("type", "mixture", "components", components, "weights", weights);
  }

  private static Map<String, Object> moved(Map<String, Object> spec, double scale, double shift) {
    return with(spec, "affine", options("scale", scale, "shift", shift));
  }

  private static Map<String, Object> with(Map<String, Object> spec, String key, Object value) {
    Map<String, Object> copy = new HashMap<>(spec);
    copy.put(key, value);
    return copy;
  }

  private static Distribution build(Map<String, Object> spec) {
    Map<String, Object> rest = new HashMap<>(spec);
    return Laws.PSEP.distribution((String) rest.remove("type"), rest);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyWayOfWritingALawHasOneDomain(long seed) {
    Case c = Case.of(seed);
    for (Map<String, Object> form : c.forms()) {
      assertMoved(build(c.law.family), form, c.scale, c.shift);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void mirroringScalingAndShiftingCommuteWithBothConstructions(long seed) {
    Case c = Case.of(seed);
    Distribution mu = build(c.law.family);
    assertMoved(mu, moved(c.law.family, c.scale, c.shift), c.scale, c.shift);
    assertMoved(mu, moved(c.law.family, -c.scale, c.shift), -c.scale, c.shift);
    assertMoved(mu, moved(c.formula("density", c.law.density), -1, 0), -c.scale, -c.shift);
  }

  /** The domain of {@code spec} is that of μ, moved; within errors that are themselves small. */
  private static void assertMoved(
      Distribution mu, Map<String, Object> spec, double scale, double shift) {
    Distribution other = build(spec);
    double size = Math.abs(scale);
    for (Construction construction : Laws.BOTH) {
      ExactDomain standard = Laws.exact(mu, construction);
      ExactDomain domain = Laws.exact(other, construction);
      for (double z : POINTS) {
        if (!mu.support().contains(z)) {
          continue;
        }
        String name = construction.getClass().getSimpleName() + " at " + z + " of " + spec;
        Estimate expected = standard.height(z);
        Estimate actual = domain.height(shift + scale * z);
        if (Double.isInfinite(expected.value())) {
          assertThat(actual.value()).as(name).isEqualTo(expected.value());
          continue;
        }
        assertThat(actual.value() / size)
            .as(name)
            .isCloseTo(expected.value(), within(expected.error() + actual.error() / size));
        // Far from the origin, the rounding of x limits the digits.
        assertThat(actual.error() / size)
            .as("the error, " + name)
            .isLessThan((1e-10 + 100 * Math.ulp(shift) / size) * (1 + Math.abs(expected.value())));
      }
    }
  }

  /** A uniform law with an atom is its own histogram, whose domain has a closed form. */
  @ParameterizedTest
  @MethodSource("seeds")
  void aSlitInACurveHasFiniteShoulders(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double x = random.nextInt(1, 8) / 4.0 - 1;
    double mass = Math.pow(10, random.nextDouble(-4, 1));
    Distribution mu =
        build(
            mixture(
                List.of(
                    options("type", "uniform"),
                    options("type", "discrete", "values", List.of(x, 1))),
                1,
                mass));
    for (Construction construction : Laws.BOTH) {
      double[] exact = heightsAt(Laws.exact(mu, construction).outline(1e-3).floor(), x);
      double[] closed =
          heightsAt(
              Laws.PSEP.domain(mu, Laws.PSEP.histogram(), 8, construction).outline(1e-3).floor(),
              x);
      assertThat(exact).hasSize(3).containsExactly(closed, within(1e-6));
      assertThat(exact[0] + exact[2]).isFinite();
    }
  }

  private static double[] heightsAt(Curve curve, double x) {
    return IntStream.range(0, curve.size())
        .filter(i -> curve.x(i) == x)
        .mapToDouble(curve::y)
        .toArray();
  }
}
