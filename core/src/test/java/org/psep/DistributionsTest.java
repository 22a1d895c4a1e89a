package org.psep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.psep.internal.options.Catalog;
import org.psep.internal.options.Kind;
import org.psep.internal.options.Notes;
import org.psep.internal.testing.Parts;
import org.psep.model.Atom;
import org.psep.model.Distribution;
import org.psep.model.Interval;

class DistributionsTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  /** F(x) = x² on [0, 1]. */
  private record Ramp() implements Distribution {
    @Override
    public double cdf(double x) {
      return Math.pow(Math.max(0, Math.min(x, 1)), 2);
    }

    @Override
    public Interval support() {
      return new Interval(0, 1);
    }
  }

  /** The standard logistic distribution, with both tails but no quantile. */
  private record Logistic() implements Distribution {
    @Override
    public double cdf(double x) {
      return 1 / (1 + Math.exp(-x));
    }

    @Override
    public double survival(double x) {
      return cdf(-x);
    }

    @Override
    public Interval support() {
      return new Interval(-INF, INF);
    }
  }

  private static void hasMoments(Distribution mu, double mean, double variance) {
    assertThat(mu.mean()).isCloseTo(mean, within(1e-10));
    assertThat(mu.variance()).isCloseTo(variance, within(1e-10));
  }

  private static void refuses(String message, ThrowingCallable call) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
  }

  @Test
  void theFamiliesHaveTheirTextbookMoments() {
    hasMoments(Distributions.uniform(1, 4), 2.5, 0.75);
    hasMoments(Distributions.arcsine(1, 5), 3, 2);
    hasMoments(Distributions.semicircle(1, 5), 3, 1);
    hasMoments(Distributions.cantor(1, 3), 2, 0.5);
    hasMoments(Distributions.triangular(0, 1, 5), 2, 21.0 / 18);
    hasMoments(Distributions.beta(2, 5), 2.0 / 7, 10.0 / 392);
    hasMoments(Distributions.normal(1, 3), 1, 9);
    hasMoments(Distributions.exponential(4), 0.25, 0.0625);
    hasMoments(Distributions.gamma(3, 2), 6, 12);
    hasMoments(Distributions.weibull(2, 3), 1.5 * Math.sqrt(Math.PI), 9 * (1 - Math.PI / 4));
    hasMoments(Distributions.pareto(3, 2), 3, 3);
    hasMoments(Distributions.laplace(1, 2), 1, 8);
    hasMoments(Distributions.logistic(1, 3), 1, 3 * Math.PI * Math.PI);
    hasMoments(Distributions.hyperbolicSecant(1, 2), 1, 4);
    hasMoments(Distributions.lognormal(-0.5, 1), 1, Math.E - 1);
    hasMoments(Distributions.studentT(4), 0, 2);
    hasMoments(Distributions.binomial(10, 0.3), 3, 2.1);
    hasMoments(Distributions.poisson(4), 4, 4);
    hasMoments(Distributions.geometric(0.25), 3, 12);
    hasMoments(Distributions.discrete(new double[] {4, 0}, new double[] {1, 3}), 1, 3);
  }

  @Test
  void everyBuiltInDistributionHasAFactory() {
    Map<String, String> renamed = Map.of("formula", "from-density");
    List<String> methods =
        Stream.of(Distributions.class.getMethods())
            .map(Method::getName)
            .map(name -> Catalog.normalise(name.replaceAll("([A-Z])", "-$1")))
            .toList();
    assertThat(Parts.CATALOG.all(Kind.DISTRIBUTION))
        .filteredOn(
            entry ->
                entry
                    .provider()
                    .getClass()
                    .getName()
                    .matches(".*\\.(distributions|formula|data)\\..*"))
        .hasSizeGreaterThan(20)
        .allMatch(entry -> methods.contains(renamed.getOrDefault(entry.id(), entry.id())));
  }

  @Test
  void formulasAndDataGiveTheirDistributions(@TempDir Path folder) throws IOException {
    hasMoments(Distributions.fromDensity("exp(-x)", 0, INF), 1, 1);
    hasMoments(Distributions.fromCdf("x^2", 0, 1), 2.0 / 3, 1.0 / 18);
    hasMoments(Distributions.fromQuantile("sqrt(u)"), 2.0 / 3, 1.0 / 18);
    assertThat(Distributions.samples(4, 0, -0.0, 0).atoms(-9, 9))
        .containsExactly(new Atom(0, 0.75), new Atom(4, 0.25));
    assertThat(Distributions.histogram(new double[] {0, 1, 1, 4}, 2).cdf(1)).isEqualTo(0.375);
    Path file = Files.writeString(folder.resolve("a.csv"), "a,b\n1,0\n2,4\n3,0\n4,0\n");
    hasMoments(Distributions.data(file, "b"), 1, 3);
  }

  @Test
  void aUsersDistributionIsMixedConditionedMovedAndCentred() {
    Distribution own = new Ramp();
    hasMoments(Distributions.affine(own, -3, 1), -1, 0.5);
    hasMoments(Distributions.center(own), 0, 1.0 / 18);
    hasMoments(Distributions.within(own, -INF, 0.5), 1.0 / 3, 1.0 / 72);
    hasMoments(
        Distributions.mixture(List.of(own, Distributions.samples(0)), new double[] {3, 1}),
        0.5,
        0.125);
  }

  @Test
  void aBadArgumentIsRefusedByName() {
    Distribution own = new Ramp();
    refuses("normal.sd", () -> Distributions.normal(0, -1));
    refuses("beta.alpha", () -> Distributions.beta(Double.NaN, 1));
    refuses("must be less than upper", () -> Distributions.uniform(1, 1));
    refuses("density", () -> Distributions.fromDensity("x +", 0, 1));
    refuses("index 1", () -> Distributions.samples(0, Double.NaN));
    refuses("empty", () -> Distributions.samples());
    refuses("bins", () -> Distributions.histogram(new double[] {0, 1}, 0));
    refuses("negative", () -> Distributions.mixture(List.of(own, own), new double[] {2, -1}));
    refuses("one weight for each", () -> Distributions.mixture(List.of(own), new double[2]));
    refuses("a ≤ b", () -> Distributions.within(own, Double.NaN, 1));
    refuses("no mass", () -> Distributions.within(own, 2, 3));
    refuses("point mass", () -> Distributions.affine(own, 0, 1));
    refuses("finite", () -> Distributions.affine(own, 1, INF));
    refuses("no finite mean", () -> Distributions.center(Distributions.studentT(1)));
  }

  @Test
  void warningsReachTheReceiver() {
    Notes notes = new Notes();
    Distributions.discrete(new double[] {0, 1, 2}, new double[] {1, 1, 1e-305}, notes);
    assertThat(notes.warnings()).singleElement().asString().contains("the atom at 2");
  }

  @Test
  void theDefaultQuantilesKeepTheirDigitsNearOneAndRefuseNaN() {
    double tail = 0x1p-50;
    double logit = Math.log((1 - tail) / tail);
    assertThat(new Logistic().quantile(1 - tail)).isCloseTo(logit, within(1e-13));
    assertThat(new Logistic().upperQuantile(1 - tail)).isCloseTo(-logit, within(1e-13));
    refuses("NaN", () -> new Logistic().quantile(Double.NaN));
    refuses("NaN", () -> new Logistic().upperQuantile(Double.NaN));
  }

  @Test
  void anAffineMapMovesNoEndOntoADecimalByChance() {
    double end = 1.2852251529693604e-7;
    assertThat(Distributions.affine(new Ramp(), end, 0).support().upper()).isEqualTo(end);
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      double t = random.nextDouble();
      double scale = Math.exp(10 * random.nextGaussian());
      double shift = trial % 2 * scale * random.nextGaussian();
      assertThat(Distributions.affine(Distributions.uniform(0, t), scale, shift).support().upper())
          .isEqualTo(scale * t + shift);
    }
    assertThat(Distributions.affine(Distributions.uniform(0, 49), 1.0 / 49, 0).support().upper())
        .isEqualTo(1);
  }
}
