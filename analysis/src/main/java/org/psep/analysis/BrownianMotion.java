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
import org.psep.model.Exit;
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
  private final Walls walls;
  private final Distribution law;
  private final Verify options;
  private final Consumer<String> warnings;

  /** Walks in a domain or a shape, and tests the exits against a law. */
  private interface Walls {
    Verification check(Distribution law, Verify options, LongConsumer progress, Notes notes);
  }

  private BrownianMotion(Walls walls, Distribution law, Verify options, Consumer<String> warnings) {
    this.walls = walls;
    this.law = Objects.requireNonNull(law, "distribution");
    this.options = options;
    this.warnings = Objects.requireNonNull(warnings, "warnings");
  }

  /**
   * Returns Brownian motion in the domain of a piecewise quantile. Such a domain embeds q, and not
   * the distribution that q approximates.
   */
  public static BrownianMotion in(Domain domain, PiecewiseQuantile q) {
    return inRegion(domain, q);
  }

  /**
   * Returns Brownian motion in an exact domain, which should embed μ. If μ is the exit law of a
   * shape, it is also tested against walks in that shape, and the verdict passes only if both do.
   */
  public static BrownianMotion in(ExactDomain domain, Distribution mu) {
    return inRegion(domain, mu);
  }

  /**
   * Returns Brownian motion in a shape, to test whether the real part of its exit has the law μ.
   */
  public static BrownianMotion in(Exit exit, Distribution mu) {
    Objects.requireNonNull(exit, "exit");
    Walls walls =
        (law, options, progress, notes) ->
            new BrownianCheck(exit, law, options).run(law, progress, notes).verification();
    return new BrownianMotion(walls, mu, Verify.DEFAULTS, BrownianMotion::log);
  }

  private static BrownianMotion inRegion(Region region, Distribution embedded) {
    Objects.requireNonNull(region, "domain");
    Walls walls =
        (law, options, progress, notes) ->
            BrownianCheck.withShape(
                new BrownianCheck(region, law, options).run(law, progress, notes).verification(),
                law,
                progress,
                notes);
    return new BrownianMotion(walls, embedded, Verify.DEFAULTS, BrownianMotion::log);
  }

  /**
   * Returns a copy with so many walks. The default is 100,000.
   *
   * @throws IllegalArgumentException unless there are from 2 to 10¹⁰
   */
  public BrownianMotion withWalks(long walks) {
    return new BrownianMotion(walls, law, new Verify(walks, options.seed()), warnings);
  }

  /**
   * Returns a copy with this seed, which fixes the verdict on any number of threads. The default is
   * 1.
   */
  public BrownianMotion withSeed(long seed) {
    return new BrownianMotion(walls, law, new Verify(options.walks(), seed), warnings);
  }

  /** Returns a copy that sends warnings here, and not to the platform logger {@code org.psep}. */
  public BrownianMotion withWarnings(Consumer<String> receiver) {
    return new BrownianMotion(walls, law, options, receiver);
  }

  /** Walks in parallel, and tests the exits and their mean time. */
  public Verdict verify() {
    return verify(walks -> {});
  }

  /** Does the same, and tells {@code progress} the size of each finished batch, from any thread. */
  public Verdict verify(LongConsumer progress) {
    Notes notes = new Notes();
    Verification found = walls.check(law, options, progress, notes);
    notes.warnings().forEach(warnings);
    return new Verdict(found, law.variance());
  }

  private static void log(String warning) {
    System.getLogger("org.psep").log(System.Logger.Level.WARNING, warning);
  }
}
