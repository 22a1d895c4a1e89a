package org.psep.internal.numerics;

/** A running sum with Neumaier's compensation, whose error does not grow with its length. */
public final class Sum {
  private double sum;
  private double lost;

  /** Adds a term and returns the sum so far. */
  public double add(double term) {
    double next = sum + term;
    lost += Math.abs(sum) >= Math.abs(term) ? (sum - next) + term : (term - next) + sum;
    sum = next;
    return value();
  }

  public double value() {
    return Double.isFinite(sum) ? sum + lost : sum;
  }
}
