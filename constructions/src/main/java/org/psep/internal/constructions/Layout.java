package org.psep.internal.constructions;

import java.util.List;
import java.util.Optional;
import org.psep.internal.distributions.Embedding;
import org.psep.internal.domain.Coefficients;
import org.psep.internal.domain.Outlines;
import org.psep.internal.domain.Rises;
import org.psep.internal.domain.SlitDomain;
import org.psep.internal.domain.Wrapping;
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
 * A construction that puts one share of every mass on the ceiling, and knows the exact domain too.
 * The <em>floor</em> is the graph of Hφ where φ rises, and a tip is its highest point on an atom.
 */
enum Layout implements Construction {
  /**
   * φ(θ) = q(|θ|/π), whose domain is |Im| &lt; y(x). R. Gross, <i>A conformal Skorokhod
   * embedding</i>, arXiv:1905.00852.
   */
  GROSS(0.5),

  /**
   * φ(θ) = q(θ/2π mod 1), whose domain is Im &gt; y(x). M. Boudabra and G. Markowsky, <i>A new
   * solution to the conformal Skorokhod embedding problem and applications to the Dirichlet
   * eigenvalue problem</i> (2020).
   */
  BOUDABRA_MARKOWSKY(0);

  private final double ceilingShare;

  Layout(double ceilingShare) {
    this.ceilingShare = ceilingShare;
  }

  /** Whether the domain is symmetric about the real axis, rather than open upwards. */
  boolean isSymmetric() {
    return this == GROSS;
  }

  /** c_1, …, c_count, from the rises of the quantile. */
  List<Point> coefficients(Rises rises, int count) {
    return Coefficients.of(
        rises, isSymmetric() ? rises : null, 1 - ceilingShare, ceilingShare, count);
  }

  /** The level of the quantile that φ takes at an angle. */
  double levelAt(double angle) {
    return isSymmetric() ? Math.abs(angle) / Math.PI : angle / (2 * Math.PI) + (angle < 0 ? 1 : 0);
  }

  /** Hφ at an angle, from the floor at its level. */
  double heightAt(double angle, double floor) {
    return isSymmetric() && angle < 0 ? 0 - floor : floor;
  }

  /** The floor where the support ends. */
  double endHeight() {
    return isSymmetric() ? 0 : Double.POSITIVE_INFINITY;
  }

  /** A height as users are told it: the upper one, if there are two. */
  double reported(double floor) {
    return isSymmetric() ? 0 - floor : floor;
  }

  Curve reported(Curve floor) {
    return isSymmetric() ? Outlines.reflected(floor) : floor;
  }

  /** The region over a traced floor. */
  Outline outline(Curve floor) {
    Curve closed = Outlines.closed(floor, endHeight(), endHeight());
    return isSymmetric() ? Outline.symmetric(reported(closed)) : Outline.above(closed);
  }

  @Override
  public CircleFunction lay(PiecewiseQuantile q) {
    return Wrapping.split(q, ceilingShare, 0).lay();
  }

  /** The share is known here, so it need not be read back from φ's angles. */
  @Override
  public SlitDomain domain(PiecewiseQuantile q, Transform transform, Diagnostics diagnostics) {
    Embedding.check(q);
    return SlitDomain.split(
        q,
        ceilingShare,
        (phi, reporting) -> transform.prepare(phi, reporting ? diagnostics : Diagnostics.NONE)::at,
        diagnostics::warn);
  }

  @Override
  public Optional<ExactDomain> exact(Distribution mu, Transform closedForm) {
    Embedding.check(mu);
    return Optional.of(
        mu.isDiscrete() || mu instanceof PiecewiseQuantile
            ? new PiecewiseDomain(this, mu, closedForm)
            : new SmoothDomain(this, mu));
  }
}
