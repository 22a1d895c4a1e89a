package org.psep.internal.constructions;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.psep.model.CircleFunction;
import org.psep.model.PiecewiseQuantile;
import org.psep.model.Point;
import org.psep.spi.Transform;

/** φ(θ) = q(θ/2π mod 1). The domain is Im &gt; y(x). Both tails lie next to θ = 0. */
final class BoudabraMarkowsky extends Layout {
  private static final double TURN = 2 * Math.PI;

  @Override
  public CircleFunction lay(PiecewiseQuantile q) {
    int last = q.size() - 1;
    int middle = q.pieceAt(0.5);
    double median = q.quantile(0.5);
    StepList steps = new StepList();
    steps.add(-Math.PI, -angle(q.massFrom(middle + 1)), q.right(middle) - median);
    for (int i = middle + 1; i <= last; i++) {
      double begin = -angle(q.massFrom(i));
      steps.add(begin, begin, q.left(i) - q.right(i - 1));
      steps.add(begin, -angle(q.massFrom(i + 1)), q.right(i) - q.left(i));
    }
    for (int i = 0; i <= middle; i++) {
      double begin = angle(q.massBefore(i));
      steps.add(begin, begin, q.left(i) - q.right(i == 0 ? last : i - 1));
      steps.add(begin, angle(q.massBefore(i + 1)), (i == middle ? median : q.right(i)) - q.left(i));
    }
    return CircleFunction.of(
        median, steps.from.toArray(), steps.to.toArray(), steps.rise.toArray());
  }

  private static double angle(double tail) {
    return TURN * Math.min(tail, 0.5);
  }

  @Override
  Floor floor(PiecewiseQuantile q, Transform.Prepared direct, Transform transform) {
    return levels ->
        direct.at(Arrays.stream(levels).map(v -> Math.copySign(angle(Math.abs(v)), v)).toArray());
  }

  @Override
  boolean isSymmetric() {
    return false;
  }

  @Override
  double levelAt(double theta) {
    return theta / TURN;
  }

  /** c_k = (1/iπk) ∫ (e^{−2πiku} − 1) dq(u). */
  @Override
  List<Point> coefficients(Rises rises, int count) {
    Complex[] lower = rises.lowerModes(TURN, count);
    Complex[] upper = rises.upperModes(TURN, count);
    return IntStream.rangeClosed(1, count)
        .mapToObj(
            k -> {
              Complex sum = lower[k - 1].add(upper[k - 1].conjugate()).divide(Math.PI * k);
              return new Point(sum.getImaginary(), 0 - sum.getReal());
            })
        .toList();
  }
}
