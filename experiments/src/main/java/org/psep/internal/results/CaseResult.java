package org.psep.internal.results;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psep.internal.brownian.Verification;
import org.psep.internal.config.Case;
import org.psep.internal.figures.Window;
import org.psep.internal.store.Stored;

/**
 * A finished case.
 *
 * @param key the name of its saved state
 * @param window what its figure shows, if it has one
 */
public record CaseResult(
    Case spec, Findings findings, List<Stored> files, String key, @Nullable Window window) {
  public boolean isOk() {
    return findings.error() == null;
  }

  public String status() {
    return isOk() ? "ok" : "failed";
  }

  public boolean isRejected(double threshold) {
    Verification check = findings.verification();
    return check != null && !check.passes(threshold);
  }

  /** A metric's value, or NaN if it is not available. */
  public double metric(String name) {
    return findings.metrics().getOrDefault(name, Double.NaN);
  }
}
