package org.psep.internal.run;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import jakarta.inject.Provider;
import java.util.Optional;
import org.psep.internal.config.Plan;
import org.psep.internal.options.Catalog;
import org.psep.internal.store.ResultsFolder;

/** Binds what a run is given. Its other objects receive these, and each other, in constructors. */
final class RunModule extends AbstractModule {
  private final Catalog catalog;
  private final Plan plan;
  private final Run.Settings settings;
  private final Listener listener;
  private final ResultsFolder folder;
  private final Workers workers;

  RunModule(
      Catalog catalog,
      Plan plan,
      Run.Settings settings,
      Listener listener,
      ResultsFolder folder,
      Workers workers) {
    this.catalog = catalog;
    this.plan = plan;
    this.settings = settings;
    this.listener = listener;
    this.folder = folder;
    this.workers = workers;
  }

  @Override
  protected void configure() {
    binder().requireAtInjectOnConstructors();
    binder().disableCircularProxies();
    bind(Catalog.class).toInstance(catalog);
    bind(Plan.class).toInstance(plan);
    bind(Run.Settings.class).toInstance(settings);
    bind(Listener.class).toInstance(listener);
    bind(ResultsFolder.class).toInstance(folder);
    bind(Workers.class).toInstance(workers);
  }

  /** A run without figures never makes their writer, which would look for fonts. */
  @Provides
  Optional<FigureFiles> figures(Provider<FigureFiles> files) {
    return settings.figures() ? Optional.of(files.get()) : Optional.empty();
  }
}
