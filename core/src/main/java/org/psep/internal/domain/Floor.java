package org.psep.internal.domain;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.psep.internal.numerics.Lazy;
import org.psep.internal.numerics.Parallel;
import org.psep.internal.numerics.Roots;
import org.psep.model.Curve;
import org.psep.model.Estimate;
import org.psep.model.Interval;
import org.psep.model.PiecewiseQuantile;

/**
 * The lower boundary of a piecewise quantile's domain: a slit at each atom, a curve over each
 * linear piece, and nothing over a gap. Where it is infinite is read from the pieces, never from
 * Hφ.
 */
final class Floor {
  /** A guess beyond this s would be wrong as often as right. */
  private static final double BOLDEST_GUESS = 8;

  private static final int BLOCK = 1 << 16;

  /**
   * So many tips are searched for together: a fair batch for a back-end, that still fits a cache.
   */
  private static final int TIPS_AT_ONCE = 1 << 12;

  final Heights heights;
  final PiecewiseQuantile q;
  private final Circuit circuit;
  private final Interval range;
  private final Lazy<double[]> tips = new Lazy<>(this::allTips);

  Floor(Circuit circuit, BackEnd backEnd, Consumer<String> warnings) {
    this.circuit = circuit;
    q = circuit.rising();
    range = circuit.range();
    heights = new Heights(circuit, backEnd, warnings);
  }

  /**
   * The height at the left end of the range (0) or at the right one (1), where the ceiling begins.
   */
  double end(int which) {
    double jump = jump(which * q.size());
    if (jump != 0) {
      return jump > 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return circuit.isSymmetric()
        ? 0
        : heights.at(Places.of(which * (q.size() - 1), which, 1 - which))[0];
  }

  private boolean isWall(int i) {
    return q.isAtom(i) && (q.left(i) == range.lower() || q.left(i) == range.upper());
  }

  private double jump(int i) {
    return circuit.jump(i);
  }

  /** The tip at each atom of a law that holds this side's, or NaN. The array may be shared. */
  double[] tipsOn(PiecewiseQuantile law) {
    double[] own = tips.get();
    return law.equals(q)
        ? own
        : Parallel.tabulate(
            law.size(),
            BLOCK,
            i -> {
              int k = pieceOver(law.left(i));
              return law.isAtom(i) && q.isAtom(k) && q.left(k) == law.left(i) ? own[k] : Double.NaN;
            });
  }

  private double tip(int i) {
    if (isWall(i)) {
      return end(q.left(i) == range.lower() ? 0 : 1);
    }
    return tips.isComputed() ? tips.get()[i] : tipsOf(new int[] {i})[0];
  }

  private double[] allTips() {
    double[] all = new double[q.size()];
    IntStream.of(0, q.size() - 1).filter(this::isWall).forEach(i -> all[i] = tip(i));
    Parallel.blocks(
        q.size(),
        TIPS_AT_ONCE,
        (from, to) -> {
          int[] atoms = IntStream.range(from, to).filter(i -> q.isAtom(i) && !isWall(i)).toArray();
          double[] found = tipsOf(atoms);
          for (int k = 0; k < atoms.length; k++) {
            all[atoms[k]] = found[k];
          }
        });
    return all;
  }

  private double[] tipsOf(int[] atoms) {
    double[] found = modelled(atoms);
    int[] rest = IntStream.range(0, atoms.length).filter(k -> Double.isNaN(found[k])).toArray();
    if (rest.length > 0) {
      double[] searched = searched(Arrays.stream(rest).map(k -> atoms[k]).toArray());
      for (int k = 0; k < rest.length; k++) {
        found[rest[k]] = searched[k];
      }
    }
    return found;
  }

  /** The tips that a {@link TipModel} finds, and NaN for the others. Each round is one batch. */
  private double[] modelled(int[] atoms) {
    TipModel[] models = new TipModel[atoms.length];
    Arrays.setAll(models, k -> model(atoms[k]));
    for (int[] open = open(models); open.length > 0; open = open(models)) {
      double[] values = heights.at(nextPlaces(atoms, models, open));
      for (int k = 0; k < open.length; k++) {
        models[open[k]].accept(values[k]);
      }
    }
    return Parallel.tabulate(models.length, BLOCK, k -> models[k].tip());
  }

  private TipModel model(int i) {
    return new TipModel(
        jump(i) / Math.PI,
        jump(i + 1) / Math.PI,
        rest(i - 1) / q.mass(i),
        rest(i + 1) / q.mass(i),
        tipTolerance());
  }

  /** The mass over which φ is known to rest on a piece. */
  private double rest(int i) {
    return 0 <= i && i < q.size() && q.isAtom(i) ? q.mass(i) : 0;
  }

  private static int[] open(TipModel[] models) {
    int[] open = new int[models.length];
    int count = 0;
    for (int k = 0; k < models.length; k++) {
      if (models[k].isOpen()) {
        open[count++] = k;
      }
    }
    return Arrays.copyOf(open, count);
  }

  private static Places nextPlaces(int[] atoms, TipModel[] models, int[] open) {
    Places places =
        new Places(new int[open.length], new double[open.length], new double[open.length]);
    for (int k = 0; k < open.length; k++) {
      places.piece()[k] = atoms[open[k]];
      places.before()[k] = models[open[k]].next();
      places.after()[k] = 1 - places.before()[k];
    }
    return places;
  }

  private double tipTolerance() {
    return heights.rounding() / 10;
  }

  private double[] searched(int[] atoms) {
    // Were the two nearest jumps alone, the tip would split the arc in their ratio.
    double[] guess =
        Arrays.stream(atoms)
            .mapToDouble(i -> jump(i) > 0 && jump(i + 1) > 0 ? Math.log(jump(i) / jump(i + 1)) : 0)
            .map(s -> Math.max(-BOLDEST_GUESS, Math.min(s, BOLDEST_GUESS)))
            .toArray();
    Brent.Batch onArcs =
        (open, s) ->
            heights.at(
                new Places(
                    Arrays.stream(open).map(k -> atoms[k]).toArray(),
                    Parallel.tabulate(s.length, BLOCK, k -> TipSearch.share(s[k])),
                    Parallel.tabulate(s.length, BLOCK, k -> TipSearch.share(-s[k]))));
    return new TipSearch(
            onArcs,
            k -> -reach(atoms[k], q.massBefore(atoms[k])),
            k -> reach(atoms[k], q.massFrom(atoms[k] + 1)),
            tipTolerance())
        .tips(guess)
        .value();
  }

  private double reach(int atom, double beyond) {
    return TipSearch.reach(Math.log(q.mass(atom)), Math.log(Math.max(beyond, Double.MIN_NORMAL)));
  }

  /** The atom at x, or else the first piece that reaches x. */
  private int pieceOver(double x) {
    int i = Roots.first(k -> q.right(k) >= x, 0, q.size() - 1);
    return i + 1 < q.size() && q.right(i + 1) == x ? i + 1 : i;
  }

  /** The floor at an x in the range of the support, and its error with an exact back-end. */
  Estimate at(double x) {
    int i = pieceOver(x);
    if (x == range.lower() || x == range.upper()) {
      return new Estimate(end(x == range.lower() ? 0 : 1), 0);
    }
    double behind = jump(i);
    double ahead = jump(i + 1);
    if (x < q.left(i)
        || x > q.right(i)
        || (!q.isAtom(i) && ((x == q.left(i) && behind > 0) || (x == q.right(i) && ahead > 0)))) {
      return new Estimate(Double.NEGATIVE_INFINITY, 0);
    }
    double error = heights.rounding() + heights.slip(i);
    double value;
    if (q.isAtom(i)) {
      value = tip(i);
    } else {
      Places place = over(new int[] {i}, new double[] {x});
      value = heights.at(place)[0];
      // Next to a gap the floor is steep, and the rounding of the place itself shows.
      double before = place.before()[0];
      double after = place.after()[0];
      error +=
          heights.blur(i, before, after)
              * ((behind > 0 ? behind / before : 0) + (ahead > 0 ? ahead / after : 0));
    }
    return new Estimate(value, error + Origins.ROUNDING * Math.abs(value));
  }

  private Places over(int[] pieces, double[] x) {
    return new Places(
        pieces,
        Parallel.tabulate(x.length, BLOCK, k -> (x[k] - q.left(pieces[k])) / width(pieces[k])),
        Parallel.tabulate(x.length, BLOCK, k -> (q.right(pieces[k]) - x[k]) / width(pieces[k])));
  }

  private double width(int i) {
    return q.right(i) - q.left(i);
  }

  /** The same place on each of the pieces. */
  private static Places on(int[] pieces, double before, double after) {
    return new Places(
        pieces,
        Parallel.tabulate(pieces.length, BLOCK, k -> before),
        Parallel.tabulate(pieces.length, BLOCK, k -> after));
  }

  /** A polyline within a tolerance of the floor, which is relative to the bulk. */
  Curve trace(double tolerance) {
    return trace(tolerance, end(0), end(1));
  }

  /** The same, with the heights at its ends given, so that it meets the other side exactly. */
  private Curve trace(double tolerance, double first, double last) {
    int[] joints = IntStream.range(1, q.size()).filter(i -> jump(i) == 0).toArray();
    double[] atJoints = heights.at(on(joints, 0, 1));
    double[] ends = new double[q.size() + 1];
    Arrays.fill(ends, Double.NEGATIVE_INFINITY);
    ends[0] = first;
    ends[q.size()] = last;
    for (int k = 0; k < joints.length; k++) {
      ends[joints[k]] = atJoints[k];
    }
    Tracer tracer = new Tracer();
    tracer.point(range.lower(), first);
    for (int i = 0; i < q.size(); i++) {
      tracer.point(q.left(i), ends[i]);
      if (q.isAtom(i)) {
        // A tip at the very end of its arc may come out below that end, by rounding.
        tracer.point(
            q.left(i),
            isWall(i)
                ? (q.left(i) == range.lower() ? first : last)
                : Math.max(tips.get()[i], Math.max(ends[i], ends[i + 1])));
        tracer.point(q.left(i), ends[i + 1]);
      } else {
        tracer.curveTo(i, q.right(i), ends[i + 1]);
      }
    }
    tracer.point(range.upper(), last);
    return tracer.trace(q, tolerance, (pieces, x) -> heights.at(over(pieces, x)));
  }

  /** The floor's side of an outline, or with {@code reflected} its mirror image. */
  Curve side(double tolerance, double first, double last, boolean reflected) {
    if (q.isDiscrete()
        && q.support().equals(range)
        && Math.min(first, last) > Double.NEGATIVE_INFINITY) {
      return comb(first, last, reflected);
    }
    Curve closed = Outlines.closed(trace(tolerance, first, last), first, last);
    return reflected ? Outlines.reflected(closed) : closed;
  }

  /**
   * The side of atoms between two walls: up each slit and down again. There may be millions, so
   * there is no trace to copy the points from.
   */
  private Curve comb(double first, double last, boolean reflected) {
    double[] own = tips.get();
    int size = 3 * q.size() - 2;
    return Curve.of(
        Parallel.tabulate(size, BLOCK, k -> q.left((k + 1) / 3)),
        Parallel.tabulate(
            size,
            BLOCK,
            k -> {
              double y =
                  k == 0
                      ? first
                      : k == size - 1 ? last : k % 3 == 0 ? own[k / 3] : Double.NEGATIVE_INFINITY;
              return reflected ? 0 - y : y;
            }));
  }

  /** ∫y dx; or −∞ if φ jumps, since the domain then holds a strip on one side or the other. */
  double integral() {
    if (IntStream.rangeClosed(0, q.size()).anyMatch(i -> jump(i) != 0)) {
      return Double.NEGATIVE_INFINITY;
    }
    Sum sum = Sum.create();
    for (boolean even : new boolean[] {false, true}) {
      int[] pieces =
          IntStream.range(0, q.size())
              .filter(i -> !q.isAtom(i) && hasLikeNeighbours(i) == even)
              .toArray();
      PieceRule rule = even ? usualRule() : PieceRule.FINE;
      for (int g = 0; g < rule.weight().length && pieces.length > 0; g++) {
        double[] y = heights.at(on(pieces, rule.before()[g], rule.after()[g]));
        for (int k = 0; k < pieces.length; k++) {
          sum.add(rule.weight()[g] * y[k] * width(pieces[k]));
        }
      }
    }
    return sum.getAsDouble();
  }

  private boolean hasLikeNeighbours(int i) {
    return 0 < i && i < q.size() - 1 && Math.min(q.mass(i - 1), q.mass(i + 1)) > q.mass(i) / 2;
  }

  private PieceRule usualRule() {
    return q.size() <= 1000
        ? PieceRule.FINE
        : q.size() <= 50_000 ? PieceRule.SHORT : PieceRule.SHORTEST;
  }

  /** The integral's relative error, from the rule's own on t·ln t, of which n pieces have 1/n. */
  double integralError() {
    return 1e-12 + 10 * usualRule().error() / q.size();
  }
}
