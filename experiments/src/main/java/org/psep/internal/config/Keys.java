package org.psep.internal.config;

import java.util.List;
import java.util.Optional;
import org.psep.internal.brownian.Verify;
import org.psep.internal.distributions.Embedding;
import org.psep.internal.figures.FigureOptions;
import org.psep.internal.options.Node;
import org.psep.internal.options.OptionSpec;
import org.psep.model.Distribution;
import org.psep.spi.Construction;
import org.psep.spi.Discretizer;
import org.psep.spi.Metric;
import org.psep.spi.Option;
import org.psep.spi.Transform;

/** The top-level keys of a config, declared as options so that checks and the schema share them. */
record Keys(
    @Option(help = "the name of the experiment and its results folder; the file's name if left out")
        Optional<String> name,
    @Option(help = "the distributions to embed") Optional<List<Distribution>> distribution,
    @Option(
            help = "the schemes; cdf-grid if left out, or truncation if the support is unbounded",
            otherNames = {"scheme", "schemes"})
        Optional<List<Discretizer>> discretizer,
    @Option(help = "the sizes of the scheme", defaultValue = "200", min = 1, max = 1 << 24)
        List<Integer> n,
    @Option(help = "the constructions", defaultValue = "gross") List<Construction> construction,
    @Option(
            help = "the back-ends",
            defaultValue = Embedding.DEFAULT_TRANSFORM,
            otherNames = {"backend", "back-end"})
        List<Transform> transform,
    @Option(help = "the number of boundary samples", defaultValue = "2048", min = 1, max = 1 << 24)
        int points,
    @Option(help = "check each domain with Brownian motion") Optional<Verify> verify,
    @Option(help = "the distribution that errors are measured against, in place of the case's own")
        Optional<Distribution> reference,
    @Option(help = "what to measure in every case, beside what is always computed")
        Optional<List<Metric>> metrics,
    @Option(help = "how figures are drawn") Optional<FigureOptions> figures) {

  static final String BOUNDED_SCHEME = "cdf-grid";
  static final String UNBOUNDED_SCHEME = "truncation";

  /** Top-level keys that begin with this are left alone, as a place for anchors. */
  static final String FREE_PREFIX = "x-";

  static final List<OptionSpec> ALL = OptionSpec.of(Keys.class);

  /** The keys that an entry of {@code cases} can set. */
  static final List<OptionSpec> OF_CASES =
      ALL.stream().filter(key -> !List.of("name", "figures").contains(key.name())).toList();

  static OptionSpec spec(String name) {
    return ALL.stream().filter(key -> key.name().equals(name)).findFirst().orElseThrow();
  }

  /** Whether a word turns {@code verify} on or off. */
  static boolean isSwitch(Node.Scalar word) {
    return isOn(word) || word.text().matches("(?i)false|no|off");
  }

  static boolean isOn(Node.Scalar word) {
    return word.text().matches("(?i)true|yes|on");
  }
}
