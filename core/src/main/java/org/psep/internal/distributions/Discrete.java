package org.psep.internal.distributions;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.psep.internal.messages.Text;
import org.psep.internal.providers.BuiltIn;
import org.psep.model.Atom;
import org.psep.model.Distribution;
import org.psep.model.PiecewiseQuantile;
import org.psep.spi.Diagnostics;
import org.psep.spi.DistributionProvider;
import org.psep.spi.Option;

/** The {@code discrete} distribution: finitely many atoms. */
public final class Discrete extends BuiltIn<Discrete.Options, Distribution>
    implements DistributionProvider<Discrete.Options> {
  record Options(
      @Option(
              help = "the atoms, in any order",
              otherNames = {"x", "xk", "atoms", "points", "support"},
              example = "[-1, 0, 1]")
          List<Double> values,
      @Option(
              help = "one for each value; equal if left out",
              otherNames = {"p", "pk", "pmf", "prob", "probs", "probabilities", "masses"},
              min = 0)
          Optional<List<Double>> weights) {}

  public Discrete() {
    super("discrete", "Finitely many values, with weights", Options.class, Discrete::fromOptions);
  }

  private static Distribution fromOptions(Options options, Diagnostics diagnostics) {
    double[] weights = weights(options.weights, options.values.size(), "values");
    PiecewiseQuantile q =
        of(
            Mixture.merge(
                IntStream.range(0, weights.length)
                    .mapToObj(i -> new Atom(options.values.get(i), weights[i]))));
    warnOfLostAtoms(
        IntStream.range(0, weights.length)
            .filter(i -> options.weights.map(given -> given.get(i) > 0).orElse(true))
            .mapToDouble(options.values::get),
        q,
        diagnostics);
    return q;
  }

  /** Warns if some of the points that were given mass are too light to be atoms of q. */
  static void warnOfLostAtoms(DoubleStream points, PiecewiseQuantile q, Diagnostics diagnostics) {
    double[] lost = points.filter(x -> q.atoms(x, x).isEmpty()).sorted().distinct().toArray();
    if (lost.length > 0) {
      diagnostics.warn(
          (lost.length == 1 ? "the atom at " : lost.length + " atoms, the first at ")
              + Text.exact(lost[0])
              + (lost.length == 1 ? " is" : ", are")
              + " left out: a mass below 1e-300 is lost, and the domain shows a gap or a wall in"
              + " place of its slit");
    }
  }

  /** The distribution of atoms that are in order and sum to 1. */
  public static PiecewiseQuantile of(List<Atom> atoms) {
    PiecewiseQuantile.Builder builder = PiecewiseQuantile.builder();
    atoms.forEach(atom -> builder.atom(atom.mass(), atom.x()));
    return builder.build();
  }

  /** A discrete distribution, with the atoms beyond a tail mass moved onto the last ones kept. */
  public static PiecewiseQuantile cut(Distribution mu, double tail) {
    if (mu instanceof PiecewiseQuantile q) {
      return q;
    }
    double lower = mu.quantile(tail);
    double upper = mu.upperQuantile(tail);
    PiecewiseQuantile.Builder builder =
        PiecewiseQuantile.builder().atom(mu.cdf(Math.nextDown(lower)), lower);
    mu.atoms(lower, upper).forEach(atom -> builder.atom(atom.mass(), atom.x()));
    return builder.atom(mu.survival(upper), upper).build();
  }

  /** A user's weights for {@code count} things, scaled to sum to 1. */
  static double[] weights(Optional<List<Double>> given, int count, String things) {
    if (count == 0) {
      throw new IllegalArgumentException(things + " is empty; give at least one");
    }
    List<Double> weights = given.orElse(Collections.nCopies(count, 1.0));
    if (weights.size() != count) {
      throw new IllegalArgumentException(
          "there are "
              + count
              + " "
              + things
              + " but "
              + weights.size()
              + " weights; give one weight for each");
    }
    double least = Collections.min(weights);
    if (least < 0) {
      throw new IllegalArgumentException("the weight " + Text.exact(least) + " is negative");
    }
    double top = Collections.max(weights);
    if (top == 0) {
      throw new IllegalArgumentException("the weights are all 0; at least one must be positive");
    }
    int shift = -Math.getExponent(top);
    double total = weights.stream().mapToDouble(w -> Math.scalb(w, shift)).sum();
    return weights.stream().mapToDouble(w -> Math.scalb(w, shift) / total).toArray();
  }
}
