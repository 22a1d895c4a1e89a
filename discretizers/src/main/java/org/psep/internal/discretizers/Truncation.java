package org.psep.internal.discretizers;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.psep.internal.distributions.Conditioned;
import org.psep.internal.distributions.Mixture;
import org.psep.internal.distributions.Rounding;
import org.psep.internal.messages.Text;
import org.psep.internal.numerics.Underflow;
import org.psep.model.Distribution;
import org.psep.model.Interval;
import org.psep.model.PiecewiseQuantile;
import org.psep.spi.Diagnostics;
import org.psep.spi.Discretizer;
import org.psep.spi.Option;

/**
 * Cuts the mass farther than a level from a point, and hands the rest to an inner scheme. Moving
 * the cut mass to the centre is the truncation of Becher, Boudabra and Haggui, arXiv:2504.21531
 * (2025).
 */
final class Truncation implements Discretizer {
  enum Tail {
    CLAMP,
    CENTER,
    CONDITION
  }

  record Options(
      @Option(
              help =
                  "how far from `about` mass is kept; auto balances the tail's cost against the"
                      + " inner error",
              defaultValue = "auto",
              orWord = "auto",
              positive = true)
          Optional<Double> level,
      @Option(help = "the centre of the kept interval", defaultValue = "mean", orWord = "mean")
          Optional<Double> about,
      @Option(
              help =
                  "the cut mass goes to the outermost kept points, goes to `about`, or is"
                      + " conditioned away",
              defaultValue = "clamp")
          Tail tail,
      @Option(help = "the scheme for what is kept", defaultValue = "cdf-grid") Discretizer inner) {}

  /** A cut of more mass than this shows in a figure, so one that nobody chose gets a warning. */
  private static final double NOTABLE_TAIL = 0.01;

  /** The most mass that the level named in that warning cuts. */
  private static final double ADVISED_TAIL = 0.001;

  private final Options options;

  Truncation(Options options) {
    this.options = options;
  }

  @Override
  public PiecewiseQuantile discretize(Distribution mu, int n, Diagnostics diagnostics) {
    Cut cut = cut(mu, n);
    diagnostics.put("level", cut.level);
    diagnostics.put("about", cut.about);
    diagnostics.put("tailMass", cut.below + cut.above);
    diagnostics.put("tailCost", cut.cost());
    if (options.level.isEmpty() && cut.below + cut.above > NOTABLE_TAIL) {
      diagnostics.warn(advice(mu, cut));
    }
    return options.inner.discretize(cut.result(), n, diagnostics);
  }

  private static String advice(Distribution mu, Cut cut) {
    double level =
        Math.max(
            cut.about - mu.quantile(ADVISED_TAIL / 2),
            mu.upperQuantile(ADVISED_TAIL / 2) - cut.about);
    double rounded =
        Double.isFinite(level)
            ? BigDecimal.valueOf(level).round(new MathContext(2, RoundingMode.UP)).doubleValue()
            : level;
    return "truncation with level: auto cut "
        + Text.rounded(100 * (cut.below + cut.above), 2)
        + "% of the mass, farther than "
        + Text.rounded(cut.level, 3)
        + " from "
        // Beside the level, the rounding of a computed mean vanishes.
        + Text.brief(cut.about + 16 * cut.level - 16 * cut.level)
        + ". To keep more, raise n or give a level: discretizer: {type: truncation, level: "
        + Text.exact(rounded)
        + "} keeps 99.9%"
        + (mu.isDiscrete() ? ", and atoms cost a grid nothing" : "");
  }

  @Override
  public OptionalDouble l1Bound(Distribution mu, int n) {
    Cut cut = cut(mu, n);
    OptionalDouble inner = options.inner.l1Bound(cut.result(), n);
    return inner.isPresent() ? OptionalDouble.of(cut.cost() + inner.getAsDouble()) : inner;
  }

  @Override
  public int order() {
    return options.inner.order();
  }

  private Cut cut(Distribution mu, int n) {
    Grid.checkSize(n);
    double about = options.about.orElseGet(mu::mean);
    double level = options.level.orElseGet(() -> balancedLevel(mu, n, about));
    if (!holdsMass(mu, about, level)) {
      throw new IllegalArgumentException(
          "no mass lies within "
              + Text.brief(level)
              + " of "
              + Text.brief(about)
              + ". Raise level, or move about");
    }
    return new Cut(mu, about, level, options.tail);
  }

  private static boolean holdsMass(Distribution mu, double about, double level) {
    return mu.mass(Math.nextDown(end(about, -level)), end(about, level))
        > Underflow.LEAST_KEPT_MASS;
  }

  /** An end of the kept interval, which must not miss an atom by rounding. */
  private static double end(double about, double offset) {
    return Rounding.affine(1, offset, about);
  }

  /**
   * The level at which the tail's cost, which falls with it, meets the inner error, which rises.
   */
  private double balancedLevel(Distribution mu, int n, double about) {
    Interval support = mu.support();
    double mean = mu.mean();
    double deviation = 2 * mu.integral(mu::survival, mean, support.upper()).value();
    // Powers of the cell width are taken in units of the deviation, to commute with scaling.
    DoubleUnaryOperator innerError =
        level -> {
          double width =
              Math.min(support.upper(), about + level) - Math.max(support.lower(), about - level);
          return deviation * Math.pow(width / n / deviation, order());
        };
    DoublePredicate enough =
        level -> {
          if (!holdsMass(mu, about, level)) {
            return false;
          }
          Cut cut = new Cut(mu, about, level, options.tail);
          return cut.kept.support().width() > 0 && cut.cost() <= innerError.applyAsDouble(level);
        };
    double low = 0;
    double high = deviation;
    while (!enough.test(high) && high < 1e300) {
      low = high;
      high *= 2;
    }
    for (int step = 0; step < 30; step++) {
      double middle = (low + high) / 2;
      if (enough.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    // The balance costs twice the inner error, so a bounded support may be cheaper left whole.
    double whole = Math.max(support.upper() - about, about - support.lower());
    whole += 8 * Math.ulp(Math.max(whole, Math.abs(about)));
    return support.isBounded()
            && innerError.applyAsDouble(whole) <= 2 * innerError.applyAsDouble(high)
        ? whole
        : high;
  }

  /** One truncation of one distribution. */
  private static final class Cut {
    private final Distribution mu;
    private final double about;
    private final double level;
    private final Tail tail;
    private final Distribution kept;
    private final double below;
    private final double above;

    Cut(Distribution mu, double about, double level, Tail tail) {
      this.mu = mu;
      this.about = about;
      this.level = level;
      this.tail = tail;
      kept = Conditioned.of(mu, end(about, -level), end(about, level));
      below = mu.cdf(Math.nextDown(end(about, -level)));
      above = mu.survival(end(about, level));
    }

    Distribution result() {
      if (tail == Tail.CONDITION) {
        return kept;
      }
      Interval hull = kept.support();
      return Mixture.of(
          List.of(
              kept,
              pointMass(tail == Tail.CLAMP ? hull.lower() : about),
              pointMass(tail == Tail.CLAMP ? hull.upper() : about)),
          new double[] {
            mu.mass(Math.nextDown(end(about, -level)), end(about, level)), below, above
          });
    }

    /** The L¹ distance between the quantiles of μ and of the result. */
    double cost() {
      double lower = kept.support().lower();
      double upper = kept.support().upper();
      double outside =
          mu.integral(mu::cdf, mu.support().lower(), lower).value()
              + mu.integral(mu::survival, upper, mu.support().upper()).value();
      return outside
          + switch (tail) {
            case CLAMP -> 0;
            case CENTER -> below * (about - lower) + above * (upper - about);
            case CONDITION -> conditioningCost(lower, upper);
          };
    }

    /** Inside the kept interval F − F_kept = below·S_kept − above·F_kept, which has one root. */
    private double conditioningCost(double lower, double upper) {
      if (below + above == 0) {
        return 0;
      }
      double root = kept.quantile(below / (below + above));
      DoubleUnaryOperator gap = x -> below * kept.survival(x) - above * kept.cdf(x);
      return mu.integral(gap, lower, root).value() - mu.integral(gap, root, upper).value();
    }

    private static Distribution pointMass(double x) {
      return PiecewiseQuantile.builder().atom(1, x).build();
    }
  }
}
