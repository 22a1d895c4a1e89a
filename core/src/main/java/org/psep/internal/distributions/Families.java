package org.psep.internal.distributions;

import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.GeometricDistribution;
import org.apache.commons.statistics.distribution.LaplaceDistribution;
import org.apache.commons.statistics.distribution.LogisticDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.psep.internal.messages.Text;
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
      @Option(
              help = "the left end",
              otherNames = {"a", "min", "low", "left", "loc"},
              defaultValue = "-1")
          double lower,
      @Option(
              help = "the right end",
              otherNames = {"b", "max", "high", "right", "scale: upper is loc + scale"},
              defaultValue = "1")
          double upper) {
    Range {
      Embedding.checkRange(lower, upper);
    }
  }

  record Located(
      @Option(
              help = "the centre",
              otherNames = {"loc", "mu", "μ", "mean", "m"},
              defaultValue = "0")
          double location,
      @Option(
              help = "the unit of length",
              otherNames = {
                "b",
                "s",
                "sigma: scale need not be the standard deviation",
                "rate: scale is its reciprocal"
              },
              defaultValue = "1",
              positive = true)
          double scale) {}

  record Shaped(
      @Option(
              help = "the shape",
              otherNames = {"k", "a", "alpha", "α", "c", "b"},
              positive = true,
              example = "3")
          double shape,
      @Option(
              help = "the unit of length",
              otherNames = {
                "theta",
                "θ",
                "xm",
                "x_m",
                "minimum",
                "rate: scale is its reciprocal",
                "lambda: it is Weibull's scale, but the reciprocal of gamma's",
                "beta: where it is a rate, scale is its reciprocal"
              },
              defaultValue = "1",
              positive = true)
          double scale) {}

  public static final class Uniform extends Family<Range> {
    public Uniform() {
      super(
          "uniform",
          "Constant density on [lower, upper]",
          Range.class,
          o -> Continuous.of(UniformContinuousDistribution.of(o.lower, o.upper)));
    }
  }

  public static final class Arcsine extends Family<Range> {
    public Arcsine() {
      super(
          "arcsine",
          "Density proportional to 1/sqrt((x-lower)(upper-x))",
          Range.class,
          o -> new SymmetricBeta(0.5, o.lower, o.upper));
    }
  }

  public static final class Semicircle extends Family<Range> {
    public Semicircle() {
      super(
          "semicircle",
          "Density proportional to sqrt((x-lower)(upper-x))",
          Range.class,
          o -> new SymmetricBeta(1.5, o.lower, o.upper));
    }
  }

  public static final class CantorSet extends Family<Range> {
    public CantorSet() {
      super(
          "cantor",
          "Even mass on the middle-thirds set: no atoms and no density",
          Range.class,
          o -> new Cantor(o.lower, o.upper));
    }
  }

  public static final class Triangular extends Family<Triangular.Options> {
    record Options(
        @Option(
                help = "the left end",
                otherNames = {"a", "min", "low", "left", "loc"},
                defaultValue = "-1")
            double lower,
        @Option(
                help = "the peak",
                otherNames = {"peak", "c: mode is a position, and SciPy's c a share of the width"},
                defaultValue = "midpoint",
                orWord = "midpoint")
            Optional<Double> mode,
        @Option(
                help = "the right end",
                otherNames = {"b", "max", "high", "right", "scale: upper is loc + scale"},
                defaultValue = "1")
            double upper) {
      Options {
        Embedding.checkRange(lower, upper);
        if (mode.isPresent() && !(lower <= mode.get() && mode.get() <= upper)) {
          throw new IllegalArgumentException("mode must lie in " + Text.interval(lower, upper));
        }
      }
    }

    public Triangular() {
      super(
          "triangular",
          "A density that rises in a line to mode, then falls",
          Options.class,
          o -> new Triangle(o.lower, o.mode.orElse(o.lower + (o.upper - o.lower) / 2), o.upper));
    }
  }

  public static final class Beta extends Family<Beta.Options> {
    record Options(
        @Option(
                help = "the shape at 0",
                otherNames = {"a", "shape1", "p", "α"},
                positive = true,
                example = "2")
            double alpha,
        @Option(
                help = "the shape at 1",
                otherNames = {"b", "shape2", "q", "β"},
                positive = true,
                example = "5")
            double beta) {}

    public Beta() {
      super(
          "beta",
          "Density proportional to x^(alpha-1) (1-x)^(beta-1) on [0, 1]",
          Options.class,
          o -> BetaLaw.of(o.alpha, o.beta));
    }
  }

  public static final class Normal extends Family<Normal.Options> {
    record Options(
        @Option(
                help = "the mean",
                otherNames = {"mu", "μ", "loc", "location", "m"},
                defaultValue = "0")
            double mean,
        @Option(
                help = "the standard deviation",
                otherNames = {
                  "sigma",
                  "σ",
                  "scale",
                  "std",
                  "stdev",
                  "stddev",
                  "s",
                  "variance: sd is its square root",
                  "var: sd is its square root",
                  "sigma2: sd is its square root"
                },
                defaultValue = "1",
                positive = true)
            double sd) {}

    public Normal() {
      super(
          "normal",
          "The Gaussian distribution",
          Options.class,
          o -> Continuous.of(NormalDistribution.of(o.mean, o.sd)));
    }
  }

  public static final class Exponential extends Family<Exponential.Options> {
    record Options(
        @Option(
                help = "the reciprocal of the mean",
                otherNames = {
                  "lambda",
                  "λ",
                  "lam",
                  "scale: rate is its reciprocal",
                  "mean: rate is its reciprocal",
                  "beta: where it is the mean, rate is its reciprocal",
                  "theta: where it is the mean, rate is its reciprocal"
                },
                defaultValue = "1",
                positive = true)
            double rate) {}

    public Exponential() {
      super(
          "exponential",
          "Density rate exp(-rate x) for x > 0",
          Options.class,
          o -> Continuous.of(ExponentialDistribution.of(1 / o.rate)));
    }
  }

  public static final class Gamma extends Family<Shaped> {
    public Gamma() {
      super(
          "gamma",
          "Density proportional to x^(shape-1) exp(-x/scale) for x > 0",
          Shaped.class,
          o -> new GammaLaw(o.shape, o.scale));
    }
  }

  public static final class Weibull extends Family<Shaped> {
    public Weibull() {
      super(
          "weibull",
          "Survival function exp(-(x/scale)^shape) for x > 0",
          Shaped.class,
          o -> new WeibullLaw(o.shape, o.scale));
    }
  }

  public static final class Pareto extends Family<Shaped> {
    public Pareto() {
      super(
          "pareto",
          "Survival function (scale/x)^shape for x > scale",
          Shaped.class,
          o -> new ParetoLaw(o.shape, o.scale));
    }
  }

  public static final class Laplace extends Family<Located> {
    public Laplace() {
      super(
          "laplace",
          "Density exp(-|x|)/2 in standard form",
          Located.class,
          o -> Continuous.of(LaplaceDistribution.of(o.location, o.scale), o.location));
    }
  }

  public static final class Logistic extends Family<Located> {
    public Logistic() {
      super(
          "logistic",
          "C.d.f. 1/(1 + exp(-x)) in standard form",
          Located.class,
          o -> Continuous.of(LogisticDistribution.of(o.location, o.scale)));
    }
  }

  public static final class Sech extends Family<Located> {
    public Sech() {
      super(
          "hyperbolic-secant",
          "Density sech(pi x/2)/2 in standard form",
          Located.class,
          o -> new HyperbolicSecant(o.location, o.scale));
    }
  }

  public static final class LogNormal extends Family<LogNormal.Options> {
    record Options(
        @Option(
                help = "the mean of ln X",
                otherNames = {
                  "meanlog",
                  "μ",
                  "mean: mu is the mean of ln X",
                  "scale: mu is its logarithm"
                },
                defaultValue = "0")
            double mu,
        @Option(
                help = "the standard deviation of ln X",
                otherNames = {"sdlog", "σ", "s", "shape", "sd: sigma is that of ln X"},
                defaultValue = "1",
                positive = true)
            double sigma) {}

    public LogNormal() {
      super(
          "lognormal",
          "The exponential of a normal variable",
          Options.class,
          o -> new LogNormalLaw(o.mu, o.sigma));
    }
  }

  public static final class Student extends Family<Student.Options> {
    record Options(
        @Option(
                help = "the degrees of freedom; the mean needs more than 1",
                otherNames = {"df", "nu", "ν", "n", "k"},
                positive = true,
                example = "3")
            double dof) {}

    public Student() {
      super(
          "student-t",
          "Student's t distribution, whose tails fall as a power",
          Options.class,
          o -> new StudentT(o.dof));
    }
  }

  public static final class Binomial extends Family<Binomial.Options> {
    record Options(
        @Option(
                help = "the number of trials",
                otherNames = {"n", "size"},
                min = 1,
                max = 1e9,
                example = "10")
            int trials,
        @Option(
                help = "the chance of success",
                otherNames = {"prob", "probability", "theta"},
                min = 0,
                max = 1,
                example = "0.3")
            double p) {}

    public Binomial() {
      super(
          "binomial",
          "The number of successes in independent trials",
          Options.class,
          o -> Counts.binomial(o.trials, o.p));
    }
  }

  public static final class Poisson extends Family<Poisson.Options> {
    record Options(
        @Option(
                help = "the mean",
                otherNames = {"lambda", "λ", "lam", "mu", "μ", "rate"},
                positive = true,
                max = 1e9,
                example = "4")
            double mean) {}

    public Poisson() {
      super(
          "poisson",
          "The Poisson distribution on 0, 1, 2, ...",
          Options.class,
          o -> Counts.poisson(o.mean));
    }
  }

  public static final class Geometric extends Family<Geometric.Options> {
    record Options(
        @Option(
                help = "the chance of success",
                otherNames = {"prob", "probability"},
                min = 1e-5,
                max = 1,
                example = "0.3")
            double p) {}

    public Geometric() {
      super(
          "geometric",
          "The number of failures before the first success",
          Options.class,
          o -> new Lattice(GeometricDistribution.of(o.p)));
    }
  }
}
