package org.psep.internal.transforms;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.psep.internal.numerics.Parallel;
import org.psep.internal.numerics.Roots;
import org.psep.spi.Diagnostics;

/**
 * The closed form, term by term: O(steps) an angle, accurate to about 1e-13 of φ's variation.
 *
 * <p>A term needs no sine: sin((θ − θ_j)/2) is a difference of products of stored half-angle sines
 * and cosines, and a mirrored pair of jumps is one ratio of tangents. Both cancel when θ is close
 * to θ_j, so those few terms are taken from θ − θ_j itself.
 */
final class DirectSum {
  /** Pairs closer than this share of their angle are near. The others lose at most 3 digits. */
  private static final double NEAR = 4e-3;

  private final Steps steps;
  private final double[] angle;
  private final double[] jump;
  private final double[] sine;
  private final double[] cosine;
  private final double[] tangent;
  private final int[] arcs;
  private final double[] arcSine;
  private final double[] arcCosine;

  DirectSum(Steps steps) {
    this.steps = steps;
    int[] jumps =
        IntStream.range(0, steps.size).filter(i -> steps.from[i] == steps.to[i]).toArray();
    angle = Arrays.stream(jumps).mapToDouble(i -> steps.from[i]).toArray();
    jump = Arrays.stream(jumps).mapToDouble(i -> steps.rise[i]).toArray();
    double[] unused = {};
    tangent = steps.even ? Arrays.stream(angle).map(DirectSum::halfTangent).toArray() : unused;
    sine = steps.even ? unused : Arrays.stream(angle).map(a -> Math.sin(a / 2)).toArray();
    cosine = steps.even ? unused : Arrays.stream(angle).map(a -> Math.cos(a / 2)).toArray();
    arcs = IntStream.range(0, steps.size).filter(i -> steps.from[i] < steps.to[i]).toArray();
    arcSine =
        Arrays.stream(arcs).mapToDouble(i -> Math.sin((steps.from[i] + steps.to[i]) / 4)).toArray();
    arcCosine =
        Arrays.stream(arcs).mapToDouble(i -> Math.cos((steps.from[i] + steps.to[i]) / 4)).toArray();
  }

  double[] at(double[] angles, Diagnostics diagnostics) {
    return at(angles, LogSums.choose((long) angle.length * angles.length, diagnostics));
  }

  double[] at(double[] angles, LogSums sums) {
    DoubleUnaryOperator sum =
        theta ->
            (steps.even ? mirroredJumps(theta, sums) : jumps(theta, sums))
                + (steps.hasArcs ? arcs(theta) - (steps.even ? arcs(-theta) : 0) : 0);
    return Parallel.tabulate(
        angles.length,
        1 + 200_000 / (steps.sizeWithMirrored() + 8),
        i -> steps.transform(angles[i], sum));
  }

  private static double halfTangent(double theta) {
    return theta <= Math.PI / 2 ? Math.tan(theta / 2) : 1 / Math.tan((Math.PI - theta) / 2);
  }

  private double mirroredJumps(double theta, LogSums sums) {
    double t = halfTangent(theta);
    double reach = NEAR * Math.min(theta, Math.PI - theta);
    int first = Roots.countBelow(angle, theta - reach);
    int last = Roots.countUpTo(angle, theta + reach);
    double sum =
        sums.ofRatios(t, tangent, jump, 0, first)
            + sums.ofRatios(t, tangent, jump, last, angle.length);
    for (int j = first; j < last; j++) {
      sum +=
          jump[j]
              * Math.log(
                  Math.abs(
                      Kernel.halfSine(theta - angle[j])
                          / Kernel.halfSine(Kernel.difference(theta, -angle[j]))));
    }
    return sum;
  }

  private double jumps(double theta, LogSums sums) {
    double s = 2 * Math.sin(theta / 2);
    double c = 2 * Math.cos(theta / 2);
    double reach = NEAR * Math.abs(theta);
    // Near, far, near, far, near: the outer two ranges are the neighbours across ±π.
    int[] ends = {
      0,
      Roots.countUpTo(angle, theta + reach - 2 * Math.PI),
      Roots.countBelow(angle, theta - reach),
      Roots.countUpTo(angle, theta + reach),
      Roots.countBelow(angle, theta - reach + 2 * Math.PI),
      angle.length
    };
    double sum = 0;
    for (int range = 0; range < 5; range += 2) {
      for (int j = ends[range]; j < ends[range + 1]; j++) {
        sum += jump[j] * Kernel.at(Kernel.difference(theta, angle[j]));
      }
    }
    return sum
        + sums.ofChords(s, c, sine, cosine, jump, ends[1], ends[2])
        + sums.ofChords(s, c, sine, cosine, jump, ends[3], ends[4]);
  }

  private double arcs(double theta) {
    double s = Math.sin(theta / 2);
    double c = Math.cos(theta / 2);
    double reach = NEAR * Math.abs(theta);
    double sum = 0;
    for (int k = 0; k < arcs.length; k++) {
      int i = arcs[k];
      double half = (steps.to[i] - steps.from[i]) / 2;
      double x = Kernel.fromMiddle(theta, steps.from[i], steps.to[i]);
      boolean far = Math.abs(x) > reach && Math.abs(x) > Kernel.FAR * half;
      sum +=
          steps.rise[i]
              * (far
                  ? Kernel.farMean(s * arcCosine[k] - c * arcSine[k], half)
                  : Kernel.mean(x, half));
    }
    return sum;
  }
}
