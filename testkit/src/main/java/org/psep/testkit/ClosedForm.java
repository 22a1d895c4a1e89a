package org.psep.testkit;

import java.util.Arrays;
import org.psep.internal.numerics.Polylog;
import org.psep.model.CircleFunction;
import org.psep.spi.Diagnostics;
import org.psep.spi.Transform;

/** The transform as the plain sum of logarithms of sines and Clausen's function. */
final class ClosedForm implements Transform {
  @Override
  public Prepared prepare(CircleFunction phi, Diagnostics diagnostics) {
    return angles -> Arrays.stream(angles).map(theta -> at(phi, theta)).toArray();
  }

  static double at(CircleFunction phi, double theta) {
    double sum = 0;
    for (int i = 0; i < phi.size(); i++) {
      double from = phi.from(i);
      double to = phi.to(i);
      sum +=
          phi.rise(i)
              * (from == to
                  ? Math.log(Math.abs(2 * Math.sin((theta - from) / 2)))
                  : (Polylog.clausen(theta - to) - Polylog.clausen(theta - from)) / (to - from));
    }
    return sum / Math.PI;
  }
}
