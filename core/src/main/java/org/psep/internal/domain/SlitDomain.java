package org.psep.internal.domain;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psep.internal.numerics.Lazy;
import org.psep.model.CircleFunction;
import org.psep.model.Curve;
import org.psep.model.Domain;
import org.psep.model.Estimate;
import org.psep.model.Outline;
import org.psep.model.PiecewiseQuantile;
import org.psep.model.Point;
import org.psep.model.Slit;

/**
 * The domain of a piecewise quantile. On its floor and on its ceiling it has a slit at each atom, a
 * curve over each linear piece, and a full strip over each gap.
 */
public final class SlitDomain implements Domain {
  /**
   * A level this close to a jump belongs to the piece below, as {@code Region.pointAt} promises.
   */
  private static final double AT_JUMP = 1e-12;

  private final PiecewiseQuantile q;
  private final Wrapping wrapping;
  private final Lazy<CircleFunction> phi;
  private final @Nullable Floor floor;

  /** The floor of the domain's reflection. It is the floor itself in a symmetric domain. */
  private final @Nullable Floor ceiling;

  /** Whether the construction may place the floor's tips independently of the ceiling's. */
  private final boolean independent;

  private final Map<Double, Outline> outlines = new ConcurrentHashMap<>();
  private final Map<Integer, List<Point>> coefficients = new ConcurrentHashMap<>();

  private SlitDomain(
      PiecewiseQuantile q,
      Wrapping wrapping,
      Supplier<CircleFunction> phi,
      boolean independent,
      BackEnd backEnd,
      Consumer<String> warnings) {
    this.q = q;
    this.wrapping = wrapping;
    this.phi = new Lazy<>(phi);
    this.independent = independent;
    floor = wrapping.ofFloor().map(circuit -> new Floor(circuit, backEnd, warnings)).orElse(null);
    ceiling =
        wrapping.isSymmetric()
            ? floor
            : wrapping
                .ofCeiling()
                .map(circuit -> new Floor(circuit, backEnd, warnings))
                .orElse(null);
  }

  /** The domain of a φ that has the distribution of q, and rises once and falls once. */
  public static SlitDomain of(
      PiecewiseQuantile q, CircleFunction phi, BackEnd backEnd, Consumer<String> warnings) {
    return new SlitDomain(q, Unwrapper.of(q, phi, warnings), () -> phi, true, backEnd, warnings);
  }

  /**
   * The domain with a share below 1 of every mass on its ceiling, whose φ rises from the angle 0.
   */
  public static SlitDomain split(
      PiecewiseQuantile q, double ceilingShare, BackEnd backEnd, Consumer<String> warnings) {
    Wrapping wrapping = Wrapping.split(q, ceilingShare, 0);
    return new SlitDomain(q, wrapping, wrapping::lay, false, backEnd, warnings);
  }

  /** The floor of a domain that has one, at an x in the range of the support. */
  public Estimate floorAt(double x) {
    return Objects.requireNonNull(floor).at(x);
  }

  /** Points of that floor, without the rays of an outline. */
  public Curve traceFloor(double tolerance) {
    return Objects.requireNonNull(floor).trace(tolerance);
  }

  @Override
  public Point start() {
    return new Point(q.mean(), 0);
  }

  @Override
  public Outline outline(double tolerance) {
    Arguments.checkTolerance(tolerance);
    return outlines.computeIfAbsent(q.isDiscrete() ? 1 : tolerance, this::newOutline);
  }

  private Outline newOutline(double tolerance) {
    double first = end(0);
    double last = end(1);
    Curve open =
        Curve.of(new double[] {q.left(0), q.right(q.size() - 1)}, new double[] {first, last});
    Curve top = ceiling == null ? open : ceiling.side(tolerance, -first, -last, true);
    return wrapping.isSymmetric()
        ? Outline.symmetric(top)
        : Outline.between(floor == null ? open : floor.side(tolerance, first, last, false), top);
  }

  /** The height at which floor and ceiling meet, at the left end (0) or at the right one (1). */
  private double end(int which) {
    return floor != null ? floor.end(which) : Double.NEGATIVE_INFINITY;
  }

  @Override
  public Optional<Point> pointAt(double level) {
    Arguments.checkLevel(level);
    int lower = q.pieceAt(level - AT_JUMP);
    int own = q.pieceAt(level);
    int i = own > lower && !q.isAtom(lower) && !q.isAtom(own) && !endsAtGap(lower) ? own : lower;
    if (q.isAtom(i) ? isWall(i) : level >= q.massBefore(i + 1) - AT_JUMP && endsAtGap(i)) {
      return Optional.empty();
    }
    double x = Math.min(q.right(i), q.quantile(level));
    double y = ceiling == null ? Double.NaN : 0 - height(ceiling, i, level, x);
    y =
        Double.isFinite(y) || floor == null || wrapping.isSymmetric()
            ? y
            : height(floor, i, level, x);
    return Double.isFinite(y) ? Optional.of(new Point(x, y)) : Optional.empty();
  }

  /** A side that has the quantile's own pieces is asked by the level, which is finer than x. */
  private double height(Floor side, int i, double level, double x) {
    if (q.isAtom(i) || !side.q.equals(q)) {
      return side.at(x).value();
    }
    return side.heights
        .at(
            Places.of(
                i,
                Places.share(q, i, level - q.massBefore(i)),
                Places.share(q, i, (1 - level) - q.massFrom(i + 1))))[0];
  }

  private boolean endsAtGap(int i) {
    return i + 1 < q.size() && q.right(i) < q.left(i + 1);
  }

  private boolean isWall(int atom) {
    return atom == 0 || atom == q.size() - 1;
  }

  @Override
  public List<Point> coefficients(int count) {
    return coefficients.computeIfAbsent(count, this::newCoefficients);
  }

  private List<Point> newCoefficients(int count) {
    Rises up = floor == null ? null : Rises.of(floor.q);
    Rises down =
        ceiling == null
            ? null
            : floor != null && ceiling.q.equals(floor.q) ? up : Rises.of(ceiling.q);
    return Coefficients.turned(
        Coefficients.of(up, down, wrapping.floorShare(), wrapping.ceilingShare(), count),
        wrapping.start());
  }

  @Override
  public List<Slit> slits() {
    double[] upper = ceiling == null ? new double[0] : ceiling.tipsOn(q);
    int[] atoms = IntStream.range(0, q.size()).filter(q::isAtom).toArray();
    boolean allUpper =
        ceiling != null && IntStream.of(atoms).noneMatch(i -> Double.isNaN(upper[i]));
    double[] lower = floor == null || allUpper ? new double[0] : floor.tipsOn(q);
    return slits(
        atoms,
        i ->
            isWall(i)
                ? end(i == 0 ? 0 : 1)
                : upper.length == 0 || Double.isNaN(upper[i]) ? lower[i] : 0 - upper[i]);
  }

  @Override
  public List<Slit> floorSlits() {
    if (floor == null || !independent) {
      return List.of();
    }
    double[] lower = floor.tipsOn(q);
    return slits(
        IntStream.range(0, q.size()).filter(i -> q.isAtom(i) && !Double.isNaN(lower[i])).toArray(),
        i -> lower[i]);
  }

  /** A view, since there may be millions. */
  private List<Slit> slits(int[] atoms, IntToDoubleFunction tip) {
    return new AbstractList<>() {
      @Override
      public Slit get(int k) {
        return new Slit(q.left(atoms[k]), q.mass(atoms[k]), tip.applyAsDouble(atoms[k]));
      }

      @Override
      public int size() {
        return atoms.length;
      }
    };
  }

  @Override
  public Curve boundaryAt(double[] angles) {
    return Circumference.at(angles, wrapping, floor, ceiling);
  }

  @Override
  public Point map(Point z) {
    return ConformalMap.at(phi.get(), q.mean(), z);
  }

  @Override
  public double area() {
    if (floor == null || ceiling == null) {
      return Double.POSITIVE_INFINITY;
    }
    double below = -floor.integral();
    return below + (wrapping.isSymmetric() ? below : -ceiling.integral());
  }

  /** The relative error of a finite area. */
  public double areaError() {
    return Objects.requireNonNull(floor).integralError();
  }
}
