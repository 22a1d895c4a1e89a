package org.psep.internal.formula;

import java.util.List;
import java.util.Optional;
import org.psep.internal.distributions.Discrete;
import org.psep.internal.distributions.Mixture;
import org.psep.internal.messages.Text;
import org.psep.internal.tabulated.Tabulated;
import org.psep.model.Atom;
import org.psep.model.Distribution;
import org.psep.model.Interval;
import org.psep.spi.Diagnostics;

/** Joins a formula's continuous part and its atoms, and says how accurate the result is. */
final class Assembly {
  private static final double AIM = 1e-11;

  private Assembly() {}

  /** The distribution of a table and atoms, whose masses should sum to 1 as they are. */
  static Distribution of(Optional<Tabulated> table, List<Atom> atoms, Diagnostics diagnostics) {
    double discrete = atoms.stream().mapToDouble(Atom::mass).sum();
    double continuous = table.map(Tabulated::total).orElse(0.0);
    double defect = Math.abs(discrete + continuous - 1);
    if (defect > 1e-4) {
      throw new IllegalArgumentException(
          "the formula's slope and jumps account for a mass of "
              + Text.brief(discrete + continuous)
              + " instead of 1: it has features too narrow or too many to find");
    }
    List<Atom> scaled =
        atoms.stream().map(atom -> new Atom(atom.x(), atom.mass() / discrete)).toList();
    if (table.isEmpty()) {
      return Discrete.of(scaled);
    }
    Distribution smooth =
        checked(table.get(), Math.max(defect, table.get().cdfError()), diagnostics);
    return atoms.isEmpty()
        ? smooth
        : Mixture.of(List.of(smooth, Discrete.of(scaled)), new double[] {1 - discrete, discrete});
  }

  /** Warns of mass where a narrow feature may have been missed. */
  static void checkSearched(Tabulated table, Landmarks landmarks, Diagnostics diagnostics) {
    List<Interval> left = landmarks.unsearched();
    if (left.stream().mapToDouble(s -> table.mass(s.lower(), s.upper())).sum() > AIM
        || (!left.isEmpty() && landmarks.bounded())) {
      diagnostics.warn(
          "the formula turns too often to follow, as near x = "
              + Text.rounded(left.get(0).lower(), 3)
              + ", so a narrow feature may be missed");
    }
  }

  static Distribution checked(Tabulated table, double error, Diagnostics diagnostics) {
    if (error > AIM) {
      diagnostics.warn(
          "the formula's c.d.f. is accurate to about " + Text.rounded(error, 1) + " only");
    }
    table
        .underflow()
        .ifPresent(
            gap ->
                diagnostics.warn(
                    "the formula's density underflows from about x = "
                        + Text.rounded(gap.lower(), 3)
                        + " to "
                        + Text.rounded(gap.upper(), 3)
                        + ", so that stretch is treated as a gap"));
    return table;
  }
}
