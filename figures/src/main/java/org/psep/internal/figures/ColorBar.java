package org.psep.internal.figures;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The colours of the values from low to high, in equal bands, and the labelled bar of them.
 *
 * @param swept the axis, linear or logarithmic, whose places these values are, if they are
 */
record ColorBar(String label, double low, double high, int bands, @Nullable SweptAxis swept) {
  /** The points that the bar, its ticks and its label take from a figure's height. */
  static final double HEIGHT = 34;

  private static final double THICKNESS = 7;

  /** With more bands, a reader could not match one to the bar. */
  private static final int MOST_BANDS = 25;

  /** Values this close, relative to their size, differ by rounding alone. */
  private static final double CONSTANT = 1e-12;

  /** A value gets no band of its own for passing a round number by this share of a band. */
  private static final double OVERSHOOT = 1e-6;

  /** So many bands look continuous, as the colours of a sweep's lines are. */
  private static final int SMOOTH = 64;

  /** The bar of a sweep's finite values. */
  static ColorBar of(SweptAxis axis) {
    return new ColorBar(axis.name(), 0, 1, SMOOTH, axis);
  }

  /** A bar that covers a range, with bands that end at round numbers. */
  static ColorBar covering(String label, double least, double greatest) {
    double size = Math.max(Math.abs(least), Math.abs(greatest));
    if (greatest - least <= CONSTANT * size) {
      double reach = size == 0 ? 1 : size / 2;
      return covering(label, least - reach, greatest + reach);
    }
    int exponent = (int) Math.floor(Math.log10((greatest - least) / MOST_BANDS));
    for (int k = 0; ; k++) {
      BigDecimal step = Ticks.roundStep(exponent, k);
      double slack = OVERSHOOT * step.doubleValue();
      BigDecimal first = BigDecimal.valueOf(least + slack).divide(step, 0, RoundingMode.FLOOR);
      BigDecimal last = BigDecimal.valueOf(greatest - slack).divide(step, 0, RoundingMode.CEILING);
      int bands = last.subtract(first).intValue();
      if (bands <= MOST_BANDS) {
        return new ColorBar(
            label,
            first.multiply(step).doubleValue(),
            last.multiply(step).doubleValue(),
            bands,
            null);
      }
    }
  }

  /** The value at which a band begins. */
  double start(int band) {
    return low + (high - low) * band / bands;
  }

  int color(int band) {
    double share = (band + 0.5) / bands;
    return swept == null ? ColorMap.at(share) : SweptAxis.colorAt(share);
  }

  /** Draws it across the middle of a scene, from a height on. */
  void draw(Scene scene, double top) {
    double width = 0.7 * scene.width;
    Plot bar =
        new Plot(
            scene,
            (scene.width - width) / 2,
            top + 2,
            width,
            THICKNESS,
            new Window(low, high, 0, 1));
    // Each band runs on under the later ones, so that no seam shows.
    for (int band = 0; band < bands; band++) {
      bar.fill(List.of(new Window(start(band), high, 0, 1).corners()), color(band));
    }
    String name = String.join("", Scene.wrap(label, scene.width - 12, 1));
    // An axis without a name would lose its numbers too.
    bar.axes(
        swept == null ? bar.linearX() : swept.scaleTicks(width),
        name.isEmpty() ? "value" : name,
        Ticks.NONE,
        "");
  }
}
