package org.psep.internal.discretizers;

import java.util.List;
import java.util.OptionalDouble;
import org.psep.model.Distribution;
import org.psep.model.PiecewiseQuantile;
import org.psep.spi.Diagnostics;
import org.psep.spi.Discretizer;

/** Spreads each cell's continuous mass evenly. Cells are split at atoms and at the ends of gaps. */
final class Histogram implements Discretizer {
  @Override
  public PiecewiseQuantile discretize(Distribution mu, int n, Diagnostics diagnostics) {
    if (mu.isDiscrete()) {
      return Grid.ownAtoms(mu, n, diagnostics);
    }
    PiecewiseQuantile.Builder builder = PiecewiseQuantile.builder();
    new Grid(mu, n)
        .forEachCell(
            diagnostics,
            cell -> {
              List<Grid.Span> spans = cell.spans();
              int first = 0;
              double mass = 0;
              for (int i = 0; i < spans.size(); i++) {
                mass += spans.get(i).mass();
                if (i + 1 == spans.size()
                    || !isContinuous(spans.get(i))
                    || !isContinuous(spans.get(i + 1))) {
                  builder.piece(mass, spans.get(first).left(), spans.get(i).right());
                  first = i + 1;
                  mass = 0;
                }
              }
            });
    return builder.build();
  }

  private static boolean isContinuous(Grid.Span span) {
    return !span.isAtom() && span.mass() > 0;
  }

  @Override
  public OptionalDouble l1Bound(Distribution mu, int n) {
    return Grid.cellWidth(mu, n);
  }

  @Override
  public int order() {
    return 2;
  }
}
