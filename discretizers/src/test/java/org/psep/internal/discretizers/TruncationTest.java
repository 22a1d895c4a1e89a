package org.psep.internal.discretizers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.psep.Psep;
import org.psep.model.Distribution;
import org.psep.spi.Diagnostics;

class TruncationTest implements Diagnostics {
  private static final Psep PSEP = Psep.create();

  private final List<String> warnings = new ArrayList<>();

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  @Override
  public void put(String name, double value) {}

  @Override
  public void put(String name, String value) {}

  @Test
  void onlyAnAutomaticCutOfMoreThanOnePercentWarns() {
    Distribution mu = PSEP.distribution("poisson", Map.of("mean", 4));
    PSEP.discretizer("truncation", Map.of("level", 1)).discretize(mu, 20, this);
    PSEP.discretizer("truncation", Map.of()).discretize(mu, 100_000, this);
    assertThat(warnings).isEmpty();
    PSEP.discretizer("truncation", Map.of()).discretize(mu, 20, this);
    // P(X > 11) = 9.2e-4 and P(X > 12) = 2.7e-4, so a tail of 5e-4 ends 8 above the mean.
    assertThat(warnings).singleElement().asString().contains("% of the mass", "level: 8}");
  }

  @Test
  void aLevelThatEndsAtAnAtomKeepsIt() {
    Distribution mu = PSEP.distribution("discrete", Map.of("values", List.of(0, 0.5, 0.8, 2)));
    Map<String, ?> options = Map.of("about", 0.1, "level", 0.7);
    assertThat(PSEP.discretizer("truncation", options).discretize(mu, 9, this).support().upper())
        .isEqualTo(0.8);
  }
}
