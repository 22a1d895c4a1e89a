package org.psep.internal.domain;

import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.psep.model.Interval;
import org.psep.model.PiecewiseQuantile;

/**
 * The outermost atoms of a quantile, if they lie many magnitudes beyond its bulk, as {@code
 * optimal} puts them on a heavy tail. A back-end's error grows with the width of the support and
 * would swamp the bulk. So it gets φ clamped to the core, and these jumps are added in a form that
 * does not cancel, from masses that an angle could not hold.
 */
final class FarAtoms {
  /** In mean deviations from the median. */
  private static final double FAR = 1e4;

  /** Each costs a term in every height. */
  private static final int MOST = 2000;

  /** The range of the pieces that are not far. */
  final Interval core;

  /** The mean deviation from the median. */
  final double deviation;

  private final PiecewiseQuantile q;
  private final boolean symmetric;

  // The core's first and last pieces, and for each of its pieces the core's mass on either side.
  private final int low;
  private final int high;
  private final double[] coreBefore;
  private final double[] coreAfter;

  FarAtoms(Circuit circuit) {
    q = circuit.rising();
    symmetric = circuit.isSymmetric();
    double median = q.quantile(0.5);
    int last = q.size() - 1;
    deviation =
        IntStream.rangeClosed(0, last)
            .mapToDouble(
                i -> q.mass(i) * (Math.abs(q.left(i) - median) + Math.abs(q.right(i) - median)) / 2)
            .sum();
    int below =
        (int)
            IntStream.range(0, Math.min(MOST, last))
                .takeWhile(i -> q.isAtom(i) && median - q.left(i + 1) > FAR * deviation)
                .count();
    int above =
        (int)
            IntStream.range(0, Math.min(MOST, last))
                .takeWhile(
                    i -> q.isAtom(last - i) && q.right(last - i - 1) - median > FAR * deviation)
                .count();
    // The kernel is known for these two rings alone.
    boolean worthwhile =
        (symmetric || circuit.falling() == null)
            && q.right(last - above) - q.left(below) < q.support().width() / 100;
    low = worthwhile ? below : 0;
    high = worthwhile ? last - above : last;
    core = worthwhile ? new Interval(q.left(low), q.right(high)) : circuit.range();
    coreBefore = new double[worthwhile ? high - low + 1 : 0];
    coreAfter = new double[coreBefore.length];
    Sum forwards = Sum.create();
    Sum backwards = Sum.create();
    for (int k = 1; k < coreBefore.length; k++) {
      coreBefore[k] = forwards.add(q.mass(low + k - 1)).getAsDouble();
      coreAfter[coreAfter.length - 1 - k] = backwards.add(q.mass(high - k + 1)).getAsDouble();
    }
  }

  boolean isEmpty() {
    return coreBefore.length == 0;
  }

  /** Their share of the floor at a place, given by the masses of its piece before and after it. */
  double floor(int piece, double before, double after) {
    double below = q.massBefore(piece) + before;
    double above = q.massFrom(piece + 1) + after;
    if (below == 0 || above == 0) {
      return 0;
    }
    // Both loops go outwards from the place, and cross the core, where no jump is theirs, at once.
    double sum = 0;
    double between = before;
    for (int i = piece; i > 0; between += q.mass(--i)) {
      if (low < i && i <= high) {
        between += coreBefore[i - low];
        i = low;
      }
      if (i == 0) {
        break;
      }
      sum += jump(i) * Kernel.of(symmetric, q.massBefore(i), between, below, above);
    }
    between = after;
    for (int i = piece; i < q.size() - 1; between += q.mass(++i)) {
      if (low <= i && i < high) {
        between += coreAfter[i - low];
        i = high;
      }
      if (i == q.size() - 1) {
        break;
      }
      sum += jump(i + 1) * Kernel.of(symmetric, q.massFrom(i + 1), between, above, below);
    }
    return sum / Math.PI;
  }

  private double jump(int i) {
    return q.left(i) - q.right(i - 1);
  }
}
