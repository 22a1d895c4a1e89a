package org.psep.internal.solver;

import com.google.inject.ConfigurationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.ProvisionException;
import com.google.inject.internal.InternalFlags;
import com.google.inject.spi.Message;
import java.util.Collection;
import java.util.stream.Collectors;
import org.psep.internal.library.Injection;
import org.psep.internal.messages.BadInput;
import org.psep.internal.options.Catalog;
import org.psep.internal.options.Node;
import org.psep.internal.options.Problems;

/** Injects the members of providers with Guice. */
public final class GuiceInjection implements Injection {
  private static final String CLASS_LOADING = "guice_custom_class_loading";

  static {
    // By default Guice defines classes through sun.misc.Unsafe, of which JDK 24 and later warn. It
    // reads the choice once, so the property is set only for that moment, and a user's own stands.
    if (System.getProperty(CLASS_LOADING) == null) {
      System.setProperty(CLASS_LOADING, "CHILD");
      try {
        InternalFlags.getCustomClassLoadingOption();
      } finally {
        System.clearProperty(CLASS_LOADING);
      }
    }
  }

  /** Every injector is made here, so that the choice above comes first. */
  public static Injector injector(Module module) {
    return Guice.createInjector(module);
  }

  @Override
  public void inject(Catalog catalog) {
    Injector injector = injector(binder -> binder.bind(Catalog.class).toInstance(catalog));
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
}
