package org.psep.internal.domain;

import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.psep.internal.numerics.Doubles;
import org.psep.internal.numerics.Parallel;
import org.psep.model.PiecewiseQuantile;

/**
 * The measure dq on the levels, and its Fourier modes in O(size × modes). Each half is measured
 * from its own end, and the sums are of e^{−ikα} − 1, so a heavy tail's huge rises at tiny levels
 * lose nothing.
 */
public final class Rises {
  private static final int BLOCK = 512;

  /** A series is used over phases up to this. Its terms stay below 2, so they do not cancel. */
  private static final double WIDEST_PHASE = 2;

  /** Of that series, the first term left out is 2²⁴/24!, or 3e-17. */
  private static final int TERMS = 24;

  private final Half lower = new Half();
  private final Half upper = new Half();

  private final double least;

  /** No rises yet, from a least value. That matters only between two different sides. */
  public Rises(double least) {
    this.least = least;
  }

  /** The value between the lower half's rises and the upper half's. */
  double middle() {
    return least + Arrays.stream(lower.rise.toArray()).sum();
  }

  static Rises of(PiecewiseQuantile q) {
    Rises rises = new Rises(q.left(0));
    for (int i = 0; i < q.size(); i++) {
      double half = q.mass(i) / 2;
      rises.add(i == 0 ? 0 : q.left(i) - q.right(i - 1), q.massBefore(i), q.massFrom(i), 0);
      rises.add(q.right(i) - q.left(i), q.massBefore(i) + half, q.massFrom(i + 1) + half, half);
    }
    return rises;
  }

  /** Adds a rise that is spread over the levels within {@code half} of the one given. */
  public void add(double rise, double below, double above, double half) {
    if (rise != 0) {
      Half side = below <= above ? lower : upper;
      side.rise.add(rise);
      side.level.add(Math.min(below, above));
      side.half.add(half);
    }
  }

  /** ∫ (e^{−ikωu} − 1) dq over the lower half, for k = 1, …, count. */
  Complex[] lowerModes(double omega, int count) {
    return lower.modes(omega, count);
  }

  /** The same over the upper half, with 1 − u for u. */
  Complex[] upperModes(double omega, int count) {
    return upper.modes(omega, count);
  }

  private static final class Half {
    final Doubles rise = new Doubles();
    final Doubles level = new Doubles();
    final Doubles half = new Doubles();

    Complex[] modes(double omega, int count) {
      double[][] partial = new double[Math.max(1, (rise.size() + BLOCK - 1) / BLOCK)][2 * count];
      Parallel.blocks(
          rise.size(),
          BLOCK,
          (from, to) -> {
            if (!accumulateIfNarrow(omega, from, to, partial[from / BLOCK])) {
              accumulate(omega, from, to - from, partial[from / BLOCK]);
            }
          });
      Complex[] modes = new Complex[count];
      Arrays.setAll(
          modes,
          k ->
              new Complex(
                  Stream.of(partial).mapToDouble(p -> p[2 * k]).sum(),
                  Stream.of(partial).mapToDouble(p -> p[2 * k + 1]).sum()));
      return modes;
    }

    /**
     * Sums a block of jumps from their moments, if their phases lie close: with α = a + δ, e^{−ikα}
     * − 1 is (e^{−ika} − 1) + e^{−ika} Σ (−ikδ)ᵐ/m!. The least of them is a, so that the two parts
     * do not cancel in a tail.
     */
    private boolean accumulateIfNarrow(double omega, int from, int to, double[] sums) {
      double least = Double.POSITIVE_INFINITY;
      double greatest = 0;
      boolean jumps = true;
      for (int j = from; j < to; j++) {
        least = Math.min(least, level.get(j));
        greatest = Math.max(greatest, level.get(j));
        jumps &= half.get(j) == 0;
      }
      int count = sums.length / 2;
      if (!jumps || to - from < TERMS || count * omega * (greatest - least) > WIDEST_PHASE) {
        return false;
      }
      double[] moments = moments(omega, from, to, least);
      Powers phase = new Powers(new double[] {omega * least});
      for (int k = 1; k <= count; k++) {
        phase.advance();
        // Horner's rule in −ik, for the terms from m = 1 on.
        double real = 0;
        double imaginary = 0;
        for (int m = TERMS - 1; m > 0; m--) {
          double next = -k * (real + moments[m]);
          real = k * imaginary;
          imaginary = next;
        }
        double re = phase.real[0];
        double im = phase.imaginary[0];
        sums[2 * k - 2] = re * moments[0] + ((1 + re) * real - im * imaginary);
        sums[2 * k - 1] = im * moments[0] + ((1 + re) * imaginary + im * real);
      }
      return true;
    }

    /** Σ rise·δᵐ/m!, where δ is the phase from the level {@code least}. */
    private double[] moments(double omega, int from, int to, double least) {
      double[] moments = new double[TERMS];
      for (int j = from; j < to; j++) {
        double delta = omega * (level.get(j) - least);
        double term = rise.get(j);
        for (int m = 0; m < TERMS; m++) {
          moments[m] += term;
          term *= delta;
        }
      }
      double factorial = 1;
      for (int m = 1; m < TERMS; m++) {
        factorial *= m;
        moments[m] /= factorial;
      }
      return moments;
    }

    private void accumulate(double omega, int from, int size, double[] sums) {
      double[] weight = Parallel.tabulate(size, BLOCK, j -> rise.get(from + j));
      Powers phase = new Powers(Parallel.tabulate(size, BLOCK, j -> omega * level.get(from + j)));
      double[] width = Parallel.tabulate(size, BLOCK, j -> omega * half.get(from + j));
      Powers spread = Arrays.stream(width).anyMatch(w -> w > 0) ? new Powers(width) : null;
      for (int k = 1; 2 * k <= sums.length; k++) {
        phase.advance();
        if (spread != null) {
          spread.advance();
        }
        double real = 0;
        double imaginary = 0;
        for (int j = 0; j < size; j++) {
          double sinc = spread == null || width[j] == 0 ? 1 : -spread.imaginary[j] / (k * width[j]);
          real += weight[j] * (phase.real[j] * sinc + (sinc - 1));
          imaginary += weight[j] * phase.imaginary[j] * sinc;
        }
        sums[2 * k - 2] = real;
        sums[2 * k - 1] = imaginary;
      }
    }
  }

  /** e^{−ikα} − 1 for several α at once, as k counts up from 0. */
  private static final class Powers {
    final double[] real;
    final double[] imaginary;
    private final double[] stepReal;
    private final double[] stepImaginary;

    Powers(double[] angles) {
      real = new double[angles.length];
      imaginary = new double[angles.length];
      stepReal = Arrays.stream(angles).map(a -> -2 * Math.pow(Math.sin(a / 2), 2)).toArray();
      stepImaginary = Arrays.stream(angles).map(a -> -Math.sin(a)).toArray();
    }

    void advance() {
      for (int j = 0; j < real.length; j++) {
        double re = real[j];
        double im = imaginary[j];
        real[j] = re + ((1 + re) * stepReal[j] - im * stepImaginary[j]);
        imaginary[j] = im + ((1 + re) * stepImaginary[j] + im * stepReal[j]);
      }
    }
  }
}
