package org.psep.internal.exit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.psep.internal.numerics.Roots;

/**
 * A rough picture of the law in x, which tells what an error of a panel's mass does to heights.
 *
 * <p>The height at x is an integral over x′ of logarithms of two tails and of the mass between x
 * and x′. So masses need relative accuracy in the tails, and also in a valley between heavy parts,
 * such as the middle of a tall and narrow shape.
 */
final class Profile {
  /** A valley needs fewer digits than a tail, and by this factor the bulk never counts as one. */
  private static final double VALLEY_SLACK = 30;

  private final double[] knots;

  // Slot 2i is knot i, and slot 2i + 1 lies between it and the next. Panel p spans first[p] to
  // last[p], and is spread evenly over them.
  private final int[] first;
  private final int[] last;
  private final double[] panelMass;
  private final double[] mass;

  Profile(List<Panel> panels, double[] masses) {
    knots =
        panels.stream()
            .flatMapToDouble(panel -> DoubleStream.of(panel.low, panel.high))
            .sorted()
            .distinct()
            .toArray();
    first = new int[panels.size()];
    last = new int[panels.size()];
    for (int p = 0; p < panels.size(); p++) {
      int low = 2 * Roots.countBelow(knots, panels.get(p).low);
      int high = 2 * Roots.countBelow(knots, panels.get(p).high);
      first[p] = low == high ? low : low + 1;
      last[p] = low == high ? high : high - 1;
    }
    panelMass = masses;
    mass = spread(masses);
  }

  private double width(int slot) {
    return slot % 2 == 0 ? 0 : knots[slot / 2 + 1] - knots[slot / 2];
  }

  private double[] spread(double[] perPanel) {
    double[] perSlot = new double[2 * knots.length - 1];
    for (int p = 0; p < perPanel.length; p++) {
      double whole = knots[(last[p] + 1) / 2] - knots[first[p] / 2];
      for (int slot = first[p]; slot <= last[p]; slot += 2) {
        perSlot[slot] += whole == 0 ? perPanel[p] : perPanel[p] * (width(slot) / whole);
      }
    }
    return perSlot;
  }

  /**
   * For each panel, the mass that its error counts against. A light place can be resolved only if
   * the way there is, so a need passes along the boundary, and grows by the masses that it passes.
   */
  double[] references() {
    double[] none = new double[mass.length];
    double[] depth = new double[mass.length];
    Arrays.setAll(depth, slot -> mass[slot] == 0 ? 0 : VALLEY_SLACK / meanRatio(slot, 1, none));
    int count = panelMass.length;
    double[] references = new double[count];
    Arrays.setAll(references, p -> ownReference(p, depth));
    for (int step : new int[] {-1, 1}) {
      for (int k = 0; k < 2 * count; k++) {
        int p = Math.floorMod(step * k, count);
        references[p] =
            Math.min(references[p], references[Math.floorMod(p - step, count)] + panelMass[p]);
      }
    }
    return references;
  }

  /** The lighter of the tails that hold a panel, or the deepest valley that it crosses. */
  private double ownReference(int p, double[] depth) {
    double below = 0;
    double above = 0;
    for (int k = 0; k < panelMass.length; k++) {
      below += last[k] <= last[p] ? panelMass[k] : 0;
      above += first[k] >= first[p] ? panelMass[k] : 0;
    }
    double least = Math.min(below, above);
    for (int slot = first[p]; slot <= last[p]; slot += 2) {
      least = Math.min(least, depth[slot]);
    }
    return least;
  }

  /**
   * For each cell between knots, the mean relative error of the masses from there to any x′. It is
   * infinite if the cell's own mass is unknown.
   */
  double[] relativeErrors(double[] panelErrors) {
    double[] errors = spread(panelErrors);
    return IntStream.range(0, knots.length - 1)
        .map(cell -> 2 * cell + 1)
        .mapToDouble(
            slot ->
                errors[slot] > mass[slot]
                    ? Double.POSITIVE_INFINITY
                    : meanRatio(slot, errors[slot], errors))
        .toArray();
  }

  /** The mean over x′ of an error over a mass, both summed from a slot to x′. */
  private double meanRatio(int slot, double ownError, double[] errors) {
    double range = knots[knots.length - 1] - knots[0];
    // A mass of 0 stands for one that has underflowed.
    double ownMass = Math.max(mass[slot], Double.MIN_NORMAL);
    double sum = width(slot) / range * (ownError / ownMass);
    for (int step : new int[] {-1, 1}) {
      double passed = ownMass;
      double error = ownError;
      for (int k = slot + step; 0 <= k && k < mass.length; k += step) {
        sum += width(k) / range * ((error + errors[k] / 2) / (passed + mass[k] / 2));
        passed += mass[k];
        error += errors[k];
      }
    }
    return sum;
  }
}
