package org.psep.internal.solver;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.psep.Psep;
import org.psep.internal.config.Values;
import org.psep.internal.config.YamlReader;
import org.psep.internal.metrics.QuantileErrors;
import org.psep.internal.options.Catalog;
import org.psep.internal.options.Part;
import org.psep.internal.options.Problems;
import org.psep.model.Distribution;
import org.psep.model.Domain;
import org.psep.model.ExactDomain;
import org.psep.model.PiecewiseQuantile;
import org.psep.spi.Construction;
import org.psep.spi.Diagnostics;
import org.psep.spi.Discretizer;
import org.psep.spi.Transform;

/** Parts from inline YAML, and what the tests compute from them. */
public final class Parts {
  public static final Catalog CATALOG = new Catalog(Catalog.onClassPath());
  public static final String GROSS = "gross";
  public static final String UPWARD = "boudabra-markowsky";
  public static final List<String> CONSTRUCTIONS = List.of(GROSS, UPWARD);
  public static final String BETA = "{type: beta, alpha: 2, beta: 5}";
  public static final String GAP =
      "{type: mixture, components: [{type: uniform, lower: -2, upper: -1}, {type: uniform, lower:"
          + " 1, upper: 2}]}";
  public static final String ATOM_AND_GAP =
      "{type: mixture, components: [{type: uniform, lower: -2, upper: -1}, "
          + BETA
          + ", {type: discrete, values: [0.25]}]}";
  public static final List<String> PAPER =
      List.of("uniform", BETA, GAP, "{type: normal, within: [-3, 3]}");

  /** 56ζ(3)/π³. */
  public static final double UNIFORM_AREA = 56 * 1.2020569031595942 / Math.pow(Math.PI, 3);

  private Parts() {}

  public static <T> T part(Class<T> type, String yaml) {
    Problems problems = new Problems();
    Optional<Part<T>> part =
        new Values(CATALOG, Path.of(""), problems)
            .part(type, YamlReader.argument(yaml, "test", problems), "");
    problems.check();
    return part.orElseThrow().value();
  }

  public static Distribution mu(String yaml) {
    return part(Distribution.class, yaml);
  }

  public static PiecewiseQuantile discretize(String distribution, String scheme, int n) {
    return part(Discretizer.class, scheme).discretize(mu(distribution), n, Diagnostics.NONE);
  }

  public static Domain domain(PiecewiseQuantile q, String construction) {
    return domain(q, construction, "multipole");
  }

  public static Domain domain(PiecewiseQuantile q, String construction, String transform) {
    return part(Construction.class, construction)
        .domain(q, part(Transform.class, transform), Diagnostics.NONE);
  }

  public static ExactDomain exact(String distribution, String construction) {
    return Psep.create().exactDomain(mu(distribution), part(Construction.class, construction));
  }

  public static QuantileErrors errors(String distribution, String scheme, int n) {
    return QuantileErrors.of(mu(distribution), discretize(distribution, scheme, n));
  }
}
