package org.example.chebyshev;

import java.util.Map;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.psep.Psep;
import org.psep.spi.Construction;
import org.psep.testkit.ConstructionContract;

@ParameterizedClass
@ValueSource(doubles = {0, 0.01, 0.25, 0.5, 0.9, 1})
class SplitTest extends ConstructionContract {
  @Parameter double share;

  @Override
  protected Construction construction() {
    return Psep.create().construction("split", Map.of("share", share));
  }
}
