package org.psep.internal.constructions;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.psep.model.PiecewiseQuantile;
import org.psep.model.Point;

/** φ(θ) = q(|θ|/π). The domain is |Im| &lt; y(x). */
final class Gross extends Layout {
  @Override
  Circuit circuit(PiecewiseQuantile q) {
    return Circuit.symmetric(q);
  }

  @Override
  boolean isSymmetric() {
    return true;
  }

  @Override
  double levelAt(double theta) {
    return Math.abs(theta) == Math.PI
        ? -Double.MIN_VALUE
        : signedLevel(Math.abs(theta) / Math.PI, (Math.PI - Math.abs(theta)) / Math.PI);
  }

  /** c_k = −(2/πk) ∫ sin(kπu) dq(u). */
  @Override
  List<Point> coefficients(Rises rises, int count) {
    Complex[] lower = rises.lowerModes(Math.PI, count);
    Complex[] upper = rises.upperModes(Math.PI, count);
    return IntStream.rangeClosed(1, count)
        .mapToObj(
            k ->
                new Point(
                    2
                        / (Math.PI * k)
                        * (lower[k - 1].getImaginary()
                            + (k % 2 == 1 ? 1 : -1) * upper[k - 1].getImaginary()),
                    0))
        .toList();
  }
}
