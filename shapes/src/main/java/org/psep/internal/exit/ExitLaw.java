package org.psep.internal.exit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.psep.internal.messages.Text;
import org.psep.internal.numerics.Gauss;
import org.psep.internal.numerics.Lazy;
import org.psep.internal.numerics.Roots;
import org.psep.internal.numerics.Underflow;
import org.psep.model.Atom;
import org.psep.model.Distribution;
import org.psep.model.Exit;
import org.psep.model.Interval;
import org.psep.spi.Diagnostics;

/**
 * The law of the real part of Brownian motion's exit from a shape. The panels' ends cut the line
 * into cells, each with the few strands that cross it and the sums of all others on either side.
 */
public final class ExitLaw implements Distribution {
  /** The accuracy of F that is promised; less gets a warning. */
  private static final double PROMISED = 1e-12;

  /** A difference of tails with fewer digits left than this share is taken from the density. */
  private static final double CANCELLED = 1e-3;

  /** On so small a share of the mass beside it, a strand's density is within the rule's reach. */
  private static final double SMOOTH = 0.01;

  private static final Gauss RULE = new Gauss(6);

  private final Exit exit;
  private final double[] knots;
  private final Strand[][] crossing;

  // For each cell: the mass of the strands wholly to its left and right, and the errors of both
  // tails.
  private final double[] left;
  private final double[] right;
  private final double[] leftError;
  private final double[] rightError;

  /** For each cell, the relative error of the masses next to it. */
  private final double[] nearError;

  private final Doubt[] doubts;

  private final List<Atom> atoms = new ArrayList<>();
  private final double[] breakpoints;
  private final Lazy<Double> variance = new Lazy<>(Distribution.super::variance);

  private ExitLaw(Exit exit, Measure measure) {
    this.exit = exit;
    List<Strand> strands = strands(measure);
    knots =
        strands.stream()
            .flatMapToDouble(s -> DoubleStream.of(s.low, s.high))
            .sorted()
            .distinct()
            .toArray();
    int cells = knots.length - 1;
    crossing = new Strand[cells][];
    doubts = new Doubt[cells];
    left = new double[cells];
    right = new double[cells];
    leftError = new double[cells];
    rightError = new double[cells];
    for (int c = 0; c < cells; c++) {
      double from = knots[c];
      double to = knots[c + 1];
      crossing[c] =
          strands.stream().filter(s -> s.low <= from && to <= s.high).toArray(Strand[]::new);
      doubts[c] = new Doubt(crossing[c], from, to, knots[0], knots[cells]);
      left[c] = strands.stream().filter(s -> s.high <= from).mapToDouble(s -> s.mass).sum();
      right[c] = strands.stream().filter(s -> s.low >= to).mapToDouble(s -> s.mass).sum();
      leftError[c] = combined(strands.stream().filter(s -> s.low <= from).toList());
      rightError[c] = combined(strands.stream().filter(s -> s.high >= to).toList());
    }
    nearError =
        new Profile(measure.panels(), strands.stream().mapToDouble(s -> s.mass).toArray())
            .relativeErrors(strands.stream().mapToDouble(s -> s.error).toArray());
    // A vertical side is an atom. A panel that rounding alone has made vertical is too light to be
    // one.
    List<Branch> branches = measure.panels().stream().map(panel -> panel.branch).toList();
    for (double x :
        branches.stream()
            .filter(Branch::isVertical)
            .mapToDouble(Branch::abscissa)
            .sorted()
            .distinct()
            .toArray()) {
      atoms.add(
          new Atom(
              x,
              strands.stream()
                  .filter(s -> s.low == x && s.high == x)
                  .mapToDouble(s -> s.mass)
                  .sum()));
    }
    breakpoints =
        branches.stream()
            .mapToDouble(Branch::abscissa)
            .filter(x -> knots[0] < x && x < knots[cells])
            .sorted()
            .distinct()
            .toArray();
  }

  /** Solves for the law. The start must lie inside the shape. */
  public static Distribution of(Exit exit, Diagnostics diagnostics, DoubleConsumer progress) {
    Measure measure = Refinement.of(exit.shape(), exit.start(), progress);
    ExitLaw law = new ExitLaw(exit, measure);
    double error =
        IntStream.range(0, law.left.length)
            .mapToDouble(c -> Math.min(law.leftError[c], law.rightError[c]))
            .max()
            .orElseThrow();
    diagnostics.put("exitLawError", error);
    if (!(error <= PROMISED)) {
      diagnostics.warn(
          "the exit law's c.d.f. is known only to within "
              + Text.rounded(error, 1)
              + (measure.panels().size() == Refinement.MOST_PANELS
                  ? ": the boundary needs more than the limit of "
                      + Refinement.MOST_PANELS
                      + " panels"
                  : ""));
    }
    law.unknown()
        .ifPresent(
            range ->
                diagnostics.warn(
                    "the exit law is too light to be resolved at the tip of a cusp or far down a"
                        + " channel, for x in "
                        + range
                        + ". Heights and figures are rough there"));
    return law;
  }

  /** The ranges of x in which heights have few digits or none, as text. */
  private Optional<String> unknown() {
    List<String> ranges = new ArrayList<>();
    for (int c = 0; c < doubts.length; c++) {
      int first = c;
      while (c < doubts.length && isRough(c)) {
        c++;
      }
      if (c > first) {
        ranges.add("[" + Text.rounded(knots[first], 6) + ", " + Text.rounded(knots[c], 6) + "]");
      }
    }
    return Optional.of(String.join(", ", ranges)).filter(text -> !text.isEmpty());
  }

  private boolean isRough(int c) {
    double middle = knots[c] + (knots[c + 1] - knots[c]) / 2;
    return doubts[c].hasTip() || Math.max(nearError[c], doubts[c].at(middle, scale(middle))) >= 1;
  }

  /**
   * Noise where the measure is too small to be known must not make a mass negative, nor leave a
   * gap. Such a panel gets a flat density, and an error beyond its mass.
   */
  private static List<Strand> strands(Measure measure) {
    double total = IntStream.range(0, measure.panels().size()).mapToDouble(measure::mass).sum();
    double floor =
        IntStream.range(0, measure.panels().size())
                .filter(p -> measure.relativeError(p) < 0.5)
                .mapToDouble(measure::mass)
                .min()
                .orElse(1)
            * 1e-3;
    return IntStream.range(0, measure.panels().size())
        .mapToObj(
            p ->
                measure.relativeError(p) < 0.5
                    ? new Strand(
                        measure.panels().get(p),
                        Arrays.stream(measure.density()[p]).map(c -> c / total).toArray(),
                        measure.error(p),
                        measure.truncation(p))
                    : new Strand(
                        measure.panels().get(p),
                        new double[] {Math.min(floor, measure.error(p))},
                        Math.min(1e3 * floor, 2 * measure.error(p) + Math.abs(measure.mass(p))),
                        Math.min(floor, measure.error(p))))
        .toList();
  }

  /** The panels' errors are independent, but for those that one fit has passed on to many. */
  private static double combined(List<Strand> strands) {
    return 2
        * Math.sqrt(strands.stream().mapToDouble(s -> Math.pow(s.error * 0x1p300, 2)).sum())
        * 0x1p-300;
  }

  private int cell(double x) {
    return Math.max(0, Math.min(Roots.countUpTo(knots, x), knots.length - 1) - 1);
  }

  private double tail(int cell, double x, boolean below) {
    double sum = below ? left[cell] : right[cell];
    for (Strand strand : crossing[cell]) {
      sum += strand.massBeyond(x, below);
    }
    return Math.min(1, sum);
  }

  @Override
  public double cdf(double x) {
    return x < knots[0] ? 0 : x >= knots[knots.length - 1] ? 1 : tail(cell(x), x, true);
  }

  @Override
  public double survival(double x) {
    return x < knots[0] ? 1 : x >= knots[knots.length - 1] ? 0 : tail(cell(x), x, false);
  }

  @Override
  public double mass(double a, double b) {
    if (!(a < b)) {
      return 0;
    }
    double below = cdf(a);
    double level = below < 0.5 ? cdf(b) : survival(a);
    double difference = Math.max(0, level - (below < 0.5 ? below : survival(b)));
    if (difference > CANCELLED * level || level == 0) {
      return difference;
    }
    double sum = atoms(Math.nextUp(a), b).stream().mapToDouble(Atom::mass).sum();
    for (int c = cell(a); c < crossing.length && knots[c] < b; c++) {
      for (Strand strand : crossing[c]) {
        sum += between(strand, Math.max(a, knots[c]), Math.min(b, knots[c + 1]));
      }
    }
    return sum;
  }

  /**
   * Masses from a strand's lighter side cancel least. Where even they do, its density is smooth.
   */
  private static double between(Strand strand, double a, double b) {
    if (!(a < b)) {
      return 0;
    }
    double below = strand.massBeyond(b, true);
    double above = strand.massBeyond(a, false);
    double level = Math.min(below, above);
    double difference =
        level - (below <= above ? strand.massBeyond(a, true) : strand.massBeyond(b, false));
    return difference >= SMOOTH * level ? difference : RULE.integral(strand::density, a, b);
  }

  @Override
  public Interval support() {
    return new Interval(knots[0], knots[knots.length - 1]);
  }

  @Override
  public List<Atom> atoms(double a, double b) {
    return atoms.isEmpty()
        ? List.of()
        : atoms.stream().filter(atom -> a <= atom.x() && atom.x() <= b).toList();
  }

  @Override
  public double[] breakpoints(double a, double b) {
    int from = Roots.countBelow(breakpoints, a);
    return Arrays.copyOfRange(breakpoints, from, Math.max(from, Roots.countUpTo(breakpoints, b)));
  }

  @Override
  public boolean hasDensity() {
    return true;
  }

  @Override
  public double density(double x) {
    double sum = 0;
    for (int k = 0; support().contains(x) && k < crossing[cell(x)].length; k++) {
      sum += crossing[cell(x)][k].density(x);
    }
    return sum;
  }

  @Override
  public double logDensity(double x) {
    double density = density(x);
    if (density > Underflow.TINY_MASS || !support().contains(x)) {
      return Math.log(density);
    }
    double[] logs = Arrays.stream(crossing[cell(x)]).mapToDouble(s -> s.logDensity(x)).toArray();
    double top = Arrays.stream(logs).max().orElseThrow();
    return Double.isInfinite(top)
        ? top
        : top + Math.log(Arrays.stream(logs).map(log -> Math.exp(log - top)).sum());
  }

  @Override
  public double relativeError(double x) {
    int c = cell(x);
    double below = tail(c, knots[c + 1], true);
    double above = tail(c, knots[c], false);
    double ofTail = below < above ? leftError[c] / below : rightError[c] / above;
    // Towards the light end of a cell, the tail is mostly that of the next one.
    int next = below < above ? c - 1 : c + 1;
    if (0 <= next && next < left.length) {
      double ofNext = below < above ? leftError[next] / cdf(x) : rightError[next] / survival(x);
      // Math.max would pass on the 0/0 of a tail that underflows.
      ofTail = ofNext > ofTail ? ofNext : ofTail;
    }
    return Math.min(1, Math.max(Math.max(nearError[c], ofTail), doubts[c].at(x, scale(x))));
  }

  /** The length on which the lighter tail changes at x, up to the whole range. */
  private double scale(double x) {
    double scale = Math.min(cdf(x), survival(x)) / density(x);
    // A tail that underflows is steep, and at a pole the way to the nearer end stands for it.
    double toEnd = Math.min(x - knots[0], knots[knots.length - 1] - x);
    return Math.min(support().width(), scale > 0 ? scale : toEnd / 2);
  }

  /** x is harmonic, so its mean at the exit is its value at the start. */
  @Override
  public double mean() {
    return exit.start().x();
  }

  @Override
  public double variance() {
    return variance.get();
  }

  @Override
  public Optional<Exit> exit() {
    return Optional.of(exit);
  }
}
