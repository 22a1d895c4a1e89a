package org.psep;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.psep.internal.distributions.Embedding;
import org.psep.internal.measuring.DomainSubject;
import org.psep.internal.messages.BadInput;
import org.psep.internal.messages.Text;
import org.psep.internal.numerics.Lazy;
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
import org.psep.spi.Metric;
import org.psep.spi.Subject;
import org.psep.spi.Transform;

/**
 * Creates parts by the ids and options of the config reference, from the providers on the class
 * path. An option's value is a number, text, a path, an array of doubles, a list or a map. A bad id
 * or option is refused with an {@link IllegalArgumentException} that lists every fault.
 */
public final class Psep {
  private final Catalog catalog = new Catalog(Catalog.onClassPath());
  private final Diagnostics diagnostics;

  private Psep(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Returns an instance that sends warnings to the platform logger {@code org.psep}. */
  public static Psep create() {
    return create(new Logged());
  }

  /** Returns an instance that sends warnings and diagnostics to the given receiver. */
  public static Psep create(Diagnostics diagnostics) {
    return new Psep(diagnostics);
  }

  /** Returns a distribution. The options may include within, affine and center. */
  public Distribution distribution(String id, Map<String, ?> options) {
    return part(Distribution.class, id, options);
  }

  /** Returns a discretization scheme. */
  public Discretizer discretizer(String id, Map<String, ?> options) {
    return part(Discretizer.class, id, options);
  }

  /** Returns a back-end. */
  public Transform transform(String id, Map<String, ?> options) {
    return part(Transform.class, id, options);
  }

  /** Returns a construction. */
  public Construction construction(String id, Map<String, ?> options) {
    return part(Construction.class, id, options);
  }

  /** Returns a metric. The built-in ones come with {@code psep-analysis}. */
  public Metric metric(String id, Map<String, ?> options) {
    return part(Metric.class, id, options);
  }

  /** Returns the domain of μ discretized at size n, computed with the default back-end. */
  public Domain domain(Distribution mu, Discretizer scheme, int n, Construction construction) {
    return domain(discretize(mu, scheme, n), construction);
  }

  private PiecewiseQuantile discretize(Distribution mu, Discretizer scheme, int n) {
    if (n < 1) {
      throw new IllegalArgumentException("n is " + n + ", and must be at least 1");
    }
    Embedding.check(mu);
    return Embedding.checkCollapse(scheme.discretize(mu, n, diagnostics), n);
  }

  private Domain domain(PiecewiseQuantile q, Construction construction) {
    return construction.domain(q, transform(Embedding.DEFAULT_TRANSFORM, Map.of()), diagnostics);
  }

  /** Returns the domain of μ itself. */
  public ExactDomain exactDomain(Distribution mu, Construction construction) {
    Embedding.check(mu);
    return construction
        .exact(mu, transform(Embedding.DEFAULT_TRANSFORM, Map.of()))
        .orElseThrow(() -> new IllegalArgumentException("this construction has no exact solver"));
  }

  /** Returns the domain of μ discretized at size n, with all that a metric needs to measure it. */
  public Subject subject(Distribution mu, Discretizer scheme, int n, Construction construction) {
    PiecewiseQuantile q = discretize(mu, scheme, n);
    return new DomainSubject(
        mu,
        mu,
        construction,
        Optional.of(q),
        domain(q, construction),
        false,
        new Lazy<>(() -> exactIfAny(mu, construction)),
        scheme.l1Bound(mu, n),
        OptionalDouble.empty());
  }

  /** Returns the domain of μ itself, with all that a metric needs to measure it. */
  public Subject subject(Distribution mu, Construction construction) {
    return DomainSubject.exact(mu, construction, exactDomain(mu, construction));
  }

  private Optional<ExactDomain> exactIfAny(Distribution mu, Construction construction) {
    try {
      return construction.exact(mu, transform(Embedding.DEFAULT_TRANSFORM, Map.of()));
    } catch (IllegalArgumentException e) {
      diagnostics.warn("no exact domain: " + BadInput.describe(e));
      return Optional.empty();
    }
  }

  private <T> T part(Class<T> type, String id, Map<String, ?> options) {
    Problems problems = new Problems();
    Map<String, Object> fields = new LinkedHashMap<>(options);
    fields.put("type", id);
    Part<T> part =
        new Binder(catalog, Path.of(""), problems).part(type, Node.of(fields, Node.Place.NONE), id);
    problems.check();
    Objects.requireNonNull(part).notes().warnings().forEach(diagnostics::warn);
    return part.value();
  }

  private static final class Logged implements Diagnostics {
    @Override
    public void warn(String message) {
      System.getLogger("org.psep").log(System.Logger.Level.WARNING, message);
    }

    @Override
    public void put(String name, double value) {
      put(name, Text.exact(value));
    }

    @Override
    public void put(String name, String value) {
      System.getLogger("org.psep").log(System.Logger.Level.DEBUG, name + " = " + value);
    }
  }
}
