package org.psep.internal.domain;

import java.util.Objects;
import org.apache.commons.numbers.core.Sum;
import org.jspecify.annotations.Nullable;
import org.psep.model.CircleFunction;
import org.psep.model.Interval;
import org.psep.model.PiecewiseQuantile;

/**
 * φ as a ring of pieces: up through one quantile, and back down through another. A piece keeps its
 * own mass, which no angle has rounded, so the ring knows where φ jumps and can be laid on the
 * circle from any of its pieces.
 *
 * @param rising the law of φ where it rises, which is under the domain's floor
 * @param falling its law where it falls, under the ceiling; null if it falls in one jump
 * @param risingShare the share of the circle on which φ rises; {@code fallingShare} is the rest
 */
record Circuit(
    PiecewiseQuantile rising,
    @Nullable PiecewiseQuantile falling,
    double risingShare,
    double fallingShare) {
  static final double TURN = 2 * Math.PI;

  boolean isSymmetric() {
    return rising.equals(falling) && risingShare == fallingShare;
  }

  int size() {
    return rising.size() + (falling == null ? 0 : falling.size());
  }

  /** The share of the circle that piece k takes. */
  double turns(int k) {
    return k < rising.size()
        ? risingShare * rising.mass(k)
        : fallingShare * Objects.requireNonNull(falling).mass(size() - 1 - k);
  }

  private double begin(int k) {
    return k < rising.size()
        ? rising.left(k)
        : Objects.requireNonNull(falling).right(size() - 1 - k);
  }

  private double end(int k) {
    return k < rising.size()
        ? rising.right(k)
        : Objects.requireNonNull(falling).left(size() - 1 - k);
  }

  /** The jump of φ where piece k begins. */
  double jump(int k) {
    return begin(wrapped(k)) - end(wrapped(k - 1));
  }

  /** A piece's number, from one that is less than a turn out of range. */
  private int wrapped(int k) {
    int size = size();
    return k < 0 ? k + size : k >= size ? k - size : k;
  }

  /** The values that φ takes. */
  Interval range() {
    Interval up = rising.support();
    Interval down = falling == null ? up : falling.support();
    return new Interval(Math.min(up.lower(), down.lower()), Math.max(up.upper(), down.upper()));
  }

  /** φ, rising from the angle 0 on. */
  CircleFunction lay() {
    return layFrom(0, new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
  }

  /**
   * φ, clamped to a range and turned so that piece {@code origin} begins at the angle 0. Angles are
   * summed outwards from there, so those near it have full relative precision.
   */
  CircleFunction layFrom(int origin, Interval range) {
    Walk walk = new Walk(origin, range);
    return isSymmetric() && origin % rising.size() == 0 ? walk.even() : walk.whole();
  }

  /** The ring, with its pieces numbered from an origin. */
  private final class Walk {
    private final int origin;
    private final Interval range;

    Walk(int origin, Interval range) {
      this.origin = origin;
      this.range = range;
    }

    CircleFunction even() {
      int count = rising.size();
      // An even function does not jump at 0.
      StepList steps = room(count - 1);
      double from = 0;
      for (int k = 0; k < count; k++) {
        double before = rising.massBefore(origin == 0 ? k + 1 : count - 1 - k);
        double after = rising.massFrom(origin == 0 ? k + 1 : count - 1 - k);
        double passed = origin == 0 ? before : after;
        double left = origin == 0 ? after : before;
        double to = passed <= left ? Math.PI * passed : Math.PI - Math.PI * left;
        add(steps, k, from, to, rise(k));
        from = to;
      }
      return steps.even(clamped(begin(at(0))));
    }

    CircleFunction whole() {
      // The piece `across` holds the angle π. Those before it are reached forwards from the origin,
      // and those after it backwards.
      int size = size();
      double[] start = new double[size + 1];
      int across = 0;
      Sum ahead = Sum.create();
      while (across < size - 1 && ahead.add(turns(at(across))).getAsDouble() < 0.5) {
        start[++across] = TURN * ahead.getAsDouble();
      }
      Sum behind = Sum.create();
      for (int k = size - 1; k > across; k--) {
        start[k] = -TURN * Math.min(0.5, behind.add(turns(at(k))).getAsDouble());
      }
      // Its rise is shared out by angle, so a part that rounding has left no room gets none of it.
      // Otherwise that part would be a jump, and the boundary would run to infinity there.
      double beyond = start[across + 1] + Math.PI;
      double later =
          beyond == 0 ? 0 : rise(across) * (beyond / (beyond + (Math.PI - start[across])));
      StepList steps = room(size);
      steps.add(-Math.PI, start[across + 1], later);
      for (int k = across + 1; k < size; k++) {
        add(steps, k, start[k], start[k + 1], rise(k));
      }
      for (int k = 0; k < across; k++) {
        add(steps, k, start[k], start[k + 1], rise(k));
      }
      add(steps, across, start[across], Math.PI, rise(across) - later);
      return steps.whole(clamped(end(at(across))) - later);
    }

    /**
     * Room for so many jumps, and among linear pieces for their slopes, of which one may be cut.
     */
    private StepList room(int jumps) {
      boolean onlyJumps = rising.isDiscrete() && (falling == null || falling.isDiscrete());
      return new StepList(onlyJumps ? jumps : 2 * jumps + 1, onlyJumps);
    }

    /** Adds the jump into piece k, and then its slope. */
    private void add(StepList steps, int k, double from, double to, double rise) {
      steps.add(from, from, clamped(begin(at(k))) - clamped(end(at(k - 1))));
      steps.add(from, to, rise);
    }

    private double rise(int k) {
      return clamped(end(at(k))) - clamped(begin(at(k)));
    }

    private int at(int k) {
      return wrapped(origin + k);
    }

    private double clamped(double x) {
      return x < range.lower() ? range.lower() : x > range.upper() ? range.upper() : x;
    }
  }
}
