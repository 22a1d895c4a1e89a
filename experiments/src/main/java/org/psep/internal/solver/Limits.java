package org.psep.internal.solver;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.psep.internal.config.Case;
import org.psep.internal.distributions.Embedding;
import org.psep.internal.figures.Boundary;
import org.psep.internal.messages.BadInput;
import org.psep.internal.messages.Text;
import org.psep.internal.metrics.Landmarks;
import org.psep.internal.numerics.Lazy;
import org.psep.internal.options.Part;
import org.psep.model.Distribution;
import org.psep.model.ExactDomain;
import org.psep.spi.Construction;
import org.psep.spi.Diagnostics;
import org.psep.spi.Transform;

/** The exact domains of a run. Cases come in order, so keeping the last few computes each once. */
public final class Limits {
  private static final int KEPT = 8;

  /** Heights with a larger error, relative to the bulk, can spoil the sixth digit of an error. */
  private static final double ACCURATE = 1e-9;

  private final Part<Transform> closedForm;
  private final Deque<Entry> recent = new ArrayDeque<>();

  private record Entry(Distribution mu, Construction construction, Lazy<Found> found) {}

  private record Found(Optional<Limit> limit, Optional<String> warning) {}

  public Limits(Part<Transform> closedForm) {
    this.closedForm = closedForm;
  }

  /** The limit of a case, if its construction has one for this distribution. */
  public Optional<Limit> of(Case spec, Solver.Solution solution, Diagnostics diagnostics) {
    boolean builtIn = spec.construction().providers().get(0).isBuiltIn();
    if (builtIn
        && solution.q().equals(spec.target().value())
        && spec.transform().resolved().equals(closedForm.resolved())) {
      return Optional.of(
          new Limit(solution.landmarks(), new Boundary(solution.domain(), solution.q())));
    }
    Found found = entry(spec.target().value(), spec.construction()).found.get();
    found.warning.ifPresent(diagnostics::warn);
    return found.limit;
  }

  /** The exact boundary of a case's target, for a case that is already solved. */
  public Optional<Boundary> boundary(Case spec) {
    return entry(spec.target().value(), spec.construction()).found.get().limit.map(Limit::boundary);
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
          Optional<Limit> limit =
              exact.map(domain -> new Limit(Landmarks.of(domain), new Boundary(domain, mu)));
          double error =
              limit.stream()
                  .flatMap(l -> l.landmarks().finitePoints().stream())
                  .mapToDouble(p -> exact.orElseThrow().height(p.x()).error())
                  .max()
                  .orElse(0);
          return new Found(
              limit,
              Optional.of(
                      "the exact boundary, and so boundaryError, is known only to within "
                          + Text.rounded(error, 2))
                  .filter(text -> error > ACCURATE * Embedding.scale(mu)));
        });
  }
}
