package org.psep.spi;

/** Where a part attaches what users should know to its case. Any thread may call it. */
public interface Diagnostics {
  /** Discards everything. */
  Diagnostics NONE =
      new Diagnostics() {
        @Override
        public void warn(String message) {}

        @Override
        public void put(String name, double value) {}

        @Override
        public void put(String name, String value) {}
      };

  /** Adds a warning. Repeats are shown once. */
  void warn(String message);

  /** Records a named number, replacing any earlier value. */
  void put(String name, double value);

  /** Records a named text, replacing any earlier value. */
  void put(String name, String value);
}
