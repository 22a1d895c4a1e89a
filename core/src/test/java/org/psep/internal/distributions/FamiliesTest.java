package org.psep.internal.distributions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psep.Psep;
import org.psep.model.Distribution;

class FamiliesTest {
  /** A distribution from its id and options such as "a=1 b=2". */
  static Distribution of(String id, String options) {
    return Psep.create()
        .distribution(
            id,
            options == null
                ? Map.of()
                : Stream.of(options.split(" "))
                    .map(pair -> pair.split("="))
                    .collect(
                        Collectors.toMap(
                            pair -> pair[0],
                            pair ->
                                pair[1].contains(":") ? List.of(pair[1].split(":")) : pair[1])));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          uniform           |                       | 0   | 0.3333333333333333 | 0.5 | 0.75
          arcsine           |                       | 0   | 0.5                | 0.5 | 0.6666666666666666
          semicircle        | lower=0 upper=4       | 2   | 1                  | 1   | 0.19550110947788538
          cantor            | lower=0               | 0.5 | 0.125              | 0.2 | 0.25
          triangular        | lower=0 mode=0 upper=3 | 1  | 0.5                | 1.5 | 0.75
          beta              | alpha=1 beta=3        | 0.25 | 0.0375            | 0.5 | 0.875
          normal            | mean=1 sd=2           | 1   | 4                  | 3   | 0.8413447460685429
          exponential       | rate=4                | 0.25 | 0.0625            | 0.25 | 0.6321205588285577
          gamma             | shape=2 scale=3       | 6   | 18                 | 3   | 0.26424111765711533
          weibull           | shape=0.5 scale=3     | 6   | 180                | 3   | 0.6321205588285577
          pareto            | shape=3 scale=2       | 3   | 3                  | 4   | 0.875
          laplace           | location=1 scale=2    | 1   | 8                  | -1  | 0.18393972058572117
          logistic          |                       | 0   | 3.289868133696453  | 1   | 0.7310585786300049
          hyperbolic-secant | scale=2               | 0   | 4                  | 0   | 0.5
          lognormal         | mu=-0.5               | 1   | 1.718281828459045  | 1   | 0.6914624612740131
          student-t         | dof=3                 | 0   | 3                  | 1   | 0.8044988905221147
          binomial          | trials=4 p=0.5        | 2   | 1                  | 1.5 | 0.3125
          poisson           | mean=1                | 1   | 1                  | 0   | 0.36787944117144233
          geometric         | p=0.25                | 3   | 12                 | 0   | 0.25
          discrete          | values=3:0:3          | 2   | 2                  | 0   | 0.3333333333333333
          poisson           | mean=1 within=1:2     | 1.3333333333333333 | 0.2222222222222222 | 1 | 0.6666666666666666
          exponential       | within=700:inf        | 701 | 1                  | 701 | 0.6321205588285577
          """)
  void optionsMeanWhatTheManualSays(
      String id, String options, double mean, double variance, double x, double level) {
    Distribution mu = of(id, options);
    assertThat(mu.mean()).isCloseTo(mean, within(1e-11));
    assertThat(mu.variance()).isCloseTo(variance, within(1e-11));
    assertThat(mu.cdf(x)).isCloseTo(level, within(1e-12));
  }

  @Test
  void modifiersApplyInOrder() {
    Distribution mu =
        Psep.create()
            .distribution(
                "uniform",
                Map.of(
                    "center",
                    true,
                    "affine",
                    Map.of("scale", -4, "shift", 9),
                    "within",
                    List.of(0, 0.5)));
    assertThat(mu.support().lower()).isCloseTo(-1, within(1e-14));
    assertThat(mu.support().upper()).isCloseTo(1, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          student-t | dof=1               | no finite mean
          pareto    | shape=1             | no finite mean
          uniform   | within=2:3          | has no mass
          poisson   | mean=2 within=0.2:0.8 | has no mass
          discrete  | values=1:1          | no open domain embeds it
          binomial  | trials=3 p=1        | no open domain embeds it
          """)
  void whatNoDomainEmbedsIsRefused(String id, String options, String message) {
    assertThatThrownBy(() -> Embedding.check(of(id, options))).hasMessageContaining(message);
  }
}
