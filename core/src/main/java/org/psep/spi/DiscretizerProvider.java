package org.psep.spi;

/**
 * The service that adds a discretization scheme.
 *
 * @param <O> the record of options
 */
public interface DiscretizerProvider<O extends Record> extends Provider<O, Discretizer> {}
