package org.psep.internal.benchmarks;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.psep.internal.numerics.Parallel;

/** Pools of one thread and of two. psep's loops use the pool that they are called in. */
@State(Scope.Benchmark)
public class Pool {
  private final List<ForkJoinPool> pools = List.of(Parallel.pool(1), Parallel.pool(2));

  /** Waits without helping, so that the caller is not one more thread. */
  <T> T run(int threads, Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, pools.get(threads - 1)).join();
  }

  @TearDown
  public void close() {
    pools.forEach(ForkJoinPool::shutdown);
  }
}
