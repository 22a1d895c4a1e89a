package org.psep.internal.solver;

import com.google.inject.AbstractModule;
import com.google.inject.ConfigurationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.ProvisionException;
import com.google.inject.TypeLiteral;
import com.google.inject.spi.Message;
import java.util.Collection;
import java.util.stream.Collectors;
import org.psep.internal.config.Case;
import org.psep.internal.messages.BadInput;
import org.psep.internal.options.Catalog;
import org.psep.internal.options.Node;
import org.psep.internal.options.Notes;
import org.psep.internal.options.Part;
import org.psep.internal.options.Problems;
import org.psep.model.Distribution;
import org.psep.spi.Construction;
import org.psep.spi.Diagnostics;
import org.psep.spi.Discretizer;
import org.psep.spi.Transform;

/** The one place that touches Guice: it holds the catalog, and wires each case into a solver. */
public final class Host {
  private static final String CLASS_LOADING = "guice_custom_class_loading";

  static {
    // By default Guice defines classes through sun.misc.Unsafe, of which JDK 24 and later warn. It
    // reads the choice once, so the property is set only for that moment, and a user's own stands.
    if (System.getProperty(CLASS_LOADING) == null) {
      System.setProperty(CLASS_LOADING, "CHILD");
      try {
        Guice.createInjector();
      } finally {
        System.clearProperty(CLASS_LOADING);
      }
    }
  }

  private final Injector injector;

  /** Injects the members of every provider. */
  public Host(Catalog catalog) {
    injector = Guice.createInjector(binder -> binder.bind(Catalog.class).toInstance(catalog));
    Problems problems = new Problems();
    for (Catalog.Entry entry : catalog.all()) {
      Node.Place place = new Node.Place("plugin " + entry.source(), 0, 0);
      try {
        injector.injectMembers(entry.provider());
      } catch (ConfigurationException e) {
        problems.add(place, entry.id(), explain(e.getErrorMessages()));
      } catch (ProvisionException e) {
        problems.add(place, entry.id(), explain(e.getErrorMessages()));
      } catch (RuntimeException | LinkageError e) {
        problems.add(place, entry.id(), e);
      }
    }
    problems.check();
  }

  private static String explain(Collection<Message> messages) {
    return "its members cannot be injected: "
        + messages.stream()
            .map(
                m ->
                    m.getCause() != null
                        ? BadInput.describe(m.getCause())
                        : m.getMessage().lines().findFirst().orElse(""))
            .collect(Collectors.joining("; "));
  }

  public Catalog catalog() {
    return injector.getInstance(Catalog.class);
  }

  /** The solver of a case, which reports to {@code notes}. */
  public Solver solver(Case spec, Notes notes) {
    return injector.createChildInjector(new CaseModule(spec, notes)).getInstance(Solver.class);
  }

  private static final class CaseModule extends AbstractModule {
    private final Case spec;
    private final Notes notes;

    CaseModule(Case spec, Notes notes) {
      this.spec = spec;
      this.notes = notes;
    }

    @Override
    protected void configure() {
      bind(new TypeLiteral<Part<Distribution>>() {}).toInstance(spec.distribution());
      bind(new TypeLiteral<Part<Discretizer>>() {}).toInstance(spec.discretizer());
      bind(new TypeLiteral<Part<Construction>>() {}).toInstance(spec.construction());
      bind(new TypeLiteral<Part<Transform>>() {}).toInstance(spec.transform());
      bind(Diagnostics.class).toInstance(notes);
      bind(Transform.class).to(CheckedTransform.class);
      bind(CheckedTransform.class);
      bind(Solver.class);
    }
  }
}
