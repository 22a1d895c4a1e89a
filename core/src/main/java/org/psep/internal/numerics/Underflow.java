package org.psep.internal.numerics;

/**
 * The floors that keep masses and densities clear of 2e-308, below which a double loses digits.
 * Each leaves room for what is then done with the number, so they rise in this order.
 */
public final class Underflow {
  /** The least mass of an atom or a piece: an angle made from a smaller one underflows. */
  public static final double LEAST_MASS = 1e-300;

  /** The least density that a table holds: its last digits are still above underflow. */
  public static final double LEAST_DENSITY = 1e-290;

  /** Below this a mass is about to underflow in a product, and is taken by its logarithm. */
  public static final double TINY_MASS = 1e-280;

  /** Below this a table's density nears its floor, and the function itself is asked. */
  public static final double FAINT_DENSITY = 1e-270;

  /** The least mass that a truncation may keep, since the inner scheme divides it further. */
  public static final double LEAST_KEPT_MASS = 1e-250;

  /** With less mass than this, a conditioned distribution's own tails would underflow. */
  public static final double FAR_TAIL = 1e-240;

  private Underflow() {}
}
