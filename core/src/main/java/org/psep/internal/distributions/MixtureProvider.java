package org.psep.internal.distributions;

import java.util.List;
import java.util.Optional;
import org.psep.internal.providers.BuiltIn;
import org.psep.model.Distribution;
import org.psep.spi.DistributionProvider;
import org.psep.spi.Option;

/** The {@code mixture} distribution. */
public final class MixtureProvider extends BuiltIn<MixtureProvider.Options, Distribution>
    implements DistributionProvider<MixtureProvider.Options> {
  record Options(
      @Option(
              help = "the distributions to mix",
              example = "[uniform, {type: discrete, values: [0.25]}]")
          List<Distribution> components,
      @Option(help = "one for each component; equal if left out", min = 0)
          Optional<List<Double>> weights) {}

  public MixtureProvider() {
    super(
        "mixture",
        "A weighted mixture of other distributions",
        Options.class,
        o ->
            Mixture.of(
                o.components, Discrete.weights(o.weights, o.components.size(), "components")));
  }
}
