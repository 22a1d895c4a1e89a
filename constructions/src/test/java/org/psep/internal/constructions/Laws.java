package org.psep.internal.constructions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.psep.Psep;
import org.psep.model.Distribution;
import org.psep.model.Domain;
import org.psep.model.ExactDomain;
import org.psep.model.PiecewiseQuantile;
import org.psep.spi.Construction;
import org.psep.spi.Diagnostics;

/** Awkward laws from a seed, and their domains. */
final class Laws {
  static final Psep PSEP = Psep.create(Diagnostics.NONE);
  static final Construction GROSS = Layout.GROSS;
  static final Construction UPWARD = Layout.BOUDABRA_MARKOWSKY;
  static final List<Construction> BOTH = List.of(GROSS, UPWARD);

  private Laws() {}

  /** So many seeds, or a multiple of that under the profile of long checks. */
  static LongStream seeds(int count) {
    return LongStream.range(0, (long) count * Integer.getInteger("psep.tries", 1));
  }

  static Distribution law(String id, Object... options) {
    return PSEP.distribution(id, options(options));
  }

  static Map<String, Object> options(Object... pairs) {
    Map<String, Object> map = new HashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      map.put((String) pairs[i], pairs[i + 1]);
    }
    return map;
  }

  static PiecewiseQuantile discretize(Distribution mu, String scheme, int n) {
    return PSEP.discretizer(scheme, Map.of()).discretize(mu, n, Diagnostics.NONE);
  }

  static Domain domain(PiecewiseQuantile q, Construction construction) {
    return construction.domain(q, PSEP.transform("multipole", Map.of()), Diagnostics.NONE);
  }

  static ExactDomain exact(Distribution mu, Construction construction) {
    return PSEP.exactDomain(mu, construction);
  }

  static Oracle oracle(PiecewiseQuantile q, Construction construction) {
    return new Oracle(q, construction == GROSS ? 0.5 : 0);
  }

  /** The floor, from a height as it is reported. */
  static double floor(Construction construction, double height) {
    return construction == GROSS ? -height : height;
  }

  /** Atoms at 0, 1, 2, …, with these weights. */
  static PiecewiseQuantile atoms(double... weights) {
    return (PiecewiseQuantile)
        law(
            "discrete",
            "values",
            IntStream.range(0, weights.length).asDoubleStream().toArray(),
            "weights",
            weights);
  }

  /**
   * Up to seven atoms and linear pieces, with and without gaps, whose masses are equal, alike, or
   * up to 250 magnitudes apart. The ends are dyadic, so that moving them by dyadic amounts is
   * exact. A narrow law lies within a few widths of 0: farther off, the spacing of doubles would
   * exceed the shares of its width that the tests ask for.
   */
  static PiecewiseQuantile pieces(SplittableRandom random) {
    int size = random.nextInt(3, 8);
    double magnitudes = new double[] {0, 2, 20, 250, 250}[random.nextInt(5)];
    double linear = new double[] {0, 0.5, 1}[random.nextInt(3)];
    double[] weights =
        IntStream.range(0, size)
            .mapToDouble(
                i -> random.nextInt(3) == 0 ? 1 : Math.pow(10, -magnitudes * random.nextDouble()))
            .toArray();
    weights[random.nextInt(size)] = 1;
    double total = Arrays.stream(weights).sum();
    PiecewiseQuantile.Builder builder = PiecewiseQuantile.builder();
    int offset = random.nextInt(-8, 3);
    double x = 0;
    boolean afterAtom = false;
    for (double weight : weights) {
      boolean atom = random.nextDouble() >= linear;
      x += (atom && afterAtom) || random.nextInt(4) == 0 ? length(random) : 0;
      double from = x;
      x += atom ? 0 : length(random);
      builder.piece(weight / total, from, x);
      afterAtom = atom;
    }
    return moved(builder.build(), 1, Math.scalb((double) offset, Math.min(0, Math.getExponent(x))));
  }

  private static double length(SplittableRandom random) {
    return Math.scalb(
        (double) random.nextInt(1, 16), random.nextInt(6) == 0 ? -random.nextInt(4, 24) : -2);
  }

  /** The pieces of q pushed together, so that no gap is left. Neighbouring atoms merge. */
  static PiecewiseQuantile withoutGaps(PiecewiseQuantile q) {
    PiecewiseQuantile.Builder builder = PiecewiseQuantile.builder();
    double x = q.left(0);
    for (int i = 0; i < q.size(); i++) {
      double from = x;
      x += i == 0 ? 1 : q.right(i) - q.left(i);
      builder.piece(q.mass(i), from, x);
    }
    return builder.build();
  }

  static PiecewiseQuantile moved(PiecewiseQuantile q, double scale, double shift) {
    PiecewiseQuantile.Builder builder = PiecewiseQuantile.builder();
    for (int k = 0; k < q.size(); k++) {
      int i = scale > 0 ? k : q.size() - 1 - k;
      double a = scale * q.left(i) + shift;
      double b = scale * q.right(i) + shift;
      builder.piece(q.mass(i), Math.min(a, b), Math.max(a, b));
    }
    return builder.build();
  }

  /** The same law as a mixture of uniforms and atoms, whose domain comes from quadrature. */
  static Distribution asMixture(PiecewiseQuantile q) {
    List<Object> components = new ArrayList<>();
    for (int i = 0; i < q.size(); i++) {
      components.add(
          q.isAtom(i)
              ? options("type", "discrete", "values", List.of(q.left(i)))
              : options("type", "uniform", "lower", q.left(i), "upper", q.right(i)));
    }
    return law(
        "mixture",
        "components",
        components,
        "weights",
        IntStream.range(0, q.size()).mapToDouble(q::mass).toArray());
  }

  static String describe(PiecewiseQuantile q, Construction construction) {
    return construction.toString()
        + IntStream.range(0, q.size())
            .mapToObj(i -> q.mass(i) + " on " + q.left(i) + ".." + q.right(i))
            .toList();
  }
}
