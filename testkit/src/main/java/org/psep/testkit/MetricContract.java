package org.psep.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.psep.Psep;
import org.psep.internal.measuring.Columns;
import org.psep.internal.measuring.Declared;
import org.psep.model.Distribution;
import org.psep.model.PiecewiseQuantile;
import org.psep.spi.Construction;
import org.psep.spi.Diagnostics;
import org.psep.spi.Measurement;
import org.psep.spi.Metric;
import org.psep.spi.Subject;

/** What every {@link Metric} must satisfy. */
public abstract class MetricContract {
  private final Psep psep = Psep.create(Diagnostics.NONE);
  private final Construction gross = psep.construction("gross", Map.of());

  /** For subclasses. */
  protected MetricContract() {}

  /** Returns the metric to test. */
  protected abstract Metric metric();

  /** Domains with slits, curves and gaps, and exact ones, of both constructions. */
  private List<Subject> subjects() {
    List<Subject> subjects = new ArrayList<>();
    for (Construction construction :
        List.of(gross, psep.construction("boudabra-markowsky", Map.of()))) {
      for (PiecewiseQuantile q : Examples.quantiles()) {
        subjects.add(psep.subject(q, (mu, n, diagnostics) -> q, q.size(), construction));
      }
      subjects.add(psep.subject(Examples.densities().get(0), construction));
    }
    subjects.add(histogram(8));
    return subjects;
  }

  private Subject histogram(int n) {
    return psep.subject(
        Examples.densities().get(1), psep.discretizer("histogram", Map.of()), n, gross);
  }

  private static Measurement measure(Metric metric, Subject subject) {
    return Declared.measure(metric, subject, Diagnostics.NONE);
  }

  @Test
  void quantitiesHaveLabelsAndNamesOfTheirOwn() {
    for (Distribution mu : Examples.densities()) {
      for (Metric.Quantity quantity : Declared.quantities(metric(), mu)) {
        assertFalse(quantity.label().isBlank(), quantity.name() + " has no label");
        assertFalse(Columns.isReserved(quantity.name()), "psep reserves " + quantity.name());
      }
    }
  }

  @Test
  void everyKindOfDomainGivesDeclaredValuesOrNone() {
    Metric metric = metric();
    subjects().forEach(subject -> measure(metric, subject));
  }

  @Test
  void errorsAreNotNegativeAndFallWithN() {
    Metric metric = metric();
    Subject subject = histogram(8);
    Map<String, Double> coarse = measure(metric, subject).values();
    Measurement fine = measure(metric, histogram(128));
    for (Metric.Quantity quantity : metric.quantities(subject.distribution())) {
      String name = quantity.name();
      Double before = coarse.get(name);
      Double after = fine.values().get(name);
      if (quantity.isError() && before != null && after != null) {
        assertTrue(
            after >= 0 && after <= Math.max(before / 2, fine.roundingLevel(name)),
            "from n = 8 to 128 the error " + name + " goes from " + before + " to " + after);
      }
    }
  }

  @Test
  void threadsAndRepeatsGetTheSameValues() {
    Metric metric = metric();
    List<Subject> two = List.of(histogram(4), histogram(8));
    List<Map<String, Double>> first = two.stream().map(s -> measure(metric, s).values()).toList();
    IntStream.range(0, 8)
        .parallel()
        .forEach(i -> assertEquals(first.get(i % 2), measure(metric, two.get(i % 2)).values()));
  }
}
