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
          "The domain that is symmetric about the real axis (Gross, 2019)",
          Provider.NoOptions.class,
          o -> Layout.GROSS);
    }
  }

  /** The {@code boudabra-markowsky} construction. */
  public static final class BoudabraMarkowskyProvider
      extends BuiltIn<Provider.NoOptions, Construction>
      implements ConstructionProvider<Provider.NoOptions> {
    public BoudabraMarkowskyProvider() {
      super(
          "boudabra-markowsky",
          "The domain that is open upwards (Boudabra and Markowsky, 2020)",
          Provider.NoOptions.class,
          o -> Layout.BOUDABRA_MARKOWSKY);
    }
  }
}
