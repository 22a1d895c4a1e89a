package org.psep.internal.numerics;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Loops that use the caller's fork-join pool, so that one setting governs every thread. */
public final class Parallel {
  private Parallel() {}

  /** A pool of exactly so many threads: one that waits for a loop is not replaced. */
  public static ForkJoinPool pool(int threads) {
    return new ForkJoinPool(
        threads,
        ForkJoinPool.defaultForkJoinWorkerThreadFactory,
        null,
        false,
        threads,
        threads,
        1,
        saturated -> true,
        60,
        TimeUnit.SECONDS);
  }

  /** The body of a loop over the indices from (inclusive) to (exclusive). */
  public interface Block {
    void run(int from, int to);
  }

  /** Runs blocks of a fixed size, so that results do not depend on the number of threads. */
  public static void blocks(int count, int blockSize, Block body) {
    if (count <= blockSize) {
      body.run(0, count);
      return;
    }
    IntStream.range(0, (count - 1) / blockSize + 1)
        .parallel()
        .forEach(b -> body.run(b * blockSize, (int) Math.min(count, (b + 1L) * blockSize)));
  }

  /** The values f(0), …, f(count − 1). */
  public static double[] tabulate(int count, int blockSize, IntToDoubleFunction f) {
    double[] values = new double[count];
    blocks(
        count,
        blockSize,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            values[i] = f.applyAsDouble(i);
          }
        });
    return values;
  }
}
