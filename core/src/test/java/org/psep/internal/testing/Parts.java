package org.psep.internal.testing;

import java.nio.file.Path;
import java.util.List;
import org.psep.Psep;
import org.psep.internal.options.Binder;
import org.psep.internal.options.Catalog;
import org.psep.internal.options.Node;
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
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Parts from inline YAML, for the tests of every module. Providers come from its class path. */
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
    Object plain =
        new Load(LoadSettings.builder().setSchema(new CoreSchema()).build()).loadFromString(yaml);
    Part<T> part =
        new Binder(CATALOG, Path.of(""), problems).part(type, Node.of(plain, Node.Place.NONE), "");
    problems.check();
    return part.value();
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
}
