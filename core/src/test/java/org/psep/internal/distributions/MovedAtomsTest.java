package org.psep.internal.distributions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.psep.Psep;
import org.psep.model.Atom;
import org.psep.model.Distribution;

class MovedAtomsTest {
  private static final Psep PSEP = Psep.create();
  private static final Map<String, ?> TENTHS =
      Map.of("type", "binomial", "trials", 10, "p", 0.5, "affine", Map.of("scale", 0.1));

  private static List<Double> places(Distribution mu) {
    return mu.atoms(mu.support().lower(), mu.support().upper()).stream().map(Atom::x).toList();
  }

  private static Distribution discrete(List<Double> values) {
    return PSEP.distribution("discrete", Map.of("values", values));
  }

  @Test
  void nestedMapsPutAtomsWhereDecimalArithmeticDoes() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      Distribution mu =
          trial % 2 == 0 ? Counts.binomial(3, 0.5) : discrete(List.of(0., 1., 2., 3.));
      int k = random.nextInt(4);
      double mass = mu.atoms(k, k).get(0).mass();
      BigDecimal exact = BigDecimal.valueOf(k);
      for (int depth = 0; depth < 3; depth++) {
        BigDecimal scale = BigDecimal.valueOf(2 * random.nextInt(40) - 39, 1);
        BigDecimal shift = BigDecimal.valueOf(random.nextInt(2000) - 1000, random.nextInt(3));
        mu = Affine.of(mu, scale.doubleValue(), shift.doubleValue());
        exact = exact.multiply(scale).add(shift);
      }
      double x = exact.doubleValue();
      assertThat(mu.atoms(x, x)).containsExactly(new Atom(x, mass));
      assertThat(mu.cdf(x) - mu.cdf(Math.nextDown(x))).isCloseTo(mass, within(1e-15));
      assertThat(mu.quantile(mu.cdf(x) - mass / 2)).isEqualTo(x);
    }
  }

  @Test
  void anOuterWithinKeepsTheAtomsAtItsEnds() {
    Map<String, ?> outer = Map.of("components", List.of(TENTHS), "within", List.of(0.6, 0.7));
    assertThat(places(PSEP.distribution("mixture", outer))).containsExactly(0.6, 0.7);
    Map<String, ?> thirds = Map.of("type", "discrete", "values", List.of(0, 0, 1), "center", true);
    outer = Map.of("components", List.of(thirds), "within", List.of(-1.0 / 3, 2.0 / 3));
    assertThat(places(PSEP.distribution("mixture", outer))).hasSize(2);
  }

  @Test
  void aMixtureJoinsAMovedAtomWithATypedOne() {
    Map<String, ?> typed = Map.of("type", "discrete", "values", List.of(0.3, 0.7));
    assertThat(places(PSEP.distribution("mixture", Map.of("components", List.of(TENTHS, typed)))))
        .hasSize(11);
  }

  @Test
  void centringLeavesDecimals() {
    Map<String, ?> options = Map.of("values", List.of(-100, 0.1, 100.2), "center", true);
    assertThat(places(PSEP.distribution("discrete", options))).containsExactly(-100.1, 0., 100.1);
    options = Map.of("trials", 3, "p", 0.1, "center", true);
    assertThat(places(PSEP.distribution("binomial", options))).containsExactly(-0.3, 0.7, 1.7, 2.7);
  }

  @Test
  void atomsThatAreOneDoubleApartStayApart() {
    assertThat(places(Affine.of(discrete(List.of(1., Math.nextUp(1.))), 1, -1)))
        .containsExactly(0., Math.ulp(1.));
  }
}
