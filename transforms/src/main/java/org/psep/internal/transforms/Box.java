package org.psep.internal.transforms;

import java.lang.ref.WeakReference;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.psep.internal.numerics.Parallel;
import org.psep.internal.numerics.Roots;

/**
 * A dyadic part of the circle, the steps that overlap it, and their moments. It is halved while it
 * holds many steps, so the tree follows a tail's angles through any number of magnitudes. Only the
 * large boxes are kept. The many small ones are made when the downward pass asks for them.
 */
final class Box {
  private static final double TURN = 2 * Math.PI;
  private static final Box[] NONE = {};

  /** With this many steps in each half, the halves are worth a thread each. */
  private static final int PARALLEL = 1 << 13;

  /** A box with more steps keeps its children. The boxes then take a few bytes for each step. */
  private static final int KEPT = 512;

  /**
   * What all boxes of a tree share. Three neighbouring leaves hold up to {@code mostNear} steps.
   */
  record Tree(Steps steps, Expansions expansions, int mostNear) {}

  /** The steps from {@code first} up to {@code last}, with arcs clipped to the angles given. */
  record Span(int first, int last, double from, double to) {
    int size() {
      return last - first;
    }
  }

  /** A box's coordinate. Its centre has two parts, so that narrow boxes lie exactly evenly. */
  record Frame(double centre, double rest, double perAngle) {
    double of(double theta) {
      return ((theta - centre) - rest) * perAngle;
    }
  }

  /** A mirror image has that of its original. */
  final Span span;

  final Frame frame;
  final double[] moments;
  final Tree tree;

  // In turns, in which both are exact.
  private final double middle;
  private final double half;
  private final Box[] children;

  /** A box with more steps than this has children. */
  private final int capacity;

  /** This box with its small descendants. Its neighbours need them too, but only for a moment. */
  private volatile @Nullable WeakReference<Box> detailed;

  /** The box that this one is the mirror image of, in the lower half of an even function. */
  private final @Nullable Box original;

  private Box(Box original) {
    this.original = original;
    tree = original.tree;
    span = original.span;
    capacity = original.capacity;
    middle = -original.middle;
    half = original.half;
    frame = new Frame(-original.frame.centre, -original.frame.rest, original.frame.perAngle);
    children = NONE;
    moments = original.moments.clone();
    for (int k = 0; k < moments.length; k += 2) {
      moments[k] = -moments[k];
    }
  }

  private Box(Tree tree, Span span, double middle, double half, int capacity) {
    this.capacity = capacity;
    original = null;
    this.tree = tree;
    this.span = span;
    this.middle = middle;
    this.half = half;
    DD centre = DD.ofProduct(TURN, middle);
    frame = new Frame(centre.hi(), centre.lo(), 1 / (TURN * half));
    children = span.size() > capacity && canSplit() ? new Box[2] : NONE;
    if (children.length == 0) {
      moments = ownMoments();
    } else {
      if (isWorthTwoThreads()) {
        Parallel.blocks(2, 1, (side, end) -> children[side] = newChild(side));
      } else {
        for (int side = 0; side < 2; side++) {
          children[side] = newChild(side);
        }
      }
      moments = tree.expansions.parentMoments(children[0].moments, children[1].moments);
    }
  }

  /** The two halves of the circle. */
  static List<Box> halves(Tree tree) {
    int size = tree.steps.size;
    if (tree.steps.even) {
      Box upper = new Box(tree, new Span(0, size, 0, Math.PI), 0.25, 0.25, KEPT);
      return List.of(new Box(upper), upper);
    }
    Box whole = new Box(tree, new Span(0, size, -Math.PI, Math.PI), 0, 0.5, KEPT);
    return List.of(whole.child(0), whole.child(1));
  }

  /** A box that is only a few doubles wide is left whole; it cannot hold many distinct angles. */
  boolean canSplit() {
    return span.to - span.from > Math.max(1e-304, 512 * Math.ulp(frame.centre));
  }

  boolean keepsChildren() {
    return children.length > 0;
  }

  /** The left (0) or right (1) half. */
  Box child(int side) {
    Box child = (original == null ? this : original).ownChild(original == null ? side : 1 - side);
    return original == null ? child : new Box(child);
  }

  private Box ownChild(int side) {
    Box parent = capacity == KEPT && !keepsChildren() ? detailed() : this;
    return parent.keepsChildren() ? parent.children[side] : parent.newChild(side);
  }

  private Box detailed() {
    WeakReference<Box> reference = detailed;
    Box box = reference == null ? null : reference.get();
    if (box == null) {
      box = new Box(tree, span, middle, half, tree.mostNear / 3);
      detailed = new WeakReference<>(box);
    }
    return box;
  }

  private boolean isWorthTwoThreads() {
    return span.size() > 2 * PARALLEL
        && tree.steps.from[span.first + PARALLEL] < frame.centre
        && tree.steps.from[span.last - PARALLEL] > frame.centre;
  }

  private Box newChild(int side) {
    double cut = frame.centre;
    int before = Roots.countBelow(tree.steps.from, span.first, span.last, cut);
    boolean straddles = before > span.first && tree.steps.to[before - 1] > cut;
    return new Box(
        tree,
        side == 0
            ? new Span(span.first, before, span.from, cut)
            : new Span(straddles ? before - 1 : before, span.last, cut, span.to),
        middle + (side - 0.5) * half,
        half / 2,
        capacity);
  }

  private double[] ownMoments() {
    Steps steps = tree.steps;
    double[] sums = new double[tree.expansions.order];
    int i = span.first;
    for (; !steps.hasArcs && i + 4 <= span.last; i += 4) {
      tree.expansions.addFourJumps(sums, steps, i, frame);
    }
    for (; i < span.last; i++) {
      if (steps.from[i] == steps.to[i]) {
        tree.expansions.addJump(sums, steps.rise[i], frame.of(steps.from[i]));
      } else {
        double a = Math.max(steps.from[i], span.from);
        double b = Math.min(steps.to[i], span.to);
        tree.expansions.addArc(sums, steps.riseOver(i, a, b), frame.of(a), frame.of(b));
      }
    }
    return sums;
  }
}
