package org.psep.internal.metrics;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.psep.internal.numerics.Parallel;
import org.psep.internal.numerics.Roots;
import org.psep.model.Distribution;
import org.psep.model.PiecewiseQuantile;

/**
 * The distances between the quantile q of μ and a piecewise quantile q_n, from μ's c.d.f. alone.
 *
 * <p>Each piece is compared with the part of μ that lies on the same levels. If P and L are their
 * c.d.f.s, the piece adds ∫|P − L| dx to the L¹ distance, and ∫ 2|P − L|·|x − q_n((P + L)/2)| dx to
 * the mean square. Integrals are split wherever either is not smooth, and where they cross.
 *
 * @param doubt the estimated relative error of the least accurate of the three
 */
public record QuantileErrors(double l1, double mse, double variance, double doubt) {
  private static final int BLOCK = 64;

  public static QuantileErrors of(Distribution mu, PiecewiseQuantile q) {
    if (mu.equals(q)) {
      return new QuantileErrors(0, 0, 0, 0);
    }
    boolean hasVariance = Double.isFinite(mu.variance());
    double[] meets = Parallel.tabulate(q.size() + 1, BLOCK, i -> meeting(mu, q, i));
    PieceErrors[] blocks = new PieceErrors[(q.size() - 1) / BLOCK + 1];
    Parallel.blocks(
        q.size(),
        BLOCK,
        (from, to) -> {
          PieceErrors sums = new PieceErrors(mu, q, hasVariance);
          for (int i = from; i < to; i++) {
            sums.add(i, meets[i], meets[i + 1]);
          }
          blocks[from / BLOCK] = sums;
        });
    Function<ToDoubleFunction<PieceErrors>, Double> total =
        field -> Stream.of(blocks).mapToDouble(field).sum();
    double l1 = total.apply(b -> b.l1);
    double mse = hasVariance ? total.apply(b -> b.square) : Double.POSITIVE_INFINITY;
    double bias = total.apply(b -> b.signed);
    double doubt =
        Math.max(
            l1 > 0 ? total.apply(b -> b.l1Doubt) / l1 : 0,
            mse > 0 && hasVariance ? total.apply(b -> b.squareDoubt) / mse : 0);
    return new QuantileErrors(l1, mse, Math.max(0, mse - bias * bias), doubt);
  }

  /**
   * Where F reaches the level at which piece i begins: as a rule, between it and the one before.
   */
  private static double meeting(Distribution mu, PiecewiseQuantile q, int i) {
    if (i == 0 || i == q.size()) {
      return i == 0 ? mu.support().lower() : mu.support().upper();
    }
    double below = q.massBefore(i);
    double above = q.massFrom(i);
    if (!mu.isDiscrete()) {
      DoubleUnaryOperator excess = x -> below <= above ? mu.cdf(x) - below : above - mu.survival(x);
      double noise = PieceErrors.noise(Math.min(below, above));
      double a = q.right(i - 1);
      double atA = excess.applyAsDouble(a);
      if (Math.abs(atA) <= noise) {
        return a;
      }
      double b = atA < 0 ? q.right(i) : q.left(Math.max(0, i - 2));
      if (Math.signum(excess.applyAsDouble(b)) == -Math.signum(atA)
          && mu.atoms(Math.min(a, b), Math.max(a, b)).isEmpty()) {
        return Roots.between(excess, Math.min(a, b), Math.max(a, b), 1e-15 * Math.abs(b - a));
      }
    }
    return below <= above ? mu.quantile(below) : mu.upperQuantile(above);
  }
}
