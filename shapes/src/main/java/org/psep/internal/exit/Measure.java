package org.psep.internal.exit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.psep.model.Point;

/**
 * Harmonic measure on panels.
 *
 * @param density a Legendre series in s for each panel, whose first term is the panel's mass
 * @param noise the part of each panel's error that halving it would not lower
 */
record Measure(List<Panel> panels, double[][] density, double[] noise) {
  /** The share of a truncation that the next panel's mass gets. In a strip it is up to 0.0025. */
  private static final double SPILL = 0.005;

  /** The measure as the system gives it, with absolute accuracy. */
  static Measure of(SymmSystem system, Point start) {
    List<Panel> panels = system.panels;
    double[][] density = system.densities(start);
    double defect = defect(density);
    return new Measure(
        panels,
        density,
        IntStream.range(0, density.length)
            .mapToDouble(
                p ->
                    system.rounding[p]
                        + (defect + 4 * panels.get(p).blur()) * Math.abs(density[p][0]))
            .toArray());
  }

  private static double defect(double[][] density) {
    return Math.abs(Arrays.stream(density).mapToDouble(series -> series[0]).sum() - 1);
  }

  /**
   * The noise for a start that the panels were not fitted to. What a series misses beside it spills
   * into the next panels' masses. Round the outside of the shape it reaches every panel, however
   * light, by about the defect of the total mass.
   */
  Measure withSpill() {
    double defect = defect(density);
    int count = noise.length;
    double[] spilled = new double[count];
    for (int p = 0; p < count; p++) {
      double beside = truncation((p + 1) % count) + truncation((p + count - 1) % count);
      spilled[p] = noise[p] + defect + SPILL * beside;
    }
    return new Measure(panels, density, spilled);
  }

  double mass(int p) {
    return density[p][0];
  }

  /**
   * What the series leaves out of a mass within a panel. Integrating divides a term by twice its
   * degree.
   */
  double truncation(int p) {
    return Legendre.tail(density[p]) / (2 * density[p].length);
  }

  double error(int p) {
    return truncation(p) + noise[p];
  }

  double relativeError(int p) {
    return mass(p) > 0 ? error(p) / mass(p) : Double.POSITIVE_INFINITY;
  }

  /** The relative error of a value of the density, which no integration has smoothed. */
  double densityError(int p) {
    return mass(p) > 0
        ? (Legendre.tail(density[p]) + noise[p]) / mass(p)
        : Double.POSITIVE_INFINITY;
  }

  /**
   * {@link Profile#references}, for which a mass that is mere noise could be anything down to 0.
   */
  double[] references() {
    return new Profile(
            panels,
            IntStream.range(0, panels.size())
                .mapToDouble(p -> relativeError(p) < 0.5 ? mass(p) : 0)
                .toArray())
        .references();
  }
}
