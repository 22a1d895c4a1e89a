package org.psep.internal.benchmarks;

import java.util.Map;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.psep.Psep;
import org.psep.internal.brownian.BrownianCheck;
import org.psep.internal.brownian.Verify;
import org.psep.model.Distribution;
import org.psep.model.Domain;
import org.psep.spi.Diagnostics;
import org.psep.spi.Discretizer;

/** Brownian walks, with their test, in Gross's domain of Beta(2, 5) under cdf-grid. */
@State(Scope.Benchmark)
public class Walks {
  private final Supplier<Object> million = check(100, 1_000_000);
  private final Supplier<Object> coarse = check(100, 100_000);
  private final Supplier<Object> fine = check(10_000, 100_000);

  private static Supplier<Object> check(int n, int count) {
    Psep psep = Psep.create();
    Distribution mu = psep.distribution("beta", Map.of("alpha", 2, "beta", 5));
    Discretizer scheme = psep.discretizer("cdf-grid", Map.of());
    Domain domain = psep.domain(mu, scheme, n, psep.construction("gross", Map.of()));
    BrownianCheck check =
        new BrownianCheck(domain, scheme.discretize(mu, n, Diagnostics.NONE), new Verify(count, 1));
    return () -> check.run(mu, walks -> {}, Diagnostics.NONE);
  }

  @Benchmark
  public Object walks100(Pool pool) {
    return pool.run(1, coarse);
  }

  @Benchmark
  public Object walks100TwoThreads(Pool pool) {
    return pool.run(2, coarse);
  }

  @Benchmark
  public Object walksMillion(Pool pool) {
    return pool.run(2, million);
  }

  @Benchmark
  public Object walks10000(Pool pool) {
    return pool.run(1, fine);
  }
}
