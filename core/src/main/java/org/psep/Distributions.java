package org.psep;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.psep.internal.data.DataProvider;
import org.psep.internal.distributions.Discrete;
import org.psep.internal.distributions.Families;
import org.psep.internal.distributions.MixtureProvider;
import org.psep.internal.distributions.Modifiers;
import org.psep.internal.formula.FormulaProvider;
import org.psep.internal.library.Logged;
import org.psep.internal.library.Maker;
import org.psep.internal.options.Catalog;
import org.psep.internal.options.Kind;
import org.psep.model.Distribution;
import org.psep.spi.Diagnostics;
import org.psep.spi.DistributionProvider;

/**
 * The built-in distributions, and the operations that make a new one from any {@link Distribution}.
 * Arguments mean what the options of a config do, and a bad one is refused with an {@link
 * IllegalArgumentException}. Warnings go to the platform logger {@code org.psep}; a method that can
 * warn also has a form that takes a {@link Diagnostics}.
 */
public final class Distributions {
  private static final Diagnostics LOG = new Logged();

  private Distributions() {}

  /** Returns the constant density on [lower, upper]. */
  public static Distribution uniform(double lower, double upper) {
    return make(new Families.Uniform(), Map.of("lower", lower, "upper", upper), LOG);
  }

  /** Returns the density proportional to 1/√((x − lower)(upper − x)). */
  public static Distribution arcsine(double lower, double upper) {
    return make(new Families.Arcsine(), Map.of("lower", lower, "upper", upper), LOG);
  }

  /** Returns the density proportional to √((x − lower)(upper − x)). */
  public static Distribution semicircle(double lower, double upper) {
    return make(new Families.Semicircle(), Map.of("lower", lower, "upper", upper), LOG);
  }

  /** Returns even mass on the middle-thirds set of [lower, upper]. */
  public static Distribution cantor(double lower, double upper) {
    return make(new Families.CantorSet(), Map.of("lower", lower, "upper", upper), LOG);
  }

  /** Returns the density that rises in a line to the mode, then falls. */
  public static Distribution triangular(double lower, double mode, double upper) {
    return make(
        new Families.Triangular(), Map.of("lower", lower, "mode", mode, "upper", upper), LOG);
  }

  /** Returns the density proportional to x^(alpha − 1) (1 − x)^(beta − 1) on [0, 1]. */
  public static Distribution beta(double alpha, double beta) {
    return make(new Families.Beta(), Map.of("alpha", alpha, "beta", beta), LOG);
  }

  /** Returns the Gaussian with a mean and a standard deviation. */
  public static Distribution normal(double mean, double sd) {
    return make(new Families.Normal(), Map.of("mean", mean, "sd", sd), LOG);
  }

  /** Returns the density rate·exp(−rate·x) for x &gt; 0. */
  public static Distribution exponential(double rate) {
    return make(new Families.Exponential(), Map.of("rate", rate), LOG);
  }

  /** Returns the density proportional to x^(shape − 1) exp(−x/scale) for x &gt; 0. */
  public static Distribution gamma(double shape, double scale) {
    return make(new Families.Gamma(), Map.of("shape", shape, "scale", scale), LOG);
  }

  /** Returns the survival function exp(−(x/scale)^shape) for x &gt; 0. */
  public static Distribution weibull(double shape, double scale) {
    return make(new Families.Weibull(), Map.of("shape", shape, "scale", scale), LOG);
  }

  /** Returns the survival function (scale/x)^shape for x &gt; scale. */
  public static Distribution pareto(double shape, double scale) {
    return make(new Families.Pareto(), Map.of("shape", shape, "scale", scale), LOG);
  }

  /** Returns the density exp(−|x|)/2, scaled and moved. */
  public static Distribution laplace(double location, double scale) {
    return make(new Families.Laplace(), Map.of("location", location, "scale", scale), LOG);
  }

  /** Returns the c.d.f. 1/(1 + exp(−x)), scaled and moved. */
  public static Distribution logistic(double location, double scale) {
    return make(new Families.Logistic(), Map.of("location", location, "scale", scale), LOG);
  }

  /** Returns the density sech(πx/2)/2, scaled and moved. */
  public static Distribution hyperbolicSecant(double location, double scale) {
    return make(new Families.Sech(), Map.of("location", location, "scale", scale), LOG);
  }

  /** Returns the distribution of exp(X), where X is normal(mu, sigma). */
  public static Distribution lognormal(double mu, double sigma) {
    return make(new Families.LogNormal(), Map.of("mu", mu, "sigma", sigma), LOG);
  }

  /** Returns Student's t with the given degrees of freedom. */
  public static Distribution studentT(double dof) {
    return make(new Families.Student(), Map.of("dof", dof), LOG);
  }

  /** Returns the number of successes in independent trials. */
  public static Distribution binomial(int trials, double p) {
    return make(new Families.Binomial(), Map.of("trials", trials, "p", p), LOG);
  }

  /** Returns the Poisson distribution on 0, 1, 2, …. */
  public static Distribution poisson(double mean) {
    return make(new Families.Poisson(), Map.of("mean", mean), LOG);
  }

  /** Returns the number of failures before the first success. */
  public static Distribution geometric(double p) {
    return make(new Families.Geometric(), Map.of("p", p), LOG);
  }

  /** Returns atoms at the values, in any order, with weights that need not sum to 1. */
  public static Distribution discrete(double[] values, double[] weights) {
    return discrete(values, weights, LOG);
  }

  /** Returns the same, and sends its warnings to the given receiver. */
  public static Distribution discrete(double[] values, double[] weights, Diagnostics diagnostics) {
    return make(new Discrete(), Map.of("values", values, "weights", weights), diagnostics);
  }

  /** Returns the normalised density of a formula in x, on a range whose ends may be infinite. */
  public static Distribution fromDensity(String formula, double lower, double upper) {
    return fromDensity(formula, lower, upper, LOG);
  }

  /** Returns the same, and sends its warnings to the given receiver. */
  public static Distribution fromDensity(
      String formula, double lower, double upper, Diagnostics diagnostics) {
    return make(
        new FormulaProvider(),
        Map.of("density", formula, "lower", lower, "upper", upper),
        diagnostics);
  }

  /** Returns the c.d.f. of a formula in x, on a range whose ends may be infinite. */
  public static Distribution fromCdf(String formula, double lower, double upper) {
    return fromCdf(formula, lower, upper, LOG);
  }

  /** Returns the same, and sends its warnings to the given receiver. */
  public static Distribution fromCdf(
      String formula, double lower, double upper, Diagnostics diagnostics) {
    return make(
        new FormulaProvider(), Map.of("cdf", formula, "lower", lower, "upper", upper), diagnostics);
  }

  /** Returns the quantile function of a formula in u. */
  public static Distribution fromQuantile(String formula) {
    return fromQuantile(formula, LOG);
  }

  /** Returns the same, and sends its warnings to the given receiver. */
  public static Distribution fromQuantile(String formula, Diagnostics diagnostics) {
    return make(new FormulaProvider(), Map.of("quantile", formula), diagnostics);
  }

  /** Returns the samples in a named column of a CSV or TSV file. */
  public static Distribution data(Path file, String column) {
    return data(file, column, LOG);
  }

  /** Returns the same, and sends its warnings to the given receiver. */
  public static Distribution data(Path file, String column, Diagnostics diagnostics) {
    return make(new DataProvider(), Map.of("file", file, "column", column), diagnostics);
  }

  /** Returns the empirical distribution, in which every sample has the same mass. */
  public static Distribution samples(double... values) {
    return DataProvider.of(finite("values", values), Optional.empty());
  }

  /** Returns the histogram of samples, with equal bins from the least to the greatest. */
  public static Distribution histogram(double[] values, int bins) {
    return DataProvider.of(finite("values", values), Optional.of(bins));
  }

  /** Returns a mixture, with one weight for each component; they need not sum to 1. */
  public static Distribution mixture(List<? extends Distribution> components, double[] weights) {
    return mixture(components, weights, LOG);
  }

  /** Returns the same, and sends its warnings to the given receiver. */
  public static Distribution mixture(
      List<? extends Distribution> components, double[] weights, Diagnostics diagnostics) {
    return MixtureProvider.mix(
        List.copyOf(components),
        Optional.of(Arrays.stream(finite("weights", weights)).boxed().toList()),
        diagnostics);
  }

  /** Returns μ conditioned on the closed interval [lower, upper], whose ends may be infinite. */
  public static Distribution within(Distribution mu, double lower, double upper) {
    return Modifiers.conditioned(mu, lower, upper);
  }

  /** Returns the distribution of scale·X + shift. A negative scale mirrors it. */
  public static Distribution affine(Distribution mu, double scale, double shift) {
    return Modifiers.moved(mu, scale, shift);
  }

  /** Returns μ moved so that its mean is 0. */
  public static Distribution center(Distribution mu) {
    return Modifiers.centered(mu);
  }

  private static Distribution make(
      DistributionProvider<?> provider, Map<String, ?> options, Diagnostics diagnostics) {
    Catalog catalog =
        new Catalog(List.of(Catalog.Entry.of(Kind.DISTRIBUTION, provider, Catalog.BUILT_IN)));
    return new Maker(catalog, diagnostics).part(Distribution.class, provider.id(), options);
  }

  private static double[] finite(String name, double[] numbers) {
    for (int i = 0; i < numbers.length; i++) {
      if (!Double.isFinite(numbers[i])) {
        throw new IllegalArgumentException(
            name + " has " + numbers[i] + " at index " + i + ", and must be finite");
      }
    }
    return numbers;
  }
}
