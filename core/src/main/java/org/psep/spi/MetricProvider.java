package org.psep.spi;

/**
 * The service that adds a metric.
 *
 * @param <O> the record of options
 */
public interface MetricProvider<O extends Record> extends Provider<O, Metric> {
  /**
   * Tells whether every case gets this metric, with its default options, whether or not {@code
   * metrics} names it.
   */
  default boolean isAlwaysComputed() {
    return false;
  }

  @Override
  default int spiVersion() {
    return 2;
  }
}
