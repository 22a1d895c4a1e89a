package org.psep.internal.metrics;

import java.util.List;
import org.psep.model.Distribution;
import org.psep.spi.Diagnostics;
import org.psep.spi.Metric;
import org.psep.spi.MetricProvider;
import org.psep.spi.Provider;

/** A metric without options, which can therefore be its own provider. */
public abstract class OptionlessMetric implements MetricProvider<Provider.NoOptions>, Metric {
  private final String id;
  private final String summary;
  private final List<Quantity> quantities;

  OptionlessMetric(String id, String summary, Quantity... quantities) {
    this.id = id;
    this.summary = summary;
    this.quantities = List.of(quantities);
  }

  @Override
  public final String id() {
    return id;
  }

  @Override
  public final String summary() {
    return summary;
  }

  @Override
  public final Class<NoOptions> options() {
    return NoOptions.class;
  }

  @Override
  public final Metric create(NoOptions options, Diagnostics diagnostics) {
    return this;
  }

  @Override
  public List<Quantity> quantities(Distribution mu) {
    return quantities;
  }
}
