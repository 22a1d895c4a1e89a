package org.psep.internal.constructions;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.psep.internal.distributions.Embedding;
import org.psep.internal.distributions.LogMass;
import org.psep.internal.domain.Arguments;
import org.psep.internal.domain.Brent;
import org.psep.internal.domain.Parametrized;
import org.psep.internal.domain.Rises;
import org.psep.internal.domain.TipSearch;
import org.psep.internal.domain.Tracer;
import org.psep.internal.numerics.Lazy;
import org.psep.internal.numerics.Parallel;
import org.psep.internal.numerics.Quadrature;
import org.psep.internal.numerics.Roots;
import org.psep.model.Atom;
import org.psep.model.Curve;
import org.psep.model.Distribution;
import org.psep.model.Estimate;
import org.psep.model.ExactDomain;
import org.psep.model.Interval;
import org.psep.model.Outline;
import org.psep.model.Point;

/** The exact domain of a distribution that is smooth between a few atoms and breakpoints. */
final class SmoothDomain implements ExactDomain, Parametrized {
  /** A trace of an unbounded support ends where this much mass is left. */
  static final double TRACED_TAIL = 1e-12;

  /** A tail this light is as good as the end of the support: the next decades underflow. */
  private static final double UNDERFLOWING = 1e-250;

  /** Each height costs a few values of F for every cut, and a trace needs heights for each. */
  private static final int MAX_CUTS = 1000;

  /** A point that holds more mass than this, as at a strong pole, is treated as an atom is. */
  private static final double UNRESOLVED = 1e-12;

  /** The accuracy of a height that is wanted only for the error that it has from the law. */
  private static final double ROUGH_HEIGHT = RoughPlaces.ROUGH;

  private final Layout layout;
  private final Distribution mu;
  private final Interval support;
  private final double[] cuts;

  /** Entry i tells whether there is no mass between cuts i − 1 and i. */
  private final boolean[] isGap;

  /**
   * What an absolute error of F does to a height, times the tail's mass there. The integrand moves
   * by about the error over that mass, on the range in which F is known at all; the factor 10
   * covers its logarithm.
   */
  private final double cdfErrorEffect;

  private final Lazy<Estimate> area;
  private final Map<Double, Outline> outlines = new ConcurrentHashMap<>();

  SmoothDomain(Layout layout, Distribution mu) {
    this.layout = layout;
    this.mu = mu;
    support = mu.support();
    if (!mu.isPiecewiseSmooth()) {
      throw new IllegalArgumentException(
          "the exact solver integrates between the points where the c.d.f. is not smooth, and this"
              + " distribution has infinitely many, with a gap between any two: its domain has a"
              + " slit wherever it has mass, and no boundary curve. Approach it with psep run and"
              + " cdf-grid");
    }
    cuts = Cuts.of(mu);
    if (cuts.length > MAX_CUTS) {
      throw new IllegalArgumentException(
          "the exact solver takes at most 1,000 atoms and breakpoints beside a continuous part, and"
              + " this distribution has "
              + cuts.length);
    }
    isGap = new boolean[cuts.length + 1];
    for (int i = 1; i < cuts.length; i++) {
      double end = atomAt(cuts[i]) > 0 ? Math.nextDown(cuts[i]) : cuts[i];
      isGap[i] =
          cuts[i - 1] < end
              && Double.isFinite(end - cuts[i - 1])
              && LogMass.of(mu, cuts[i - 1], end) == Double.NEGATIVE_INFINITY;
    }
    area = new Lazy<>(() -> Area.of(mu, cuts, x -> floor(x, ROUGH_HEIGHT).error()));
    double error = mu.cdfError();
    cdfErrorEffect =
        error == 0
            ? 0
            : 10
                * error
                * (mu.upperQuantile(Math.min(0.25, 4 * error))
                    - mu.quantile(Math.min(0.25, 4 * error)));
  }

  private double atomAt(double x) {
    return Double.isFinite(x) ? mu.atoms(x, x).stream().mapToDouble(Atom::mass).sum() : 0;
  }

  private Estimate floorAt(FloorIntegral.Level level, double accuracy) {
    Estimate floor = new FloorIntegral(mu, layout.isSymmetric(), cuts, level).floor(accuracy);
    return cdfErrorEffect == 0
        ? floor
        : new Estimate(
            floor.value(), floor.error() + cdfErrorEffect / Math.min(level.below(), level.above()));
  }

  private Estimate floor(double x) {
    return floor(x, FloorIntegral.FINEST);
  }

  private Estimate floor(double x, double accuracy) {
    if (x == support.lower() || x == support.upper()) {
      return new Estimate(layout.endHeight(), 0);
    }
    double atom = atomAt(x);
    if (atom > 0) {
      return tip(x, atom, accuracy);
    }
    return isGap[Roots.countBelow(cuts, x)] || isGap[Roots.countUpTo(cuts, x)]
        ? new Estimate(Double.NEGATIVE_INFINITY, 0)
        : floorAt(FloorIntegral.Level.at(mu, x), accuracy);
  }

  private Estimate tip(double x, double atom, double accuracy) {
    double logAtom = Math.log(atom);
    DoubleFunction<Estimate> onArc =
        s -> floorAt(FloorIntegral.Level.onAtom(mu, x, logAtom, s), accuracy);
    double tolerance = accuracy * (Embedding.scale(mu) + Math.abs(onArc.apply(0).value())) / 10;
    double least = -TipSearch.reach(logAtom, logTail(Double.NEGATIVE_INFINITY, Math.nextDown(x)));
    double greatest = TipSearch.reach(logAtom, logTail(x, Double.POSITIVE_INFINITY));
    Brent.Peaks peak =
        new TipSearch(
                (open, s) -> new double[] {onArc.apply(s[0]).value()},
                k -> least,
                k -> greatest,
                tolerance)
            .tips(new double[] {0});
    Estimate tip = onArc.apply(peak.s()[0]);
    return new Estimate(tip.value(), tip.error() + 10 * tolerance);
  }

  /**
   * The logarithm of a tail's mass. Where even that is lost, the search ends at the least double.
   */
  private double logTail(double a, double b) {
    double log = LogMass.of(mu, a, b);
    return Double.isFinite(log) ? log : Math.log(Double.MIN_VALUE);
  }

  @Override
  public Estimate height(double x) {
    Arguments.checkRange(support, x);
    Estimate floor = floor(x);
    return new Estimate(layout.reported(floor.value()), floor.error());
  }

  /** The floor's limit at x from one side. */
  private Estimate limit(double x, boolean fromLeft, double accuracy) {
    double atom = atomAt(x);
    if (atom == 0) {
      return floor(x, accuracy);
    }
    if (x == (fromLeft ? support.lower() : support.upper())) {
      return new Estimate(layout.endHeight(), 0);
    }
    boolean gap = isGap[fromLeft ? Roots.countBelow(cuts, x) : Roots.countUpTo(cuts, x)];
    return gap
        ? new Estimate(Double.NEGATIVE_INFINITY, 0)
        : floorAt(
            FloorIntegral.Level.onAtom(
                mu,
                x,
                Math.log(atom),
                fromLeft ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY),
            accuracy);
  }

  /** A polyline within {@code tolerance} of the floor, whose points have the given accuracy. */
  private Curve traceFloor(double tolerance, double accuracy) {
    double tail = Math.max(TRACED_TAIL, 1e6 * mu.cdfError());
    // The trace goes to an end of the support, unless that is infinite, or lies farther beyond the
    // last mass that a double can hold than all such masses span, as for Beta(1e6, 1e6).
    Interval reach = new Interval(mu.quantile(UNDERFLOWING), mu.upperQuantile(UNDERFLOWING));
    double first =
        Double.isFinite(support.lower()) && reach.lower() - support.lower() <= reach.width()
            ? support.lower()
            : mu.quantile(tail);
    double last =
        Double.isFinite(support.upper()) && support.upper() - reach.upper() <= reach.width()
            ? support.upper()
            : mu.upperQuantile(tail);
    double[] stops =
        DoubleStream.concat(
                DoubleStream.of(first, last),
                Arrays.stream(cuts).filter(x -> first < x && x < last))
            .sorted()
            .toArray();
    // Each stop has three heights: the limit from the left, the tip, and the limit from the right.
    double[] heights =
        Parallel.tabulate(
            3 * stops.length,
            3,
            k ->
                k % 3 == 1
                    ? floor(stops[k / 3], accuracy).value()
                    : limit(stops[k / 3], k % 3 == 0, accuracy).value());
    Tracer tracer = new Tracer();
    for (int i = 0; i < stops.length; i++) {
      if (i == 0 || isGap[Roots.countBelow(cuts, stops[i])]) {
        tracer.point(stops[i], heights[3 * i]);
      } else {
        tracer.curveTo(i, stops[i], heights[3 * i]);
      }
      tracer.point(stops[i], heights[3 * i + 1]);
      tracer.point(stops[i], heights[3 * i + 2]);
    }
    return tracer.trace(
        mu,
        tolerance,
        (curves, x) -> Parallel.tabulate(x.length, 4, k -> floor(x[k], accuracy).value()));
  }

  @Override
  public Curve trace(double tolerance) {
    return layout.reported(traceFloor(tolerance, FloorIntegral.FINEST));
  }

  @Override
  public Outline outline(double tolerance) {
    return outlines.computeIfAbsent(
        tolerance,
        key -> layout.outline(traceFloor(key, Math.max(FloorIntegral.FINEST, 1e-3 * key))));
  }

  @Override
  public Point start() {
    return new Point(mu.mean(), 0);
  }

  @Override
  public Optional<Point> pointAt(double level) {
    Arguments.checkLevel(level);
    double lower = mu.quantile(Math.max(0, level - 1e-12));
    int next = Math.min(cuts.length - 1, Roots.countBelow(cuts, lower));
    // Where the density dies out before a gap, rounding puts the median's cut short of the edge.
    if (next + 2 < cuts.length
        && !isGap[next + 1]
        && isGap[next + 2]
        && atomAt(cuts[next]) == 0
        && Math.abs(mu.cdf(cuts[next + 1]) - level) <= 1e-12) {
      next++;
    }
    // Within 1e-12 of a jump, or of either end of an atom, the level belongs to what lies below.
    if (lower < cuts[next]
        && atomAt(cuts[next]) > 0
        && !isGap[next]
        && Math.abs(mu.cdf(Math.nextDown(cuts[next])) - level) <= 1e-12) {
      return Optional.of(
          new Point(
              cuts[next], layout.reported(limit(cuts[next], true, FloorIntegral.FINEST).value())));
    }
    boolean atCut =
        (isGap[next + 1] && Math.abs(mu.cdf(cuts[next]) - level) <= 1e-12)
            || (cuts[next] == lower && atomAt(lower) > 0);
    double x = atCut ? cuts[next] : level <= 0.5 ? mu.quantile(level) : mu.upperQuantile(1 - level);
    // At a strong pole one double holds a whole range of levels, which x cannot tell apart.
    double toLeft = level - mu.cdf(Math.nextDown(x));
    double toRight = mu.cdf(x) - level;
    boolean unresolved =
        !atCut && atomAt(x) == 0 && toLeft + toRight > UNRESOLVED && toLeft > 0 && toRight > 0;
    double y =
        (unresolved
                ? floorAt(FloorIntegral.Level.inside(mu, x, toLeft, toRight), FloorIntegral.FINEST)
                : floor(x))
            .value();
    boolean wall = !unresolved && (x == support.lower() || x == support.upper());
    return wall || Double.isInfinite(y)
        ? Optional.empty()
        : Optional.of(new Point(x, layout.reported(y)));
  }

  @Override
  public Sample boundaryAt(double[] angles) {
    return LevelGrid.sample(layout, mu, cuts, angles, this::floorAtLevel);
  }

  /** The floor at a level whose quantile is x. An atom or a strong pole holds many levels. */
  private Estimate floorAtLevel(double level, double x) {
    if (level == 0) {
      return new Estimate(layout.endHeight(), 0);
    }
    double toLeft = level - mu.cdf(Math.nextDown(x));
    double toRight = mu.cdf(x) - level;
    if (toLeft > 0 && toRight > 0 && toLeft + toRight > UNRESOLVED) {
      return floorAt(FloorIntegral.Level.inside(mu, x, toLeft, toRight), FloorIntegral.FINEST);
    }
    return atomAt(x) > 0 ? limit(x, toLeft < toRight, FloorIntegral.FINEST) : floor(x);
  }

  /**
   * The coefficients are integrals against dq, which is dx at the level F(x). One rule serves them
   * all: it is fitted to F, on panels so light that the highest mode makes at most half a turn on
   * each.
   */
  @Override
  public List<Point> coefficients(int count) {
    Arguments.checkCount(count);
    int panels = Math.max(16, 2 * count);
    double[] ends =
        DoubleStream.concat(
                Arrays.stream(cuts),
                Arrays.stream(
                    Parallel.tabulate(panels - 1, 64, k -> mu.quantile((k + 1.0) / panels) + 0.0)))
            .sorted()
            .distinct()
            .toArray();
    Quadrature rule =
        new Quadrature(
            (end, offset) -> {
              double below = mu.cdf(end + offset);
              return below <= 0.5 ? below : mu.survival(end + offset);
            },
            1e-13,
            mu.cdfError());
    for (int i = 1; i < ends.length; i++) {
      rule.add(ends[i - 1], ends[i], FloorIntegral.tailScale(mu, ends[i - 1], ends[i]));
    }
    Rises rises = new Rises(0);
    rule.rule((x, weight) -> rises.add(weight, mu.cdf(x), mu.survival(x), 0));
    return layout.coefficients(rises, count);
  }

  @Override
  public Optional<Estimate> area() {
    if (!layout.isSymmetric() || IntStream.range(0, isGap.length).anyMatch(i -> isGap[i])) {
      return Optional.of(new Estimate(Double.POSITIVE_INFINITY, 0));
    }
    return support.isBounded() ? Optional.of(area.get()) : Optional.empty();
  }
}
