package org.psep.experiments;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.psep.internal.options.Part;
import org.psep.internal.results.CaseResult;

/** One case of a finished run. It is immutable, and names its parts as summary.csv does. */
public final class FinishedCase {
  private final CaseResult result;
  private final double threshold;

  FinishedCase(CaseResult result, double threshold) {
    this.result = result;
    this.threshold = threshold;
  }

  /** Returns its id, which names its files. */
  public String id() {
    return result.spec().id();
  }

  /** Returns the distribution's label, or else its id and options. */
  public String distribution() {
    return result.spec().distribution().title();
  }

  /** Returns the scheme's id and options. */
  public String discretizer() {
    return result.spec().discretizer().title();
  }

  /** Returns the size of the scheme. It is optional, as a domain need not come from a scheme. */
  public OptionalInt n() {
    return result.spec().size().map(OptionalInt::of).orElse(OptionalInt.empty());
  }

  /** Returns the construction's id and options. */
  public String construction() {
    return result.spec().construction().title();
  }

  /** Returns the back-end's id and options. It is optional, as an exact domain needs none. */
  public Optional<String> transform() {
    return result.spec().backEnd().map(Part::title);
  }

  /**
   * Returns the value of each parameter that it uses, and of each swept option under its dotted
   * path. A value is a {@link Number}, or a {@link String} for an option's word such as {@code
   * auto}.
   */
  public Map<String, Object> parameters() {
    return Collections.unmodifiableMap(result.spec().parameters());
  }

  /** Returns the values of its metrics by name, without those that results.json has as null. */
  public Map<String, Double> metrics() {
    return Collections.unmodifiableMap(result.findings().metrics());
  }

  /** Returns one value, such as {@code l1Error}, if the case has it. It may be infinite. */
  public OptionalDouble metric(String name) {
    double value = result.metric(name);
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** Returns its warnings. */
  public List<String> warnings() {
    return List.copyOf(result.findings().warnings());
  }

  /** Returns why it failed, if it did. */
  public Optional<String> error() {
    return Optional.ofNullable(result.findings().error());
  }

  /** Tells whether the Brownian check ran, and rejected its domain. */
  public boolean isRejected() {
    return result.isRejected(threshold);
  }

  @Override
  public String toString() {
    return id() + ": " + error().orElseGet(() -> metrics().toString());
  }
}
