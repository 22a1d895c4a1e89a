package org.psep.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.numbers.gamma.Beta;
import org.apache.commons.numbers.gamma.IncompleteGamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psep.Psep;
import org.psep.internal.options.Notes;
import org.psep.model.CircleFunction;
import org.psep.model.Distribution;
import org.psep.model.Domain;
import org.psep.model.ExactDomain;
import org.psep.model.Interval;
import org.psep.model.PiecewiseQuantile;
import org.psep.spi.Construction;
import org.psep.spi.Diagnostics;
import org.psep.spi.Subject;
import org.psep.spi.Transform;

class EnergyTest {
  private static final Psep PSEP = Psep.create(Diagnostics.NONE);
  private static final Construction GROSS = PSEP.construction("gross", Map.of());
  private static final Construction ONE_WAY = PSEP.construction("boudabra-markowsky", Map.of());
  private static final Distribution UNIFORM = PSEP.distribution("uniform", Map.of());
  private static final double INF = Double.POSITIVE_INFINITY;

  private final Notes notes = new Notes();

  private Double energy(Subject subject) {
    return Metrics.measure(subject, List.of(Metrics.energy()), notes).values().get("energy");
  }

  private void assertIntegral(Subject subject, double integral) {
    Double energy = energy(subject);
    assertThat(notes.warnings()).as("%s", energy).isEmpty();
    if (integral == INF) {
      assertThat(energy).isEqualTo(INF);
    } else {
      assertThat(energy).isCloseTo(integral / (2 * Math.PI * Math.PI), withinPercentage(1e-6));
    }
  }

  private void assertIntegral(Distribution mu, double integral) {
    assertIntegral(PSEP.subject(mu, GROSS), integral);
  }

  private static Subject pieces(PiecewiseQuantile q, Construction construction) {
    return PSEP.subject(q, (mu, n, diagnostics) -> q, 1, construction);
  }

  private static Distribution density(String formula, double lower, double upper) {
    return PSEP.distribution("formula", Map.of("density", formula, "lower", lower, "upper", upper));
  }

  @Test
  void uniformArcsineAndSemicircleHaveTheirClosedForms() {
    assertIntegral(UNIFORM, 4);
    assertIntegral(PSEP.distribution("arcsine", Map.of()), Math.PI * Math.PI / 2);
    assertIntegral(PSEP.distribution("semicircle", Map.of()), Math.PI * Math.PI / 2);
  }

  @ParameterizedTest
  @CsvSource({
    "0.1, 0.1",
    "0.5, 1.5",
    "1.2, 1.26",
    "1.9, 1.9",
    "1.99, 1.99",
    "1.999, 1",
    "0.3, 1.99",
    "2, 2",
    "1, 2",
    "2.001, 1",
    "2.5, 2.5",
    "2, 5",
    "60, 60"
  })
  void betaIsFiniteBelowTwoWhereverItIsMoved(double a, double b) {
    double integral = Math.max(a, b) < 2 ? Beta.value(a, b) * Beta.value(2 - a, 2 - b) : INF;
    assertIntegral(PSEP.distribution("beta", Map.of("alpha", a, "beta", b)), integral);
    assertIntegral(
        PSEP.distribution(
            "beta", Map.of("alpha", a, "beta", b, "affine", Map.of("scale", -3, "shift", 3))),
        9 * integral);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.5, 0.95, 1, 2})
  void aZeroInsideIsIntegrableBelowTheFirstPower(double p) {
    double mass = (Math.pow(0.3, 1 + p) + Math.pow(0.7, 1 + p)) / (1 + p);
    double integral = p < 1 ? mass * (Math.pow(0.3, 1 - p) + Math.pow(0.7, 1 - p)) / (1 - p) : INF;
    assertIntegral(density("abs(x - 0.3)^" + p, 0, 1), integral);
    assertIntegral(density("((x - 0.3)^2)^" + p / 2, 0, 1), integral);
    // The same law from a plugin that declares no breakpoint.
    DoubleUnaryOperator primitive = x -> Math.copySign(Math.pow(Math.abs(x - 0.3), 1 + p), x - 0.3);
    assertIntegral(
        new OnUnitInterval(
            x -> (primitive.applyAsDouble(x) - primitive.applyAsDouble(0)) / (1 + p) / mass) {
          @Override
          public boolean hasDensity() {
            return true;
          }

          @Override
          public double density(double x) {
            return Math.pow(Math.abs(x - 0.3), p) / mass;
          }
        },
        integral);
  }

  @Test
  void smoothZerosDivergeAndDeepValleysDoNot() {
    assertIntegral(density("1 + cos(x)", 0, 5), INF);
    assertIntegral(density("sin(x)", 0, Math.PI), INF);
    assertIntegral(density("x - x^1.5", 0, 0.5), INF);
    assertIntegral(density("exp(-1/x)", 0, 1), INF);
    assertIntegral(PSEP.distribution("triangular", Map.of()), INF);
    assertIntegral(
        density("x^2 + 1e-12", -1, 2), (3 + 3e-12) * 1e6 * (Math.atan(1e6) + Math.atan(2e6)));
    assertIntegral(density("x + 1e-9", 0, 1), (0.5 + 1e-9) * Math.log1p(1e9));
    assertIntegral(density("exp(-x)", 0, 100), Math.expm1(100) * -Math.expm1(-100));
    // ∫ sin^p over [0, π] is B(½, (1 + p)/2).
    assertIntegral(
        density("sqrt(abs(sin(x)))", 0, 3 * Math.PI),
        9 * Beta.value(0.5, 0.75) * Beta.value(0.5, 0.25));
  }

  @Test
  void aBarelyDivergentIntegralIsNotGivenANumber() {
    assertThat(energy(PSEP.subject(density("-x * log(x)", 0, 0.5), GROSS))).isIn(null, INF);
  }

  @Test
  void digitsThatRoundingTakesAreReported() {
    Distribution far =
        PSEP.distribution(
            "beta", Map.of("alpha", 0.3, "beta", 1.999, "affine", Map.of("shift", 1000)));
    assertThat(energy(PSEP.subject(far, GROSS)))
        .isCloseTo(
            Beta.value(0.3, 1.999) * Beta.value(1.7, 0.001) / (2 * Math.PI * Math.PI),
            withinPercentage(0.1));
    assertThat(notes.warnings()).singleElement().asString().contains("relative accuracy");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void aLogarithmicZeroGetsNoBetterAccuracyThanWasReached(int p) {
    // With s = −ln x the density is e^−s·s^p, of mass Γ(p + 1, 2 ln 2)/2^(p + 1).
    double mass = IncompleteGamma.Upper.value(p + 1, 2 * Math.log(2)) / Math.pow(2, p + 1);
    double truth = mass * Math.pow(Math.log(2), 1 - p) / (p - 1) / (2 * Math.PI * Math.PI);
    Double energy = energy(PSEP.subject(density("x * (-log(x))^" + p, 0, 0.5), GROSS));
    assertThat(notes.warnings()).hasSize(1);
    String warning = notes.warnings().get(0);
    if (p == 2) {
      assertThat(energy).isNull();
      assertThat(warning).startsWith("no energy");
    } else {
      double stated = Double.parseDouble(warning.replaceAll(".*about | only", ""));
      assertThat(energy).isCloseTo(truth, withinPercentage(100 * stated));
    }
  }

  @Test
  void aCdfIsEnough() {
    assertIntegral(new OnUnitInterval(x -> x), 1);
    assertIntegral(new OnUnitInterval(x -> (x + x * x) / 2), Math.log(3));
    assertIntegral(new OnUnitInterval(x -> Math.pow(x, 1.5)), 4.0 / 3);
    assertIntegral(new OnUnitInterval(x -> x * x), INF);
    assertIntegral(
        PSEP.distribution("formula", Map.of("cdf", "x^1.5", "lower", 0, "upper", 1)), 4.0 / 3);
    assertIntegral(PSEP.distribution("formula", Map.of("cdf", "x^2", "lower", 0, "upper", 1)), INF);
    assertIntegral(PSEP.distribution("formula", Map.of("quantile", "u^2")), 4.0 / 3);
    assertIntegral(PSEP.distribution("formula", Map.of("quantile", "u^0.6")), 1.8);
    assertIntegral(PSEP.distribution("formula", Map.of("quantile", "sqrt(u)")), INF);
  }

  @Test
  void atomsAddNothingAndGapsTailsAndTheOneWayLayoutAreInfinite() {
    Function<Object, Distribution> withUniform =
        other -> PSEP.distribution("mixture", Map.of("components", List.of("uniform", other)));
    assertIntegral(withUniform.apply(Map.of("type", "discrete", "values", List.of(0.2, 1))), 8);
    assertIntegral(withUniform.apply(Map.of("type", "uniform", "lower", 1.001, "upper", 2)), INF);
    for (String id : List.of("normal", "exponential")) {
      assertIntegral(PSEP.distribution(id, Map.of()), INF);
    }
    assertIntegral(PSEP.distribution("binomial", Map.of("trials", 3, "p", 0.5)), INF);
    assertIntegral(PSEP.subject(UNIFORM, ONE_WAY), INF);
    assertIntegral(PSEP.subject(UNIFORM, PSEP.discretizer("histogram", Map.of()), 7, ONE_WAY), INF);
    assertIntegral(PSEP.subject(UNIFORM, PSEP.discretizer("cdf-grid", Map.of()), 7, GROSS), INF);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1e-12, 1e-30})
  void aLightPieceIsNoJump(double mass) {
    double side = (1 - mass) / 4;
    PiecewiseQuantile q =
        PiecewiseQuantile.builder()
            .piece(side, 0, 1)
            .piece(mass, 1, 3)
            .atom(2 * side, 3)
            .piece(side, 3, 4)
            .build();
    assertIntegral(pieces(q, GROSS), 2 / side + 4 / mass);
    assertIntegral(pieces(q, new Plugin(GROSS::lay)), 2 / side + 4 / mass);
    assertIntegral(q, 2 / side + 4 / mass);
  }

  @Test
  void aPluginIsMeasuredByItsOwnStepsButNotOnItsExactDomain() {
    // Steps of ±1 over arcs of 1 and 2, which no share of a uniform law's mass explains.
    Construction odd =
        new Plugin(
            q ->
                CircleFunction.of(
                    0, new double[] {-1, 1}, new double[] {0, 3}, new double[] {1, -1}));
    PiecewiseQuantile q =
        PiecewiseQuantile.builder()
            .atom(1 - 2 / Math.PI, 0)
            .piece(1.5 / Math.PI, 0, 1)
            .atom(0.5 / Math.PI, 1)
            .build();
    assertThat(energy(pieces(q, odd))).isCloseTo(1.5 / (4 * Math.PI), withinPercentage(1e-10));
    assertThat(
            Metrics.energy().measure(PSEP.subject(UNIFORM, new Plugin(GROSS::lay)), notes).values())
        .isEmpty();
  }

  private record Plugin(Function<PiecewiseQuantile, CircleFunction> layout)
      implements Construction {
    @Override
    public CircleFunction lay(PiecewiseQuantile q) {
      return layout.apply(q);
    }

    @Override
    public Domain domain(PiecewiseQuantile q, Transform transform, Diagnostics diagnostics) {
      return GROSS.domain(q, transform, diagnostics);
    }

    @Override
    public Optional<ExactDomain> exact(Distribution mu, Transform closedForm) {
      return GROSS.exact(mu, closedForm);
    }
  }

  private static class OnUnitInterval implements Distribution {
    private final DoubleUnaryOperator cdf;

    OnUnitInterval(DoubleUnaryOperator cdf) {
      this.cdf = cdf;
    }

    @Override
    public double cdf(double x) {
      return x <= 0 ? 0 : x >= 1 ? 1 : cdf.applyAsDouble(x);
    }

    @Override
    public Interval support() {
      return new Interval(0, 1);
    }
  }
}
