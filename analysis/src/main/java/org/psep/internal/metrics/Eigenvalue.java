package org.psep.internal.metrics;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.psep.internal.messages.Text;
import org.psep.internal.spectrum.Intractable;
import org.psep.internal.spectrum.Spectrum;
import org.psep.model.Distribution;
import org.psep.model.Domain;
import org.psep.model.Exit;
import org.psep.spi.Diagnostics;
import org.psep.spi.Measurement;
import org.psep.spi.Metric;
import org.psep.spi.MetricProvider;
import org.psep.spi.Option;
import org.psep.spi.Subject;

/** The principal Dirichlet eigenvalue of the domain, and of the shape behind an exit law. */
public final class Eigenvalue implements Metric {
  /** The relative tolerance that holds unless another is given. */
  public static final double TOLERANCE = 1e-6;

  private static final List<Quantity> QUANTITIES =
      List.of(
          new Quantity("eigenvalue", "principal eigenvalue λ", false),
          new Quantity("eigenvalueError", "error of λ", false),
          new Quantity("shapeEigenvalue", "λ of the shape", false),
          new Quantity("shapeEigenvalueError", "error of λ of the shape", false));

  private final double tolerance;

  public Eigenvalue(double tolerance) {
    this.tolerance = checked(tolerance);
  }

  /** The tolerance, or an exception if it is out of range. */
  public static double checked(double tolerance) {
    if (!(Spectrum.FINEST <= tolerance && tolerance <= Spectrum.COARSEST)) {
      throw new IllegalArgumentException(
          "the tolerance must lie in "
              + Text.interval(Spectrum.FINEST, Spectrum.COARSEST)
              + ", and is "
              + Text.brief(tolerance));
    }
    return tolerance;
  }

  @Override
  public List<Quantity> quantities(Distribution mu) {
    return QUANTITIES.subList(0, mu.exit().isPresent() ? 4 : 2);
  }

  @Override
  public Measurement measure(Subject subject, Diagnostics diagnostics) {
    Measurement all = Measurement.NONE;
    Optional<Spectrum> own =
        find(
            "eigenvalue",
            () ->
                subject.domain() instanceof Domain domain
                    ? Spectrum.of(domain, tolerance)
                    : Spectrum.of(subject.domain(), subject.distribution(), tolerance),
            diagnostics);
    if (own.isPresent()) {
      all = with(all, "eigenvalue", own.get());
      if (own.get().groundState().isPresent()) {
        all = all.with("groundState", own.get().groundState().get());
      }
    }
    Optional<Spectrum> ofShape =
        subject
            .distribution()
            .exit()
            .map(Exit::shape)
            .flatMap(
                shape -> find("shapeEigenvalue", () -> Spectrum.of(shape, tolerance), diagnostics));
    return ofShape.isPresent() ? with(all, "shapeEigenvalue", ofShape.get()) : all;
  }

  private static Measurement with(Measurement all, String name, Spectrum spectrum) {
    return all.with(name, spectrum.value()).with(name + "Error", spectrum.error());
  }

  private Optional<Spectrum> find(String name, Supplier<Spectrum> way, Diagnostics diagnostics) {
    try {
      Spectrum spectrum = way.get();
      spectrum.check(name, tolerance, diagnostics::warn);
      return Optional.of(spectrum);
    } catch (Intractable e) {
      diagnostics.warn("no " + name + ": " + e.getMessage());
      return Optional.empty();
    }
  }

  /** The options of the {@code eigenvalue} metric. */
  public record Options(
      @Option(
              help = "The relative error to aim for",
              defaultValue = "1e-6",
              min = Spectrum.FINEST,
              max = Spectrum.COARSEST)
          double tolerance) {}

  /** The provider of the {@code eigenvalue} metric. */
  public static final class Provider implements MetricProvider<Options> {
    @Override
    public String id() {
      return "eigenvalue";
    }

    @Override
    public String summary() {
      return "The principal Dirichlet eigenvalue of −Δ, and the ground state";
    }

    @Override
    public Class<Options> options() {
      return Options.class;
    }

    @Override
    public Metric create(Options options, Diagnostics diagnostics) {
      return new Eigenvalue(options.tolerance());
    }
  }
}
