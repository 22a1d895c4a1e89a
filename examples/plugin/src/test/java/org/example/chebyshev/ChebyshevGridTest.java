package org.example.chebyshev;

import java.util.Map;
import org.psep.Psep;
import org.psep.spi.Discretizer;
import org.psep.testkit.DiscretizerContract;

class ChebyshevGridTest extends DiscretizerContract {
  @Override
  protected Discretizer discretizer() {
    return Psep.create().discretizer("chebyshev-grid", Map.of("strength", 0.8));
  }
}
