package org.psep.internal.constructions;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.psep.internal.distributions.Discrete;
import org.psep.internal.distributions.LogMass;
import org.psep.internal.domain.Arguments;
import org.psep.internal.domain.Parametrized;
import org.psep.internal.domain.SlitDomain;
import org.psep.model.Atom;
import org.psep.model.Curve;
import org.psep.model.Distribution;
import org.psep.model.Estimate;
import org.psep.model.ExactDomain;
import org.psep.model.Outline;
import org.psep.model.PiecewiseQuantile;
import org.psep.model.Point;
import org.psep.spi.Diagnostics;
import org.psep.spi.Transform;

/**
 * The exact domain of a distribution that needs no discretizing: a piecewise quantile, or a lattice
 * whose far tails are too light to matter.
 */
final class PiecewiseDomain implements ExactDomain, Parametrized {
  /** A lattice is cut where its tail is this share of the masses that are looked at. */
  private static final double NEGLIGIBLE = 1e-18;

  /** Just above the least mass that a piece can have. */
  private static final double LEAST_TAIL = 1e-299;

  private final Layout layout;
  private final Distribution mu;
  private final Transform closedForm;
  private final PiecewiseQuantile q;
  private final SlitDomain domain;
  private final double leastMass;

  PiecewiseDomain(Layout layout, Distribution mu, Transform closedForm) {
    this(
        layout,
        mu,
        closedForm,
        mu instanceof PiecewiseQuantile
            ? 0
            : Math.min(
                SmoothDomain.TRACED_TAIL,
                Math.min(
                    leastMassAt(mu, mu.quantile(SmoothDomain.TRACED_TAIL)),
                    leastMassAt(mu, mu.upperQuantile(SmoothDomain.TRACED_TAIL)))));
  }

  private PiecewiseDomain(Layout layout, Distribution mu, Transform closedForm, double leastMass) {
    this.layout = layout;
    this.mu = mu;
    this.closedForm = closedForm;
    this.leastMass = leastMass;
    q = Discrete.cut(mu, Math.max(LEAST_TAIL, NEGLIGIBLE * leastMass));
    domain = layout.domain(q, closedForm, Diagnostics.NONE);
  }

  /** The least mass that an atom's tip depends on: its own, and that of the tail on each side. */
  private static double leastMassAt(Distribution mu, double x) {
    return DoubleStream.of(mu.mass(Math.nextDown(x), x), mu.cdf(Math.nextDown(x)), mu.survival(x))
        .filter(mass -> mass > 0)
        .min()
        .orElse(1);
  }

  @Override
  public Estimate height(double x) {
    Arguments.checkRange(mu.support(), x);
    if (q.equals(mu)) {
      return ownHeight(x);
    }
    if (x == mu.support().lower() || x == mu.support().upper()) {
      return new Estimate(layout.reported(layout.endHeight()), 0);
    }
    double mass = mu.atoms(x, x).stream().mapToDouble(Atom::mass).sum();
    if (mass < LogMass.TINY) {
      // Beyond the reach of doubles an atom cannot be told from a gap.
      return new Estimate(
          layout.reported(Double.NEGATIVE_INFINITY),
          Math.min(mu.cdf(x), mu.survival(x)) < 1e-270 ? Double.POSITIVE_INFINITY : 0);
    }
    double least = leastMassAt(mu, x);
    Estimate height =
        (least >= leastMass ? this : new PiecewiseDomain(layout, mu, closedForm, least))
            .ownHeight(x);
    // The atoms beyond the reach of doubles are missing, which shows on those next to them.
    double missing = LEAST_TAIL / least * Math.abs(height.value());
    boolean last = mu.cdf(Math.nextDown(x)) < LEAST_TAIL || mu.survival(x) < LEAST_TAIL;
    return new Estimate(height.value(), last ? Double.POSITIVE_INFINITY : height.error() + missing);
  }

  private Estimate ownHeight(double x) {
    Estimate floor = domain.floorAt(x);
    return new Estimate(layout.reported(floor.value()), floor.error());
  }

  @Override
  public Curve trace(double tolerance) {
    Curve whole = layout.reported(domain.traceFloor(tolerance));
    if (q.equals(mu)) {
      return whole;
    }
    // The tips next to a cut are those of another distribution.
    double first =
        q.left(0) == mu.support().lower() ? q.left(0) : mu.quantile(SmoothDomain.TRACED_TAIL);
    double last =
        q.right(q.size() - 1) == mu.support().upper()
            ? mu.support().upper()
            : mu.upperQuantile(SmoothDomain.TRACED_TAIL);
    int[] kept =
        IntStream.range(0, whole.size())
            .filter(i -> first <= whole.x(i) && whole.x(i) <= last)
            .toArray();
    return Curve.of(
        Arrays.stream(kept).mapToDouble(whole::x).toArray(),
        Arrays.stream(kept).mapToDouble(whole::y).toArray());
  }

  @Override
  public Sample boundaryAt(double[] angles) {
    Curve points = domain.boundaryAt(angles);
    return new Sample(
        points,
        IntStream.range(0, angles.length)
            .mapToDouble(i -> domain.floorAt(points.x(i)).error())
            .toArray());
  }

  @Override
  public Optional<Estimate> area() {
    double area = domain.area();
    return Optional.of(new Estimate(area, Double.isInfinite(area) ? 0 : domain.areaError() * area));
  }

  @Override
  public Point start() {
    return new Point(mu.mean(), 0);
  }

  @Override
  public Outline outline(double tolerance) {
    return domain.outline(tolerance);
  }

  @Override
  public Optional<Point> pointAt(double level) {
    return domain.pointAt(level);
  }

  @Override
  public List<Point> coefficients(int count) {
    return domain.coefficients(count);
  }
}
