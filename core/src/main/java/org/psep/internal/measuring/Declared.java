package org.psep.internal.measuring;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.psep.internal.messages.Text;
import org.psep.model.Distribution;
import org.psep.spi.Diagnostics;
import org.psep.spi.Measurement;
import org.psep.spi.Metric;
import org.psep.spi.Subject;

/** Holds a metric to what it declares. Each fault is an {@link IllegalArgumentException}. */
public final class Declared {
  /** The figures of the Brownian check, which are named as those of fields are. */
  private static final List<String> RESERVED_FIELDS = List.of("paths", "exits");

  private Declared() {}

  /** The quantities of a metric, no two of which have one name. */
  public static List<Metric.Quantity> quantities(Metric metric, Distribution mu) {
    List<Metric.Quantity> quantities = metric.quantities(mu);
    if (quantities == null) {
      throw new IllegalArgumentException("returned null for its quantities");
    }
    Set<String> names = new HashSet<>();
    for (Metric.Quantity quantity : quantities) {
      if (!names.add(quantity.name())) {
        throw new IllegalArgumentException("declares " + Text.quote(quantity.name()) + " twice");
      }
    }
    return List.copyOf(quantities);
  }

  /** A measurement whose values are all declared. */
  public static Measurement measure(Metric metric, Subject subject, Diagnostics diagnostics) {
    List<String> names =
        quantities(metric, subject.distribution()).stream().map(Metric.Quantity::name).toList();
    Measurement found = metric.measure(subject, diagnostics);
    if (found == null) {
      throw new IllegalArgumentException("returned null");
    }
    for (String name : found.values().keySet()) {
      if (!names.contains(name)) {
        throw new IllegalArgumentException(
            "returned " + Text.quote(name) + ", which is not among its quantities " + names);
      }
    }
    for (String name : found.fields().keySet()) {
      if (RESERVED_FIELDS.stream().anyMatch(name::equalsIgnoreCase)) {
        throw new IllegalArgumentException(
            "returned a field " + Text.quote(name) + ", a name that psep reserves");
      }
    }
    return found;
  }
}
