package org.psep.internal.domain;

import org.psep.internal.messages.Text;
import org.psep.model.Interval;

/** Refuses the arguments of a domain's methods that have no meaning. */
public final class Arguments {
  private Arguments() {}

  public static void checkLevel(double level) {
    if (!(0 <= level && level <= 1)) {
      throw new IllegalArgumentException("the level " + Text.exact(level) + " lies outside [0, 1]");
    }
  }

  public static void checkCount(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("the number of coefficients is negative: " + count);
    }
  }

  static void checkTolerance(double tolerance) {
    if (!(tolerance >= 0)) {
      throw new IllegalArgumentException("the tolerance is " + Text.exact(tolerance));
    }
  }

  static void checkAngles(double[] angles) {
    for (double angle : angles) {
      if (!(Math.abs(angle) <= Math.PI)) {
        throw new IllegalArgumentException(
            "the angle " + Text.exact(angle) + " lies outside [-π, π]");
      }
    }
  }

  public static void checkRange(Interval support, double x) {
    if (!(support.contains(x) && Double.isFinite(x))) {
      throw new IllegalArgumentException(
          "x = "
              + Text.exact(x)
              + " lies outside the range of the support, "
              + Text.interval(support.lower(), support.upper()));
    }
  }
}
