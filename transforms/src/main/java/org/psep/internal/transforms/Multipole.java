package org.psep.internal.transforms;

import org.psep.internal.messages.Text;
import org.psep.internal.numerics.Lazy;
import org.psep.model.CircleFunction;
import org.psep.spi.Diagnostics;
import org.psep.spi.Option;
import org.psep.spi.Transform;

/** The closed form in linear time, or term by term where that is quicker. */
final class Multipole implements Transform {
  /** Up to this many steps a leaf would cost as much as the whole sum. */
  private static final int FEW_STEPS = 128;

  /** Up to this many terms a batch is done before a tree would be. */
  private static final int FEW_TERMS = 50_000;

  /** Below this share of the width, the rounding of the sum exceeds the expansions' error. */
  private static final double ROUNDING = 1e-13;

  record Options(
      @Option(
              help = "the greatest error, as a share of the support's width",
              defaultValue = "1e-12",
              min = 1e-16,
              max = 0.1)
          double tolerance) {}

  private final double tolerance;
  private final Lazy<Expansions> expansions;

  Multipole(Options options) {
    tolerance = options.tolerance;
    expansions = new Lazy<>(() -> new Expansions(options.tolerance));
  }

  @Override
  public Prepared prepare(CircleFunction phi, Diagnostics diagnostics) {
    if (tolerance < ROUNDING) {
      diagnostics.warn(
          "multipole may miss a tolerance of "
              + Text.brief(tolerance)
              + ": rounding alone can reach 1e-13 of the support's width");
    }
    Steps steps = new Steps(phi);
    long size = steps.sizeWithMirrored();
    LogSums.SCALAR.report(diagnostics);
    Lazy<DirectSum> direct = new Lazy<>(() -> new DirectSum(steps));
    Lazy<MultipoleSum> tree = new Lazy<>(() -> new MultipoleSum(steps, expansions.get()));
    return angles ->
        size <= FEW_STEPS || size * angles.length <= FEW_TERMS
            ? direct.get().at(angles, diagnostics)
            : tree.get().at(angles);
  }
}
