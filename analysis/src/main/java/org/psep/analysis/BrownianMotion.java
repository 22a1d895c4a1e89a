package org.psep.analysis;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.psep.internal.brownian.BrownianCheck;
import org.psep.internal.brownian.Verification;
import org.psep.internal.brownian.Verify;
import org.psep.internal.options.Notes;
import org.psep.model.Distribution;
import org.psep.model.Domain;
import org.psep.model.ExactDomain;
import org.psep.model.PiecewiseQuantile;
import org.psep.model.Region;

/**
 * Brownian motion in a domain, to verify that the real part of its exit has a given distribution.
 * The walks see the domain's outline and its start, and nothing of how it was built.
 *
 * <pre>{@code
 * Verdict verdict = BrownianMotion.in(domain, mu).withWalks(20_000).verify();
 * }</pre>
 *
 * <p>It is immutable: each {@code with} method returns a changed copy.
 */
public final class BrownianMotion {
  private final Region region;
  private final Distribution law;
  private final Verify options;
  private final Consumer<String> warnings;

  private BrownianMotion(
      Region region, Distribution law, Verify options, Consumer<String> warnings) {
    this.region = Objects.requireNonNull(region, "domain");
    this.law = Objects.requireNonNull(law, "distribution");
    this.options = options;
    this.warnings = Objects.requireNonNull(warnings, "warnings");
  }

  /**
   * Returns Brownian motion in the domain of a piecewise quantile. Such a domain embeds q, and not
   * the distribution that q approximates.
   */
  public static BrownianMotion in(Domain domain, PiecewiseQuantile q) {
    return new BrownianMotion(domain, q, Verify.DEFAULTS, BrownianMotion::log);
  }

  /** Returns Brownian motion in an exact domain, which should embed μ. */
  public static BrownianMotion in(ExactDomain domain, Distribution mu) {
    return new BrownianMotion(domain, mu, Verify.DEFAULTS, BrownianMotion::log);
  }

  /**
   * Returns a copy with so many walks. The default is 100,000.
   *
   * @throws IllegalArgumentException unless there are from 2 to 10¹⁰
   */
  public BrownianMotion withWalks(long walks) {
    return new BrownianMotion(region, law, new Verify(walks, options.seed()), warnings);
  }

  /**
   * Returns a copy with this seed, which fixes the verdict on any number of threads. The default is
   * 1.
   */
  public BrownianMotion withSeed(long seed) {
    return new BrownianMotion(region, law, new Verify(options.walks(), seed), warnings);
  }

  /** Returns a copy that sends warnings here, and not to the platform logger {@code org.psep}. */
  public BrownianMotion withWarnings(Consumer<String> receiver) {
    return new BrownianMotion(region, law, options, receiver);
  }

  /** Walks in parallel, and tests the exits and their mean time. */
  public Verdict verify() {
    return verify(walks -> {});
  }

  /** Does the same, and tells {@code progress} the size of each finished batch, from any thread. */
  public Verdict verify(LongConsumer progress) {
    Notes notes = new Notes();
    Verification found =
        new BrownianCheck(region, law, options).run(law, progress, notes).verification();
    notes.warnings().forEach(warnings);
    return new Verdict(found, law.variance());
  }

  private static void log(String warning) {
    System.getLogger("org.psep").log(System.Logger.Level.WARNING, warning);
  }
}
