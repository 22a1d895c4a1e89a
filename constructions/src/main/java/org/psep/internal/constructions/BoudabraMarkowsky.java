package org.psep.internal.constructions;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.psep.model.PiecewiseQuantile;
import org.psep.model.Point;

/** φ(θ) = q(θ/2π mod 1). The domain is Im &gt; y(x). Both tails lie next to θ = 0. */
final class BoudabraMarkowsky extends Layout {

  @Override
  Circuit circuit(PiecewiseQuantile q) {
    return Circuit.oneWay(q);
  }

  @Override
  boolean isSymmetric() {
    return false;
  }

  @Override
  double levelAt(double theta) {
    return theta / Circuit.TURN;
  }

  /** c_k = (1/iπk) ∫ (e^{−2πiku} − 1) dq(u). */
  @Override
  List<Point> coefficients(Rises rises, int count) {
    Complex[] lower = rises.lowerModes(Circuit.TURN, count);
    Complex[] upper = rises.upperModes(Circuit.TURN, count);
    return IntStream.rangeClosed(1, count)
        .mapToObj(
            k -> {
              Complex sum = lower[k - 1].add(upper[k - 1].conjugate()).divide(Math.PI * k);
              return new Point(sum.getImaginary(), 0 - sum.getReal());
            })
        .toList();
  }
}
