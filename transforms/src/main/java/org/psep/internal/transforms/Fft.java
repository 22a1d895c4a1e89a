package org.psep.internal.transforms;

import org.jtransforms.fft.DoubleFFT_1D;
import org.psep.internal.messages.Text;
import org.psep.internal.numerics.Lazy;
import org.psep.internal.numerics.Parallel;
import org.psep.model.CircleFunction;
import org.psep.spi.Diagnostics;
import org.psep.spi.Option;
import org.psep.spi.Transform;

/**
 * The transform by FFT, in O(size·log size). The samples are exact cell averages of φ, and
 * neighbouring outputs are averaged onto the cell edges, which removes an alternating error. Away
 * from jumps the error then falls as size⁻². An arc narrower than a cell cannot be resolved.
 */
final class Fft implements Transform {
  record Options(
      @Option(
              help = "the number of cells; a power of 2 is fastest",
              defaultValue = "65536",
              min = 8,
              max = 1 << 26)
          int size) {}

  private final int size;
  private final double cell;
  private final double perAngle;
  private final Lazy<DoubleFFT_1D> plan;

  Fft(Options options) {
    size = options.size;
    cell = 2 * Math.PI / size;
    perAngle = 1 / cell;
    plan = new Lazy<>(() -> new DoubleFFT_1D(options.size));
  }

  @Override
  public Prepared prepare(CircleFunction phi, Diagnostics diagnostics) {
    warnOfNarrowArcs(phi, diagnostics);
    double[] data = cellAverages(phi);
    plan.get().realForward(data);
    // In the packed layout mode k is at 2k and 2k + 1, but an odd size has its last one at 1.
    double last = data[1];
    data[0] = 0;
    data[1] = size % 2 == 0 ? 0 : -data[size - 1];
    if (size % 2 == 1) {
      data[size - 1] = last;
    }
    for (int k = 2; k + 1 < size; k += 2) {
      double real = data[k];
      data[k] = data[k + 1];
      data[k + 1] = -real;
    }
    plan.get().realInverse(data, true);
    return angles -> {
      double[] values = new double[angles.length];
      Parallel.blocks(
          angles.length,
          1 << 16,
          (from, to) -> {
            for (int i = from; i < to; i++) {
              values[i] = interpolate(data, angles[i]);
            }
          });
      return values;
    };
  }

  /**
   * The averages of φ, less a constant: first their increments from cell to cell, then a running
   * sum.
   */
  private double[] cellAverages(CircleFunction phi) {
    double[] data = new double[size];

    boolean mirrored = phi.isEven() && size % 2 == 0;
    for (int i = mirrored ? phi.size() / 2 : 0; i < phi.size(); i++) {
      double from = position(phi.from(i));
      double to = position(phi.to(i));
      if (from == to) {
        deposit(data, (int) from, from, phi.rise(i));
      } else {
        for (int k = (int) from; k < to; k++) {
          double begin = Math.max(from, k);
          double end = Math.min(to, k + 1);
          deposit(data, k, (begin + end) / 2, phi.rise(i) * ((end - begin) / (to - from)));
        }
      }
    }
    for (int k = mirrored ? size / 2 : 1; k < size; k++) {
      data[k] += data[k - 1];
    }
    for (int k = 0; mirrored && k < size / 2; k++) {
      data[k] = data[size - 1 - k];
    }
    return data;
  }

  /** An angle in cells from −π. */
  private double position(double theta) {
    double position = size / 2.0 + theta * perAngle;
    return position > 0 ? position : 0;
  }

  /** A rise centred at a position in cell k shows in that cell in part, and in full after it. */
  private void deposit(double[] increments, int k, double position, double rise) {
    double later = rise * (position - k);
    if (k < size) {
      increments[k] += rise - later;
    }
    if (k + 1 < size) {
      increments[k + 1] += later;
    }
  }

  private double interpolate(double[] values, double theta) {
    double position = position(theta);
    int k = position < size ? (int) position : size - 1;
    double before = values[k == 0 ? size - 1 : k - 1];
    double after = values[k == size - 1 ? 0 : k + 1];
    return (values[k] + before + (position - k) * (after - before)) / 2;
  }

  private void warnOfNarrowArcs(CircleFunction phi, Diagnostics diagnostics) {
    int tips = 0;
    int slopes = 0;
    double angle = 0;
    int first = phi.isEven() ? phi.size() / 2 : 0;
    for (int i = first; i < phi.size(); i++) {
      double width = phi.to(i) - phi.from(i);
      if (width > 0 && width < cell) {
        slopes++;
        angle += width;
      }
      // φ is flat between steps: an atom, which is a wall unless φ goes on the same way.
      double flat = i == first ? cell : phi.from(i) - phi.to(i - 1);
      if (flat < cell && (flat > 0 || (width == 0 && phi.from(i - 1) == phi.to(i - 1)))) {
        tips += phi.rise(i) > 0 == phi.rise(i - 1) > 0 ? 1 : 0;
        angle += flat;
      }
    }
    if (tips + slopes > 0) {
      double mass = angle / (phi.isEven() ? Math.PI : 2 * Math.PI);
      diagnostics.put("unresolvedTips", tips);
      diagnostics.put("unresolvedMass", mass);
      diagnostics.warn(
          "fft cannot resolve arcs narrower than its cell, 2π/"
              + size
              + ". That affects "
              + Text.count(tips, "tip")
              + (slopes > 0 ? " and " + Text.count(slopes, "linear piece") : "")
              + ", with a mass of "
              + Text.rounded(mass, 3)
              + ". Raise size, or use an exact back-end");
    }
  }
}
