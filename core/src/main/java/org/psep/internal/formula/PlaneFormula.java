package org.psep.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.psep.internal.messages.Text;
import org.psep.model.Point;
import org.psep.spi.Diagnostics;

/** A plane curve given by formulas in t from 0 to 2π, cut where it is not smooth. */
public final class PlaneFormula {
  private static final Wide TURN = Wide.PI.scaled(1);
  private static final int PROBES = 1024;

  /** Landmarks closer than this are one, found in both formulas or at an end of the range. */
  private static final double SAME = 1e-13;

  /** Smoothness is judged by the velocities at these distances from a landmark. */
  private static final double NEAR = 1e-11;

  private static final double FAR = 100 * NEAR;

  /** They take a bracket of {@link #SAME} down to the 32 digits of a {@link Wide}. */
  private static final int BISECTIONS = 66;

  /** x and y, or r alone. */
  private final List<Formula> formulas;

  /** A point of the curve, and the derivative there. */
  public record Sample(Point point, Point velocity) {}

  /** A range of t on which the curve is smooth and does not stop. */
  public final class Stretch {
    private final Wide from;
    private final Wide to;
    private final List<Double> marks;

    private Stretch(Wide from, Wide to, List<Double> landmarks) {
      this.from = from;
      this.to = to;
      marks =
          landmarks.stream()
              .filter(t -> from.value() + SAME < t && t < to.value() - SAME)
              .map(t -> (t - from.value()) / to.minus(from).value())
              .toList();
    }

    /** t at a share of the way. */
    public double parameter(double share) {
      return from.value() + share * to.minus(from).value();
    }

    /** The shares at which a part of a formula vanishes or turns, where narrow features show. */
    public List<Double> landmarks() {
      return marks;
    }

    /**
     * The curve at a share of the way from one end, however small, with the derivative in that
     * share. It may not be finite.
     */
    public Sample at(boolean fromEnd, double share) {
      Wide span = fromEnd ? from.minus(to) : to.minus(from);
      return sample((fromEnd ? to : from).plus(span.times(Wide.of(share))), span);
    }
  }

  private PlaneFormula(List<Formula> formulas) {
    this.formulas = formulas;
  }

  public static PlaneFormula cartesian(String x, String y, Diagnostics diagnostics) {
    return new PlaneFormula(
        List.of(
            FormulaProvider.parse("x", x, "t", diagnostics),
            FormulaProvider.parse("y", y, "t", diagnostics)));
  }

  public static PlaneFormula polar(String r, Diagnostics diagnostics) {
    return new PlaneFormula(List.of(FormulaProvider.parse("r", r, "t", diagnostics)));
  }

  private Sample sample(Wide t, Wide rate) {
    Formula.Value first = formulas.get(0).at(t);
    if (formulas.size() == 2) {
      Formula.Value y = formulas.get(1).at(t);
      return new Sample(
          point(first.wide(), y.wide()),
          point(first.wideSlope().times(rate), y.wideSlope().times(rate)));
    }
    Wide cos = Elementary.sin(t, 1);
    Wide sin = Elementary.sin(t, 0);
    Wide r = first.wide();
    Wide slope = first.wideSlope();
    return new Sample(
        point(r.times(cos), r.times(sin)),
        point(
            slope.times(cos).minus(r.times(sin)).times(rate),
            slope.times(sin).plus(r.times(cos)).times(rate)));
  }

  private static Point point(Wide x, Wide y) {
    return new Point(x.value() + 0.0, y.value() + 0.0);
  }

  /** The stretches between the kinks, jumps, poles and cusps, in order. */
  public List<Stretch> stretches() {
    List<Double> landmarks = landmarks();
    List<Stretch> stretches = new ArrayList<>();
    Wide from = Wide.ZERO;
    for (double t : landmarks) {
      if (t - from.value() > SAME && TURN.value() - t > SAME && (branches(t) || isSingular(t))) {
        Wide joint = refined(t, branches(t) ? Formula.Value::branch : Formula.Value::shape);
        stretches.add(new Stretch(from, joint, landmarks));
        from = joint;
      }
    }
    stretches.add(new Stretch(from, TURN, landmarks));
    return stretches;
  }

  private List<Double> landmarks() {
    double[] probes =
        IntStream.rangeClosed(0, PROBES).mapToDouble(k -> TURN.value() * k / PROBES).toArray();
    List<Double> all = new ArrayList<>();
    for (Formula formula : formulas) {
      Landmarks found = Landmarks.of(formula, probes, true, value -> 0);
      if (!found.unsearched().isEmpty()) {
        throw new IllegalArgumentException(
            "the curve turns too often to be followed, near t = "
                + Text.brief(found.unsearched().get(0).lower()));
      }
      all.addAll(found.points());
    }
    return all.stream().sorted().toList();
  }

  private boolean branches(double t) {
    return formulas.stream().anyMatch(f -> f.branch(t - SAME) != f.branch(t + SAME));
  }

  /**
   * Finds the cusps, and the kinks that no branch shows, as in sqrt(1 − cos t). Where a curve is
   * regular its speed has a limit, and the change of its velocity falls with the distance.
   */
  private boolean isSingular(double t) {
    Point zero = new Point(0, 0);
    double speed = velocity(t, NEAR).distanceTo(zero);
    double farSpeed = velocity(t, FAR).distanceTo(zero);
    double change = velocity(t, NEAR).distanceTo(velocity(t, -NEAR));
    double farChange = velocity(t, FAR).distanceTo(velocity(t, -FAR));
    return !(Math.abs(speed - farSpeed) <= speed / 10
        && change <= 3 * NEAR / FAR * farChange + 8 * Math.ulp(speed));
  }

  private Point velocity(double t, double offset) {
    return sample(Wide.of(t, offset), Wide.ONE).velocity();
  }

  /** Where a label changes near t, to 32 digits: a root of t is 1e-8 off at the nearest double. */
  private Wide refined(double t, ToLongFunction<Formula.Value> label) {
    Wide low = Wide.of(t, -SAME);
    Wide high = Wide.of(t, SAME);
    List<Long> before = labels(low, label);
    for (int i = 0; i < BISECTIONS; i++) {
      Wide middle = low.plus(high).scaled(-1);
      if (labels(middle, label).equals(before)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  private List<Long> labels(Wide t, ToLongFunction<Formula.Value> label) {
    return formulas.stream().map(formula -> label.applyAsLong(formula.at(t))).toList();
  }
}
