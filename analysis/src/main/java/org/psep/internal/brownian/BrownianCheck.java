package org.psep.internal.brownian;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.psep.internal.distributions.Embedding;
import org.psep.internal.metrics.QuantileErrors;
import org.psep.internal.numerics.Doubles;
import org.psep.internal.numerics.Parallel;
import org.psep.model.Distribution;
import org.psep.model.Exit;
import org.psep.model.Outline;
import org.psep.model.PiecewiseQuantile;
import org.psep.model.Region;
import org.psep.spi.Diagnostics;

/**
 * Runs Brownian motion in a region or a shape and tests how it leaves. Walks come in blocks, each
 * with a random stream of its own, so a seed gives the same result with any number of threads.
 */
public final class BrownianCheck {
  /** The walks on one random stream. Every seed's result depends on it. */
  private static final int BLOCK = 2048;

  /** Blocks are dealt to at most so many tasks, which bounds the memory for any number of walks. */
  private static final int MAX_TASKS = 1024;

  /** The cells of equal mass that exits are counted in, for their distribution and its figure. */
  private static final int FINE_CELLS = 512;

  // A figure's paths and exit points: more would hide the domain.
  private static final int PATHS = 3;
  private static final int CLOUD = 400;

  /** A path's steps across a figure, which makes each about two points long. */
  private static final int STRIDES = 150;

  private final Distribution law;
  private final Verify options;
  private final double tolerance;
  private final boolean startsInside;
  private final Arena arena;
  private final double stop;

  /** A verification, and the distribution of the exits if there were any. */
  public record Outcome(Verification verification, Optional<PiecewiseQuantile> exits) {}

  /** A few finely stepped paths and a cloud of exit points, each as x, y, x, y, …. */
  public record Sample(List<double[]> paths, double[] exits) {}

  /** A check that the region embeds {@code law}. */
  public BrownianCheck(Region region, Distribution law, Verify options) {
    this.law = law;
    this.options = options;
    tolerance = tolerance(options);
    Outline outline = region.outline(tolerance);
    startsInside = outline.contains(region.start());
    arena = new OutlineArena(outline, region.start());
    stop = tolerance * arena.radius();
  }

  /** A check that {@code law} is that of the exit from a shape. */
  public BrownianCheck(Exit exit, Distribution law, Verify options) {
    this.law = law;
    this.options = options;
    tolerance = tolerance(options);
    startsInside = exit.shape().contains(exit.start());
    arena = new ShapeArena(exit, tolerance);
    stop = tolerance * arena.radius();
  }

  /** The walls' error and the stopping distance stay 500 times below the statistical 1/√walks. */
  private static double tolerance(Verify options) {
    return Math.min(1e-4, 2e-3 / Math.sqrt((double) options.walks()));
  }

  /** How many checks a domain of μ gets: its own, and one in the shape of an exit law. */
  public static int countFor(Distribution mu) {
    return mu.exit().isPresent() ? 2 : 1;
  }

  /** Adds to a domain's verification that of μ against walks in its shape, if it has one. */
  public static Verification withShape(
      Verification domain, Distribution mu, LongConsumer progress, Diagnostics diagnostics) {
    Verify options = new Verify(domain.walks(), domain.seed());
    return mu.exit()
        .map(exit -> new BrownianCheck(exit, mu, options).run(mu, progress, diagnostics))
        .map(outcome -> domain.withShape(outcome.verification()))
        .orElse(domain);
  }

  /**
   * Walks, tells {@code progress} of each batch, and measures the exits' distance to {@code mu}.
   */
  public Outcome run(Distribution mu, LongConsumer progress, Diagnostics diagnostics) {
    long walks = options.walks();
    if (!startsInside) {
      diagnostics.warn("the starting point lies outside the domain");
      return new Outcome(
          new Verification(walks, options.seed(), "chi-square", 0, null, null, null, null, null),
          Optional.empty());
    }
    double bulk = Embedding.scale(law);
    double median = law.quantile(0.5);
    // A walk that stops short cannot tell boundaries closer than that apart.
    DoubleUnaryOperator blur =
        x -> stop + tolerance * Math.max(bulk, Math.abs(x - median) / 2) + 4 * Math.ulp(x);
    ExitTest test = new ExitTest(law, walks, blur);
    Tally tally = new Tally(binEdges(test));
    double variance = law.variance();
    ExitTimes times = walkAll(tally, Double.isFinite(variance) ? variance : bulk * bulk, progress);

    ExitTest.Outcome outcome = test.of(tally);
    if (!outcome.test().equals("chi-square")) {
      diagnostics.warn(
          "too few walks for the chi-square test, so the check of the exits is a weak one. Raise"
              + " verify.walks");
    }
    // The mean time is a squared length, so an error in the geometry enters it twice, and there
    // are two: the outline's and the stopping distance.
    Double timePValue =
        ExitTimes.areTestable(law, walks)
            ? times.pValue(variance, 4 * tolerance * Math.max(variance, bulk * Math.sqrt(variance)))
            : null;
    PiecewiseQuantile exits = tally.distribution();
    return new Outcome(
        new Verification(
            walks,
            options.seed(),
            outcome.test(),
            outcome.pValue(),
            times.mean(),
            times.standardError(),
            timePValue,
            QuantileErrors.of(mu, exits).l1(),
            null),
        Optional.of(exits));
  }

  private double[] binEdges(ExitTest test) {
    Doubles edges = new Doubles();
    DoubleStream.concat(
            Arrays.stream(test.edges()),
            Arrays.stream(ExitTest.quantiles(law, FINE_CELLS, 0.5 / options.walks())))
        .forEach(edges::add);
    return edges.sortedDistinct();
  }

  private ExitTimes walkAll(Tally tally, double unit, LongConsumer progress) {
    long blocks = (options.walks() + BLOCK - 1) / BLOCK;
    ExitTimes[] parts = new ExitTimes[(int) Math.min(blocks, MAX_TASKS)];
    Parallel.blocks(
        parts.length,
        1,
        (task, end) -> {
          Tally own = tally.emptyCopy();
          ExitTimes times = new ExitTimes(unit);
          for (long block = task; block < blocks; block += parts.length) {
            Walker walker = new Walker(arena, stop, options.seed(), block);
            long count = Math.min(BLOCK, options.walks() - block * BLOCK);
            for (int i = 0; i < count; i++) {
              own.add(walker.walk().x());
              times.add(walker.time());
            }
            progress.accept(count);
          }
          tally.addAll(own);
          parts[task] = times;
        });
    ExitTimes total = new ExitTimes(unit);
    Stream.of(parts).forEachOrdered(total::addAll);
    return total;
  }

  /** Walks for a figure alone, in the coarsest geometry that any check uses. */
  public static Sample sample(Region region, Distribution law, long seed, double width) {
    return new BrownianCheck(region, law, new Verify(CLOUD, seed)).sample(width);
  }

  /** Walks for a figure whose window has this width. There are none from a start outside. */
  public Sample sample(double width) {
    if (!startsInside) {
      return new Sample(List.of(), new double[0]);
    }
    Walker walker = new Walker(arena, stop, options.seed(), -1);
    List<double[]> paths =
        Stream.generate(() -> walker.path(width / STRIDES)).limit(PATHS).toList();
    return new Sample(
        paths,
        Stream.generate(walker::walk)
            .limit(CLOUD)
            .flatMapToDouble(p -> DoubleStream.of(p.x(), p.y()))
            .toArray());
  }
}
