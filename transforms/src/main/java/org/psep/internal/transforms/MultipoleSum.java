package org.psep.internal.transforms;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psep.internal.numerics.Chebyshev;
import org.psep.internal.numerics.Parallel;
import org.psep.internal.numerics.Roots;

/**
 * The closed form by an adaptive fast multipole method: O(steps) to build, and a search and O(1) an
 * angle. The circle is halved until a box and its two neighbours hold few steps. Those are summed
 * directly, and all others arrive through the box's field. Between neighbouring top boxes the
 * kernel is split into ln|θ − α| and a smooth rest, so no sine is needed below the top.
 */
final class MultipoleSum {
  private static final int BLOCK = 1 << 12;

  private final Steps steps;

  private final List<Branch> branches;
  private final double[] starts;

  MultipoleSum(Steps steps, Expansions expansions) {
    this.steps = steps;

    // A box costs about as much as this many near terms for each of its steps.
    int mostNear = steps.hasArcs ? 24 : 64;
    List<Box> boxes = Box.halves(new Box.Tree(steps, expansions, mostNear));
    while (boxes.size() < Expansions.TOP_BOXES) {
      boxes = boxes.stream().flatMap(box -> Stream.of(box.child(0), box.child(1))).toList();
    }
    List<Box> top = boxes;
    // An even function's transform is odd, so it is needed on [0, π] alone.
    int first = steps.even ? top.size() / 2 : 0;
    branches =
        IntStream.range(first, top.size())
            .mapToObj(i -> new Branch(cell(top, i, expansions)))
            .toList();
    starts = top.stream().skip(first).mapToDouble(box -> box.span.from()).toArray();
  }

  private static Cell cell(List<Box> top, int index, Expansions expansions) {
    double[] field = new double[expansions.order];
    for (int other = 0; other < top.size(); other++) {
      expansions.addTop(field, top.get(other).moments, index - other);
    }
    return new Cell(
        top.get(Math.floorMod(index - 1, top.size())),
        top.get(index),
        top.get((index + 1) % top.size()),
        field);
  }

  /** Goes inwards from both ends, since a boundary's angles mirror each other in that order. */
  double[] at(double[] angles) {
    double[] values = new double[angles.length];
    Parallel.blocks(
        (angles.length + 1) / 2,
        BLOCK,
        (from, to) -> {
          Cursor front = new Cursor();
          Cursor back = new Cursor();
          for (int i = from; i < to; i++) {
            int j = angles.length - 1 - i;
            values[i] = steps.transform(angles[i], front);
            if (j > i) {
              boolean mirrored = steps.even && angles[j] == -angles[i];
              values[j] = mirrored ? 0 - values[i] : steps.transform(angles[j], back);
            }
          }
        });
    return values;
  }

  /** Angles mostly come in order, so the last one's leaf and patch are tried before a search. */
  private final class Cursor implements DoubleUnaryOperator {
    private Branch.@Nullable Patch patch;
    private Cell.@Nullable Leaf leaf;

    @Override
    public double applyAsDouble(double theta) {
      if (leaf == null || theta < leaf.from() || theta >= leaf.to()) {
        if (patch == null || !patch.holds(theta)) {
          patch = branches.get(Roots.countUpTo(starts, theta) - 1).patchAt(theta);
        }
        leaf = patch.leafAt(theta);
      }
      return sum(theta, leaf);
    }
  }

  private double sum(double theta, Cell.Leaf leaf) {
    double sum = Chebyshev.sum(leaf.field(), leaf.frame().of(theta)) + near(theta, leaf.near());
    Box.Span across = leaf.across();
    if (across == null) {
      return sum;
    }
    if (!steps.even) {
      return sum + near(theta - Math.copySign(2 * Math.PI, theta), across);
    }
    // Beyond 0 and π lie the mirror images of the steps, which fall where those rise.
    return sum - near(leaf.from() == 0 ? -theta : 2 * Math.PI - theta, across);
  }

  private double near(double theta, Box.Span span) {
    if (!steps.hasArcs) {
      return TabledLog.ofDistances(theta, steps.from, steps.rise, span.first(), span.last());
    }
    double sum = 0;
    for (int i = span.first(); i < span.last(); i++) {
      double a = steps.from[i] < span.from() ? span.from() : steps.from[i];
      double b = steps.to[i] > span.to() ? span.to() : steps.to[i];
      sum += steps.riseOver(i, a, b) * Kernel.meanLog(theta, a, b);
    }
    return sum;
  }
}
