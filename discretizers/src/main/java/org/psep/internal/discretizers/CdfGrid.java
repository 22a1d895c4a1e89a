package org.psep.internal.discretizers;

import java.util.OptionalDouble;
import org.psep.model.Distribution;
import org.psep.model.PiecewiseQuantile;
import org.psep.spi.Diagnostics;
import org.psep.spi.Discretizer;
import org.psep.spi.Option;

/**
 * Moves each cell's continuous mass to one point of the cell. Atoms stay where they are. With right
 * ends it is the scheme of Becher, Boudabra and Haggui, arXiv:2504.21531 (2025).
 */
final class CdfGrid implements Discretizer {
  enum Placement {
    RIGHT,
    MIDPOINT,
    MEAN
  }

  record Options(
      @Option(help = "where a cell's mass goes", defaultValue = "right") Placement placement) {}

  private final Placement placement;

  CdfGrid(Options options) {
    placement = options.placement;
  }

  @Override
  public PiecewiseQuantile discretize(Distribution mu, int n, Diagnostics diagnostics) {
    if (mu.isDiscrete()) {
      return Grid.ownAtoms(mu, n, diagnostics);
    }
    PiecewiseQuantile.Builder builder = PiecewiseQuantile.builder();
    new Grid(mu, n)
        .forEachCell(
            diagnostics,
            cell -> cell.addAtomsAnd(cell.continuousMass(), position(mu, cell), builder));
    return builder.build();
  }

  private double position(Distribution mu, Grid.Cell cell) {
    return switch (placement) {
      case RIGHT -> cell.right();
      case MIDPOINT -> cell.left() + (cell.right() - cell.left()) / 2;
      case MEAN -> conditionalMean(mu, cell);
    };
  }

  private static double conditionalMean(Distribution mu, Grid.Cell cell) {
    double moment = 0;
    for (Grid.Span span : cell.spans()) {
      if (!span.isAtom() && span.mass() > 0) {
        // Counted from the left, so that an atom at the span's right end stays out.
        double below =
            mu.integral(
                    x -> mu.mass(span.left(), Math.min(x, Math.nextDown(span.right()))),
                    span.left(),
                    span.right())
                .value();
        moment += span.mass() * (cell.right() - span.right()) + below;
      }
    }
    return moment > 0
        ? Math.max(cell.left(), cell.right() - moment / cell.continuousMass())
        : cell.right();
  }

  @Override
  public OptionalDouble l1Bound(Distribution mu, int n) {
    return Grid.cellWidth(mu, n);
  }
}
