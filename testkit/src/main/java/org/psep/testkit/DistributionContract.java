package org.psep.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.psep.internal.messages.Text;
import org.psep.internal.numerics.Gauss;
import org.psep.model.Atom;
import org.psep.model.Distribution;
import org.psep.model.Interval;

/** What every {@link Distribution} must satisfy. */
public abstract class DistributionContract {
  private static final double[] TAILS = {
    0.5, 0.37, 0.21, 0.1, 1e-2, 1e-4, 1e-8, 1e-12, 1e-20, 1e-60
  };
  private static final Gauss COARSE = new Gauss(12);
  private static final Gauss FINE = new Gauss(21);

  /** For subclasses. */
  protected DistributionContract() {}

  /** Returns the distribution to test. */
  protected abstract Distribution distribution();

  /**
   * Returns the absolute error allowed in F and S. Return 0 if both tails have relative accuracy.
   */
  protected double absoluteError() {
    return 1e-15;
  }

  private double slack(Distribution mu, double level) {
    return 1e-9 * level + absoluteError() + 2 * mu.cdfError();
  }

  /** Points at 31 inner levels, and the atoms and breakpoints between them. */
  private static double[] bulk(Distribution mu) {
    return DoubleStream.concat(
            IntStream.range(1, 32).mapToDouble(k -> mu.quantile(k / 32.0)),
            Arrays.stream(mu.partition(mu.quantile(1 / 32.0), mu.quantile(31 / 32.0))))
        .map(x -> x + 0.0)
        .sorted()
        .distinct()
        .toArray();
  }

  /** The distance by which rounding may move a quantile. */
  private static double rounding(Distribution mu, double x) {
    return 8 * Math.ulp(x) + 8 * Math.ulp(mu.quantile(0.5)) + 1e-300;
  }

  @Test
  void cdfRisesFromZeroToOneOverTheSupport() {
    Distribution mu = distribution();
    assertEquals(0, mu.cdf(Double.NEGATIVE_INFINITY), 0, "F(-inf)");
    assertEquals(0, mu.cdf(Math.nextDown(mu.support().lower())), 0, "F below the support");
    assertEquals(1, mu.cdf(mu.support().upper()), 1e-15, "F at the end of the support");
    assertEquals(0, mu.survival(Double.POSITIVE_INFINITY), 1e-15, "S(inf)");
    double previous = 0;
    for (double x : bulk(mu)) {
      assertTrue(mu.cdf(x) >= previous - 1e-15, "F decreases before " + x);
      assertEquals(1, mu.cdf(x) + mu.survival(x), 1e-12 + 2 * mu.cdfError(), "F + S at " + x);
      previous = mu.cdf(x);
    }
  }

  @Test
  void quantileAndCdfAgreeInBothTails() {
    Distribution mu = distribution();
    for (double u : TAILS) {
      double low = mu.quantile(u);
      double high = mu.upperQuantile(u);
      double slack = slack(mu, u);
      if (u > slack) {
        assertTrue(
            mu.cdf(low + rounding(mu, low)) >= u - slack,
            "quantile(" + u + ") = " + low + " is too small");
        assertTrue(
            mu.cdf(low - rounding(mu, low)) <= u + slack,
            "quantile(" + u + ") = " + low + " is too large");
        assertTrue(
            mu.survival(high + rounding(mu, high)) <= u + slack,
            "upperQuantile(" + u + ") = " + high + " is too small");
        assertTrue(
            mu.survival(high - rounding(mu, high)) >= u - slack,
            "upperQuantile(" + u + ") = " + high + " is too large");
      }
    }
  }

  @Test
  void quantileIsTheInfimumAtGapsAndTies() {
    Distribution mu = distribution();
    for (double x : bulk(mu)) {
      double back = mu.quantile(mu.cdf(x));
      // Rounding F can carry the quantile over a little mass, but never over none.
      assertTrue(
          back <= x + rounding(mu, x) || (mu.mass(x, back) > 0 && mu.mass(x, back) < 1e-12),
          "the quantile at F(" + x + ") lies beyond that point");
      for (Atom atom : mu.atoms(x, x)) {
        assertEquals(
            x, mu.quantile(mu.cdf(x) - atom.mass() / 2), 0, "the quantile inside the atom at " + x);
      }
    }
  }

  @Test
  void massesAreDifferencesOfTheCdf() {
    Distribution mu = distribution();
    double[] points = bulk(mu);
    for (int i = 1; i < points.length; i++) {
      assertEquals(
          mu.cdf(points[i]) - mu.cdf(points[i - 1]),
          mu.mass(points[i - 1], points[i]),
          slack(mu, 1e-2),
          "the mass up to " + points[i]);
    }
  }

  @Test
  void atomsAreDeclared() {
    Distribution mu = distribution();
    for (double x : bulk(mu)) {
      double declared = mu.atoms(x, x).stream().mapToDouble(Atom::mass).sum();
      // Next to a pole, the step from one double to the next holds mass too.
      double smooth =
          mu.hasDensity()
              ? 200 * Math.ulp(x) * Math.max(mu.density(x), mu.density(Math.nextDown(x)))
              : 0;
      assertEquals(
          mu.cdf(x) - mu.cdf(Math.nextDown(x)),
          declared,
          slack(mu, 1) + smooth,
          "the jump of F at " + x);
      assertTrue(
          declared > 0 || !mu.isDiscrete(),
          "a discrete distribution has no atom at its quantile " + x);
    }
  }

  @Test
  void cdfIsSmoothBetweenTheDeclaredPointsAndIntegratesTheDensity() {
    Distribution mu = distribution();
    assumeTrue(mu.isPiecewiseSmooth());
    double[] points = bulk(mu);
    for (int i = 1; i < points.length; i++) {
      // The ends of a cell may be poles.
      double a = points[i - 1] + (points[i] - points[i - 1]) / 50;
      double b = points[i] - (points[i] - points[i - 1]) / 50;
      if (b - a > 1e6 * Math.ulp(Math.max(-a, b))) {
        checkSmooth(mu, a, b, 7);
      }
    }
  }

  /** Halving soon reconciles two Gauss rules on a smooth function, and does not across a kink. */
  private void checkSmooth(Distribution mu, double a, double b, int halvings) {
    double mass = mu.mass(a, b);
    double tolerance =
        (1e-10 + 64 * Math.ulp(Math.max(-a, b)) / (b - a)) * mass
            + 1e-14
            + absoluteError()
            + 2 * mu.cdfError();
    boolean smooth =
        Math.abs(FINE.integral(mu::cdf, a, b) - COARSE.integral(mu::cdf, a, b))
            <= tolerance * (b - a);
    boolean integrates =
        !mu.hasDensity() || Math.abs(FINE.integral(mu::density, a, b) - mass) <= 10 * tolerance;
    if (halvings == 0) {
      assertTrue(
          smooth, "F has a kink or jump in " + Text.interval(a, b) + " that is not declared");
      assertTrue(
          integrates, "the density does not integrate to the mass of " + Text.interval(a, b));
    } else if (!smooth || !integrates) {
      checkSmooth(mu, a, (a + b) / 2, halvings - 1);
      checkSmooth(mu, (a + b) / 2, b, halvings - 1);
    }
  }

  @Test
  void momentsMatchTheTails() {
    Distribution mu = distribution();
    double mean = mu.mean();
    Interval range = mu.support();
    double below = mu.integral(mu::cdf, range.lower(), mean).value();
    double share = mu.isPiecewiseSmooth() ? 1e-7 : 1e-4;
    assertEquals(
        below,
        mu.integral(mu::survival, mean, range.upper()).value(),
        share * below + 8 * Math.ulp(mean),
        "the two tails do not balance about the mean");
    if (Double.isFinite(mu.variance())) {
      double square =
          mu.integral(x -> 2 * (mean - x) * mu.cdf(x), range.lower(), mean).value()
              + mu.integral(x -> 2 * (x - mean) * mu.survival(x), mean, range.upper()).value();
      assertEquals(square, mu.variance(), share * square, "the variance");
    }
  }
}
