package org.psep.internal.transforms;

import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The inner loops on the Vector API. Only {@link Simd} may name this class, and only as text. */
final class VectorLogSums extends LogSums {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final double[] INDICES = IntStream.range(0, LANES).asDoubleStream().toArray();

  VectorLogSums() {
    if (LANES < 4) {
      throw new UnsupportedOperationException("the vectors are too short to gain anything");
    }
  }

  private static DoubleVector load(double[] values, int from) {
    return DoubleVector.fromArray(SPECIES, values, from);
  }

  @Override
  double ofRatios(double t, double[] tangent, double[] d, int from, int to) {
    DoubleVector sum = DoubleVector.zero(SPECIES);
    int j = from;
    for (; j + LANES <= to; j += LANES) {
      DoubleVector other = load(tangent, j);
      sum =
          other
              .sub(t)
              .div(other.add(t))
              .abs()
              .lanewise(VectorOperators.LOG)
              .mul(load(d, j))
              .add(sum);
    }
    return sum.reduceLanes(VectorOperators.ADD) + super.ofRatios(t, tangent, d, j, to);
  }

  @Override
  double ofChords(
      double s, double c, double[] sine, double[] cosine, double[] d, int from, int to) {
    DoubleVector sum = DoubleVector.zero(SPECIES);
    int j = from;
    for (; j + LANES <= to; j += LANES) {
      sum =
          load(cosine, j)
              .mul(s)
              .sub(load(sine, j).mul(c))
              .abs()
              .lanewise(VectorOperators.LOG)
              .mul(load(d, j))
              .add(sum);
    }
    return sum.reduceLanes(VectorOperators.ADD) + super.ofChords(s, c, sine, cosine, d, j, to);
  }

  @Override
  double ofDistances(double theta, double[] angle, double[] d, int from, int to) {
    if (to - from < LANES) {
      return super.ofDistances(theta, angle, d, from, to);
    }
    // These ranges are short, so the remainder is one more vector, without the lanes it repeats.
    int last = to - LANES;
    DoubleVector sum =
        load(angle, last)
            .sub(theta)
            .abs()
            .lanewise(VectorOperators.LOG)
            .mul(load(d, last))
            .blend(0, load(INDICES, 0).lt((double) ((from - to) & (LANES - 1))));
    for (int j = from; j < last; j += LANES) {
      sum = load(angle, j).sub(theta).abs().lanewise(VectorOperators.LOG).mul(load(d, j)).add(sum);
    }
    return sum.reduceLanes(VectorOperators.ADD);
  }
}
