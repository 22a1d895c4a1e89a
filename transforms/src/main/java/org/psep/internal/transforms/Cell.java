package org.psep.internal.transforms;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psep.internal.numerics.Roots;

/**
 * A box with its two neighbours, and the field of all other steps: the downward pass of the
 * multipole method. A cell is divided when an angle first falls into it, so the parts of the circle
 * that nobody asks about cost nothing. Threads that divide one at the same time get equal parts.
 */
final class Cell {
  /**
   * A box whose neighbours hold few steps, which are summed directly.
   *
   * @param across at either end of the tree, the near steps that lie beyond that end
   */
  record Leaf(
      double from,
      double to,
      Box.Frame frame,
      double[] field,
      Box.Span near,
      Box.@Nullable Span across) {}

  /** The leaves of a small cell, in order. */
  record Patch(Leaf[] leaves) {
    boolean holds(double theta) {
      return leaves[0].from <= theta && theta < leaves[leaves.length - 1].to;
    }

    Leaf leafAt(double theta) {
      return leaves[Roots.first(i -> theta < leaves[i].to, 0, leaves.length - 1)];
    }
  }

  private final Box left;
  private final Box box;
  private final Box right;
  private final double[] field;
  private volatile Cell @Nullable [] halves;
  private volatile @Nullable Patch patch;

  Cell(Box left, Box box, Box right, double[] field) {
    this.left = left;
    this.box = box;
    this.right = right;
    this.field = field;
  }

  /** The patch of an angle in this cell. */
  Patch patchAt(double theta) {
    Cell cell = this;
    while (cell.box.keepsChildren()) {
      Cell[] known = cell.halves;
      if (known == null) {
        known = cell.divide();
        cell.halves = known;
      }
      cell = known[theta < known[1].box.span.from() ? 0 : 1];
    }
    return cell.patch();
  }

  private Patch patch() {
    Patch known = patch;
    if (known == null) {
      known = new Patch(leaves());
      patch = known;
    }
    return known;
  }

  private Leaf[] leaves() {
    List<Leaf> leaves = new ArrayList<>();
    Deque<Cell> open = new ArrayDeque<>();
    open.push(this);
    while (!open.isEmpty()) {
      Cell cell = open.pop();
      if (cell.isLeaf()) {
        leaves.add(cell.leaf());
      } else {
        Cell[] parts = cell.divide();
        open.push(parts[1]);
        open.push(parts[0]);
      }
    }
    return leaves.toArray(new Leaf[0]);
  }

  private boolean isLeaf() {
    return left.span.size() + box.span.size() + right.span.size() <= box.tree.mostNear()
        || !box.canSplit();
  }

  private Leaf leaf() {
    boolean isFirst = box.span.from() == (box.tree.steps().even ? 0 : -Math.PI);
    boolean isLast = box.span.to() == Math.PI;
    Box.Span first = (isFirst ? box : left).span;
    Box.Span last = (isLast ? box : right).span;
    return new Leaf(
        box.span.from(),
        box.span.to(),
        box.frame,
        field,
        new Box.Span(first.first(), last.last(), first.from(), last.to()),
        isFirst ? left.span : isLast ? right.span : null);
  }

  private Cell[] divide() {
    Box[] row = new Box[6];
    for (int i = 0; i < row.length; i++) {
      row[i] = (i < 2 ? left : i < 4 ? box : right).child(i % 2);
    }
    Cell[] parts = new Cell[2];
    for (int side = 0; side < 2; side++) {
      parts[side] = half(row, side);
    }
    return parts;
  }

  /** A half gains the three boxes of the row that are not next to it. */
  private Cell half(Box[] row, int side) {
    double[] own =
        box.tree
            .expansions()
            .childField(
                field,
                side,
                row[side].moments,
                row[side + 4].moments,
                row[side == 0 ? 5 : 0].moments,
                -Math.log(row[2].frame.perAngle()));
    return new Cell(row[side + 1], row[side + 2], row[side + 3], own);
  }
}
