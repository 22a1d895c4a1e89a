package org.psep.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.psep.internal.distributions.Mixture;
import org.psep.internal.messages.Text;
import org.psep.internal.numerics.Doubles;
import org.psep.internal.numerics.Roots;
import org.psep.internal.tabulated.Density;
import org.psep.internal.tabulated.Tabulator;
import org.psep.model.Atom;
import org.psep.model.Distribution;
import org.psep.model.Interval;
import org.psep.spi.Diagnostics;

/**
 * The distribution of a formula for the quantile. Its density 1/q′ is tabulated in x; where q is
 * flat there is an atom, and where it jumps a gap.
 */
final class FromQuantile implements Density {
  /** Points this many margins apart leave room for several panels between them. */
  private static final int APART = 1024;

  private final Formula formula;
  private final Doubles from = new Doubles();
  private final Doubles to = new Doubles();
  private final List<Rise> rises = new ArrayList<>();
  private final List<Atom> atoms = new ArrayList<>();
  private final Doubles ends = new Doubles();
  private final Doubles seeds = new Doubles();
  private final double[] starts;

  /** Splits (0, 1) at the kinks into atoms and rising stretches, and those at the landmarks. */
  private FromQuantile(Formula formula, double[] kinks, double[] landmarks) {
    this.formula = formula;
    for (int i = 1; i < kinks.length; i++) {
      double level = kinks[i - 1];
      double a = end(level, true);
      double b = end(kinks[i], false);
      if (!(a < b)) {
        atoms.add(new Atom(a, kinks[i] - level));
        continue;
      }
      DoubleStream.of(a, b).filter(Double::isFinite).forEach(ends::add);
      for (int k = Roots.countUpTo(landmarks, level);
          k < Roots.countBelow(landmarks, kinks[i]);
          k++) {
        double u = landmarks[k];
        double x = formula.at(Wide.of(u, formula.offsetOfZero(u))).value() + 0.0;
        if (Math.min(x - a, b - x) > Landmarks.margin(x)
            && Math.min(u - level, kinks[i] - u) > Landmarks.margin(u)) {
          addRise(level, u, a, x);
          seeds.add(x);
          level = u;
          a = x;
        }
      }
      addRise(level, kinks[i], a, b);
    }
    starts = from.toArray();
  }

  private void addRise(double lower, double upper, double a, double b) {
    double half = (upper - lower) / 2;
    double middle = Math.max(a, Math.min(formula.at(lower + half).value(), b));
    // The probes may all miss a narrow rise, but a seed must not crowd a pole at its end.
    if (Math.min(middle - a, b - middle) > APART * Landmarks.margin(middle)) {
      seeds.add(middle);
    }
    from.add(a);
    to.add(middle);
    rises.add(new Rise(formula, lower, a, 1, half));
    from.add(middle);
    to.add(b);
    rises.add(new Rise(formula, upper, b, -1, half));
  }

  static Distribution of(Formula formula, Interval range, Diagnostics diagnostics) {
    double[] probes =
        DoubleStream.concat(
                IntStream.range(1, 4096).mapToDouble(k -> k / 4096.0),
                IntStream.rangeClosed(13, 50)
                    .mapToDouble(k -> Math.scalb(1.0, -k))
                    .flatMap(u -> DoubleStream.of(u, 1 - u)))
            .sorted()
            .toArray();
    double[] landmarks =
        FlatPoints.addedTo(Landmarks.of(formula, probes, true, at -> 0).toArray(), formula, probes);
    probes = Landmarks.between(probes, landmarks);
    double[] kinks = formula.kinks(probes, (a, b) -> true, 100);
    checkRising(
        formula,
        DoubleStream.concat(
                Arrays.stream(probes),
                Arrays.stream(kinks)
                    .flatMap(u -> DoubleStream.of(Math.nextDown(u), Math.nextUp(u))))
            .sorted()
            .toArray());
    FromQuantile q =
        new FromQuantile(
            formula,
            DoubleStream.concat(DoubleStream.of(0, 1), Arrays.stream(kinks))
                .sorted()
                .distinct()
                .toArray(),
            landmarks);
    Interval own = new Interval(q.end(0, true), Math.max(q.end(0, true), q.end(1, false)));
    double slack = 1e-9 * Math.abs(formula.at(0.75).value() - formula.at(0.25).value());
    if (own.lower() < range.lower() - slack || own.upper() > range.upper() + slack) {
      throw new IllegalArgumentException(
          "the quantile spans "
              + Text.interval(own.lower(), own.upper())
              + ", beyond lower and upper. Leave those out; to condition on an interval, use"
              + " within");
    }
    return Assembly.of(
        q.starts.length == 0
            ? Optional.empty()
            : Tabulator.of(q, own, q.ends.toArray(), q.seeds.toArray()),
        Mixture.merge(q.atoms.stream()),
        diagnostics);
  }

  private static void checkRising(Formula formula, double[] probes) {
    double previous = Double.NEGATIVE_INFINITY;
    for (double u : probes) {
      double x = formula.at(u).value();
      boolean inner = Math.min(u, 1 - u) > 1e-6;
      if (Double.isNaN(x) || (inner && Double.isInfinite(x))) {
        throw new IllegalArgumentException("the quantile is undefined at u = " + Text.brief(u));
      }
      if (x
          < previous
              - 1e-14
                  * (Math.abs(x) + Math.abs(formula.at(0.75).value() - formula.at(0.25).value()))) {
        throw new IllegalArgumentException("the quantile decreases at u = " + Text.brief(u));
      }
      previous = x;
    }
  }

  /** The limit of q at a level, from above or below. */
  private double end(double level, boolean fromAbove) {
    if (0 < level && level < 1) {
      return Rise.limit(formula, level, fromAbove ? 1 : -1).value() + 0.0;
    }
    double at = formula.at(Wide.of(level, formula.offsetOfZero(level))).value();
    double beside =
        (level == 1 && formula.at(1).branch() == formula.at(Math.nextDown(1.0)).branch()
                ? formula.at(Wide.of(1, -Rise.LEAST_LEVEL))
                : formula.at(level == 0 ? Rise.LEAST_LEVEL : Math.nextDown(level)))
            .value();
    double inner = formula.at(level + (fromAbove ? 1e-9 : -1e-9)).value();
    if (Math.abs(at) > 1e3 * Math.abs(inner) && Math.abs(at) > 1e15) {
      return fromAbove ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    boolean continuous =
        Double.isInfinite(at)
            || Math.abs(at - beside) <= 1e-3 * Math.abs(inner - beside) + 4 * Math.ulp(at);
    return (continuous && (inner != beside || at == beside)
            ? at
            : Double.isNaN(beside) ? inner : beside)
        + 0.0;
  }

  private Wide density(double x, double offset) {
    double sum = x + offset;
    // A point that rounds onto the end of a stretch belongs to the side that it came from.
    int i =
        ((x - sum) + offset < 0 ? Roots.countBelow(starts, sum) : Roots.countUpTo(starts, sum)) - 1;
    Wide density =
        i < 0 || (x - to.get(i)) + offset > 0 ? Wide.ZERO : rises.get(i).density(x, offset);
    return Double.isNaN(density.sign()) ? Wide.ZERO : density;
  }

  @Override
  public double at(double x, double offset) {
    return density(x, offset).value();
  }

  @Override
  public double at(double x) {
    return at(x, 0);
  }

  @Override
  public boolean isKnownBetweenDoubles() {
    return true;
  }

  @Override
  public double logAt(double x) {
    return density(x, 0).logSize();
  }
}
