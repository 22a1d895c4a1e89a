package org.psep.internal.constructions;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.psep.model.CircleFunction;
import org.psep.model.PiecewiseQuantile;
import org.psep.model.Point;
import org.psep.spi.Diagnostics;
import org.psep.spi.Transform;

/** φ(θ) = q(|θ|/π). The domain is |Im| &lt; y(x). */
final class Gross extends Layout {
  @Override
  public CircleFunction lay(PiecewiseQuantile q) {
    StepList steps = new StepList();
    for (int i = 0; i < q.size(); i++) {
      double begin = angle(q.massBefore(i), q.massFrom(i));
      steps.add(begin, begin, i == 0 ? 0 : q.left(i) - q.right(i - 1));
      steps.add(begin, angle(q.massBefore(i + 1), q.massFrom(i + 1)), q.right(i) - q.left(i));
    }
    return CircleFunction.even(
        q.left(0), steps.from.toArray(), steps.to.toArray(), steps.rise.toArray());
  }

  private static double angle(double below, double above) {
    return below <= above ? Math.PI * below : Math.PI - Math.PI * above;
  }

  /** Angles near π cannot resolve the upper tail, so that half comes from the mirror image of q. */
  @Override
  Floor floor(PiecewiseQuantile q, Transform.Prepared direct, Transform transform) {
    PiecewiseQuantile.Builder mirror = PiecewiseQuantile.builder();
    for (int i = q.size() - 1; i >= 0; i--) {
      mirror.piece(q.mass(i), -q.right(i), -q.left(i));
    }
    Transform.Prepared mirrored = transform.prepare(lay(mirror.build()), Diagnostics.NONE);
    return levels -> {
      double[] lower =
          direct.at(Arrays.stream(levels).filter(v -> v >= 0).map(v -> Math.PI * v).toArray());
      double[] upper =
          mirrored.at(Arrays.stream(levels).filter(v -> v < 0).map(v -> -Math.PI * v).toArray());
      double[] floor = new double[levels.length];
      int taken = 0;
      for (int i = 0; i < levels.length; i++) {
        floor[i] = Math.min(0, levels[i] >= 0 ? lower[taken++] : upper[i - taken]);
      }
      return floor;
    };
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
