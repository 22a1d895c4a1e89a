package org.psep.internal.constructions;

import org.psep.internal.providers.BuiltIn;
import org.psep.spi.Construction;
import org.psep.spi.ConstructionProvider;
import org.psep.spi.Provider;

/** The providers of the built-in constructions. */
public final class Constructions {
  private Constructions() {}

  /** The {@code gross} construction. */
  public static final class GrossProvider extends BuiltIn<Provider.NoOptions, Construction>
      implements ConstructionProvider<Provider.NoOptions> {
    public GrossProvider() {
      super(
          "gross",
          "The domain that is symmetric about the real axis",
          Provider.NoOptions.class,
          o -> new Gross());
    }
  }

  /** The {@code boudabra-markowsky} construction. */
  public static final class BoudabraMarkowskyProvider
      extends BuiltIn<Provider.NoOptions, Construction>
      implements ConstructionProvider<Provider.NoOptions> {
    public BoudabraMarkowskyProvider() {
      super(
          "boudabra-markowsky",
          "The domain that is open upwards",
          Provider.NoOptions.class,
          o -> new BoudabraMarkowsky());
    }
  }
}
