package org.psep.internal.distributions;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.psep.internal.providers.BuiltIn;
import org.psep.model.Atom;
import org.psep.model.Distribution;
import org.psep.model.PiecewiseQuantile;
import org.psep.spi.Diagnostics;
import org.psep.spi.DistributionProvider;
import org.psep.spi.Option;

/** The {@code mixture} distribution. */
public final class MixtureProvider extends BuiltIn<MixtureProvider.Options, Distribution>
    implements DistributionProvider<MixtureProvider.Options> {
  record Options(
      @Option(
              help = "the distributions to mix",
              otherNames = {"distributions", "parts"},
              example = "[uniform, {type: discrete, values: [0.25]}]")
          List<Distribution> components,
      @Option(
              help = "one for each component; equal if left out",
              otherNames = {"p", "prob", "probs", "probabilities"},
              min = 0)
          Optional<List<Double>> weights) {}

  public MixtureProvider() {
    super(
        "mixture",
        "A weighted mixture of other distributions",
        Options.class,
        (o, diagnostics) -> mix(o.components, o.weights, diagnostics));
  }

  /** The mixture with a user's weights, or with equal ones. */
  public static Distribution mix(
      List<Distribution> components, Optional<List<Double>> given, Diagnostics diagnostics) {
    double[] weights = Discrete.weights(given, components.size(), "components");
    Distribution mu = Mixture.of(components, weights);
    if (mu instanceof PiecewiseQuantile q) {
      Discrete.warnOfLostAtoms(
          IntStream.range(0, weights.length)
              .filter(i -> weights[i] > 0)
              .mapToObj(components::get)
              .flatMap(c -> c.atoms(c.support().lower(), c.support().upper()).stream())
              .mapToDouble(Atom::x),
          q,
          diagnostics);
    }
    return mu;
  }
}
