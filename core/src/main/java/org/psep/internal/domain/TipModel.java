package org.psep.internal.domain;

/**
 * The search for the tip of an atom between two gaps, which takes about four heights.
 *
 * <p>At the share t of the atom's arc the floor is a·ln t + b·ln(1 − t) + g(t). The weights are the
 * two gaps over π, and g, which comes from the farther jumps, is smooth beyond the arc's ends. So a
 * polynomial through the values of g so far predicts the tip well, and the next height is taken
 * there. Whatever does not behave like this is given up, and left to {@link TipSearch}.
 */
final class TipModel {
  private static final int MOST_HEIGHTS = 8;

  /** The second place's distance from the first, as a share of t(1 − t). */
  private static final double FIRST_STEP = 0.4;

  /** Nearer to an end than this, t is too coarse a variable. */
  private static final double EDGE = 1e-6;

  /** A weight of fewer tolerances may not bend the floor above its rounding. */
  private static final double LEAST_WEIGHT = 1000;

  private final double a;
  private final double b;
  private final double roomBefore;
  private final double roomAfter;
  private final double tolerance;

  // Newton's form of the polynomial, with the latest place first.
  private final double[] places = new double[MOST_HEIGHTS];
  private final double[] differences = new double[MOST_HEIGHTS];
  private int count;

  private double next;
  private double highest = Double.NEGATIVE_INFINITY;
  private boolean found;

  /** A search within a tolerance, where g is smooth for so many arcs' lengths beyond each end. */
  TipModel(double a, double b, double roomBefore, double roomAfter, double tolerance) {
    this.a = a;
    this.b = b;
    this.roomBefore = roomBefore;
    this.roomAfter = roomAfter;
    this.tolerance = tolerance;
    next = Math.min(a, b) > LEAST_WEIGHT * tolerance ? a / (a + b) : Double.NaN;
  }

  /** Whether the search wants the height at {@link #next}. */
  boolean isOpen() {
    return !found && count < MOST_HEIGHTS && EDGE < next && next < 1 - EDGE;
  }

  double next() {
    return next;
  }

  /** The tip's height, or NaN if the search has given up. */
  double tip() {
    return found ? highest : Double.NaN;
  }

  /** Takes the height at {@link #next}. */
  void accept(double height) {
    double t = next;
    highest = height > highest ? height : highest;
    interpolate(t, height - a * Math.log(t) - b * Math.log(1 - t));
    if (count == 1) {
      next = t + FIRST_STEP * t * (1 - t);
    } else {
      predict(t);
    }
  }

  private void interpolate(double t, double g) {
    double place = t;
    double difference = g;
    for (int j = 0; j < count; j++) {
      double olderPlace = places[j];
      double higher = (difference - differences[j]) / (t - olderPlace);
      places[j] = place;
      differences[j] = difference;
      place = olderPlace;
      difference = higher;
    }
    places[count] = place;
    differences[count++] = difference;
  }

  private void predict(double t) {
    // 1. The polynomial's first two derivatives at t, by Horner's rule. Its slope is off by the
    // next term, which is about g″ times the doubt, since each further difference of a logarithm
    // divides by a distance from its jump.
    double slope = 0;
    double curvature = 0;
    double doubt = room(t) / count;
    for (int j = count - 1; j > 0; j--) {
      double distance = t - places[j];
      curvature = curvature * distance + 2 * slope;
      slope = slope * distance + differences[j];
      doubt *= Math.abs(distance) / room(places[j]);
    }

    // 2. A Newton step. The logarithms enter by their mean bend on the way to the peak that they
    // would have if g were straight, which keeps a long step on the arc.
    double linear = a + b - slope;
    double peak = 2 * a / (linear + Math.sqrt(linear * linear + 4 * a * slope));
    double bend = a / (t * peak) + b / ((1 - t) * (1 - peak)) - curvature;
    double step = (a / t - b / (1 - t) + slope) / bend;

    // 3. This near to the tip, the floor is within half the tolerance of it. A much shorter step
    // would show only rounding. If the floor is convex, all of this is NaN and the search ends.
    double enough = Math.sqrt(tolerance / bend);
    found = count > 2 && Math.abs(step) + doubt <= enough;
    next = t + Math.copySign(Math.max(Math.abs(step), enough / 2), step);
  }

  /** The distance to the nearest place at which g may not be smooth. */
  private double room(double t) {
    return Math.min(t + roomBefore, 1 - t + roomAfter);
  }
}
