package org.psep.internal.metrics;

import java.util.List;
import java.util.Optional;
import org.psep.internal.distributions.Embedding;
import org.psep.internal.measuring.DomainSubject;
import org.psep.internal.messages.Text;
import org.psep.model.Distribution;
import org.psep.model.Domain;
import org.psep.model.Estimate;
import org.psep.model.ExactDomain;
import org.psep.model.Exit;
import org.psep.model.Point;
import org.psep.model.Region;
import org.psep.spi.Diagnostics;
import org.psep.spi.Measurement;
import org.psep.spi.Subject;

/** The metrics that every case gets. */
public final class StandardMetrics {
  /** The manual promises six digits, or else a warning. */
  private static final double PROMISED = 1e-6;

  private StandardMetrics() {}

  /**
   * The length below which an error is rounding: a share of μ's bulk, and a few dozen spacings of
   * the doubles where μ lies.
   */
  private static double roundingLevel(Distribution mu, double share) {
    return share * Embedding.scale(mu) + 64 * Math.ulp(mu.mean());
  }

  private static void checkAccuracy(String names, double relativeError, Diagnostics diagnostics) {
    if (relativeError > PROMISED) {
      diagnostics.warn(
          names + " reached a relative accuracy of " + Text.rounded(relativeError, 1) + " only");
    }
  }

  private static Optional<Estimate> area(Subject subject) {
    return subject.domain() instanceof Domain domain
        ? Optional.of(new Estimate(domain.area(), 0))
        : ((ExactDomain) subject.domain()).area();
  }

  /** A metric that no config has to name. */
  public abstract static class Standard extends OptionlessMetric {
    Standard(String id, String summary, Quantity... quantities) {
      super(id, summary, quantities);
    }

    @Override
    public final boolean isAlwaysComputed() {
      return true;
    }
  }

  /** The {@code moments} metric. */
  public static final class MomentsProvider extends Standard {
    public MomentsProvider() {
      super(
          "moments",
          "The starting point and the expected exit time",
          new Quantity("mean", "mean", false),
          new Quantity("variance", "variance", false));
    }

    @Override
    public Measurement measure(Subject subject, Diagnostics diagnostics) {
      Distribution embedded =
          subject.quantile().map(Distribution.class::cast).orElse(subject.distribution());
      return Measurement.of("mean", embedded.mean()).with("variance", embedded.variance());
    }
  }

  /** The {@code quantile-error} metric. */
  public static final class QuantileErrorProvider extends Standard {
    /** Sums of levels are good to a few hundred ulps. */
    private static final double ROUNDING = 1e-13;

    public QuantileErrorProvider() {
      super(
          "quantile-error",
          "How far the scheme's quantile lies from the true one",
          new Quantity("l1Error", "‖q − qₙ‖₁", true),
          new Quantity("l1Bound", "proven bound on ‖q − qₙ‖₁", false),
          new Quantity("mse", "‖q − qₙ‖₂²", true),
          new Quantity("errorVariance", "Var(q − qₙ)", true));
    }

    @Override
    public Measurement measure(Subject subject, Diagnostics diagnostics) {
      if (subject.quantile().isEmpty()) {
        return Measurement.NONE;
      }
      QuantileErrors errors = QuantileErrors.of(subject.reference(), subject.quantile().get());
      checkAccuracy("l1Error, mse and errorVariance", errors.doubt(), diagnostics);
      if (Double.isInfinite(errors.mse())) {
        diagnostics.warn(
            "the distribution has an infinite variance, so mse and errorVariance are infinite");
      }
      double level = roundingLevel(subject.reference(), ROUNDING);
      return Measurement.NONE
          .with("l1Error", errors.l1(), level)
          .with("l1Bound", subject.l1Bound().orElse(Double.NaN), level)
          .with("mse", errors.mse(), level * level)
          .with("errorVariance", errors.variance(), level * level);
    }
  }

  /** The {@code domain-error} metric. */
  public static final class DomainErrorProvider extends Standard {
    /** Exact heights aim at 1e-11 of the bulk, and ten times that passes without a warning. */
    private static final double ROUNDING = 1e-10;

    public DomainErrorProvider() {
      super(
          "domain-error",
          "How far the map and the boundary lie from the exact ones",
          new Quantity("mapError", "max |Gₙ − G| on |z| = 0.9", true),
          new Quantity("boundaryError", "boundary error", true));
    }

    @Override
    public Measurement measure(Subject subject, Diagnostics diagnostics) {
      if (subject.quantile().isEmpty() && subject.reference().equals(subject.distribution())) {
        return Measurement.NONE;
      }
      Optional<? extends Region> exact =
          subject instanceof DomainSubject known && known.isExact()
              ? Optional.of(subject.domain())
              : subject.exactDomain();
      if (exact.isEmpty()) {
        return Measurement.NONE;
      }
      Landmarks own = Landmarks.of(subject.domain());
      Landmarks aim = Landmarks.of(exact.get());
      double level = roundingLevel(subject.reference(), ROUNDING);
      return Measurement.NONE
          .with("mapError", own.mapError(aim), level)
          .with("boundaryError", own.boundaryError(aim).orElse(Double.NaN), level);
    }
  }

  /** The {@code conformal-radius} metric. */
  public static final class ConformalRadiusProvider extends Standard {
    public ConformalRadiusProvider() {
      super(
          "conformal-radius",
          "|G′(0)|, the domain's size as seen from the start",
          new Quantity("conformalRadius", "conformal radius |c₁|", false));
    }

    @Override
    public Measurement measure(Subject subject, Diagnostics diagnostics) {
      Point first = Landmarks.of(subject.domain()).coefficients().get(0);
      return Measurement.of("conformalRadius", first.distanceTo(new Point(0, 0)));
    }
  }

  /** The {@code area} metric. */
  public static final class AreaProvider extends Standard {
    public AreaProvider() {
      super("area", "The domain's area", new Quantity("area", "area", false));
    }

    @Override
    public Measurement measure(Subject subject, Diagnostics diagnostics) {
      Optional<Estimate> known = area(subject);
      if (known.isEmpty()) {
        return Measurement.NONE;
      }
      Estimate area = known.get();
      if (Double.isNaN(area.value())) {
        throw new IllegalArgumentException("the construction returned NaN for the area");
      }
      checkAccuracy("area", area.error() / area.value(), diagnostics);
      return Measurement.of("area", area.value());
    }
  }

  /** The {@code shape-area} metric. */
  public static final class ShapeAreaProvider extends Standard {
    public ShapeAreaProvider() {
      super(
          "shape-area",
          "For an exit law, the shape's area and the domain's ratio to it",
          new Quantity("shapeArea", "area of the shape", false),
          new Quantity("areaRatio", "area ratio", false));
    }

    @Override
    public List<Quantity> quantities(Distribution mu) {
      return mu.exit().isPresent() ? super.quantities(mu) : List.of();
    }

    @Override
    public Measurement measure(Subject subject, Diagnostics diagnostics) {
      Optional<Exit> exit = subject.distribution().exit();
      if (exit.isEmpty()) {
        return Measurement.NONE;
      }
      double shapeArea = exit.get().shape().area();
      Estimate area = area(subject).orElse(new Estimate(Double.NaN, 0));
      checkAccuracy("areaRatio", area.error() / area.value(), diagnostics);
      return Measurement.of("shapeArea", shapeArea).with("areaRatio", area.value() / shapeArea);
    }
  }

  /** The {@code seconds} metric. */
  public static final class SecondsProvider extends Standard {
    public SecondsProvider() {
      super(
          "seconds",
          "The time that a run took to compute the domain",
          new Quantity("seconds", "seconds", false));
    }

    @Override
    public Measurement measure(Subject subject, Diagnostics diagnostics) {
      return Measurement.of("seconds", subject.seconds().orElse(Double.NaN));
    }
  }
}
