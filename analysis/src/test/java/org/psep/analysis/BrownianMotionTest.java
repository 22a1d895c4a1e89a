package org.psep.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.psep.internal.testing.Parts;
import org.psep.model.Estimate;
import org.psep.model.ExactDomain;
import org.psep.model.PiecewiseQuantile;

class BrownianMotionTest {
  private static final ExactDomain DISC = Parts.exact("arcsine", Parts.GROSS);
  private static final PiecewiseQuantile COIN =
      PiecewiseQuantile.builder().atom(0.25, 0).atom(0.75, 4).build();
  private static final BrownianMotion STRIP =
      BrownianMotion.in(Parts.domain(COIN, Parts.GROSS), COIN).withWalks(5000);

  @Test
  void theDiscEmbedsTheArcsineAndNotTheUniform() {
    assertThat(BrownianMotion.in(DISC, Parts.mu("arcsine")).withWalks(5000).verify().passed())
        .isTrue();
    Verdict wrong = BrownianMotion.in(DISC, Parts.mu("uniform")).withWalks(5000).verify();
    assertThat(wrong.passed()).isFalse();
    assertThat(wrong.toString()).contains("REJECTED");
    // ∫₀¹ (sin(πu/2) − u) du, by symmetry.
    assertThat(wrong.wasserstein().orElseThrow()).isCloseTo(2 / Math.PI - 0.5, within(0.02));
  }

  @Test
  void theTimeToLeaveAStripIsTheProductOfTheDistancesToItsWalls() {
    AtomicLong walked = new AtomicLong();
    Estimate time = STRIP.verify(walked::addAndGet).meanExitTime().orElseThrow();
    assertThat(time.error()).isLessThan(0.1);
    assertThat(time.value()).isCloseTo(3 * 1, within(4 * time.error()));
    assertThat(walked).hasValue(5000);
  }

  @Test
  void aCopyWithAnotherSeedLeavesTheOriginal() {
    String first = STRIP.verify().toString();
    assertThat(STRIP.withSeed(2).verify().meanExitTime())
        .isNotEqualTo(STRIP.verify().meanExitTime());
    assertThat(STRIP.verify().toString()).isEqualTo(first);
  }

  @Test
  void tooFewWalksAreWarnedOfOrRefused() {
    List<String> warnings = new ArrayList<>();
    assertThat(STRIP.withWarnings(warnings::add).withWalks(10).verify().exitTimePValue()).isEmpty();
    assertThat(warnings).singleElement().asString().contains("too few walks");
    assertThatThrownBy(() -> STRIP.withWalks(1)).hasMessageContaining("walks is 1");
  }
}
