package org.psep.internal.transforms;

import org.psep.internal.providers.BuiltIn;
import org.psep.spi.Provider;
import org.psep.spi.Transform;
import org.psep.spi.TransformProvider;

/** The providers of the built-in back-ends. */
public final class BackEnds {
  private BackEnds() {}

  /** The {@code log-sine} back-end. */
  public static final class LogSineProvider extends BuiltIn<Provider.NoOptions, Transform>
      implements TransformProvider<Provider.NoOptions> {
    public LogSineProvider() {
      super(
          "log-sine",
          "The closed form, summed directly: exact, in time n × points",
          Provider.NoOptions.class,
          o -> new LogSine());
    }
  }

  /** The {@code multipole} back-end. */
  public static final class MultipoleProvider extends BuiltIn<Multipole.Options, Transform>
      implements TransformProvider<Multipole.Options> {
    public MultipoleProvider() {
      super(
          "multipole",
          "The closed form by a fast multipole method, in time n + points",
          Multipole.Options.class,
          Multipole::new);
    }
  }

  /** The {@code fft} back-end. */
  public static final class FftProvider extends BuiltIn<Fft.Options, Transform>
      implements TransformProvider<Fft.Options> {
    public FftProvider() {
      super(
          "fft",
          "A fast Fourier transform of cell averages: quick, but blurs narrow slits",
          Fft.Options.class,
          Fft::new);
    }
  }
}
