package org.psep.internal.transforms;

import org.psep.internal.numerics.Lazy;
import org.psep.internal.numerics.Roots;

/**
 * A cell that is divided when an angle first falls into it, so the parts of the circle that nobody
 * asks about cost nothing. A large one is halved, and a small one gives all its leaves at once.
 */
final class Branch {
  /** The leaves of a small cell, in order. */
  record Patch(Cell.Leaf[] leaves) {
    boolean holds(double theta) {
      return leaves[0].from() <= theta && theta < leaves[leaves.length - 1].to();
    }

    Cell.Leaf leafAt(double theta) {
      return leaves[Roots.first(i -> theta < leaves[i].to(), 0, leaves.length - 1)];
    }
  }

  private record Halves(Branch left, Branch right) {}

  private final Cell cell;
  private final Lazy<Halves> halves;
  private final Lazy<Patch> patch;

  Branch(Cell cell) {
    this.cell = cell;
    halves =
        new Lazy<>(
            () -> {
              Cell[] parts = cell.divide();
              return new Halves(new Branch(parts[0]), new Branch(parts[1]));
            });
    patch = new Lazy<>(() -> new Patch(cell.leaves()));
  }

  /** The patch of an angle in this cell. */
  Patch patchAt(double theta) {
    Branch branch = this;
    while (branch.cell.isLarge()) {
      Halves parts = branch.halves.get();
      branch = theta < parts.right.cell.from() ? parts.left : parts.right;
    }
    return branch.patch.get();
  }
}
