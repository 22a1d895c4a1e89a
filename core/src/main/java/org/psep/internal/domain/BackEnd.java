package org.psep.internal.domain;

import java.util.function.UnaryOperator;
import org.psep.model.CircleFunction;

/**
 * A Hilbert transform, as this package needs it. The SPI depends on the package, and not the
 * reverse.
 */
public interface BackEnd {
  /**
   * Hφ as a function of a batch of angles.
   *
   * @param reporting whether the user is to hear of this φ; turned copies of it have nothing to add
   */
  UnaryOperator<double[]> prepare(CircleFunction phi, boolean reporting);
}
