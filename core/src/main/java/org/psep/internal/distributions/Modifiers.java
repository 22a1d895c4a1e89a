package org.psep.internal.distributions;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.psep.internal.messages.Text;
import org.psep.model.Distribution;
import org.psep.model.PiecewiseQuantile;
import org.psep.spi.Option;

/** The options that every distribution takes, in the order in which they apply. */
public record Modifiers(
    @Option(help = "condition on the closed interval [a, b]", infinite = true)
        Optional<List<Double>> within,
    @Option(help = "replace X by scale·X + shift") Optional<AffineMap> affine,
    @Option(help = "move the mean to 0") Optional<Boolean> center,
    @Option(help = "the name in figures, tables and case ids") Optional<String> label) {

  /** A term of a mean is rounded in its value, weight, normalisation and product, then summed. */
  private static final int MEAN_ROUNDINGS = 8;

  record AffineMap(
      @Option(help = "the factor; a negative one mirrors", defaultValue = "1") double scale,
      @Option(help = "the term added", defaultValue = "0") double shift) {
    AffineMap {
      if (!Double.isFinite(scale) || !Double.isFinite(shift)) {
        throw new IllegalArgumentException(
            "scale and shift must be finite, but are " + scale + " and " + shift);
      }
      if (scale == 0) {
        throw new IllegalArgumentException(
            "a scale of 0 gives a point mass, and no open domain embeds it");
      }
    }
  }

  public Modifiers {
    within.ifPresent(Modifiers::checkWithin);
  }

  private static void checkWithin(List<Double> ends) {
    if (ends.size() != 2 || !(ends.get(0) <= ends.get(1))) {
      throw new IllegalArgumentException("within must be two numbers [a, b] with a ≤ b");
    }
  }

  public Distribution applyTo(Distribution base) {
    Distribution mu = base;
    if (within.isPresent()) {
      mu = conditioned(mu, within.get().get(0), within.get().get(1));
    }
    if (affine.isPresent()) {
      mu = Affine.of(mu, affine.get().scale, affine.get().shift);
    }
    return center.orElse(false) ? centered(mu) : mu;
  }

  public static Distribution conditioned(Distribution mu, double a, double b) {
    checkWithin(List.of(a, b));
    return Conditioned.of(mu, Rounding.ontoRoundedAtom(mu, a), Rounding.ontoRoundedAtom(mu, b));
  }

  public static Distribution moved(Distribution mu, double scale, double shift) {
    AffineMap map = new AffineMap(scale, shift);
    return Affine.of(mu, map.scale, map.shift);
  }

  public static Distribution centered(Distribution mu) {
    double mean = mu.mean();
    if (!Double.isFinite(mean)) {
      throw new IllegalArgumentException(Embedding.NO_MEAN);
    }
    return Affine.of(mu, 1, -decimalMean(mu, mean));
  }

  /** The mean, or the short decimal that it misses by the rounding of its terms. */
  private static double decimalMean(Distribution mu, double mean) {
    double terms =
        mu instanceof PiecewiseQuantile q
            ? IntStream.range(0, q.size())
                .mapToDouble(i -> q.mass(i) * Math.max(-q.left(i), q.right(i)))
                .sum()
            : Math.max(-mu.quantile(0.25), mu.upperQuantile(0.25));
    double size = Math.max(Math.abs(mean), terms);
    return Rounding.decimal(mean, size, MEAN_ROUNDINGS * Rounding.UNIT * size);
  }

  /** What a title says of them. */
  public String describe() {
    return within.map(w -> " on " + Text.interval(w.get(0), w.get(1))).orElse("")
        + affine.filter(a -> a.scale != 1).map(a -> " × " + Text.exact(a.scale)).orElse("")
        + affine
            .filter(a -> a.shift != 0)
            .map(a -> (a.shift > 0 ? " + " : " − ") + Text.exact(Math.abs(a.shift)))
            .orElse("")
        + (center.orElse(false) ? ", centred" : "");
  }
}
