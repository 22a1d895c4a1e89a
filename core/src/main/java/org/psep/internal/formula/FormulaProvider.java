package org.psep.internal.formula;

import java.util.Optional;
import java.util.stream.Stream;
import org.psep.internal.distributions.Embedding;
import org.psep.internal.messages.BadInput;
import org.psep.internal.messages.Text;
import org.psep.internal.providers.BuiltIn;
import org.psep.internal.providers.FormulaIn;
import org.psep.internal.tabulated.Tabulated;
import org.psep.internal.tabulated.Tabulator;
import org.psep.model.Distribution;
import org.psep.model.Interval;
import org.psep.spi.Diagnostics;
import org.psep.spi.DistributionProvider;
import org.psep.spi.Option;

/** The {@code formula} distribution: a density or a c.d.f. in x, or a quantile in u. */
public final class FormulaProvider extends BuiltIn<FormulaProvider.Options, Distribution>
    implements DistributionProvider<FormulaProvider.Options> {
  record Options(
      @Option(
              help = "a density in x, which psep normalises",
              otherNames = {"pdf", "f", "dens"},
              example = "\"exp(-abs(x)^3)\"")
          @FormulaIn("x")
          Optional<String> density,
      @Option(
              help = "a c.d.f. in x",
              otherNames = {
                "cumulative",
                "sf: cdf is 1 minus the survival function",
                "survival: cdf is 1 minus it"
              })
          @FormulaIn("x")
          Optional<String> cdf,
      @Option(
              help = "a quantile function in u",
              otherNames = {"ppf", "q", "icdf", "inverse"})
          @FormulaIn("u")
          Optional<String> quantile,
      @Option(
              help = "the left end of the range",
              otherNames = {"a", "min", "low", "left", "from"},
              defaultValue = "-inf",
              infinite = true)
          double lower,
      @Option(
              help = "the right end of the range",
              otherNames = {"b", "max", "high", "right", "to"},
              defaultValue = "inf",
              infinite = true)
          double upper) {
    Options {
      if (Stream.of(density, cdf, quantile).filter(Optional::isPresent).count() != 1) {
        throw new IllegalArgumentException("give exactly one of density, cdf and quantile");
      }
      Embedding.checkRange(lower, upper);
      if (Stream.of(lower, upper).anyMatch(end -> Double.isFinite(end) && Math.abs(end) > 1e90)) {
        throw new IllegalArgumentException("lower and upper must be within ±1e90, or infinite");
      }
    }
  }

  public FormulaProvider() {
    super(
        "formula",
        "A density, c.d.f. or quantile that you type",
        Options.class,
        FormulaProvider::of);
  }

  private static Distribution of(Options options, Diagnostics diagnostics) {
    Interval range = new Interval(options.lower, options.upper);
    if (options.cdf.isPresent()) {
      return FromCdf.of(parse("cdf", options.cdf.get(), "x", diagnostics), range, diagnostics);
    }
    if (options.quantile.isPresent()) {
      return FromQuantile.of(
          parse("quantile", options.quantile.get(), "u", diagnostics), range, diagnostics);
    }
    Formula formula = parse("density", options.density.orElseThrow(), "x", diagnostics);
    FormulaDensity density = new FormulaDensity(formula, range, false);
    Tabulated table =
        Tabulator.of(density, range, new double[0], density.landmarks().toArray())
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "the density is 0 at every point tried in "
                            + Text.interval(range.lower(), range.upper())
                            + ". Set lower and upper around its mass"));
    Wide integral = density.unscaled(table.total());
    if (integral.value() >= Double.MIN_NORMAL && Double.isFinite(integral.value())) {
      diagnostics.put("densityIntegral", integral.value());
    } else {
      diagnostics.put("logDensityIntegral", integral.logSize());
    }
    Assembly.checkSearched(table, density.landmarks(), diagnostics);
    return Assembly.checked(table, table.cdfError(), diagnostics);
  }

  static Formula parse(String key, String text, String variable, Diagnostics diagnostics) {
    try {
      Formula formula = new Formula(text, variable);
      formula
          .doubtfulReading()
          .ifPresent(
              reading ->
                  diagnostics.warn(
                      "the "
                          + key
                          + " "
                          + Text.quote(text)
                          + " is read as "
                          + reading
                          + ". Write * and parentheses to say what is meant; a Windows shell drops"
                          + " a ^ outside quotes"));
      return formula;
    } catch (IllegalArgumentException e) {
      throw new BadInput(key + ": " + e.getMessage(), e);
    }
  }
}
