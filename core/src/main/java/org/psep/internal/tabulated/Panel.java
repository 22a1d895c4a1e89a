package org.psep.internal.tabulated;

/** An approximation of a density, not yet normalised, on a short interval. */
interface Panel {
  double from();

  double to();

  double density(double x);

  /** The integral between two of its points, to full relative accuracy. */
  double mass(double a, double b);

  default double mass() {
    return mass(from(), to());
  }

  /** An estimate of the absolute error of its mass. */
  double error();
}
