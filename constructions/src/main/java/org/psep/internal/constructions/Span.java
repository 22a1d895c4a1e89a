package org.psep.internal.constructions;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.psep.internal.distributions.LogMass;
import org.psep.internal.numerics.Gauss;
import org.psep.internal.numerics.Lazy;
import org.psep.internal.numerics.Quadrature;
import org.psep.model.Distribution;

/**
 * An interval without atoms, with a distribution's masses at the nodes of three rules. Any mass
 * between nodes is then a sum, which does not cancel and costs no value of F.
 */
final class Span {
  /** A rule on [0, 1]. {@code index} gives each node's place among the nodes of all three. */
  record Rule(int[] index, double[] weight) {}

  private static final List<double[][]> RULES =
      List.of(gauss(12), gauss(11), Quadrature.curtisRule(12));
  private static final double[] NODES =
      RULES.stream().flatMapToDouble(rule -> Arrays.stream(rule[0])).sorted().distinct().toArray();

  /** Shares no node with the other two, so their products avoid the diagonal. */
  static final Rule FINE = rule(0);

  static final Rule OTHER = rule(1);

  /** Includes both ends, so it sees a narrow feature that the other two step over. */
  static final Rule CHECK = rule(2);

  final double from;
  final double to;

  /** The last double that the span holds: an atom at its right end belongs to neither neighbour. */
  final double last;

  final double[] x = new double[NODES.length];

  /** sin(πF/2) and sin(πS/2) at each node. */
  final double[] below = new double[NODES.length];

  final double[] above = new double[NODES.length];

  /** The masses from the left end to each node, and from it to the right end. */
  final Mass[] toLeft = new Mass[NODES.length];

  final Mass[] toRight = new Mass[NODES.length];
  private final Mass[] steps = new Mass[NODES.length];
  private final Lazy<List<Span>> halves;

  /** A mass, with its logarithm where the mass itself is about to underflow. */
  record Mass(double value, double log) {
    static final Mass NONE = new Mass(0, Double.NEGATIVE_INFINITY);

    static Mass of(Distribution mu, double a, double b) {
      double value = a < b ? mu.mass(a, b) : 0;
      return a < b
          ? new Mass(value, value < LogMass.TINY ? LogMass.of(mu, a, b) : Double.NaN)
          : NONE;
    }

    Mass plus(Mass other) {
      double sum = value + other.value;
      return new Mass(sum, sum < LogMass.TINY ? FloorIntegral.logSum(log, other.log) : Double.NaN);
    }
  }

  Span(Distribution mu, double from, double to, double last) {
    this.from = from;
    this.to = to;
    this.last = last;
    int top = NODES.length - 1;
    Arrays.setAll(x, k -> k == top ? last : Math.min(last, from + NODES[k] * (to - from)));
    Arrays.setAll(steps, k -> k == 0 ? Mass.NONE : Mass.of(mu, x[k - 1], x[k]));
    toLeft[0] = Mass.NONE;
    toRight[top] = Mass.NONE;
    for (int k = 1; k <= top; k++) {
      toLeft[k] = toLeft[k - 1].plus(steps[k]);
      toRight[top - k] = toRight[top - k + 1].plus(steps[top - k + 1]);
    }
    double before = mu.cdf(from);
    double after = mu.survival(last);
    Arrays.setAll(below, k -> Math.sin(Math.PI / 2 * (before + toLeft[k].value)));
    Arrays.setAll(above, k -> Math.sin(Math.PI / 2 * (after + toRight[k].value)));
    double middle = from + (to - from) / 2;
    halves =
        new Lazy<>(
            () -> List.of(new Span(mu, from, middle, middle), new Span(mu, middle, to, last)));
  }

  double width() {
    return to - from;
  }

  /** The closest nodes are a thousandth of the width apart, and must stay distinct in a half. */
  boolean canSplit() {
    return width() > 1e4 * Math.ulp(Math.max(-from, to));
  }

  List<Span> halves() {
    return halves.get();
  }

  /** The masses between each node and every later one. */
  Mass[][] between() {
    Mass[][] masses = new Mass[x.length][x.length];
    for (int k = 0; k < x.length; k++) {
      masses[k][k] = Mass.NONE;
      for (int l = k + 1; l < x.length; l++) {
        masses[k][l] = masses[k][l - 1].plus(steps[l]);
      }
    }
    return masses;
  }

  private static double[][] gauss(int size) {
    Gauss rule = new Gauss(size);
    return new double[][] {
      IntStream.range(0, size).mapToDouble(rule::node).toArray(),
      IntStream.range(0, size).mapToDouble(rule::weight).toArray()
    };
  }

  private static Rule rule(int which) {
    double[][] rule = RULES.get(which);
    return new Rule(
        Arrays.stream(rule[0]).mapToInt(t -> Arrays.binarySearch(NODES, t)).toArray(), rule[1]);
  }
}
