package org.psep.internal.constructions;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.psep.internal.distributions.Embedding;
import org.psep.internal.domain.Parametrized;
import org.psep.internal.numerics.Chebyshev;
import org.psep.internal.numerics.Parallel;
import org.psep.internal.numerics.Roots;
import org.psep.model.Curve;
import org.psep.model.Distribution;
import org.psep.model.Estimate;

/**
 * The boundary of an exact domain at many angles. Between the levels of two cuts the floor is a
 * smooth function of the level's logit, so a few integrals give it everywhere by interpolation. A
 * run of levels is halved until its Chebyshev series has converged, or it is short enough to
 * integrate at each level.
 */
final class LevelGrid {
  /** A run's widest range of logits. The ends of (0, 1) put singularities at ±πi. */
  private static final double WIDEST = 4;

  /** On that range the coefficients then fall 3.4-fold each, so the last ones are rounding. */
  private static final int NODES = 30;

  /** The last coefficients, whose sum stands for the error. One alone may vanish by symmetry. */
  private static final int TAIL = 4;

  /**
   * A faint narrow mode adds a logarithm, whose coefficients fall only as 1/k, so that the error
   * next to it is dozens of times the last ones.
   */
  private static final double SLOW_DECAY = 200;

  /** The Lebesgue constant of the nodes: how much the errors at them can grow in between. */
  private static final double LEBESGUE = 3.2;

  /** The error, relative to the bulk, up to which a series is used: the aim of any height. */
  private static final double AIM = 1e-11;

  /** Quantiles to a task. */
  private static final int BLOCK = 64;

  private final Distribution mu;
  private final Floor floor;
  private final double tolerance;
  private final double[] levels;
  private final double[] logits;
  private final double[] x;
  private final Estimate[] floors;

  /** The floor at a level whose quantile is x. */
  interface Floor {
    Estimate at(double level, double x);
  }

  private LevelGrid(Distribution mu, double[] levels, Floor floor) {
    this.mu = mu;
    this.floor = floor;
    this.levels = levels;
    tolerance = AIM * Embedding.scale(mu);
    logits = Arrays.stream(levels).map(u -> Math.log(u / (1 - u))).toArray();
    x = Parallel.tabulate(levels.length, BLOCK, k -> quantile(mu, levels[k]));
    floors = new Estimate[levels.length];
  }

  static Parametrized.Sample sample(
      Layout layout, Distribution mu, double[] cuts, double[] angles, Floor floor) {
    double[] levels = Arrays.stream(angles).map(layout::levelAt).sorted().distinct().toArray();
    LevelGrid grid = new LevelGrid(mu, levels, floor);
    int[] ends = grid.runEnds(cuts);
    Parallel.blocks(
        ends.length - 1,
        1,
        (run, next) -> IntStream.range(run, next).forEach(r -> grid.fill(ends[r], ends[r + 1])));
    int[] index =
        Arrays.stream(angles)
            .mapToInt(angle -> Arrays.binarySearch(levels, layout.levelAt(angle)))
            .toArray();
    double[] y = new double[angles.length];
    Arrays.setAll(y, i -> layout.heightAt(angles[i], grid.floors[index[i]].value()));
    return new Parametrized.Sample(
        Curve.of(Arrays.stream(index).mapToDouble(k -> grid.x[k]).toArray(), y),
        Arrays.stream(index).mapToDouble(k -> grid.floors[k].error()).toArray());
  }

  /** The indices that part the levels at each cut. A level that is a cut's own stands alone. */
  private int[] runEnds(double[] cuts) {
    return DoubleStream.concat(
            DoubleStream.of(0, 1),
            Arrays.stream(cuts).flatMap(c -> DoubleStream.of(mu.cdf(Math.nextDown(c)), mu.cdf(c))))
        .mapToObj(u -> IntStream.of(Roots.countBelow(levels, u), Roots.countUpTo(levels, u)))
        .flatMapToInt(pair -> pair)
        .sorted()
        .distinct()
        .toArray();
  }

  private void fill(int from, int to) {
    if (to - from <= 2 * NODES) {
      IntStream.range(from, to).forEach(k -> floors[k] = floor.at(levels[k], x[k]));
    } else if (logits[to - 1] - logits[from] > WIDEST || !interpolate(from, to)) {
      int middle = Roots.countBelow(logits, (logits[from] + logits[to - 1]) / 2);
      fill(from, middle);
      fill(middle, to);
    }
  }

  /** Fills a run from one series, if that is accurate. */
  private boolean interpolate(int from, int to) {
    double centre = (logits[from] + logits[to - 1]) / 2;
    double radius = (logits[to - 1] - logits[from]) / 2;
    double[] series = new double[NODES];
    double noise = 0;
    for (int j = 0; j < NODES; j++) {
      double angle = Math.PI * (j + 0.5) / NODES;
      double level = 1 / (1 + Math.exp(-(centre + radius * Math.cos(angle))));
      Estimate value = floor.at(level, quantile(mu, level));
      noise = Math.max(noise, LEBESGUE * value.error());
      if (!(noise <= tolerance)) {
        return false;
      }
      for (int k = 0; k < NODES; k++) {
        series[k] += (k == 0 ? 1 : 2) * value.value() * Math.cos(k * angle) / NODES;
      }
    }
    double error =
        noise + SLOW_DECAY * Arrays.stream(series, NODES - TAIL, NODES).map(Math::abs).sum();
    if (!(error <= tolerance)) {
      return false;
    }
    for (int k = from; k < to; k++) {
      floors[k] = new Estimate(Chebyshev.sum(series, (logits[k] - centre) / radius), error);
    }
    return true;
  }

  /** The double that holds a level. At a pole, a quantile that is rounded to nearest may not. */
  private static double quantile(Distribution mu, double level) {
    double x = level <= 0.5 ? mu.quantile(level) : mu.upperQuantile(1 - level);
    return mu.cdf(x) < level && level <= mu.cdf(Math.nextUp(x)) ? Math.nextUp(x) : x;
  }
}
