package org.example.chebyshev;

import java.util.Map;
import org.psep.Psep;
import org.psep.spi.Metric;
import org.psep.testkit.MetricContract;

class ClearanceTest extends MetricContract {
  @Override
  protected Metric metric() {
    return Psep.create().metric("clearance", Map.of());
  }
}
