package org.psep.spi;

import org.psep.model.Shape;

/**
 * The service that adds a shape. psep adds the options {@code scale}, {@code rotate} and {@code
 * shift} to it.
 *
 * @param <O> the record of options
 */
public interface ShapeProvider<O extends Record> extends Provider<O, Shape> {
  @Override
  default int spiVersion() {
    return 2;
  }
}
