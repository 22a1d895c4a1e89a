package org.psep.internal.constructions;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.psep.internal.numerics.Lazy;
import org.psep.internal.numerics.Parallel;
import org.psep.internal.numerics.Roots;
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
  private static final int BLOCK = 1 << 16;

  final Floor floor;
  private final Layout layout;
  private final PiecewiseQuantile q;
  private final Lazy<CircleFunction> phi;
  private final Map<Double, Outline> outlines = new ConcurrentHashMap<>();

  SlitDomain(Layout layout, PiecewiseQuantile q, Transform transform, Diagnostics diagnostics) {
    this.layout = layout;
    this.q = q;
    phi = new Lazy<>(() -> layout.lay(q));
    floor = new Floor(layout.circuit(q), transform, diagnostics);
  }

  @Override
  public Point start() {
    return new Point(q.mean(), 0);
  }

  @Override
  public Outline outline(double tolerance) {
    Arguments.checkTolerance(tolerance);
    return outlines.computeIfAbsent(
        q.isDiscrete() ? 1 : tolerance, key -> layout.outline(floor.trace(key)));
  }

  @Override
  public Optional<Point> pointAt(double level) {
    Arguments.checkLevel(level);
    int lower = q.pieceAt(level - 1e-12);
    int own = q.pieceAt(level);
    int i =
        own > lower && !q.isAtom(lower) && !q.isAtom(own) && floor.jump(lower + 1) == 0
            ? own
            : lower;
    boolean atEnd = level >= q.massBefore(i + 1) - 1e-12;
    if (floor.isWall(i) || (!q.isAtom(i) && atEnd && i + 1 < q.size() && floor.jump(i + 1) > 0)) {
      return Optional.empty();
    }
    double x = Math.min(q.right(i), q.quantile(level));
    double before = share(i, level - q.massBefore(i));
    double y =
        q.isAtom(i)
            ? floor.tip(i)
            : floor.heights.at(Places.of(i, before, share(i, (1 - level) - q.massFrom(i + 1))))[0];
    return Double.isFinite(y) ? Optional.of(new Point(x, layout.reported(y))) : Optional.empty();
  }

  private double share(int piece, double mass) {
    return Math.max(0, Math.min(mass / q.mass(piece), 1));
  }

  @Override
  public List<Point> coefficients(int count) {
    Arguments.checkCount(count);
    return layout.coefficients(Rises.of(q), count);
  }

  @Override
  public List<Slit> slits() {
    double[] all = floor.tips();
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
    Arguments.checkAngles(angles);
    double[] levels = Parallel.tabulate(angles.length, BLOCK, i -> layout.levelAt(angles[i]));
    double[] x =
        Parallel.tabulate(
            angles.length,
            BLOCK,
            i -> levels[i] >= 0 ? q.quantile(levels[i]) : q.upperQuantile(-levels[i]));
    if (floor.heights.needsOnlyAngles()) {
      return Curve.of(x, floor.heights.at(angles));
    }
    double[] y = floor.heights.at(placesAt(levels));
    for (int i = 0; i < y.length; i++) {
      y[i] = layout.isSymmetric() && angles[i] < 0 ? 0 - y[i] : y[i];
    }
    return Curve.of(x, y);
  }

  /** The places at signed levels, each found from its own end of the quantile. */
  private Places placesAt(double[] levels) {
    Places places =
        new Places(new int[levels.length], new double[levels.length], new double[levels.length]);
    for (int k = 0; k < levels.length; k++) {
      boolean lower = levels[k] >= 0;
      double tail = Math.abs(levels[k]);
      int i = lower ? q.pieceAt(tail) : pieceWithUpperTail(tail);
      double outer = share(i, tail - (lower ? q.massBefore(i) : q.massFrom(i + 1)));
      places.piece()[k] = i;
      places.before()[k] = lower ? outer : 1 - outer;
      places.after()[k] = lower ? 1 - outer : outer;
    }
    return places;
  }

  private int pieceWithUpperTail(double tail) {
    return Roots.first(i -> q.massFrom(i + 1) <= tail, 0, q.size() - 1);
  }

  @Override
  public Point map(Point z) {
    return ConformalMap.at(phi.get(), q.mean(), z);
  }

  @Override
  public double area() {
    return layout.isSymmetric() ? -2 * floor.integral() : Double.POSITIVE_INFINITY;
  }
}
