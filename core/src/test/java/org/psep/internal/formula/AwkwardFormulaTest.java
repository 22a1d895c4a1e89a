package org.psep.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psep.Psep;
import org.psep.internal.distributions.LogMass;
import org.psep.model.Distribution;
import org.psep.spi.Diagnostics;

class AwkwardFormulaTest {
  private final List<String> warnings = new ArrayList<>();

  private Distribution of(String kind, String text, String lower, String upper) {
    Diagnostics listener =
        new Diagnostics() {
          @Override
          public void warn(String message) {
            warnings.add(message);
          }

          @Override
          public void put(String name, double value) {}

          @Override
          public void put(String name, String value) {}
        };
    return Psep.create(listener)
        .distribution("formula", Map.of(kind, text, "lower", lower, "upper", upper));
  }

  /** F(x) is in closed form for each. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          quantile | cbrt(2u-1)           | -inf | inf | 0   | 0.5
          quantile | cbrt(3u-1)           | -inf | inf | 0   | 0.33333333333333333
          quantile | 5+(u-0.3)^3          | -inf | inf | 5   | 0.3
          density  | 1/sqrt(abs(x-0.3))   | 0    | 0.4 | 0.3 | 0.6339745962155614
          density  | 1/sqrt(abs(3x-1))    | 0    | 1   | 0.3333333333333333 | 0.41421356237309505
          density  | 1/sqrt(abs(sin(pi*x))) | 0  | 2   | 1   | 0.5
          density  | exp(-1/x^2)          | -1   | 1   | 0   | 0.5
          cdf      | (1+cbrt(x-7))/2      | 6    | 8   | 7   | 0.5
          cdf      | (1+(x-7)^5)/2        | 6    | 8   | 7   | 0.5
          """)
  void aPoleOrZeroHasMassOnBothSides(
      String kind, String text, String lower, String upper, double x, double level) {
    Distribution mu = of(kind, text, lower, upper);
    assertThat(mu.cdf(x)).isCloseTo(level, within(1e-12));
    assertThat(mu.survival(x)).isCloseTo(1 - level, within(1e-12));
    for (double h : new double[] {Math.ulp(x) + 1e-7, x == 0 ? 1e-6 : 2 * Math.ulp(x)}) {
      assertThat(LogMass.of(mu, x, x + h)).isFinite();
      assertThat(LogMass.of(mu, x - h, x)).isFinite();
    }
    assertThat(warnings).isEmpty();
  }

  /** A spike exp(−(d/w)²)/w holds √π, and a step of tanh its height. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          density  | 1+exp(-((x-0.3137)/1e-5)^2)/1e-5              | 0 | 1 | 0.3137 | (0.5+0.3137*sqrt(pi))/(1+sqrt(pi))
          density  | 1+exp(-((x-0.3137)/1e-11)^2)/1e-11            | 0 | 1 | 0.3137 | (0.5+0.3137*sqrt(pi))/(1+sqrt(pi))
          density  | 1-exp(-((x-0.3137)/1e-6)^2)                   | 0 | 1 | 0.3137 | (0.5-0.3137e-6*sqrt(pi))/(1-1e-6*sqrt(pi))
          density  | 1+1e5*exp(-1e10*(x^2-0.75x+0.140625))          | 0 | 1 | 0.375  | (0.5+0.375*sqrt(pi))/(1+sqrt(pi))
          density  | 1+1e6*(abs(x-0.3137)<2^-20)                   | 0 | 1 |        | (0.5+0.3137e6/2^19)/(1+1e6/2^19)
          density  | exp(-x^2)+1e4*exp(-1e8*(x-777.7)^2)           | -inf | inf | 777.7 | 777.7/2
          density  | exp(-x)+1e6*(exp(-1e12*(x-3.1)^2)+exp(-1e12*(x-3.1001)^2)) | 0 | inf | 3.1001 | (1+6.2001*sqrt(pi))/(1+2*sqrt(pi))
          cdf      | x/2+(1+tanh((x-0.3137)/1e-8))/4               | 0 | 1 | 0.3137 | 0.25+0.3137/2
          quantile | u+tanh((u-0.3137)/1e-7)                       | -inf | inf |   | 1.5-2*0.3137
          """)
  void aNarrowFeatureCounts(
      String kind, String text, String lower, String upper, Double centre, String mean) {
    Distribution mu = of(kind, text, lower, upper);
    assertThat(mu.mean()).isCloseTo(new Formula(mean, "x").at(0).value(), withinPercentage(1e-9));
    if (centre != null) {
      assertThat(mu.breakpoints(centre - 1e-9, centre + 1e-9)).isNotEmpty();
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void aSmoothWaveHasNoBreakpoints() {
    assertThat(of("density", "1+sin(200x)", "0", "1").breakpoints(0, 1)).isEmpty();
    assertThat(of("density", "exp(-x^2)*(2+sin(5x))", "-inf", "inf").breakpoints(-5, 5)).isEmpty();
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1+1e20*exp(-((x-0.3137)/1e-20)^2)", "2+sin(7000x)"})
  void whatCannotBeVouchedForIsReported(String text) {
    of("density", text, "0", "1");
    assertThat(warnings).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "x^119*exp(-x), 120",
    "x^999/exp(x), 1000",
    "x^2*exp(-x-2000), 3",
    "exp(x)*x^4/exp(2x), 5"
  })
  void overflowOnTheWayIsHarmless(String text, double shape) {
    Distribution mu = of("density", text, "0", "inf");
    assertThat(mu.mean()).isCloseTo(shape, withinPercentage(1e-10));
    assertThat(mu.variance()).isCloseTo(shape, withinPercentage(1e-9));
    assertThat(warnings).isEmpty();
  }

  @Test
  void aQuantileWithFlatEndsKeepsItsDigits() {
    Distribution mu = of("quantile", "-cos(pi*u)+0.2*cos(2*pi*u)", "-inf", "inf");
    for (double t = 0.1; t < 3.1; t += 0.3) {
      assertThat(mu.cdf(-Math.cos(t) + 0.2 * Math.cos(2 * t)))
          .isCloseTo(t / Math.PI, within(1e-13));
    }
    assertThat(mu.cdfError()).isLessThan(1e-13);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          density  | exp(-(x-1e6)^2/2)
          cdf      | (1+erf((x-1e6)/sqrt(2)))/2
          quantile | 1e6+sqrt(2)*erfinv(2u-1)
          """)
  void aShiftCostsATailNoDigits(String kind, String text) {
    Distribution mu = of(kind, text, "-inf", "inf");
    assertThat(mu.survival(1000006)).isCloseTo(9.865876450376981e-10, withinPercentage(1e-10));
    assertThat(mu.cdf(999994)).isCloseTo(9.865876450376981e-10, withinPercentage(1e-10));
    assertThat(mu.cdfError()).isLessThan(1e-100);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2e^-2x     | (2*(e^(-2)))*x
          1/2sqrt(x) | (1/2)*sqrt(x)
          x*(1-x)2   | (x*(1-x))*2
          x^1/2      | (x^1)/2
          2e-x       | (2*e)-x
          """)
  void aDoubtfulReadingIsShown(String text, String reading) {
    of("density", text, "0", "1");
    assertThat(warnings).singleElement().asString().contains("read as " + reading + ".");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"2x(1-x)", "x^2(1-x)", "x^2 exp(-x^2/2)", "1/(2x+1)", "e^(-2x)", "x/2+3x"})
  void aPlainReadingIsNot(String text) {
    assertThat(new Formula(text, "x").doubtfulReading()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"exp[-x]", "2*[1-x]", "e^{-x}"})
  void otherBracketsAreToldToBeParentheses(String text) {
    assertThatThrownBy(() -> of("density", text, "0", "1")).hasMessageContaining("parentheses");
  }
}
