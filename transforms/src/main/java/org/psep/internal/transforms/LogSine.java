package org.psep.internal.transforms;

import org.psep.model.CircleFunction;
import org.psep.spi.Diagnostics;
import org.psep.spi.Transform;

/** The closed form, summed directly. */
final class LogSine implements Transform {
  @Override
  public Prepared prepare(CircleFunction phi, Diagnostics diagnostics) {
    LogSums.SCALAR.report(diagnostics);
    DirectSum sum = new DirectSum(new Steps(phi));
    return angles -> sum.at(angles, diagnostics);
  }
}
