package org.example.chebyshev;

import java.util.Map;
import org.psep.Psep;
import org.psep.spi.Transform;
import org.psep.testkit.TransformContract;

class FourierSeriesTest extends TransformContract {
  @Override
  protected Transform transform() {
    return Psep.create().transform("fourier-series", Map.of());
  }

  /** The taper costs π/(4·modes²·distance²) of a jump, which is 5e-4 at a distance of 0.02. */
  @Override
  protected double tolerance() {
    return 6e-4;
  }
}
