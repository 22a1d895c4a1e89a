package org.psep.internal.run;

import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.psep.internal.numerics.Parallel;

/**
 * A fixed number of threads. Each takes the next job when it is free, so no more jobs hold arrays
 * than there are threads; one with none left helps the others' parallel loops.
 */
final class Workers implements AutoCloseable {
  private final ForkJoinPool pool;
  private final int threads;

  interface Job {
    void run(int index) throws IOException;
  }

  Workers(int threads) {
    this.threads = threads;
    pool = Parallel.pool(threads);
  }

  /** Runs jobs 0 to count − 1, several at a time. The first to throw ends the rest. */
  void together(int count, Job job) throws IOException {
    run(count, threads, job);
  }

  /** Runs the jobs one at a time, with every thread free for their loops. */
  void inTurn(int count, Job job) throws IOException {
    run(count, 1, job);
  }

  private void run(int count, int lanes, Job job) throws IOException {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    CountDownLatch done = new CountDownLatch(Math.min(lanes, count));
    for (int lane = 0; lane < Math.min(lanes, count); lane++) {
      pool.execute(
          () -> {
            try {
              for (int i = next.getAndIncrement();
                  i < count && failure.get() == null;
                  i = next.getAndIncrement()) {
                job.run(i);
              }
            } catch (IOException | RuntimeException | Error e) {
              failure.compareAndSet(null, e);
            } finally {
              done.countDown();
            }
          });
    }
    try {
      done.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      failure.set(new IOException("interrupted", e));
    }
    Throwable thrown = failure.get();
    if (thrown instanceof IOException io) {
      throw io;
    }
    if (thrown instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (thrown instanceof Error error) {
      throw error;
    }
  }

  @Override
  public void close() {
    pool.shutdown();
  }
}
