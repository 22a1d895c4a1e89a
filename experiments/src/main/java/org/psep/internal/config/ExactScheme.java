package org.psep.internal.config;

import org.psep.internal.options.Catalog;
import org.psep.internal.options.Kind;
import org.psep.internal.providers.BuiltIn;
import org.psep.spi.Discretizer;
import org.psep.spi.DiscretizerProvider;
import org.psep.spi.Provider;

/**
 * {@code discretizer: exact}. It stands among the schemes, but a run asks the construction instead.
 */
public final class ExactScheme extends BuiltIn<Provider.NoOptions, Discretizer>
    implements DiscretizerProvider<Provider.NoOptions> {
  private static final String ID = "exact";

  static final Discretizer NONE =
      (mu, n, diagnostics) -> {
        throw new IllegalArgumentException(
            "exact is no scheme: it stands for the domain of the distribution itself, and cannot be"
                + " part of another");
      };

  public ExactScheme() {
    super(
        ID, "No discretization: the case is the exact domain", Provider.NoOptions.class, o -> NONE);
  }

  @Override
  public int spiVersion() {
    return 2;
  }

  /** Whether an id means this, and not a plugin that had the name first. */
  static boolean isNamed(String id, Catalog catalog) {
    return catalog
        .find(Kind.DISCRETIZER, id)
        .filter(entry -> entry.provider() instanceof ExactScheme)
        .isPresent();
  }
}
