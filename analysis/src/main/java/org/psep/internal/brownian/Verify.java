package org.psep.internal.brownian;

import org.psep.spi.Option;

/** The options of the Brownian check. */
public record Verify(
    @Option(help = "the number of walks", defaultValue = "100000", min = 2, max = 1e10) long walks,
    @Option(help = "the seed of the random numbers", defaultValue = "1") long seed) {}
