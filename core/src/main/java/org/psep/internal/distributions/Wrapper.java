package org.psep.internal.distributions;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.psep.internal.numerics.Doubles;
import org.psep.model.Distribution;

/**
 * A distribution that is made from others, and keeps what they override. Where they have only the
 * default partition or integral it uses its own default, which places the nodes in its own
 * coordinates and so on the right side of each atom.
 */
interface Wrapper extends Distribution {
  List<Distribution> wrapped();

  /** The partition of [a, b] by those of the points that lie in it. */
  static double[] cuts(double a, double b, DoubleStream points) {
    Doubles cuts = new Doubles();
    DoubleStream.concat(DoubleStream.of(a, b), points.filter(x -> a < x && x < b))
        .forEach(cuts::add);
    return cuts.sortedDistinct();
  }

  static boolean hasOwnPartition(Distribution mu) {
    return overrides(mu, "partition", double.class, double.class);
  }

  static boolean hasOwnIntegral(Distribution mu) {
    return overrides(mu, "integral", DoubleUnaryOperator.class, double.class, double.class);
  }

  private static boolean overrides(Distribution mu, String method, Class<?>... parameters) {
    if (mu instanceof Wrapper wrapper) {
      return wrapper.wrapped().stream().anyMatch(inner -> overrides(inner, method, parameters));
    }
    try {
      return !mu.getClass()
          .getMethod(method, parameters)
          .getDeclaringClass()
          .equals(Distribution.class);
    } catch (NoSuchMethodException e) {
      throw new LinkageError("Distribution has no method " + method, e);
    }
  }
}
