package org.psep.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.psep.internal.library.Logged;
import org.psep.internal.measuring.Declared;
import org.psep.internal.messages.Text;
import org.psep.internal.metrics.Eigenvalue;
import org.psep.internal.metrics.Energy;
import org.psep.internal.metrics.StandardMetrics;
import org.psep.model.Field;
import org.psep.spi.Diagnostics;
import org.psep.spi.Measurement;
import org.psep.spi.Metric;
import org.psep.spi.Subject;

/**
 * The built-in metrics, and a way to apply any metric to a domain.
 *
 * <pre>{@code
 * Subject subject = psep.subject(mu, gross);
 * double energy = Metrics.measure(subject, Metrics.energy()).values().get("energy");
 * }</pre>
 */
public final class Metrics {
  private Metrics() {}

  /** Returns the metric of {@code energy}, which is (1/4π) ∫ φ′(θ)² dθ. */
  public static Metric energy() {
    return new Energy();
  }

  /** Returns {@link #eigenvalue(double)} at the tolerance 1e-6. */
  public static Metric eigenvalue() {
    return eigenvalue(Eigenvalue.TOLERANCE);
  }

  /**
   * Returns the metric of {@code eigenvalue}, the {@link PrincipalEigenvalue}, with its error and
   * the field {@code groundState}.
   *
   * @param tolerance the relative error to aim for, from 1e-12 to 0.01
   */
  public static Metric eigenvalue(double tolerance) {
    return new Eigenvalue(tolerance);
  }

  /** Returns those that every case of a run gets, from {@code mean} to {@code areaRatio}. */
  public static List<Metric> standard() {
    return List.of(
        new StandardMetrics.MomentsProvider(),
        new StandardMetrics.QuantileErrorProvider(),
        new StandardMetrics.DomainErrorProvider(),
        new StandardMetrics.ConformalRadiusProvider(),
        new StandardMetrics.AreaProvider(),
        new StandardMetrics.ShapeAreaProvider());
  }

  /**
   * Measures a domain with the standard metrics and any more. Warnings go to the platform logger
   * {@code org.psep}.
   *
   * @throws IllegalArgumentException if a metric returns what it has not declared, or two give one
   *     name. What a metric throws is passed on.
   */
  public static Measurement measure(Subject subject, Metric... more) {
    List<Metric> metrics = new ArrayList<>(standard());
    metrics.addAll(List.of(more));
    return measure(subject, metrics, new Logged());
  }

  /**
   * Measures a domain with these metrics alone.
   *
   * @throws IllegalArgumentException if a metric returns what it has not declared, or two give one
   *     name. What a metric throws is passed on.
   */
  public static Measurement measure(
      Subject subject, List<? extends Metric> metrics, Diagnostics diagnostics) {
    Measurement all = Measurement.NONE;
    for (Metric metric : metrics) {
      Measurement found = Declared.measure(metric, subject, diagnostics);
      for (Map.Entry<String, Double> value : found.values().entrySet()) {
        String name = unused(value.getKey(), all.values());
        all = all.with(name, value.getValue(), found.roundingLevel(name));
      }
      for (Map.Entry<String, Field> field : found.fields().entrySet()) {
        all = all.with(unused(field.getKey(), all.fields()), field.getValue());
      }
    }
    return all;
  }

  private static String unused(String name, Map<String, ?> taken) {
    if (taken.containsKey(name)) {
      throw new IllegalArgumentException("two metrics give " + Text.quote(name));
    }
    return name;
  }
}
