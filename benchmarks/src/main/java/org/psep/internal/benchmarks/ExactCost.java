package org.psep.internal.benchmarks;

import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.psep.Psep;
import org.psep.model.Distribution;
import org.psep.model.ExactDomain;

/** Counts what the exact solver asks of Beta(2, 5). The count does not depend on the machine. */
final class ExactCost {
  private static final int POINTS = 1000;

  private ExactCost() {}

  /**
   * The values of F a point, with a mass counted as two and a quantile as the 64 of a bisection.
   */
  static double valuesPerPoint(String construction) {
    Psep psep = Psep.create();
    Distribution beta = psep.distribution("beta", Map.of("alpha", 2, "beta", 5));
    LongAdder count = new LongAdder();
    Map<String, Integer> costs =
        Map.of("cdf", 1, "survival", 1, "mass", 2, "quantile", 64, "upperQuantile", 64);
    Distribution counted =
        (Distribution)
            Proxy.newProxyInstance(
                Distribution.class.getClassLoader(),
                new Class<?>[] {Distribution.class},
                (proxy, method, arguments) -> {
                  count.add(costs.getOrDefault(method.getName(), 0));
                  return method.invoke(beta, arguments);
                });
    ExactDomain domain = psep.exactDomain(counted, psep.construction(construction, Map.of()));
    IntStream.range(0, POINTS).forEach(i -> domain.height((i + 0.5) / POINTS));
    return count.doubleValue() / POINTS;
  }
}
