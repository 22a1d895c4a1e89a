package org.psep.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.psep.internal.messages.Text;
import org.psep.internal.numerics.Roots;
import org.psep.internal.tabulated.Tabulated;
import org.psep.internal.tabulated.Tabulator;
import org.psep.model.Atom;
import org.psep.model.Distribution;
import org.psep.model.Interval;
import org.psep.spi.Diagnostics;

/**
 * The distribution of a formula for the c.d.f. Its derivative is tabulated, which keeps the upper
 * tail accurate where 1 − F would be rounding; its jumps are atoms.
 */
final class FromCdf {
  private static final double SLACK = 1e-9;
  private static final double LEAST_ATOM = 1e-14;

  /** Mass that a table lacks is looked for if it is more than this, which is above its error. */
  private static final double LEAST_MISSED = 1e-12;

  /** Each round finds one more peak between any two points. */
  private static final int MAX_ROUNDS = 8;

  private FromCdf() {}

  static Distribution of(Formula formula, Interval range, Diagnostics diagnostics) {
    double[] probes = Tabulator.probes(range);
    FormulaDensity density = new FormulaDensity(formula, range, true);
    double[] seeds = density.landmarks().toArray();
    double[] kinks =
        formula.kinks(
            Landmarks.between(probes, seeds),
            (a, b) -> Math.abs(a.value() - b.value()) > LEAST_ATOM,
            10_000);
    Optional<Tabulated> table = tabulate(formula, density, range, kinks, seeds);
    double[] values =
        Arrays.stream(probes)
            .map(x -> formula.at(x).value())
            .filter(v -> !Double.isNaN(v))
            .toArray();
    double first = values.length == 0 ? Double.NaN : values[0];
    double last = values.length == 0 ? Double.NaN : values[values.length - 1];
    DoubleStream.Builder jumps = DoubleStream.builder().add(probes[0]);
    Arrays.stream(kinks).forEach(jumps);
    // A jump that the upper end misses by its own rounding is at that end.
    if (Double.isFinite(range.upper()) && formula.roundedAt(range.upper()) > last + LEAST_ATOM) {
      last = formula.roundedAt(range.upper());
      jumps.add(range.upper());
    }
    List<Atom> atoms = new ArrayList<>();
    for (double x : jumps.build().distinct().toArray()) {
      double after = x == range.upper() ? last : formula.at(Math.nextUp(x)).value();
      Formula.Value before = formula.at(Math.nextDown(x));
      double jump =
          x == range.lower()
              ? (Arrays.binarySearch(kinks, x) >= 0 ? after : first)
              : after - before.value();
      // A steep slope is no jump.
      double least =
          x == range.lower()
              ? SLACK
              : LEAST_ATOM
                  + 64
                      * Math.ulp(x)
                      * (Math.abs(before.slope()) + Math.abs(formula.at(Math.nextUp(x)).slope()));
      if (jump < -least && x > range.lower()) {
        throw new IllegalArgumentException(
            "the c.d.f. decreases at x = "
                + Text.brief(x)
                + ", by a jump of "
                + Text.rounded(-jump, 3));
      }
      if (jump > least) {
        atoms.add(new Atom(x, jump));
      }
    }
    if (!(first >= -SLACK
        && (first <= SLACK || Double.isFinite(range.lower()))
        && Math.abs(last - 1) <= SLACK)) {
      throw new IllegalArgumentException(
          "a c.d.f. goes from 0 to 1, and this one goes from "
              + Text.brief(first)
              + " at x = "
              + Text.brief(range.lower())
              + " to "
              + Text.brief(last)
              + " at x = "
              + Text.brief(range.upper())
              + ". Correct it or its range; to condition on an interval, use within");
    }
    if (first > SLACK) {
      diagnostics.warn(
          "the c.d.f. is " + Text.brief(first) + " at lower, which makes an atom there");
    }
    return Assembly.of(table, atoms, diagnostics);
  }

  /** A peak of the slope need not be a landmark, but F shows the mass that a table has missed. */
  private static Optional<Tabulated> tabulate(
      Formula formula, FormulaDensity density, Interval range, double[] kinks, double[] landmarks) {
    double[] seeds = landmarks;
    for (int round = 1; ; round++) {
      Optional<Tabulated> table = Tabulator.of(density, range, kinks, seeds);
      double[] ends = union(Tabulator.probes(range), union(kinks, seeds));
      double[] missed =
          IntStream.range(1, ends.length)
              .mapToDouble(i -> missed(formula, table, ends[i - 1], ends[i]))
              .filter(Double::isFinite)
              .toArray();
      if (missed.length == 0 || round == MAX_ROUNDS) {
        return table;
      }
      seeds = union(seeds, missed);
    }
  }

  /** The median of the mass that a table lacks between two points, or NaN. */
  private static double missed(Formula formula, Optional<Tabulated> table, double from, double to) {
    // Nearer than this to a pole, the rounding of its place moves mass.
    double a = from + 64 * Landmarks.margin(from);
    double b = to - 64 * Landmarks.margin(to);
    if (!(a < b) || formula.branch(a) != formula.branch(b)) {
      return Double.NaN;
    }
    Wide start = formula.value(Wide.of(a));
    DoubleUnaryOperator lack =
        x ->
            formula.value(Wide.of(x)).minus(start).value()
                - table.map(t -> t.total() * t.mass(a, x)).orElse(0.0);
    double all = lack.applyAsDouble(b);
    if (!(all > LEAST_MISSED + table.map(Tabulated::cdfError).orElse(0.0))) {
      return Double.NaN;
    }
    double median = Roots.least(x -> lack.applyAsDouble(x) >= all / 2, a, b);
    return Math.min(median - a, b - median) > 1024 * Landmarks.margin(median) ? median : Double.NaN;
  }

  private static double[] union(double[] a, double[] b) {
    return DoubleStream.concat(Arrays.stream(a), Arrays.stream(b)).sorted().distinct().toArray();
  }
}
