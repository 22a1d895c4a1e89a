package org.psep.spi;

/**
 * The service that adds a back-end for the Hilbert transform.
 *
 * @param <O> the record of options
 */
public interface TransformProvider<O extends Record> extends Provider<O, Transform> {}
