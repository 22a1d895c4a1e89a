package org.psep.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psep.Psep;
import org.psep.internal.distributions.Embedding;
import org.psep.model.Atom;
import org.psep.model.Distribution;
import org.psep.spi.Diagnostics;

class FormulaTest {
  private static Distribution of(String kind, String text, String lower, String upper) {
    return Psep.create(Diagnostics.NONE)
        .distribution("formula", Map.of(kind, text, "lower", lower, "upper", upper));
  }

  private static Distribution of(String kind, String text) {
    return of(kind, text, "-inf", "inf");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -x^2          | -9
          2^x^2         | 512
          2^-x          | 0.125
          2x(x - 1)     | 12
          x**2 .* 2     | 18
          1/2x          | 1.5
          1e-1*x − 1    | -0.7
          max(x, pi)    | 3.141592653589793
          (x > 2) * e   | 2.718281828459045
          """)
  void readsAsMathematiciansDo(String text, double atThree) {
    assertThat(new Formula(text, "x").at(3).value()).isCloseTo(atThree, within(1e-15));
  }

  @Test
  void everyFunctionHasItsDerivative() {
    for (String name : Functions.ALL.keySet()) {
      Formula f = new Formula(name + "(x/2)", "x");
      assertThat(f.at(0.7).slope())
          .as(name)
          .isCloseTo((f.at(0.7 + 1e-6).value() - f.at(0.7 - 1e-6).value()) / 2e-6, within(1e-7));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 3, 9, 20, 35})
  void bothTailsOfADensityKeepRelativeAccuracy(double x) {
    Distribution mu = of("density", "7*exp(-x^2/2)");
    double tail = Psep.create().distribution("normal", Map.of()).survival(x);
    assertThat(mu.survival(x)).isCloseTo(tail, withinPercentage(1e-10));
    assertThat(mu.cdf(-x)).isCloseTo(tail, withinPercentage(1e-10));
  }

  @Test
  void theUpperTailOfACdfOrQuantileIsNotLostToRounding() {
    assertThat(of("cdf", "1 - exp(-x)", "0", "inf").survival(100))
        .isCloseTo(Math.exp(-100), withinPercentage(1e-10));
    assertThat(of("quantile", "-log(-log(u))").survival(100))
        .isCloseTo(Math.exp(-100), withinPercentage(1e-10));
  }

  @Test
  void kinksAreFound() {
    assertThat(of("density", "exp(-abs(x))").breakpoints(-9, 9)).containsExactly(0);
    assertThat(of("density", "1 + abs(x - 0.4) + (x > 0.7)", "0", "1").breakpoints(0, 1))
        .containsExactly(0.4, 0.7);
  }

  @Test
  void polesAtTheEndsAreIntegrated() {
    assertThat(of("density", "x^-0.9", "0", "1").cdf(1e-30))
        .isCloseTo(1e-3, withinPercentage(1e-9));
    assertThat(of("density", "(1-x)^-0.5", "0", "1").survival(1 - 0x1p-40))
        .isCloseTo(0x1p-20, withinPercentage(1e-9));
    assertThat(of("density", "-log(x)", "0", "1").mean()).isCloseTo(0.25, within(1e-12));
  }

  @Test
  void aNarrowPeakFarAwayIsFound() {
    Distribution mu = of("density", "exp(-(x - 1234.5)^2 * 200)");
    assertThat(mu.mean()).isCloseTo(1234.5, within(1e-10));
    assertThat(mu.variance()).isCloseTo(1 / 400.0, within(1e-12));
  }

  @Test
  void jumpsOfACdfAndFlatsOfAQuantileAreAtoms() {
    assertThat(of("cdf", "x/2 + (x >= 0.4)/2", "0", "1").atoms(0, 1))
        .singleElement()
        .satisfies(
            atom -> {
              assertThat(atom.x()).isEqualTo(0.4);
              assertThat(atom.mass()).isCloseTo(0.5, within(1e-15));
            });
    assertThat(of("quantile", "floor(4*u)").atoms(-9, 9))
        .containsExactly(
            new Atom(0, 0.25), new Atom(1, 0.25), new Atom(2, 0.25), new Atom(3, 0.25));
  }

  @Test
  void heavyTailsAreToldApart() {
    assertThat(of("density", "x^-2.5", "1", "inf").mean()).isCloseTo(3, within(1e-10));
    assertThat(of("density", "x^-2.5", "1", "inf").variance()).isInfinite();
    assertThatThrownBy(() -> Embedding.check(of("density", "1/(1+x^2)")))
        .hasMessageContaining("no finite mean");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          density  | sin(x)            | 0 | 6   | negative .* at x = [3-5]
          density  | 1/x               | 0 | 1   | diverges at x = 0
          density  | 1/abs(x - 0.3)    | 0 | 1   | diverges .* x = 0.3
          density  | 1/x               | 1 | inf | diverges as x goes to inf
          density  | sqrt(x - 0.5)     | 0 | 1   | undefined at x = 0
          density  | 0*x               | 0 | 1   | the density is 0
          density  | epx(-x)           | 0 | 1   | "epx" at character 1
          density  | 1 + y             | 0 | 1   | "y" at character 5
          density  | (1 + x            | 0 | 1   | character 1 is not closed
          density  | 0,5*x             | 0 | 1   | comma at character 2
          cdf      | x + sin(2*pi*x)   | 0 | 1   | decreases at x = 0
          cdf      | x/2               | 0 | 1   | to 0.5 at x = 1
          quantile | u*(1 - u)         | 0 | 1   | decreases at u = 0.5
          """)
  void aFaultIsLocated(String kind, String text, String lower, String upper, String message) {
    assertThatThrownBy(() -> of(kind, text, lower, upper)).hasMessageFindingMatch(message);
  }

  @Test
  void limitsAreNamed() {
    assertThatThrownBy(() -> of("density", "x+".repeat(5000) + "1"))
        .hasMessageContaining("10,000 characters");
    assertThatThrownBy(() -> of("density", "(".repeat(101) + "x" + ")".repeat(101)))
        .hasMessageContaining("100 levels");
  }
}
