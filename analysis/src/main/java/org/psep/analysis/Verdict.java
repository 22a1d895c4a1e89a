package org.psep.analysis;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.psep.internal.brownian.Verification;
import org.psep.internal.messages.Text;
import org.psep.model.Estimate;

/**
 * What {@link BrownianMotion#verify()} found. A start outside the domain fails with no walk at all.
 * The numbers are those of the domain, or of the shape if that alone was walked in.
 */
public final class Verdict {
  private final Verification found;
  private final double variance;

  Verdict(Verification found, double variance) {
    this.found = found;
    this.variance = variance;
  }

  /** Tells whether all tests pass. A correct domain fails for about one seed in a thousand. */
  public boolean passed() {
    return found.passes(threshold());
  }

  /** Returns the p-value of the exits' real parts against the distribution. */
  public double pValue() {
    return found.pValue();
  }

  /**
   * Returns the p-value of the mean exit time against the variance, if the tails allow that test.
   */
  public OptionalDouble exitTimePValue() {
    return optional(found.exitTimePValue());
  }

  /** Returns the mean exit time. Its error is one standard error, and no bound. */
  public Optional<Estimate> meanExitTime() {
    return meanExitTime(found);
  }

  private static Optional<Estimate> meanExitTime(Verification check) {
    Double mean = check.meanExitTime();
    Double error = check.exitTimeStandardError();
    return mean == null || error == null
        ? Optional.empty()
        : Optional.of(new Estimate(mean, error));
  }

  /** Returns the Wasserstein distance W₁ between the exits' real parts and the distribution. */
  public OptionalDouble wasserstein() {
    return optional(found.wasserstein());
  }

  /** Returns the lines that {@code psep domain --verify} prints. */
  @Override
  public String toString() {
    Verification shape = found.shape();
    return lines("Brownian check", found)
        + (shape == null ? "" : "\n" + lines("Brownian check in the shape", shape));
  }

  private String lines(String name, Verification check) {
    return name
        + (check.passesItself(threshold()) ? " passed: " : " REJECTED: ")
        + Text.count(check.walks(), "walk")
        + ", seed "
        + check.seed()
        + ", "
        + check.describe()
        + meanExitTime(check).map(time -> measures(time, check)).orElse("");
  }

  private String measures(Estimate time, Verification check) {
    return "\nmean exit time "
        + Text.brief(time.value())
        + " (standard error "
        + Text.rounded(time.error(), 2)
        + "), variance "
        + Text.brief(variance)
        + "; Wasserstein distance of the exits "
        + Text.rounded(optional(check.wasserstein()).orElseThrow(), 3);
  }

  private double threshold() {
    return Verification.threshold(found.shape() == null ? 1 : 2);
  }

  private static OptionalDouble optional(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
