package org.psep.internal.brownian;

import org.jspecify.annotations.Nullable;
import org.psep.internal.messages.Text;

/**
 * The outcome of a Brownian check.
 *
 * @param pValue that of the exits' real parts
 * @param exitTimePValue that of the mean exit time, if the tails allow the test
 * @param wasserstein the L¹ distance between the exits' distribution and μ
 * @param shape for an exit law, the check of that law against walks in its shape
 */
public record Verification(
    long walks,
    long seed,
    String test,
    double pValue,
    @Nullable Double meanExitTime,
    @Nullable Double exitTimeStandardError,
    @Nullable Double exitTimePValue,
    @Nullable Double wasserstein,
    @Nullable Verification shape) {

  /** The chance that a whole run of correct domains is rejected. */
  private static final double LEVEL = 1e-3;

  /** The level of each of a check's two tests, when a run makes so many checks. */
  public static double threshold(long checks) {
    return LEVEL / (2 * Math.max(1, checks));
  }

  Verification withShape(Verification inShape) {
    return new Verification(
        walks,
        seed,
        test,
        pValue,
        meanExitTime,
        exitTimeStandardError,
        exitTimePValue,
        wasserstein,
        inShape);
  }

  /** Whether every test passes, those in the shape included. */
  public boolean passes(double threshold) {
    return passesItself(threshold) && (shape == null || shape.passes(threshold));
  }

  /** Whether its own two tests pass, whatever the walks in the shape found. */
  public boolean passesItself(double threshold) {
    return pValue >= threshold && (exitTimePValue == null || exitTimePValue >= threshold);
  }

  /** The p-values, for a message. */
  public String describe() {
    return "p = "
        + Text.rounded(pValue, 2)
        + " for the exits"
        + (exitTimePValue == null
            ? ""
            : ", p = " + Text.rounded(exitTimePValue, 2) + " for the exit time");
  }
}
