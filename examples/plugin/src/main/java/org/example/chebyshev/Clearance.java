package org.example.chebyshev;

import java.util.List;
import org.psep.model.Distribution;
import org.psep.model.Region;
import org.psep.spi.Diagnostics;
import org.psep.spi.Measurement;
import org.psep.spi.Metric;
import org.psep.spi.MetricProvider;
import org.psep.spi.Provider;
import org.psep.spi.Subject;

/** The radius of the largest disc about the start that lies in the domain. */
public final class Clearance implements MetricProvider<Provider.NoOptions>, Metric {
  @Override
  public String id() {
    return "clearance";
  }

  @Override
  public String summary() {
    return "The distance from the start to the boundary";
  }

  @Override
  public Class<NoOptions> options() {
    return NoOptions.class;
  }

  @Override
  public Metric create(NoOptions options, Diagnostics diagnostics) {
    return this;
  }

  @Override
  public List<Quantity> quantities(Distribution mu) {
    return List.of(new Quantity("clearance", "distance to the boundary", false));
  }

  @Override
  public Measurement measure(Subject subject, Diagnostics diagnostics) {
    Region domain = subject.domain();
    return Measurement.of("clearance", domain.outline(1e-6).distanceToBoundary(domain.start()));
  }
}
