package org.psep.internal.tabulated;

import org.psep.internal.numerics.Roots;

/** A function to be normalised into a density. */
public interface Density {
  /** Its value: not negative, and NaN or infinite at isolated points only. */
  double at(double x);

  /** Its value at the exact sum x + offset; by default, interpolated between two doubles. */
  default double at(double x, double offset) {
    double sum = x + offset;
    double rest = (x - sum) + offset;
    double value = at(sum);
    double next = Math.nextAfter(sum, Math.copySign(Double.POSITIVE_INFINITY, rest));
    double change = rest == 0 ? 0 : (at(next) - value) * (rest / (next - sum));
    // A change as great as the value is a jump or a pole, not a slope.
    return Math.abs(change) < 0.1 * value && next != x ? value + change : value;
  }

  /** Its logarithm, which is finite where the value only underflows. */
  default double logAt(double x) {
    return Math.log(at(x));
  }

  /** A number that changes wherever the function switches from one smooth branch to another. */
  default long branch(double x) {
    return 0;
  }

  /** A double at which the branch switches, between two that are on different branches. */
  default double switchBetween(double a, double b) {
    long first = branch(a);
    return Roots.least(x -> branch(x) != first, a, b) + 0.0;
  }

  /** Whether a value at an offset is computed, however small the offset, and not interpolated. */
  default boolean isKnownBetweenDoubles() {
    return false;
  }

  /** What to call it in messages. */
  default String name() {
    return "the density";
  }
}
