package org.psep.internal.options;

import java.util.function.DoubleConsumer;
import org.psep.spi.Diagnostics;

/** Hears how far the creation of a slow part has come. Any thread may call it. */
@FunctionalInterface
public interface Meter {
  Meter NONE = (task, share) -> {};

  /** Reports the share of a task that is done. The last report of a task is 1, even if it fails. */
  void report(String task, double share);

  /** Where a provider reports a task, given the diagnostics that it was handed. */
  static DoubleConsumer of(Diagnostics diagnostics, String task) {
    Meter meter = diagnostics instanceof Notes notes ? notes.meter() : NONE;
    return share -> meter.report(task, share);
  }
}
