package org.psep.internal.constructions;

import java.util.List;
import java.util.Optional;
import org.psep.internal.distributions.Embedding;
import org.psep.internal.numerics.Parallel;
import org.psep.model.CircleFunction;
import org.psep.model.Curve;
import org.psep.model.Distribution;
import org.psep.model.ExactDomain;
import org.psep.model.Outline;
import org.psep.model.PiecewiseQuantile;
import org.psep.model.Point;
import org.psep.spi.Construction;
import org.psep.spi.Diagnostics;
import org.psep.spi.Transform;

/**
 * What tells one construction from the other. In both, the <em>floor</em> of the domain is the
 * graph of Hφ over one pass through the levels, and a tip is the floor's highest point on its atom.
 *
 * <p>A level is given as a <em>signed level</em>: F in the lower half and −S in the upper half, so
 * that both tails keep their precision.
 */
abstract class Layout implements Construction {
  static double signedLevel(double below, double above) {
    return below <= above ? below : -above;
  }

  /** Whether the domain is symmetric about the real axis, rather than open upwards. */
  abstract boolean isSymmetric();

  /** The ring of q's pieces. */
  abstract Circuit circuit(PiecewiseQuantile q);

  /** The signed level that an angle stands for. */
  abstract double levelAt(double theta);

  /** c_1, …, c_count, from the rises of the quantile. */
  abstract List<Point> coefficients(Rises rises, int count);

  /** The floor where the support ends. */
  final double endHeight() {
    return isSymmetric() ? 0 : Double.POSITIVE_INFINITY;
  }

  /** A height as users are told it: the upper one, if there are two. */
  final double reported(double floor) {
    return isSymmetric() ? 0 - floor : floor;
  }

  final Curve reported(Curve floor) {
    return Curve.of(
        Parallel.tabulate(floor.size(), 1 << 20, floor::x),
        Parallel.tabulate(floor.size(), 1 << 20, i -> reported(floor.y(i))));
  }

  /** The region over a traced floor. A curve that runs off to infinity is ended by a ray. */
  final Outline outline(Curve floor) {
    Tracer points = new Tracer();
    points.point(floor.x(0), endHeight());
    for (int i = 0; i < floor.size(); i++) {
      if (i > 0 && Double.isInfinite(floor.y(i - 1))) {
        points.point(floor.x(i), floor.y(i - 1));
      } else if (i > 0 && Double.isInfinite(floor.y(i))) {
        points.point(floor.x(i - 1), floor.y(i));
      }
      points.point(floor.x(i), floor.y(i));
    }
    points.point(floor.x(floor.size() - 1), endHeight());
    return isSymmetric()
        ? Outline.symmetric(reported(points.points()))
        : Outline.above(points.points());
  }

  @Override
  public final CircleFunction lay(PiecewiseQuantile q) {
    return circuit(q).lay();
  }

  @Override
  public final SlitDomain domain(
      PiecewiseQuantile q, Transform transform, Diagnostics diagnostics) {
    Embedding.check(q);
    return new SlitDomain(this, q, transform, diagnostics);
  }

  @Override
  public final Optional<ExactDomain> exact(Distribution mu, Transform closedForm) {
    Embedding.check(mu);
    return Optional.of(
        mu.isDiscrete() || mu instanceof PiecewiseQuantile
            ? new PiecewiseDomain(this, mu, closedForm)
            : new SmoothDomain(this, mu));
  }
}
