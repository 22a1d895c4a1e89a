package org.psep.analysis;

import java.util.Optional;
import org.psep.internal.library.Logged;
import org.psep.internal.metrics.Eigenvalue;
import org.psep.internal.spectrum.Spectrum;
import org.psep.model.Domain;
import org.psep.model.Field;
import org.psep.model.Shape;

/**
 * The bottom λ of the Dirichlet spectrum of −Δ. The time τ that Brownian motion stays inside has
 * P(τ &gt; t) ≈ e^(−λt/2). For an exact domain use {@link Metrics#eigenvalue()}.
 *
 * <pre>{@code
 * double lambda = PrincipalEigenvalue.of(Shapes.disc(1), 1e-8).value();
 * }</pre>
 *
 * <p>A tolerance is relative, from 1e-12 to 0.01. If it is not met, {@link #error} says so, and a
 * warning goes to the platform logger {@code org.psep}.
 */
public final class PrincipalEigenvalue {
  private final Spectrum spectrum;

  private PrincipalEigenvalue(Spectrum spectrum, double tolerance) {
    this.spectrum = spectrum;
    spectrum.check("eigenvalue", tolerance, new Logged()::warn);
  }

  /** Returns {@link #of(Domain, double)} at the tolerance 1e-6. */
  public static PrincipalEigenvalue of(Domain domain) {
    return of(domain, Eigenvalue.TOLERANCE);
  }

  /**
   * Returns the eigenvalue of a domain.
   *
   * @throws IllegalArgumentException if it has more than 1,000 slits, or cannot be meshed
   */
  public static PrincipalEigenvalue of(Domain domain, double tolerance) {
    return new PrincipalEigenvalue(Spectrum.of(domain, Eigenvalue.checked(tolerance)), tolerance);
  }

  /** Returns {@link #of(Shape, double)} at the tolerance 1e-6. */
  public static PrincipalEigenvalue of(Shape shape) {
    return of(shape, Eigenvalue.TOLERANCE);
  }

  /**
   * Returns the eigenvalue of a shape.
   *
   * @throws IllegalArgumentException if it cannot be meshed
   */
  public static PrincipalEigenvalue of(Shape shape, double tolerance) {
    return new PrincipalEigenvalue(Spectrum.of(shape, Eigenvalue.checked(tolerance)), tolerance);
  }

  /** Returns λ. */
  public double value() {
    return spectrum.value();
  }

  /** Returns an estimate from above of its absolute error. */
  public double error() {
    return spectrum.error();
  }

  /** Returns the eigenfunction with greatest value 1, unless λ is that of an infinite channel. */
  public Optional<Field> groundState() {
    return spectrum.groundState();
  }

  @Override
  public String toString() {
    return value() + " ± " + error();
  }
}
