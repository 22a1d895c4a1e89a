package org.example.chebyshev;

import java.util.Arrays;
import org.psep.model.CircleFunction;
import org.psep.spi.Diagnostics;
import org.psep.spi.Option;
import org.psep.spi.Transform;
import org.psep.spi.TransformProvider;

/** The transform from ln|2 sin(x/2)| = −Σ cos(kx)/k, tapered so that jumps do not ring. */
public final class FourierSeries implements TransformProvider<FourierSeries.Options> {
  public record Options(
      @Option(help = "the number of modes", defaultValue = "2048", min = 2, max = 1e6) int modes) {}

  @Override
  public String id() {
    return "fourier-series";
  }

  @Override
  public String summary() {
    return "A tapered partial sum of the Fourier series";
  }

  @Override
  public Class<Options> options() {
    return Options.class;
  }

  @Override
  public Transform create(Options options, Diagnostics diagnostics) {
    return (phi, notes) -> {
      notes.put("finestArc", 2 * Math.PI / options.modes());
      return prepare(phi, options.modes());
    };
  }

  private static Transform.Prepared prepare(CircleFunction phi, int modes) {
    double[] cosines = new double[modes];
    double[] sines = new double[modes];
    for (int k = 1; k < modes; k++) {
      double taper = Math.pow(Math.cos(Math.PI / 2 * k / modes), 2);
      for (int i = 0; i < phi.size(); i++) {
        double middle = k * (phi.from(i) + phi.to(i)) / 2;
        double half = k * (phi.to(i) - phi.from(i)) / 2;
        double weight =
            -taper * phi.rise(i) * (half == 0 ? 1 : Math.sin(half) / half) / (Math.PI * k);
        cosines[k] += weight * Math.cos(middle);
        sines[k] += weight * Math.sin(middle);
      }
    }
    return angles -> Arrays.stream(angles).map(theta -> sum(cosines, sines, theta)).toArray();
  }

  private static double sum(double[] cosines, double[] sines, double theta) {
    double sum = 0;
    for (int k = 1; k < cosines.length; k++) {
      sum += cosines[k] * Math.cos(k * theta) + sines[k] * Math.sin(k * theta);
    }
    return sum;
  }
}
