package org.psep.internal.distributions;

import java.util.function.Function;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.psep.internal.numerics.Text;
import org.psep.internal.providers.BuiltIn;
import org.psep.model.Distribution;
import org.psep.spi.DistributionProvider;
import org.psep.spi.Option;

/** The providers of the named families. */
public final class Families {
  private Families() {}

  abstract static class Family<O extends Record> extends BuiltIn<O, Distribution>
      implements DistributionProvider<O> {
    Family(String id, String summary, Class<O> options, Function<O, Distribution> maker) {
      super(id, summary, options, maker);
    }
  }

  record Range(
      @Option(help = "the left end", defaultValue = "-1") double lower,
      @Option(help = "the right end", defaultValue = "1") double upper) {
    Range {
      checkRange(lower, upper);
    }
  }

  static void checkRange(double lower, double upper) {
    if (!(lower < upper)) {
      throw new IllegalArgumentException(
          "lower ("
              + Text.exact(lower)
              + ") must be less than upper ("
              + Text.exact(upper)
              + ")"
              + (lower == upper ? ": no open domain embeds a point mass" : ""));
    }
  }

  /** The {@code uniform} family. */
  public static final class Uniform extends Family<Range> {
    public Uniform() {
      super(
          "uniform",
          "Constant density on [lower, upper]",
          Range.class,
          o -> Continuous.of(UniformContinuousDistribution.of(o.lower, o.upper)));
    }
  }

  /** The {@code beta} family. */
  public static final class Beta extends Family<Beta.Options> {
    record Options(
        @Option(help = "the shape at 0", positive = true, example = "2") double alpha,
        @Option(help = "the shape at 1", positive = true, example = "5") double beta) {}

    public Beta() {
      super(
          "beta",
          "Density proportional to x^(alpha-1) (1-x)^(beta-1) on [0, 1]",
          Options.class,
          o -> Continuous.searched(BetaDistribution.of(o.alpha, o.beta)));
    }
  }

  /** The {@code normal} family. */
  public static final class Normal extends Family<Normal.Options> {
    record Options(
        @Option(help = "the mean", defaultValue = "0") double mean,
        @Option(help = "the standard deviation", defaultValue = "1", positive = true) double sd) {}

    public Normal() {
      super(
          "normal",
          "The Gaussian distribution",
          Options.class,
          o -> Continuous.of(NormalDistribution.of(o.mean, o.sd)));
    }
  }

  /** The {@code exponential} family. */
  public static final class Exponential extends Family<Exponential.Options> {
    record Options(
        @Option(help = "the reciprocal of the mean", defaultValue = "1", positive = true)
            double rate) {}

    public Exponential() {
      super(
          "exponential",
          "Density rate exp(-rate x) for x > 0",
          Options.class,
          o -> Continuous.of(ExponentialDistribution.of(1 / o.rate)));
    }
  }
}
