package org.psep.internal.domain;

import java.util.function.Consumer;
import org.apache.commons.numbers.core.Sum;
import org.psep.internal.messages.Text;
import org.psep.model.CircleFunction;
import org.psep.model.PiecewiseQuantile;

/**
 * Finds how a circle function wraps a quantile. Its angles are rounded, and have lost every light
 * mass. So only the share of each mass that lies on the ceiling is read from them, and the masses,
 * atoms and gaps themselves are the quantile's.
 */
final class Unwrapper {
  /** The error of an arc, in turns: a few dozen roundings of an angle near π. */
  private static final double ANGLE_ROUNDING = 4e-15;

  /**
   * The masses on the circle may differ from the quantile's by this much in all, as its own may
   * from 1.
   */
  private static final double MISMATCH = 1e-9;

  private final PiecewiseQuantile q;
  private final Passes passes;
  private final Knots knots;

  // For each cell: the quantile's mass, and the turns on which φ rises and falls through it.
  private final double[] mass;
  private final double[] rising;
  private final double[] falling;

  /**
   * The share of all mass that lies on the ceiling, the walls aside, which belong to both sides.
   */
  private final double usual;

  private Unwrapper(PiecewiseQuantile q, CircleFunction phi) {
    this.q = q;
    passes = Passes.of(phi);
    knots = new Knots(q, passes);
    mass = new double[knots.cells()];
    rising = new double[mass.length];
    falling = new double[mass.length];
    for (int i = 0; i < q.size(); i++) {
      knots.spread(q.mass(i), q.left(i), q.right(i), mass);
    }
    passes.rising().forEach(arc -> knots.spread(arc.turns(), arc.low(), arc.high(), rising));
    passes.falling().forEach(arc -> knots.spread(arc.turns(), arc.low(), arc.high(), falling));
    checkLaw();
    Sum up = Sum.create();
    Sum down = Sum.create();
    for (int cell = 1; cell < mass.length - 1; cell++) {
      up.add(mass[cell] > 0 ? rising[cell] : 0);
      down.add(mass[cell] > 0 ? falling[cell] : 0);
    }
    double total = up.getAsDouble() + down.getAsDouble();
    // Each arc's rounding is its own, so that of their sum grows as the root of their number.
    usual =
        simplest(down.getAsDouble() / total, ANGLE_ROUNDING * Math.sqrt(mass.length) / total, 0.5);
  }

  static Wrapping of(PiecewiseQuantile q, CircleFunction phi, Consumer<String> warnings) {
    return new Unwrapper(q, phi).wrapping(warnings);
  }

  private void checkLaw() {
    double mismatch = 0;
    int last = mass.length - 1;
    for (int cell = 0; cell <= last; cell++) {
      double turns =
          rising[cell]
              + falling[cell]
              + (cell == 0 ? passes.bottom() : 0)
              + (cell == last ? passes.top() : 0);
      mismatch += Math.max(0, Math.abs(turns - mass[cell]) - noise(cell));
      if (mismatch > MISMATCH) {
        throw new IllegalArgumentException(
            "φ must have the distribution of the quantile, but it spends "
                + Text.brief(turns)
                + " of the circle "
                + (cell % 2 == 0
                    ? "at " + Text.brief(knots.from(cell))
                    : "between "
                        + Text.brief(knots.from(cell))
                        + " and "
                        + Text.brief(knots.to(cell)))
                + ", where the mass is "
                + Text.brief(mass[cell]));
      }
    }
  }

  /** The error of a cell's turns, from the rounding of angles and of its own ends. */
  private double noise(int cell) {
    return ANGLE_ROUNDING
        + (cell % 2 == 0 ? 0 : mass[cell] * knots.rounding / (knots.to(cell) - knots.from(cell)));
  }

  /** The expected share, or else none or all, if the measured one is that up to its error. */
  private static double simplest(double measured, double error, double expected) {
    if (!(Math.abs(measured - expected) > error)) {
      return expected;
    }
    return measured <= error ? 0 : measured >= 1 - error ? 1 : measured;
  }

  private double ceilingShare(int cell) {
    double turns = rising[cell] + falling[cell];
    boolean wall = cell == 0 || cell == mass.length - 1;
    return wall || mass[cell] == 0
        ? usual
        : simplest(falling[cell] / turns, noise(cell) / turns, usual);
  }

  private Wrapping wrapping(Consumer<String> warnings) {
    // The floor begins with its share of the left wall, of which the way up has some already.
    double start =
        Math.IEEEremainder(
            passes.riseBegins() - Circuit.TURN * ((1 - usual) * mass[0] - rising[0]), Circuit.TURN);
    boolean even = true;
    double doubt = 0;
    for (int cell = 1; cell < mass.length - 1; cell++) {
      even &= ceilingShare(cell) == usual;
      // An error e in the share of a mass moves its heights by e times the rise around it.
      double rise = knots.to(Math.min(cell + 1, mass.length - 1)) - knots.from(cell - 1);
      doubt =
          mass[cell] > 0 ? Math.max(doubt, Math.min(1, ANGLE_ROUNDING / mass[cell]) * rise) : doubt;
    }
    if (even) {
      return Wrapping.split(q, usual, start);
    }
    if (doubt > 1e-11 * q.support().width()) {
      warnings.accept(
          "the construction's angles are too coarse to show how the lightest masses are shared"
              + " between floor and ceiling, so their heights may be off by "
              + Text.rounded(doubt, 1)
              + " or more");
    }
    Sum total = Sum.create();
    Sum rest = Sum.create();
    forEachPart(
        (weight, share, from, to) -> {
          total.add(weight * share);
          rest.add(weight * (1 - share));
        });
    PiecewiseQuantile.Builder floor = PiecewiseQuantile.builder();
    PiecewiseQuantile.Builder ceiling = PiecewiseQuantile.builder();
    forEachPart(
        (weight, share, from, to) -> {
          floor.piece(weight * (1 - share) / rest.getAsDouble(), from, to);
          ceiling.piece(weight * share / total.getAsDouble(), from, to);
        });
    return new Wrapping(
        floor.build(), ceiling.build(), rest.getAsDouble(), total.getAsDouble(), start);
  }

  private interface Part {
    void accept(double mass, double ceilingShare, double from, double to);
  }

  /** Goes through the quantile's pieces, cut at the knots inside them. */
  private void forEachPart(Part action) {
    for (int i = 0; i < q.size(); i++) {
      int first = knots.cellOf(q.left(i));
      int last = knots.cellOf(q.right(i));
      if (first == last) {
        action.accept(q.mass(i), ceilingShare(first), q.left(i), q.right(i));
      }
      for (int cell = first + 1; cell < last; cell += 2) {
        double from = cell == first + 1 ? q.left(i) : knots.from(cell);
        double to = cell == last - 1 ? q.right(i) : knots.to(cell);
        action.accept(
            q.mass(i) * ((to - from) / (q.right(i) - q.left(i))), ceilingShare(cell), from, to);
      }
    }
  }
}
