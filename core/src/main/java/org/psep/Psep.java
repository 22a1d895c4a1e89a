package org.psep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.psep.internal.distributions.Embedding;
import org.psep.internal.library.Injection;
import org.psep.internal.library.Logged;
import org.psep.internal.library.Maker;
import org.psep.internal.measuring.DomainSubject;
import org.psep.internal.messages.BadInput;
import org.psep.internal.numerics.Lazy;
import org.psep.internal.options.Catalog;
import org.psep.internal.options.Kind;
import org.psep.internal.providers.BuiltIn;
import org.psep.model.Distribution;
import org.psep.model.Domain;
import org.psep.model.ExactDomain;
import org.psep.model.PiecewiseQuantile;
import org.psep.model.Shape;
import org.psep.spi.Construction;
import org.psep.spi.Diagnostics;
import org.psep.spi.Discretizer;
import org.psep.spi.Metric;
import org.psep.spi.Provider;
import org.psep.spi.Subject;
import org.psep.spi.Transform;

/**
 * Creates parts by the ids and options of the config reference, from the providers on the class
 * path. An option's value is a number, text, a path, an array of doubles, a list or a map. A bad id
 * or option is refused with an {@link IllegalArgumentException} that lists every fault. The
 * built-in parts also have typed methods, here and in {@link Distributions}.
 *
 * <p>If {@code psep-experiments} is on the class path, the providers' {@code jakarta.inject}
 * members are injected as in a run.
 */
public final class Psep {
  /** The id under which a scheme that is already made is offered to the binder. */
  private static final String GIVEN = "given";

  private final Catalog catalog = new Catalog(Catalog.onClassPath());
  private final Diagnostics diagnostics;

  /** Where {@code cdf-grid} puts the mass of a cell. */
  public enum Placement {
    /** At its right end. */
    RIGHT,
    /** At its middle. */
    MIDPOINT,
    /** At its mean. */
    MEAN
  }

  /** What {@code truncation} does with the mass that it cuts. */
  public enum Tail {
    /** Moves it to the outermost points kept. */
    CLAMP,
    /** Moves it to the centre of the kept interval. */
    CENTER,
    /** Conditions it away. */
    CONDITION
  }

  private Psep(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    Injection.ifNeeded(catalog);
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

  /**
   * Returns a shape. The options may include scale, rotate and shift. The built-in shapes come with
   * {@code psep-shapes}.
   */
  public Shape shape(String id, Map<String, ?> options) {
    return part(Shape.class, id, options);
  }

  /** Returns Gross's construction, whose domain is symmetric about the real axis. */
  public Construction gross() {
    return construction("gross", Map.of());
  }

  /** Returns Boudabra and Markowsky's construction, whose domain is open upwards. */
  public Construction boudabraMarkowsky() {
    return construction("boudabra-markowsky", Map.of());
  }

  /** Returns the scheme that makes an atom of each of n equal cells. */
  public Discretizer cdfGrid(Placement placement) {
    return discretizer("cdf-grid", Map.of("placement", placement));
  }

  /** Returns the scheme that weights the atoms of an equal grid by the density. */
  public Discretizer densityTaylor() {
    return discretizer("density-taylor", Map.of());
  }

  /** Returns the scheme that spreads the mass of each of n equal cells evenly. */
  public Discretizer histogram() {
    return discretizer("histogram", Map.of());
  }

  /** Returns the scheme that puts each of n cells of equal mass at its mean. */
  public Discretizer quantileGrid() {
    return discretizer("quantile-grid", Map.of());
  }

  /** Returns the scheme of the n atoms nearest μ in Lᵖ, where p is the norm, 1 or 2. */
  public Discretizer optimal(int norm) {
    return discretizer("optimal", Map.of("norm", norm));
  }

  /** Returns the scheme that clamps the tails at a level that suits n, then applies another. */
  public Discretizer truncation(Discretizer inner) {
    return truncationOf(inner, Map.of("inner", GIVEN));
  }

  /** Returns the scheme that cuts the mass beyond about ± level, then applies another. */
  public Discretizer truncation(Discretizer inner, double level, double about, Tail tail) {
    return truncationOf(
        inner, Map.of("inner", GIVEN, "level", level, "about", about, "tail", tail));
  }

  /** Returns the default back-end, a fast multipole method. */
  public Transform multipole() {
    return transform("multipole", Map.of());
  }

  private Discretizer truncationOf(Discretizer inner, Map<String, ?> options) {
    Objects.requireNonNull(inner, "inner");
    Provider<?, ?> given =
        new BuiltIn<Provider.NoOptions, Discretizer>(
            GIVEN, "", Provider.NoOptions.class, o -> inner) {};
    List<Catalog.Entry> entries = new ArrayList<>();
    entries.add(Catalog.Entry.of(Kind.DISCRETIZER, given, Catalog.BUILT_IN));
    catalog.find(Kind.DISCRETIZER, "truncation").ifPresent(entries::add);
    return new Maker(new Catalog(entries), diagnostics)
        .part(Discretizer.class, "truncation", options);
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
    return new Maker(catalog, diagnostics).part(type, id, options);
  }
}
