package org.psep.internal.tabulated;

/** A function to be normalised into a density. */
public interface Density {
  /** Its value: not negative, and NaN or infinite at isolated points only. */
  double at(double x);

  /** A number that changes wherever the function switches from one smooth branch to another. */
  default long branch(double x) {
    return 0;
  }

  /** What to call it in messages. */
  default String name() {
    return "the density";
  }
}
