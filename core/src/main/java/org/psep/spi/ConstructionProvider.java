package org.psep.spi;

/**
 * The service that adds a construction.
 *
 * @param <O> the record of options
 */
public interface ConstructionProvider<O extends Record> extends Provider<O, Construction> {}
