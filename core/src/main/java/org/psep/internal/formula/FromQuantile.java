package org.psep.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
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
 * flat there is an atom, and where it jumps a gap. Levels above ½ are handled as 1 − u.
 */
final class FromQuantile implements Density {
  private static final double LEAST_LEVEL = 1e-280;

  private final Formula formula;
  private final Doubles from = new Doubles();
  private final Doubles to = new Doubles();
  private final List<Interval> levels = new ArrayList<>();
  private final List<Atom> atoms = new ArrayList<>();
  private final double[] starts;

  /** Splits (0, 1) at the kinks, into atoms and rising stretches. */
  private FromQuantile(Formula formula, double[] kinks) {
    this.formula = formula;
    for (int i = 1; i < kinks.length; i++) {
      double a = end(kinks[i - 1], true);
      double b = end(kinks[i], false);
      if (a < b) {
        from.add(a);
        to.add(b);
        levels.add(new Interval(kinks[i - 1], kinks[i]));
      } else {
        atoms.add(new Atom(a, kinks[i] - kinks[i - 1]));
      }
    }
    starts = from.toArray();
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
    double[] kinks = formula.switches(probes, Formula.Value::branch, (a, b) -> true, 100);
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
                .toArray());
    Interval own = new Interval(q.end(0, true), Math.max(q.end(0, true), q.end(1, false)));
    double slack = 1e-9 * Math.abs(formula.at(0.75).value() - formula.at(0.25).value());
    if (own.lower() < range.lower() - slack || own.upper() > range.upper() + slack) {
      throw new IllegalArgumentException(
          "the quantile spans "
              + Text.interval(own.lower(), own.upper())
              + ", beyond lower and upper. Leave those out; to condition on an interval, use"
              + " within");
    }
    double[] ends =
        DoubleStream.concat(Arrays.stream(q.starts), Arrays.stream(q.to.toArray()))
            .filter(Double::isFinite)
            .toArray();
    double[] seeds =
        DoubleStream.concat(
                Arrays.stream(formula.seeds(probes)),
                IntStream.range(1, 32).mapToDouble(k -> k / 32.0))
            .map(u -> formula.at(u).value())
            .toArray();
    return Assembly.of(
        q.starts.length == 0 ? Optional.empty() : Tabulator.of(q, own, ends, seeds),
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
    double at = formula.at(level).value();
    double beside =
        (level == 1 && formula.at(1).branch() == formula.at(Math.nextDown(1.0)).branch()
                ? formula.at(1, LEAST_LEVEL)
                : formula.at(
                    level == 0
                        ? LEAST_LEVEL
                        : fromAbove ? Math.nextUp(level) : Math.nextDown(level)))
            .value();
    double inner = formula.at(level + (fromAbove ? 1e-9 : -1e-9)).value();
    if (level % 1 == 0 && Math.abs(at) > 1e3 * Math.abs(inner) && Math.abs(at) > 1e15) {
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

  @Override
  public double at(double x) {
    int i = Roots.countUpTo(starts, x) - 1;
    if (i < 0 || x > to.get(i)) {
      return 0;
    }
    Interval range = levels.get(i);
    boolean upper = range.lower() >= 0.5 || (range.upper() > 0.5 && x > formula.at(0.5).value());
    DoubleFunction<Formula.Value> q = tail -> upper ? formula.at(1 - tail, tail) : formula.at(tail);
    double outer = Math.max(LEAST_LEVEL, Math.nextUp(upper ? 1 - range.upper() : range.lower()));
    double inner = Math.min(0.5, Math.nextDown(upper ? 1 - range.lower() : range.upper()));
    double tail =
        Roots.least(
            t -> upper ? q.apply(t).value() <= x : q.apply(t).value() >= x,
            outer,
            Math.max(outer, inner));
    Formula.Value found = q.apply(tail);
    boolean unbounded = Double.isInfinite(upper ? to.get(i) : starts[i]);
    // Beyond the last level that the formula can tell from 0 or 1, there is nothing to read.
    if (Double.isNaN(found.slope())
        || (unbounded
            && (tail == outer
                || Math.abs(found.value() - x) > 0.01 * Math.abs(tail * found.slope())))) {
      return 0;
    }
    return 1 / Math.abs(found.slope());
  }
}
