package org.psep.internal.solver;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.psep.internal.config.Case;
import org.psep.internal.messages.Text;
import org.psep.internal.metrics.Metric;
import org.psep.internal.metrics.QuantileErrors;
import org.psep.model.PiecewiseQuantile;
import org.psep.model.Point;
import org.psep.spi.Diagnostics;

/** The metrics of a solved case. */
public final class Measurements {
  private Measurements() {}

  public static Map<Metric, Double> of(
      Case spec, Solver.Solution solution, Optional<Limit> limit, Diagnostics diagnostics) {
    PiecewiseQuantile q = solution.q();
    Map<Metric, Double> metrics = new EnumMap<>(Metric.class);
    metrics.put(Metric.MEAN, q.mean());
    metrics.put(Metric.VARIANCE, q.variance());
    QuantileErrors errors =
        PartFailure.guard(spec.target(), () -> QuantileErrors.of(spec.target().value(), q));
    metrics.put(Metric.L1_ERROR, errors.l1());
    metrics.put(Metric.MSE, errors.mse());
    metrics.put(Metric.ERROR_VARIANCE, errors.variance());
    if (errors.doubt() > 1e-6) {
      diagnostics.warn(
          "l1Error, mse and errorVariance reached a relative accuracy of "
              + Text.rounded(errors.doubt(), 1)
              + " only");
    }
    if (Double.isInfinite(errors.mse())) {
      diagnostics.warn(
          "the distribution has an infinite variance, so mse and errorVariance are infinite");
    }
    // The scheme's bound is on the distance to its own input.
    if (spec.reference().isEmpty()) {
      PartFailure.guard(
              spec.discretizer(),
              () -> spec.discretizer().value().l1Bound(spec.distribution().value(), spec.n()))
          .ifPresent(bound -> metrics.put(Metric.L1_BOUND, bound));
    }
    limit
        .map(Limit::landmarks)
        .ifPresent(
            exact -> {
              metrics.put(Metric.MAP_ERROR, solution.landmarks().mapError(exact));
              solution
                  .landmarks()
                  .boundaryError(exact)
                  .ifPresent(error -> metrics.put(Metric.BOUNDARY_ERROR, error));
            });
    metrics.put(
        Metric.CONFORMAL_RADIUS,
        solution.landmarks().coefficients().get(0).distanceTo(new Point(0, 0)));
    metrics.put(Metric.AREA, solution.area());
    metrics.put(Metric.SECONDS, solution.seconds());
    return metrics;
  }
}
