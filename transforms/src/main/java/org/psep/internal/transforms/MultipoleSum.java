package org.psep.internal.transforms;

import java.util.ArrayList;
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
  private final Steps steps;
  private final Expansions expansions;
  private final LogSums sums;
  private final int mostNear;
  private final Leaf[] leaves;
  private final double[] starts;

  /** The near steps of a box next to ±π include some {@code across} the cut. */
  private record Leaf(
      double from, Box.Frame frame, double[] field, Box.Span near, Box.@Nullable Span across) {}

  MultipoleSum(Steps steps, Expansions expansions, LogSums sums) {
    this.steps = steps;
    this.expansions = expansions;
    this.sums = sums;
    // A box costs about as much as this many near terms for each of its steps.
    mostNear = steps.hasArcs ? 24 : sums.equals(LogSums.SCALAR) ? 42 : 84;
    List<Box> top = Box.halves(new Box.Tree(steps, expansions, mostNear / 3));
    while (top.size() < Expansions.TOP_BOXES) {
      top = top.stream().flatMap(box -> Stream.of(box.child(0), box.child(1))).toList();
    }
    List<Box> boxes = top;
    // An even function's transform is odd, so it is needed on [0, π] alone.
    IntStream needed = IntStream.range(steps.even ? boxes.size() / 2 : 0, boxes.size());
    leaves =
        (steps.size > 4096 ? needed.parallel() : needed)
            .mapToObj(i -> leavesOf(boxes, i)).toList().stream()
                .flatMap(List::stream)
                .toArray(Leaf[]::new);
    starts = Stream.of(leaves).mapToDouble(Leaf::from).toArray();
  }

  private List<Leaf> leavesOf(List<Box> top, int index) {
    double[] field = new double[expansions.order];
    for (int other = 0; other < top.size(); other++) {
      expansions.addTop(field, top.get(other).moments, index - other);
    }
    List<Leaf> found = new ArrayList<>();
    descend(
        top.get(Math.floorMod(index - 1, top.size())),
        top.get(index),
        top.get((index + 1) % top.size()),
        field,
        found);
    return found;
  }

  /** Adds the leaves of a box, given the field of all but itself and its neighbours. */
  private void descend(Box left, Box box, Box right, double[] field, List<Leaf> found) {
    if (left.span.size() + box.span.size() + right.span.size() <= mostNear || !box.canSplit()) {
      Box.Span first = (box.span.from() == -Math.PI ? box : left).span;
      Box.Span last = (box.span.to() == Math.PI ? box : right).span;
      found.add(
          new Leaf(
              box.span.from(),
              box.frame,
              field,
              new Box.Span(first.first(), last.last(), first.from(), last.to()),
              box.span.from() == -Math.PI
                  ? left.span
                  : box.span.to() == Math.PI ? right.span : null));
      return;
    }
    Box[] row = {
      left.child(0), left.child(1), box.child(0), box.child(1), right.child(0), right.child(1)
    };
    double logHalfWidth = -Math.log(row[2].frame.perAngle());
    double[][] fields = {expansions.childField(field, 0), expansions.childField(field, 1)};
    for (int own = 2; own < 4; own++) {
      for (int other = 0; other < row.length; other++) {
        if (Math.abs(own - other) > 1 && row[other].span.size() > 0) {
          expansions.addLog(fields[own - 2], row[other].moments, own - other, logHalfWidth);
        }
      }
    }
    if (box.isWorthTwoThreads()) {
      List<Leaf> later = new ArrayList<>();
      Parallel.blocks(
          2,
          1,
          (side, end) ->
              descend(
                  row[side + 1],
                  row[side + 2],
                  row[side + 3],
                  fields[side],
                  side == 0 ? found : later));
      found.addAll(later);
    } else {
      descend(row[1], row[2], row[3], fields[0], found);
      descend(row[2], row[3], row[4], fields[1], found);
    }
  }

  double[] at(double[] angles) {
    double[] values = new double[angles.length];
    Parallel.blocks(
        angles.length,
        1 << 12,
        (from, to) -> {
          Cursor cursor = new Cursor();
          for (int i = from; i < to; i++) {
            values[i] = steps.transform(angles[i], cursor);
          }
        });
    return values;
  }

  /** Angles mostly come in order, so the last one's leaf is tried before a search. */
  private final class Cursor implements DoubleUnaryOperator {
    private int index;

    @Override
    public double applyAsDouble(double theta) {
      if (theta < starts[index] || (index + 1 < starts.length && theta >= starts[index + 1])) {
        index = Roots.countUpTo(starts, theta) - 1;
      }
      Leaf leaf = leaves[index];
      double sum = Chebyshev.sum(leaf.field, leaf.frame.of(theta)) + near(theta, leaf.near);
      return leaf.across == null
          ? sum
          : sum + near(theta - Math.copySign(2 * Math.PI, theta), leaf.across);
    }
  }

  private double near(double theta, Box.Span span) {
    if (!steps.hasArcs) {
      return sums.ofDistances(theta, steps.from, steps.rise, span.first(), span.last());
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
