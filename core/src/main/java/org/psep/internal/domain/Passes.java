package org.psep.internal.domain;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.core.Sum;
import org.psep.internal.messages.Text;
import org.psep.model.CircleFunction;

/**
 * A circle function's way up and its way down, as far as its rounded angles and values show them.
 *
 * @param rising the arcs from its least value to its greatest; {@code falling} holds the others
 * @param bottom the share of the circle on which it rests at its least value, in neither list;
 *     {@code top} likewise
 * @param riseBegins the angle at which it leaves its least value
 */
record Passes(List<Arc> rising, List<Arc> falling, double bottom, double top, double riseBegins) {
  /** A share of the circle, on which φ goes evenly between two values, which may be equal. */
  record Arc(double turns, double low, double high) {}

  /** Steps the wrong way that add up to less than this share of the range are rounding. */
  private static final double ROUNDING = 1e-12;

  /** Refuses a function that rises and falls more than once. */
  static Passes of(CircleFunction phi) {
    int size = phi.size();
    double[] before = new double[size + 1];
    Sum value = Sum.create();
    before[0] = value.add(phi.valueAt(-Math.PI)).getAsDouble();
    int lowest = 0;
    int highest = 0;
    for (int i = 0; i < size; i++) {
      before[i + 1] = value.add(phi.rise(i)).getAsDouble();
      lowest = before[i] < before[lowest] ? i : lowest;
      highest = before[i] > before[highest] ? i : highest;
    }
    double range = before[highest] - before[lowest];
    if (!(range > 0)) {
      throw new IllegalArgumentException("φ is constant, and no open domain embeds a point mass");
    }
    List<Arc> rising = new ArrayList<>();
    List<Arc> falling = new ArrayList<>();
    double wrongWay = 0;
    for (int k = 0; k < size; k++) {
      int i = (lowest + k) % size;
      boolean rises = k < Math.floorMod(highest - lowest, size);
      wrongWay += Math.max(0, rises ? -phi.rise(i) : phi.rise(i));
      if (wrongWay > ROUNDING * range) {
        throw new IllegalArgumentException(
            "φ must rise once and fall once around the circle, but it "
                + (rises ? "falls" : "rises")
                + " again at the angle "
                + Text.brief(phi.from(i))
                + ". The boundary of such a φ may cross itself; to allow it, override"
                + " Construction.domain");
      }
      List<Arc> pass = rises ? rising : falling;
      if (i != lowest && i != highest) {
        pass.add(new Arc(restBefore(phi, i), before[i], before[i]));
      }
      pass.add(
          new Arc(
              (phi.to(i) - phi.from(i)) / Circuit.TURN,
              Math.min(before[i], before[i + 1]),
              Math.max(before[i], before[i + 1])));
    }
    return new Passes(
        rising, falling, restBefore(phi, lowest), restBefore(phi, highest), phi.from(lowest));
  }

  /** The share of the circle between step i and the one before. */
  private static double restBefore(CircleFunction phi, int i) {
    return (i == 0
            ? (phi.from(0) + Math.PI) + (Math.PI - phi.to(phi.size() - 1))
            : phi.from(i) - phi.to(i - 1))
        / Circuit.TURN;
  }
}
