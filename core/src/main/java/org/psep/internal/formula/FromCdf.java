package org.psep.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.psep.internal.messages.Text;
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
    Optional<Tabulated> table = Tabulator.of(density, range, kinks, seeds);
    double[] values =
        Arrays.stream(probes)
            .map(x -> formula.at(x).value())
            .filter(v -> !Double.isNaN(v))
            .toArray();
    double first = values.length == 0 ? Double.NaN : values[0];
    double last = values.length == 0 ? Double.NaN : values[values.length - 1];
    List<Atom> atoms = new ArrayList<>();
    for (double x :
        DoubleStream.concat(DoubleStream.of(probes[0]), Arrays.stream(kinks))
            .distinct()
            .toArray()) {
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
}
