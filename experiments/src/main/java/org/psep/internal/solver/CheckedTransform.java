package org.psep.internal.solver;

import org.psep.internal.messages.Text;
import org.psep.internal.options.Part;
import org.psep.model.CircleFunction;
import org.psep.spi.Diagnostics;
import org.psep.spi.Transform;

/** A back-end whose failures and impossible answers become errors that name it. */
final class CheckedTransform implements Transform {
  private final Part<Transform> part;

  CheckedTransform(Part<Transform> part) {
    this.part = part;
  }

  @Override
  public Prepared prepare(CircleFunction phi, Diagnostics diagnostics) {
    Prepared prepared = PartFailure.guard(part, () -> part.value().prepare(phi, diagnostics));
    return angles ->
        angles.length == 0
            ? angles
            : PartFailure.guard(part, () -> checked(angles, prepared.at(angles.clone())));
  }

  private static double[] checked(double[] angles, double[] values) {
    if (values.length != angles.length) {
      throw new IllegalArgumentException(
          "returned " + values.length + " values for " + angles.length + " angles");
    }
    for (int i = 0; i < values.length; i++) {
      if (Double.isNaN(values[i])) {
        throw new IllegalArgumentException("returned NaN at the angle " + Text.brief(angles[i]));
      }
    }
    return values;
  }
}
