package org.psep.internal.solver;

import org.psep.internal.library.Injection;
import org.psep.internal.options.Catalog;

/** A catalog whose providers have had their members injected, and so can create parts. */
public final class Host {
  private final Catalog catalog;

  public Host(Catalog catalog) {
    this.catalog = catalog;
    Injection.ifNeeded(catalog);
  }

  public Catalog catalog() {
    return catalog;
  }
}
