package org.psep.internal.constructions;

import java.util.Arrays;
import org.psep.internal.domain.Parametrized;
import org.psep.internal.numerics.Parallel;
import org.psep.model.Curve;
import org.psep.model.Distribution;
import org.psep.model.Estimate;

/** The boundary of an exact domain at given angles, with each level computed once. */
final class LevelGrid {
  /** Heights to a task: each takes a fraction of a millisecond. */
  private static final int BLOCK = 16;

  /** The floor at a level whose quantile is x. */
  interface Floor {
    Estimate at(double level, double x);
  }

  private LevelGrid() {}

  static Parametrized.Sample sample(Layout layout, Distribution mu, double[] angles, Floor floor) {
    double[] levels = Arrays.stream(angles).map(layout::levelAt).sorted().distinct().toArray();
    double[] x = Parallel.tabulate(levels.length, BLOCK, k -> quantile(mu, levels[k]));
    Estimate[] floors = new Estimate[levels.length];
    Parallel.blocks(
        levels.length,
        BLOCK,
        (from, to) -> {
          for (int k = from; k < to; k++) {
            floors[k] = floor.at(levels[k], x[k]);
          }
        });
    int[] index =
        Arrays.stream(angles)
            .mapToInt(angle -> Arrays.binarySearch(levels, layout.levelAt(angle)))
            .toArray();
    double[] y = new double[angles.length];
    Arrays.setAll(y, i -> layout.heightAt(angles[i], floors[index[i]].value()));
    return new Parametrized.Sample(
        Curve.of(Arrays.stream(index).mapToDouble(k -> x[k]).toArray(), y),
        Arrays.stream(index).mapToDouble(k -> floors[k].error()).toArray());
  }

  /** The double that holds a level. At a pole, a quantile that is rounded to nearest may not. */
  private static double quantile(Distribution mu, double level) {
    double x = level <= 0.5 ? mu.quantile(level) : mu.upperQuantile(1 - level);
    if (mu.cdf(x) < level && level <= mu.cdf(Math.nextUp(x))) {
      return Math.nextUp(x);
    }
    return x;
  }
}
