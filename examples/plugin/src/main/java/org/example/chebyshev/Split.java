package org.example.chebyshev;

import org.psep.model.CircleFunction;
import org.psep.model.PiecewiseQuantile;
import org.psep.spi.Construction;
import org.psep.spi.ConstructionProvider;
import org.psep.spi.Diagnostics;
import org.psep.spi.Option;

/**
 * Puts a share of every mass on the ceiling: ½ gives Gross's domain, 0 Boudabra and Markowsky's.
 */
public final class Split implements ConstructionProvider<Split.Options> {
  public record Options(
      @Option(
              help = "the share of every mass on the ceiling",
              defaultValue = "0.25",
              min = 0,
              max = 1)
          double share) {}

  @Override
  public String id() {
    return "split";
  }

  @Override
  public String summary() {
    return "A share of every mass on the ceiling, and the rest on the floor";
  }

  @Override
  public Class<Options> options() {
    return Options.class;
  }

  @Override
  public int spiVersion() {
    return 2;
  }

  @Override
  public Construction create(Options options, Diagnostics diagnostics) {
    return q -> lay(q, options.share());
  }

  /** φ rises through q from −π, and falls back through it over the last share of the circle. */
  private static CircleFunction lay(PiecewiseQuantile q, double share) {
    int steps = 4 * q.size();
    double[] from = new double[steps];
    double[] to = new double[steps];
    double[] rise = new double[steps];
    double top = Math.PI * (1 - 2 * share);
    // Each piece has two steps on the way up, a jump and a slope, and their images on the way down.
    for (int up = 0; up < steps / 2; up++) {
      int i = up / 2;
      int down = steps - 1 - up;
      double begin = q.massBefore(i);
      double end = q.massBefore(i + up % 2);
      rise[up] = up % 2 == 1 ? q.right(i) - q.left(i) : i == 0 ? 0 : q.left(i) - q.right(i - 1);
      rise[down] = -rise[up];
      from[up] = Math.min(top, (top + Math.PI) * begin - Math.PI);
      to[up] = Math.min(top, (top + Math.PI) * end - Math.PI);
      from[down] = Math.max(top, Math.PI - (Math.PI - top) * end);
      to[down] = Math.max(top, Math.PI - (Math.PI - top) * begin);
    }
    return CircleFunction.of(q.left(0), from, to, rise);
  }
}
