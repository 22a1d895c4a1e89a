package org.psep.internal.spectrum;

import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/**
 * Half of the heap, shared by all threads. A solve waits for its part, and is never made smaller
 * because of another, so that results do not depend on the number of threads.
 */
final class Allowance {
  private static final int MEGABYTES =
      (int) Math.min(1 << 20, Runtime.getRuntime().maxMemory() >> 21);
  private static final Semaphore FREE = new Semaphore(MEGABYTES, true);

  private Allowance() {}

  /** The most that a task may need. */
  static long bytes() {
    return (long) MEGABYTES << 20;
  }

  /** Runs a task that needs so many bytes, once they are free. */
  static <T> T with(long bytes, Supplier<T> task) {
    int needed = (int) (bytes >> 20);
    FREE.acquireUninterruptibly(needed);
    try {
      return task.get();
    } finally {
      FREE.release(needed);
    }
  }
}
