package org.psep.internal.constructions;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.psep.internal.messages.Text;
import org.psep.internal.numerics.Gauss;
import org.psep.internal.numerics.Lazy;
import org.psep.internal.numerics.Parallel;
import org.psep.internal.numerics.Sum;
import org.psep.model.CircleFunction;
import org.psep.model.Curve;
import org.psep.model.Domain;
import org.psep.model.Outline;
import org.psep.model.PiecewiseQuantile;
import org.psep.model.Point;
import org.psep.model.Slit;
import org.psep.spi.Diagnostics;
import org.psep.spi.Transform;

/**
 * The domain of a piecewise quantile: a slit at each atom, a curve over each linear piece, and a
 * full strip over each gap.
 */
final class SlitDomain implements Domain {
  /** An arc of fewer than a million distinct angles has fewer than six good digits. */
  private static final double RESOLVED_ULPS = 1e6;

  private static final List<Gauss> AREA_RULES = List.of(new Gauss(32), new Gauss(12), new Gauss(6));

  private final Layout layout;
  private final PiecewiseQuantile q;
  private final FarAtoms far;
  private final Lazy<CircleFunction> phi;
  private final Transform.Prepared direct;
  private final Layout.Floor floor;
  private final Lazy<double[]> tips = new Lazy<>(this::allTips);
  private final Map<Double, Outline> outlines = new ConcurrentHashMap<>();

  SlitDomain(Layout layout, PiecewiseQuantile q, Transform transform, Diagnostics diagnostics) {
    this.layout = layout;
    this.q = q;
    far = new FarAtoms(q, layout.isSymmetric());
    phi = new Lazy<>(() -> layout.lay(q));
    direct = transform.prepare(layout.lay(far.core), diagnostics);
    Layout.Floor ofCore = layout.floor(far.core, direct, transform);
    floor = levels -> far.addTo(ofCore.at(levels), k -> levels[k], k -> 1);
    if (rounding() > 1e-6 * far.deviation) {
      diagnostics.warn(
          "the support is so much wider than its bulk that rounding can move heights by "
              + Text.rounded(rounding(), 1));
    }
    int[] blurred = IntStream.range(0, q.size()).filter(i -> blur(i) * RESOLVED_ULPS > 1).toArray();
    if (blurred.length > 0) {
      long atoms = Arrays.stream(blurred).filter(q::isAtom).count();
      diagnostics.warn(
          "the heights of "
              + (atoms > 0 ? Text.count(atoms, "tip") : "")
              + (0 < atoms && atoms < blurred.length ? " and " : "")
              + (atoms < blurred.length ? Text.count(blurred.length - atoms, "linear piece") : "")
              + " between x = "
              + Text.brief(q.left(blurred[0]))
              + " and "
              + Text.brief(q.right(blurred[blurred.length - 1]))
              + " have fewer than six correct digits, or none: their masses are too small for an"
              + " angle to resolve");
    }
  }

  /** The error of a height in the bulk, with an exact back-end. */
  double rounding() {
    return 1e-13 * far.core.support().width();
  }

  /** The rounding error of piece i's ends on the circle, as a share of its arc. */
  double blur(int i) {
    return Math.ulp(Math.min(q.massBefore(i), q.massFrom(i + 1))) / q.mass(i);
  }

  private boolean isWall(int i) {
    return q.isAtom(i) && (i == 0 || i == q.size() - 1);
  }

  /** The jump of q where piece i begins. */
  private double jump(int i) {
    return q.left(i) - q.right(i - 1);
  }

  /** The signed level that splits piece i's mass in the shares given. */
  private double level(int i, double before, double after) {
    return Layout.signedLevel(
        q.massBefore(i) + before * q.mass(i), q.massFrom(i + 1) + after * q.mass(i));
  }

  private double[] floorOver(int[] pieces, double[] x) {
    return floor.at(
        Parallel.tabulate(
            x.length,
            1 << 16,
            k -> {
              int i = pieces[k];
              double width = q.right(i) - q.left(i);
              return level(i, (x[k] - q.left(i)) / width, (q.right(i) - x[k]) / width);
            }));
  }

  /** The floor's tip on each piece that is an atom. */
  private double[] allTips() {
    int[] atoms = IntStream.range(0, q.size()).filter(i -> q.isAtom(i) && !isWall(i)).toArray();
    double[] found = tipsOf(atoms);
    double[] all = new double[q.size()];
    Arrays.fill(all, layout.endHeight());
    for (int k = 0; k < atoms.length; k++) {
      all[atoms[k]] = found[k];
    }
    return all;
  }

  private double[] tipsOf(int[] atoms) {
    // Were the two nearest jumps alone, the tip would split the arc in their ratio.
    double[] guess =
        Arrays.stream(atoms)
            .mapToDouble(
                i ->
                    jump(i) > 0 && jump(i + 1) > 0
                        ? Math.max(-8, Math.min(8, Math.log(jump(i) / jump(i + 1))))
                        : 0)
            .toArray();
    TipSearch.Batch batch =
        (open, s) ->
            floor.at(
                Parallel.tabulate(
                    s.length,
                    1 << 16,
                    k -> {
                      double odds = Math.exp(s[k]);
                      return level(atoms[open[k]], odds / (1 + odds), 1 / (1 + odds));
                    }));
    return TipSearch.maxima(guess, batch, rounding() / 10);
  }

  private double tip(int i) {
    if (isWall(i)) {
      return layout.endHeight();
    }
    return tips.isComputed() ? tips.get()[i] : tipsOf(new int[] {i})[0];
  }

  /** The atom at x, or else the first piece that reaches x. */
  int pieceOver(double x) {
    int i = 0;
    for (int high = q.size() - 1; i < high; ) {
      int middle = (i + high) >>> 1;
      if (q.right(middle) < x) {
        i = middle + 1;
      } else {
        high = middle;
      }
    }
    return i + 1 < q.size() && q.right(i + 1) == x ? i + 1 : i;
  }

  /** The floor at x, which lies in the range of the support. */
  double floorAt(double x) {
    int i = pieceOver(x);
    if (q.isAtom(i)) {
      return x == q.left(i) ? tip(i) : Double.NEGATIVE_INFINITY;
    }
    if (x == q.left(0) || x == q.right(q.size() - 1)) {
      return layout.endHeight();
    }
    boolean gap =
        x < q.left(i) || (x == q.left(i) && jump(i) > 0) || (x == q.right(i) && jump(i + 1) > 0);
    return gap ? Double.NEGATIVE_INFINITY : floorOver(new int[] {i}, new double[] {x})[0];
  }

  Curve traceFloor(double tolerance) {
    int[] joints = IntStream.range(1, q.size()).filter(i -> jump(i) == 0).toArray();
    double[] atJoints = floor.at(Arrays.stream(joints).mapToDouble(i -> level(i, 0, 1)).toArray());
    double[] ends = new double[q.size() + 1];
    Arrays.fill(ends, Double.NEGATIVE_INFINITY);
    ends[0] = layout.endHeight();
    ends[q.size()] = layout.endHeight();
    for (int k = 0; k < joints.length; k++) {
      ends[joints[k]] = atJoints[k];
    }
    Tracer tracer = new Tracer();
    for (int i = 0; i < q.size(); i++) {
      tracer.point(q.left(i), ends[i]);
      if (q.isAtom(i)) {
        tracer.point(q.left(i), tips.get()[i]);
        tracer.point(q.left(i), ends[i + 1]);
      } else {
        tracer.curveTo(i, q.right(i), ends[i + 1]);
      }
    }
    return tracer.trace(q, tolerance, this::floorOver);
  }

  @Override
  public Point start() {
    return new Point(q.mean(), 0);
  }

  @Override
  public Outline outline(double tolerance) {
    return outlines.computeIfAbsent(
        q.isDiscrete() ? 1 : tolerance, key -> layout.outline(traceFloor(key)));
  }

  @Override
  public Optional<Point> pointAt(double level) {
    int lower = q.pieceAt(level - 1e-12);
    int own = q.pieceAt(level);
    int i = own > lower && !q.isAtom(lower) && !q.isAtom(own) && jump(lower + 1) == 0 ? own : lower;
    boolean atEnd = level >= q.massBefore(i + 1) - 1e-12;
    if (isWall(i) || (!q.isAtom(i) && atEnd && i + 1 < q.size() && jump(i + 1) > 0)) {
      return Optional.empty();
    }
    double x = Math.min(q.right(i), q.quantile(level));
    double y =
        q.isAtom(i) ? tip(i) : floor.at(new double[] {Layout.signedLevel(level, 1 - level)})[0];
    return Double.isFinite(y) ? Optional.of(new Point(x, layout.reported(y))) : Optional.empty();
  }

  @Override
  public List<Point> coefficients(int count) {
    return layout.coefficients(Rises.of(q), count);
  }

  @Override
  public List<Slit> slits() {
    double[] all = tips.get();
    int[] atoms = IntStream.range(0, q.size()).filter(q::isAtom).toArray();
    return new AbstractList<>() {
      @Override
      public Slit get(int k) {
        return new Slit(q.left(atoms[k]), q.mass(atoms[k]), layout.reported(all[atoms[k]]));
      }

      @Override
      public int size() {
        return atoms.length;
      }
    };
  }

  @Override
  public Curve boundaryAt(double[] angles) {
    return Curve.of(
        Parallel.tabulate(
            angles.length,
            1 << 16,
            i -> {
              double level = layout.levelAt(angles[i]);
              return level >= 0 ? q.quantile(level) : q.upperQuantile(-level);
            }),
        far.addTo(
            direct.at(angles),
            i -> layout.levelAt(angles[i]),
            i -> layout.isSymmetric() ? Math.signum(angles[i]) : 1));
  }

  @Override
  public Point map(Point z) {
    return ConformalMap.at(phi.get(), q.mean(), z);
  }

  /** 2∫y dx. The height is like t·ln t at a piece's ends, which a change of variable smooths. */
  @Override
  public double area() {
    if (!layout.isSymmetric() || IntStream.range(1, q.size()).anyMatch(i -> jump(i) > 0)) {
      return Double.POSITIVE_INFINITY;
    }
    int[] pieces = IntStream.range(0, q.size()).filter(i -> !q.isAtom(i)).toArray();
    Gauss rule = areaRule();
    Sum area = new Sum();
    for (int g = 0; g < rule.size(); g++) {
      double u = rule.node(g);
      double weight = rule.weight(g) * smoothStepSlope(u);
      double[] depths =
          floor.at(
              Arrays.stream(pieces)
                  .mapToDouble(i -> level(i, smoothStep(u), smoothStep(1 - u)))
                  .toArray());
      for (int k = 0; k < pieces.length; k++) {
        area.add(-2 * weight * depths[k] * (q.right(pieces[k]) - q.left(pieces[k])));
      }
    }
    return area.value();
  }

  private Gauss areaRule() {
    return AREA_RULES.get(q.size() <= 1000 ? 0 : q.size() <= 50_000 ? 1 : 2);
  }

  /** The relative error of the area, from the rule's own on t·ln t, of which n pieces have 1/n. */
  double areaError() {
    double missed =
        0.25
            + areaRule()
                .integral(u -> smoothStepSlope(u) * smoothStep(u) * Math.log(smoothStep(u)), 0, 1);
    return 1e-12 + 10 * Math.abs(missed) / q.size();
  }

  private static double smoothStepSlope(double u) {
    return 30 * Math.pow(u * (1 - u), 2);
  }

  private static double smoothStep(double u) {
    return u * u * u * (10 + u * (6 * u - 15));
  }
}
