package org.psep.spi;

import org.psep.model.CircleFunction;

/** A back-end for the periodic Hilbert transform H, with H cos = sin. */
public interface Transform {
  /** Does the work that depends on φ alone. A construction may prepare several functions. */
  Prepared prepare(CircleFunction phi, Diagnostics diagnostics);

  /** Hφ, ready to be evaluated by any number of threads. */
  interface Prepared {
    /** Returns Hφ at angles in [−π, π], in any order. A value may be infinite, but never NaN. */
    double[] at(double[] angles);
  }
}
