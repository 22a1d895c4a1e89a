package org.psep.internal.transforms;

import static jdk.incubator.vector.DoubleVector.broadcast;

import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The inner loops on the Vector API. Only {@link Simd} may name this class, and only as text.
 *
 * <p>The API's own logarithm is a library call that some platforms lack, and a ratio would need a
 * division before it. Here a is scaled by the power of 2 that brings it nearest to b, and ln(a/b) =
 * 2 artanh((a − b)/(a + b)) is a short series: one division a term, and an error of about 2 ulps.
 */
final class VectorLogSums extends LogSums {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final double[] ZEROS_THEN_ONES =
      IntStream.range(0, 2 * LANES).mapToDouble(i -> i < LANES ? 0 : 1).toArray();
  private static final long ONE_EXPONENT = 1L << 52;
  private static final long BIAS = 2048L << 52;
  private static final DoubleVector MINUS_LN_2 = broadcast(SPECIES, -Math.log(2));

  VectorLogSums() {
    if (LANES < 4) {
      throw new UnsupportedOperationException("the vectors are too short to gain anything");
    }
  }

  @Override
  double ofRatios(double t, double[] tangent, double[] d, int from, int to) {
    double sum = logs(tangent, 1, tangent, 0, -t, 1, t, d, from, to);
    return Double.isNaN(sum) ? super.ofRatios(t, tangent, d, from, to) : sum;
  }

  @Override
  double ofChords(
      double s, double c, double[] sine, double[] cosine, double[] d, int from, int to) {
    double sum = logs(cosine, s, sine, -c, 0, 0, 1, d, from, to);
    return Double.isNaN(sum) ? super.ofChords(s, c, sine, cosine, d, from, to) : sum;
  }

  /**
   * Σ d ln(|αx + βy + γ|/(δx + ε)); or NaN if the range is short or a numerator underflows. It is
   * one method, since a vector that crosses a call which is not inlined goes to the heap.
   */
  private static double logs(
      double[] x,
      double alpha,
      double[] y,
      double beta,
      double gamma,
      double delta,
      double epsilon,
      double[] d,
      int from,
      int to) {
    if (to - from < LANES) {
      return Double.NaN;
    }
    DoubleVector alphas = broadcast(SPECIES, alpha);
    DoubleVector betas = broadcast(SPECIES, beta);
    DoubleVector gammas = broadcast(SPECIES, gamma);
    DoubleVector deltas = broadcast(SPECIES, delta);
    DoubleVector epsilons = broadcast(SPECIES, epsilon);
    DoubleVector sum = DoubleVector.zero(SPECIES);
    LongVector underflow = sum.reinterpretAsLongs();
    for (int j = from; j < to; j += LANES) {
      // The last vector overlaps the one before, and the lanes it repeats get no weight.
      int at = Math.min(j, to - LANES);
      DoubleVector weight =
          DoubleVector.fromArray(SPECIES, d, at)
              .mul(DoubleVector.fromArray(SPECIES, ZEROS_THEN_ONES, LANES - (j - at)));
      DoubleVector first = DoubleVector.fromArray(SPECIES, x, at);
      LongVector bits =
          first
              .fma(alphas, DoubleVector.fromArray(SPECIES, y, at).fma(betas, gammas))
              .abs()
              .reinterpretAsLongs();
      DoubleVector b = first.fma(deltas, epsilons);
      underflow = underflow.or(bits.sub(ONE_EXPONENT));
      LongVector shift = b.reinterpretAsLongs().sub(bits).add(ONE_EXPONENT / 2).and(-ONE_EXPONENT);
      DoubleVector a = bits.add(shift).reinterpretAsDoubles();
      // A whole number in the low bits of 2⁵² is that much more than 2⁵².
      DoubleVector power =
          shift
              .add(BIAS)
              .lanewise(VectorOperators.LSHR, 52)
              .or(Double.doubleToRawLongBits(0x1p52))
              .reinterpretAsDoubles()
              .sub(0x1p52 + 2048);
      DoubleVector s = a.sub(b).div(a.add(b));
      // |s| is at most 0.2, so the later terms are below 1e-17.
      DoubleVector r = s.mul(s);
      DoubleVector square = r.mul(r);
      DoubleVector even =
          broadcast(SPECIES, 2.0 / 21)
              .fma(square, broadcast(SPECIES, 2.0 / 17))
              .fma(square, broadcast(SPECIES, 2.0 / 13))
              .fma(square, broadcast(SPECIES, 2.0 / 9))
              .fma(square, broadcast(SPECIES, 2.0 / 5))
              .fma(square, broadcast(SPECIES, 2.0));
      DoubleVector odd =
          broadcast(SPECIES, 2.0 / 19)
              .fma(square, broadcast(SPECIES, 2.0 / 15))
              .fma(square, broadcast(SPECIES, 2.0 / 11))
              .fma(square, broadcast(SPECIES, 2.0 / 7))
              .fma(square, broadcast(SPECIES, 2.0 / 3));
      sum = odd.fma(r, even).fma(s, power.mul(MINUS_LN_2)).fma(weight, sum);
    }
    return underflow.reduceLanes(VectorOperators.OR) < 0
        ? Double.NaN
        : sum.reduceLanes(VectorOperators.ADD);
  }
}
