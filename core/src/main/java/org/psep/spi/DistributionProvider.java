package org.psep.spi;

import org.psep.model.Distribution;

/**
 * The service that adds a distribution. The host adds {@code within}, {@code affine}, {@code
 * center} and {@code label}, so no option can have those names.
 *
 * @param <O> the record of options
 */
public interface DistributionProvider<O extends Record> extends Provider<O, Distribution> {}
