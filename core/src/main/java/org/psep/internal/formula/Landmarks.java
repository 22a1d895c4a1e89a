package org.psep.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.psep.internal.numerics.Doubles;
import org.psep.internal.tabulated.Tabulator;
import org.psep.model.Interval;

/**
 * The zeros, turns, poles and kinks of every part of a formula. Between two of them each part is
 * monotone, so a feature, however narrow, shows at a landmark and cannot hide between samples.
 *
 * @param unsearched stretches that hold more landmarks than the search had time for
 * @param bounded whether the range is, so that no stretch was passed over as faint
 */
record Landmarks(List<Double> points, List<Interval> unsearched, boolean bounded) {
  /** Each landmark costs 64 values of the formula. */
  private static final int MAX_POINTS = 4000;

  /** An unbounded range may hold infinitely many, so few are sought where the formula is faint. */
  private static final int MAX_FAINT_POINTS = 200;

  /** ln 1e20: a stretch this much lighter than the heaviest is faint. */
  private static final double FAINT = 46;

  /** Changes within this many units of rounding are one landmark. */
  static final int SAME = 8;

  private record Stretch(double from, double to, double logWeight) {}

  /**
   * Searches between the probes, the heaviest stretch first.
   *
   * @param logDensity how much the formula matters at a point
   */
  static Landmarks of(
      Formula formula,
      double[] probes,
      boolean bounded,
      ToDoubleFunction<Formula.Value> logDensity) {
    PriorityQueue<Stretch> open =
        new PriorityQueue<>(
            Comparator.comparingDouble((Stretch s) -> -s.logWeight)
                .thenComparingDouble(s -> Math.abs(s.from)));
    Search search = new Search(formula, logDensity, open);
    for (int i = 1; i < probes.length; i++) {
      search.add(probes[i - 1], probes[i]);
    }
    Doubles found = new Doubles();
    List<Interval> unsearched = new ArrayList<>();
    int faintPoints = 0;
    while (!open.isEmpty()) {
      Stretch next = open.remove();
      boolean faint = !bounded && !(next.logWeight > search.heaviest - FAINT);
      // A lone landmark, as of a far peak, is always worth finding. Rows of them are rationed.
      boolean row = formula.at(next.from).turns() != formula.at(next.to).turns();
      if (found.size() >= (row ? MAX_POINTS : 2 * MAX_POINTS)
          || (faint && row && faintPoints++ >= MAX_FAINT_POINTS)) {
        unsearched.add(new Interval(next.from, next.to));
        continue;
      }
      double x = search.locate(next);
      found.add(x);
      search.add(next.from, x - margin(x));
      search.add(x + margin(x), next.to);
    }
    List<Double> points = new ArrayList<>();
    Arrays.stream(found.sortedDistinct())
        .filter(x -> x - margin(x) > probes[0] && x + margin(x) < probes[probes.length - 1])
        .forEachOrdered(
            x -> {
              if (points.isEmpty() || x - points.get(points.size() - 1) > margin(x)) {
                points.add(x);
              }
            });
    return new Landmarks(points, unsearched, bounded);
  }

  static double margin(double x) {
    return Math.max(Tabulator.NARROWEST, SAME * Math.ulp(x));
  }

  /** The probes, and a point between any two landmarks, so that no pair of kinks lies unseen. */
  static double[] between(double[] probes, double[] landmarks) {
    return DoubleStream.concat(
            Arrays.stream(probes),
            IntStream.range(1, landmarks.length)
                .mapToDouble(i -> landmarks[i - 1] / 2 + landmarks[i] / 2))
        .sorted()
        .distinct()
        .toArray();
  }

  double[] toArray() {
    return points.stream().mapToDouble(x -> x).toArray();
  }

  private static final class Search {
    private final Formula formula;
    private final ToDoubleFunction<Formula.Value> logDensity;
    private final PriorityQueue<Stretch> open;
    private double heaviest = Double.NEGATIVE_INFINITY;

    Search(
        Formula formula, ToDoubleFunction<Formula.Value> logDensity, PriorityQueue<Stretch> open) {
      this.formula = formula;
      this.logDensity = logDensity;
      this.open = open;
    }

    void add(double from, double to) {
      if (from < to) {
        Formula.Value first = formula.at(from);
        Formula.Value last = formula.at(to);
        double logWeight = Math.max(weight(first), weight(last)) + Math.log(to - from);
        heaviest = Math.max(heaviest, Math.min(weight(first), weight(last)) + Math.log(to - from));
        if (first.shape() != last.shape()) {
          open.add(new Stretch(from, to, logWeight));
        }
      }
    }

    private double weight(Formula.Value at) {
      double log = logDensity.applyAsDouble(at);
      return Double.isFinite(log) ? log : Double.NEGATIVE_INFINITY;
    }

    /** A point where the shape changes; a kink's own point, if one is there. */
    double locate(Stretch stretch) {
      double x = formula.switchBetween(t -> formula.at(t).shape(), stretch.from, stretch.to);
      double before = x - margin(x);
      double after = x + margin(x);
      if (Math.abs(x) < Tabulator.NARROWEST) {
        return 0;
      }
      return formula.branch(before) == formula.branch(after)
          ? x
          : formula.switchBetween(formula::branch, before, after);
    }
  }
}
