package org.psep.internal.transforms;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A box with its two neighbours, and the field of all other steps: the downward pass of the
 * multipole method.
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

  private final Box left;
  private final Box box;
  private final Box right;
  private final double[] field;

  Cell(Box left, Box box, Box right, double[] field) {
    this.left = left;
    this.box = box;
    this.right = right;
    this.field = field;
  }

  /** Whether its box keeps its children. */
  boolean isLarge() {
    return box.keepsChildren();
  }

  /** The angle at which it begins. */
  double from() {
    return box.span.from();
  }

  /** Its leaves, in order. */
  Leaf[] leaves() {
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

  /** Its two halves. */
  Cell[] divide() {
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
