package org.psep.internal.metrics;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.psep.internal.messages.Text;
import org.psep.internal.options.Catalog;
import org.psep.model.CircleFunction;
import org.psep.model.Distribution;
import org.psep.model.Estimate;
import org.psep.model.PiecewiseQuantile;
import org.psep.spi.Construction;
import org.psep.spi.Diagnostics;
import org.psep.spi.Measurement;
import org.psep.spi.Subject;

/** The Skorokhod energy Λ = ¼ Σ k²|c_k|² = (1/4π) ∫ φ′(θ)² dθ; see arXiv:2403.05863. */
public final class Energy extends OptionlessMetric {
  /** The relative error that the manual promises, or else a warning. */
  private static final double PROMISED = 1e-8;

  /** Beyond this relative error the estimate of the error cannot be trusted either. */
  private static final double USELESS = 1e-3;

  /** What rounding can do to the difference of two angles. */
  private static final double ARC_ROUNDING = 8 * Math.ulp(Math.PI);

  private static final Estimate INFINITE = new Estimate(Double.POSITIVE_INFINITY, 0);
  private static final PiecewiseQuantile UNIFORM =
      PiecewiseQuantile.builder().piece(1, 0, 1).build();

  public Energy() {
    super(
        "energy",
        "The Skorokhod energy, (1/4π) ∫ φ′(θ)² dθ",
        new Quantity("energy", "energy Λ", false));
  }

  @Override
  public Measurement measure(Subject subject, Diagnostics diagnostics) {
    // A plugin says how it lays pieces, but not what φ its exact domain has.
    if (subject.quantile().isEmpty() && !Catalog.isOwn(subject.construction())) {
      return Measurement.NONE;
    }
    Shares shares = Shares.of(subject.construction());
    Estimate energy =
        subject.quantile().isPresent()
            ? ofPieces(subject.quantile().get(), subject.phi().orElseThrow(), shares)
            : shares.energy(subject.distribution());
    double doubt = energy.error() == 0 ? 0 : energy.error() / energy.value();
    if (!(doubt <= USELESS)) {
      diagnostics.warn(
          "no energy: double precision cannot settle it, as where the density's zeros make it"
              + " barely finite or barely infinite");
      return Measurement.NONE;
    }
    if (doubt > PROMISED) {
      diagnostics.warn(
          "energy reached a relative accuracy of about " + Text.rounded(doubt, 1) + " only");
    }
    return Measurement.of("energy", energy.value());
  }

  /**
   * Angles round the arc of a light piece, even to nothing. So where they agree with a layout in
   * fixed shares, the arcs are taken from the masses.
   */
  private static Estimate ofPieces(PiecewiseQuantile q, CircleFunction phi, Shares shares) {
    if (IntStream.range(1, q.size()).anyMatch(i -> q.right(i - 1) < q.left(i))) {
      return INFINITE;
    }
    if (shares.describe(phi, q)) {
      return shares.energy(q);
    }
    DoubleSummaryStatistics sum = new DoubleSummaryStatistics();
    double error = 0;
    for (int i = 0; i < phi.size(); i++) {
      if (phi.rise(i) != 0) {
        double arc = phi.to(i) - phi.from(i);
        double term = phi.rise(i) * phi.rise(i) / (4 * Math.PI * arc);
        if (arc == 0) {
          return isWithinLightPiece(Math.abs(phi.rise(i)), q)
              ? new Estimate(Double.NaN, Double.NaN)
              : INFINITE;
        }
        sum.accept(term);
        error += term * ARC_ROUNDING / arc;
      }
    }
    return new Estimate(sum.getSum(), error);
  }

  /** Whether a step without an arc could be a piece's, and so no jump. */
  private static boolean isWithinLightPiece(double rise, PiecewiseQuantile q) {
    return IntStream.range(0, q.size())
        .anyMatch(i -> q.mass(i) < ARC_ROUNDING && rise <= q.right(i) - q.left(i));
  }

  /** The shares of the circle on which a construction lets φ rise, and fall, without jumping. */
  private record Shares(double rising, double falling) {
    static Shares of(Construction construction) {
      CircleFunction phi = construction.lay(UNIFORM);
      return new Shares(share(phi, 1), share(phi, -1));
    }

    private static double share(CircleFunction phi, int sign) {
      return IntStream.range(0, phi.size())
          .filter(i -> sign * phi.rise(i) > 0)
          .mapToDouble(i -> (phi.to(i) - phi.from(i)) / (2 * Math.PI))
          .sum();
    }

    /** Whether each step's arc is, up to rounding, its direction's share of the mass it crosses. */
    boolean describe(CircleFunction phi, PiecewiseQuantile q) {
      // The running value of φ cannot tell which piece a smaller step belongs to.
      double least = 8 * Math.ulp(Math.max(-q.support().lower(), q.support().upper()));
      DoubleSummaryStatistics value = new DoubleSummaryStatistics();
      value.accept(phi.valueAt(-Math.PI));
      for (int i = 0; i < phi.size(); i++) {
        double rise = phi.rise(i);
        double mass = Math.abs(rise) * q.density(value.getSum() + rise / 2);
        double arc = 2 * Math.PI * (rise > 0 ? rising : falling) * mass;
        double miss = Math.abs(phi.to(i) - phi.from(i) - arc);
        if (Math.abs(rise) > least && miss > ARC_ROUNDING + PROMISED / 10 * arc) {
          return false;
        }
        value.accept(rise);
      }
      return true;
    }

    /** On a share s, dθ = 2πs·f dx, so that pass adds ∫ dx/f over 8π²s. Gross has two halves. */
    Estimate energy(Distribution mu) {
      if (rising == 0 || falling == 0) {
        return INFINITE;
      }
      double factor = (1 / rising + 1 / falling) / (8 * Math.PI * Math.PI);
      Estimate integral = ReciprocalDensity.integral(mu);
      return new Estimate(factor * integral.value(), factor * integral.error());
    }
  }
}
