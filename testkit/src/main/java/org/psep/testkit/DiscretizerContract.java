package org.psep.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.psep.model.Distribution;
import org.psep.model.Interval;
import org.psep.model.PiecewiseQuantile;
import org.psep.spi.Diagnostics;
import org.psep.spi.Discretizer;

/** What every {@link Discretizer} must satisfy on bounded distributions. */
public abstract class DiscretizerContract {
  private static final int LEVELS = 20_000;

  /** For subclasses. */
  protected DiscretizerContract() {}

  /** Returns the scheme to test. */
  protected abstract Discretizer discretizer();

  private PiecewiseQuantile discretize(Distribution mu, int n) {
    return discretizer().discretize(mu, n, Diagnostics.NONE);
  }

  /** ∫|F − F_n| dx by the midpoint rule, which is within width/LEVELS of it. */
  private static double distance(Distribution mu, Distribution q) {
    double lower = Math.min(mu.support().lower(), q.support().lower());
    double width = Math.max(mu.support().upper(), q.support().upper()) - lower;
    return width
        * IntStream.range(0, LEVELS)
            .mapToDouble(i -> lower + width * (i + 0.5) / LEVELS)
            .map(x -> Math.abs(mu.cdf(x) - q.cdf(x)))
            .average()
            .orElseThrow();
  }

  @Test
  void resultLiesInTheRangeOfTheSupport() {
    for (Distribution mu : Examples.densities()) {
      for (int n : new int[] {3, 10, 101}) {
        Interval range = discretize(mu, n).support();
        assertTrue(
            mu.support().contains(range.lower()) && mu.support().contains(range.upper()),
            "at n = " + n + " the result spans " + range + ", outside " + mu.support());
      }
    }
  }

  @Test
  void resultConvergesAndKeepsItsBound() {
    Examples.densities().forEach(this::checkConvergence);
  }

  @Test
  void atomsAndGapsConvergeOrAreRefused() {
    try {
      discretize(Examples.atomAndGap(), 16);
    } catch (IllegalArgumentException e) {
      assertTrue(e.getMessage() != null && !e.getMessage().isBlank(), "a refusal needs a message");
      assertFalse(
          String.valueOf(e.getMessage()).matches("(the masses sum|piece \\d).*"), e.getMessage());
      return;
    }
    checkConvergence(Examples.atomAndGap());
  }

  private void checkConvergence(Distribution mu) {
    double width = mu.support().width();
    double[] errors =
        IntStream.of(16, 256)
            .mapToDouble(
                n -> {
                  double error = distance(mu, discretize(mu, n));
                  discretizer()
                      .l1Bound(mu, n)
                      .ifPresent(
                          bound ->
                              assertTrue(
                                  error <= bound + width / LEVELS,
                                  "at n = "
                                      + n
                                      + " the L1 error "
                                      + error
                                      + " exceeds l1Bound, "
                                      + bound));
                  return error;
                })
            .toArray();
    assertTrue(
        errors[1] <= errors[0] / 3 + width / LEVELS,
        "from n = 16 to 256 the L1 error goes from " + errors[0] + " to " + errors[1]);
  }

  @Test
  void threadsGetTheSameResult() {
    Discretizer scheme = discretizer();
    Distribution mu = Examples.densities().get(1);
    assertEquals(
        1,
        IntStream.range(0, 8)
            .parallel()
            .mapToObj(i -> scheme.discretize(mu, 50, Diagnostics.NONE))
            .map(q -> List.of(q.size(), q.mean(), q.variance()))
            .distinct()
            .count(),
        "the number of different results");
  }
}
