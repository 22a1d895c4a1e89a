package org.psep.spi;

/**
 * A named maker of parts. Implement one of its subinterfaces in a public class with a public
 * no-argument constructor, and list it in that interface's {@code META-INF/services} file. In a
 * run, members marked {@code jakarta.inject.Inject} are injected before {@link #create} is called.
 *
 * @param <O> the record of options, whose components carry {@link Option}
 * @param <T> the kind of part
 */
public interface Provider<O extends Record, T> {
  /** The version of this SPI. It rises when the SPI gains something that plugins can call. */
  int SPI_VERSION = 2;

  /** Returns the name used in configs: lower-case words and digits joined by hyphens. */
  String id();

  /** Returns one line for {@code psep list}. */
  String summary();

  /** Returns the class of the options. */
  Class<O> options();

  /**
   * Returns a part that is safe to share between threads. What is sent to {@code diagnostics} is
   * attached to every case that uses the part.
   *
   * @throws IllegalArgumentException with a message for the user, if the options do not fit
   */
  T create(O options, Diagnostics diagnostics);

  /** Returns the oldest version of the SPI that has all this provider uses. */
  default int spiVersion() {
    return 1;
  }

  /** The options of a part that has none. */
  record NoOptions() {}
}
