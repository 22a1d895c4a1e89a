package org.psep.internal.solver;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalDouble;
import org.psep.internal.config.Case;
import org.psep.internal.config.Plan;
import org.psep.internal.distributions.Embedding;
import org.psep.internal.figures.Boundary;
import org.psep.internal.measuring.DomainSubject;
import org.psep.internal.messages.BadInput;
import org.psep.internal.messages.Text;
import org.psep.internal.metrics.Landmarks;
import org.psep.internal.numerics.Lazy;
import org.psep.internal.options.Part;
import org.psep.model.Distribution;
import org.psep.model.ExactDomain;
import org.psep.spi.Construction;
import org.psep.spi.Diagnostics;
import org.psep.spi.Subject;
import org.psep.spi.Transform;

/** The exact domains of a run. Cases come in order, so keeping the last few computes each once. */
@Singleton
public final class ExactDomains {
  /** A sweep alternates between its constructions, and threads work on neighbouring sweeps. */
  private static final int KEPT = 8;

  /** Heights with a larger error, relative to the bulk, can spoil the sixth digit of an error. */
  private static final double ACCURATE = 1e-9;

  private final Part<Transform> closedForm;
  private final Deque<Entry> recent = new ArrayDeque<>();

  private record Entry(Distribution mu, Construction construction, Lazy<Found> found) {}

  /** An exact domain, and its boundary, which keeps the outline that figures draw. */
  private record Exact(ExactDomain domain, Boundary boundary) {}

  private record Found(Optional<Exact> exact, Optional<String> warning) {}

  @Inject
  ExactDomains(Plan plan) {
    closedForm = plan.closedForm();
  }

  /** A solved case as metrics see it. A fault of its construction or scheme is thrown here. */
  public Subject subject(Case spec, Solver.Solution solution, Diagnostics diagnostics) {
    boolean isExact = isExact(spec, solution);
    Lazy<Optional<ExactDomain>> exact =
        new Lazy<>(
            () -> {
              if (isExact && solution.domain() instanceof ExactDomain own && spec.isExact()) {
                return Optional.of(own);
              }
              Found found = found(spec);
              found.warning.ifPresent(diagnostics::warn);
              return found.exact.map(Exact::domain);
            });
    if (!isExact) {
      exact.get();
    }
    Distribution mu = spec.distribution().value();
    return new DomainSubject(
        mu,
        spec.target().value(),
        spec.construction().value(),
        solution.q(),
        solution.domain(),
        isExact,
        exact,
        // The scheme's bound is on the distance to its own input.
        spec.reference().isPresent() || spec.isExact()
            ? OptionalDouble.empty()
            : PartFailure.guard(
                spec.discretizer(), () -> spec.discretizer().value().l1Bound(mu, spec.n())),
        OptionalDouble.of(solution.seconds()));
  }

  /** Whether the case has computed its target's exact domain itself, as a scheme may by chance. */
  public boolean isExact(Case spec, Solver.Solution solution) {
    if (spec.isExact()) {
      return spec.distribution().value().equals(spec.target().value());
    }
    return spec.construction().providers().get(0).isBuiltIn()
        && solution.q().orElseThrow().equals(spec.target().value())
        && spec.transform().resolved().equals(closedForm.resolved());
  }

  /** The exact boundary of a case's target, if its construction has one. */
  public Optional<Boundary> boundary(Case spec) {
    return found(spec).exact.map(Exact::boundary);
  }

  private Found found(Case spec) {
    return entry(spec.target().value(), spec.construction()).found.get();
  }

  private synchronized Entry entry(Distribution mu, Part<Construction> construction) {
    Entry entry =
        recent.stream()
            .filter(e -> e.mu.equals(mu) && e.construction.equals(construction.value()))
            .findFirst()
            .orElseGet(
                () ->
                    new Entry(mu, construction.value(), new Lazy<>(() -> find(mu, construction))));
    recent.remove(entry);
    recent.addFirst(entry);
    if (recent.size() > KEPT) {
      recent.removeLast();
    }
    return entry;
  }

  private Found find(Distribution mu, Part<Construction> construction) {
    return PartFailure.guard(
        construction,
        () -> {
          Optional<ExactDomain> exact;
          try {
            exact = construction.value().exact(mu, closedForm.value());
          } catch (IllegalArgumentException e) {
            return new Found(
                Optional.empty(),
                Optional.of(
                    "no mapError, boundaryError or exact boundary: " + BadInput.describe(e)));
          }
          double error =
              exact.stream()
                  .flatMap(domain -> Landmarks.of(domain).finitePoints().stream())
                  .mapToDouble(p -> exact.orElseThrow().height(p.x()).error())
                  .max()
                  .orElse(0);
          return new Found(
              exact.map(domain -> new Exact(domain, new Boundary(domain, mu))),
              Optional.of(
                      "the exact boundary, and so boundaryError, is known only to within "
                          + Text.rounded(error, 2))
                  .filter(text -> error > ACCURATE * Embedding.scale(mu)));
        });
  }
}
