package org.psep.internal.spectrum;

import java.util.Optional;
import java.util.function.Consumer;
import org.psep.internal.messages.Text;
import org.psep.model.Distribution;
import org.psep.model.Domain;
import org.psep.model.Field;
import org.psep.model.Region;
import org.psep.model.Shape;

/**
 * The bottom of a domain's Dirichlet spectrum. Each way to find it throws {@link Intractable} if it
 * cannot.
 *
 * @param error an absolute error
 * @param obstacle why the error is no smaller, if that is known; else empty
 */
public record Spectrum(double value, double error, Optional<Field> groundState, String obstacle) {
  /** Below this relative tolerance, rounding decides. */
  public static final double FINEST = 1e-12;

  /** Above this one, meshes are too coarse for their error to be judged. */
  public static final double COARSEST = 1e-2;

  /** That of a shape, to a relative tolerance. */
  public static Spectrum of(Shape shape, double tolerance) {
    Loop loop = ShapeLoop.of(shape, tolerance);
    Solver.Solution found = Solver.solve(loop, Double.POSITIVE_INFINITY, tolerance);
    return new Spectrum(found.value(), found.error(), found.groundState(), found.obstacle())
        .inUnitsOf(loop.frame().unit());
  }

  /** That of the domain of a piecewise quantile. */
  public static Spectrum of(Domain domain, double tolerance) {
    return Survey.of(domain).spectrum(tolerance);
  }

  /** That of the exact domain of μ, which tells what lies beyond the outline's ends. */
  public static Spectrum of(Region exact, Distribution mu, double tolerance) {
    return Survey.of(exact, mu).spectrum(tolerance);
  }

  /** Warns, under a name, if the error is more than a relative tolerance allows. */
  public void check(String name, double tolerance, Consumer<String> warnings) {
    if (error > tolerance * value) {
      warnings.accept(
          name
              + " reached a relative accuracy of about "
              + Text.rounded(error / value, 2)
              + " only, not "
              + Text.brief(tolerance)
              + (obstacle.isEmpty() ? "" : ": " + obstacle));
    }
  }

  /** Undoes a scaling by which this length became 1. */
  Spectrum inUnitsOf(double unit) {
    double scaled = value / unit / unit;
    if (!(scaled >= Double.MIN_NORMAL && scaled < Double.POSITIVE_INFINITY)) {
      throw new Intractable("it is beyond the range of doubles. Use another unit of length");
    }
    return new Spectrum(scaled, error / unit / unit, groundState, obstacle);
  }
}
