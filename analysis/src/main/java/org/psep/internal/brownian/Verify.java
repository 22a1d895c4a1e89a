package org.psep.internal.brownian;

import org.psep.spi.Option;

/** The options of the Brownian check. */
public record Verify(
    @Option(
            help = "the number of walks",
            defaultValue = "" + Verify.WALKS,
            min = Verify.LEAST,
            max = Verify.MOST)
        long walks,
    @Option(help = "the seed of the random numbers", defaultValue = "" + Verify.SEED) long seed) {
  static final long WALKS = 100_000;
  static final long SEED = 1;

  /** A standard error needs two walks. */
  static final double LEAST = 2;

  /** More would take days, and is likelier a slip of the pen. */
  static final double MOST = 1e10;

  public static final Verify DEFAULTS = new Verify(WALKS, SEED);

  public Verify {
    if (walks < LEAST || walks > MOST) {
      throw new IllegalArgumentException("walks is " + walks + ", and must be from 2 to 1e10");
    }
  }
}
