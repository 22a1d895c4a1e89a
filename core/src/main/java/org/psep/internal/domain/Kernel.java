package org.psep.internal.domain;

/**
 * π times the floor that a unit rise of the quantile gives at a level, in Gross's domain or else in
 * Boudabra and Markowsky's. Both are written with log1p where they tend to 0, so that the great
 * rises of a far tail lose nothing.
 */
public final class Kernel {
  private Kernel() {}

  /**
   * The kernel, from four masses.
   *
   * @param outer the mass beyond the rise, seen from the level
   * @param mass the mass between the two
   * @param inner the mass on the rise's side of the level, which is their sum
   * @param opposite the mass on the other side
   */
  public static double of(
      boolean symmetric, double outer, double mass, double inner, double opposite) {
    if (symmetric) {
      return -Math.log1p(2 * halfSine(outer) * (halfSine(opposite) / halfSine(mass)));
    }
    double tail = Math.min(inner, opposite);
    if (outer < tail / 2) {
      double cotangent = (inner <= opposite ? 1 : -1) / Math.tan(Math.PI * tail);
      return Math.log1p(-2 * Math.pow(halfSine(outer), 2) - cotangent * Math.sin(Math.PI * outer));
    }
    return Math.log(
        Math.sin(Math.PI * Math.min(mass, outer + opposite)) / Math.sin(Math.PI * tail));
  }

  private static double halfSine(double mass) {
    return Math.sin(Math.PI / 2 * mass);
  }
}
