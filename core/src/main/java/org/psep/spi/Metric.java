package org.psep.spi;

import java.util.List;
import org.psep.model.Distribution;

/** Something to measure on a domain. Its values reach every table and figure of a run by name. */
public interface Metric {
  /** Returns what it can measure on the domains of a distribution, in the order of the columns. */
  List<Quantity> quantities(Distribution mu);

  /**
   * Measures a domain. A quantity that it leaves out is null in the results. If it throws, they all
   * are, and the case gets a warning.
   */
  Measurement measure(Subject subject, Diagnostics diagnostics);

  /**
   * A number that a metric can give.
   *
   * @param name its key and column: a letter, then letters and digits
   * @param label its readable name, for axes
   * @param isError whether it is an error against μ, whose order in n is then fitted
   */
  record Quantity(String name, String label, boolean isError) {
    /** Refuses a name that could not be a column's. */
    public Quantity {
      Measurement.checkName(name);
    }
  }
}
