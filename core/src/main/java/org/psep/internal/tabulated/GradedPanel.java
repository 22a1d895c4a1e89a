package org.psep.internal.tabulated;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The last few doubles before a pole or a zero, tabulated in the distance from it. Away from the
 * origin they can hold much mass, over which the density is not yet a power of the distance.
 *
 * @param parts panels in the distance, each half as far as the one before, and lastly a power
 */
record GradedPanel(double from, double to, double anchor, List<Panel> parts) implements Panel {
  /** A correction that is the tenth root of the distance falls by 15 digits in these halvings. */
  private static final int MAX_HALVINGS = 500;

  /** The panel that halves the distance for as long as that lowers the error of a power. */
  static Panel improving(PowerPanel whole, Density f) {
    double side = Math.signum(whole.unit());
    Density byDistance = r -> f.at(whole.anchor(), side * r);
    List<Panel> rings = new ArrayList<>();
    Panel best = whole;
    double ringError = 0;
    double reach = Math.abs(whole.unit());
    while (rings.size() < MAX_HALVINGS
        && reach > Tabulator.NARROWEST
        && ringError < best.error()
        && best.error() > 5 * Tabulator.TOLERANCE * best.mass()) {
      Panel ring = ring(byDistance, reach);
      rings.add(ring);
      ringError += ring.error();
      reach /= 2;
      Optional<PowerPanel> core =
          PowerPanel.beside(byDistance, 0, reach, true).filter(p -> p.power() > -1);
      if (core.isEmpty()) {
        break;
      }
      if (ringError + core.get().error() < best.error()) {
        List<Panel> parts = new ArrayList<>(rings);
        parts.add(core.get());
        best = new GradedPanel(whole.from(), whole.to(), whole.anchor(), List.copyOf(parts));
      }
    }
    return best;
  }

  private static Panel ring(Density byDistance, double reach) {
    double inner = reach / 2;
    double[] values =
        IntStream.rangeClosed(0, ChebyshevPanel.DEGREE)
            .mapToDouble(
                j ->
                    byDistance.at(
                        ChebyshevPanel.end(inner, reach, j)
                            + ChebyshevPanel.offset(inner, reach, j)))
            .toArray();
    return new ChebyshevPanel(inner, reach, values, 0);
  }

  @Override
  public double density(double x) {
    double r = Math.abs(x - anchor);
    return parts.stream().filter(part -> part.from() <= r).findFirst().orElseThrow().density(r);
  }

  @Override
  public double mass(double a, double b) {
    double near = Math.min(Math.abs(a - anchor), Math.abs(b - anchor));
    double far = Math.max(Math.abs(a - anchor), Math.abs(b - anchor));
    return parts.stream()
        .filter(part -> near < part.to() && part.from() < far)
        .mapToDouble(part -> part.mass(Math.max(near, part.from()), Math.min(far, part.to())))
        .sum();
  }

  @Override
  public double error() {
    return parts.stream().mapToDouble(Panel::error).sum();
  }
}
