package org.psep.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.psep.model.CircleFunction;
import org.psep.spi.Diagnostics;
import org.psep.spi.Transform;

/** What every {@link Transform} must satisfy. */
public abstract class TransformContract {
  /** Accuracy is asked for at least this far from the ends of steps. */
  private static final double CLEAR = 0.02;

  /** For subclasses. */
  protected TransformContract() {}

  /** Returns the back-end to test. */
  protected abstract Transform transform();

  /** Returns the error allowed away from jumps and kinks, for a φ whose range is about 1. */
  protected double tolerance() {
    return 1e-11;
  }

  private double[] at(CircleFunction phi, double... angles) {
    return transform().prepare(phi, Diagnostics.NONE).at(angles);
  }

  private static double[] clearAngles(CircleFunction phi) {
    return new SplittableRandom(1)
        .doubles(2000, -Math.PI, Math.PI)
        .filter(
            theta ->
                IntStream.range(0, phi.size())
                    .allMatch(
                        i ->
                            2
                                    * Math.min(
                                        Math.abs(Math.sin((theta - phi.from(i)) / 2)),
                                        Math.abs(Math.sin((theta - phi.to(i)) / 2)))
                                > CLEAR))
        .toArray();
  }

  private void check(CircleFunction phi, DoubleUnaryOperator expected) {
    double[] angles = clearAngles(phi);
    assertArrayEquals(Arrays.stream(angles).map(expected).toArray(), at(phi, angles), tolerance());
  }

  private static CircleFunction squareWave() {
    return CircleFunction.even(
        0, new double[] {Math.PI / 2}, new double[] {Math.PI / 2}, new double[] {1});
  }

  /** Jumps and slopes in turn, crowded into a part of the circle and closed at π. */
  private static CircleFunction uneven(int steps) {
    double[] from =
        IntStream.rangeClosed(0, steps)
            .mapToDouble(i -> i == steps ? Math.PI : -2 + 2.5 * i / steps)
            .toArray();
    double[] to =
        IntStream.rangeClosed(0, steps)
            .mapToDouble(i -> from[i] + (i % 2 == 0 ? 0 : 2.0 / steps))
            .toArray();
    return CircleFunction.of(
        3,
        from,
        to,
        IntStream.rangeClosed(0, steps)
            .mapToDouble(i -> i == steps ? -1 : (0.5 + i % 2) / steps)
            .toArray());
  }

  @Test
  void squareWaveGivesTheLogarithmOfATangent() {
    check(squareWave(), theta -> Math.log(Math.abs(Math.tan(theta / 2 - Math.PI / 4))) / Math.PI);
  }

  @Test
  void sawtoothGivesTheLogarithmOfACosine() {
    check(
        CircleFunction.of(
            0,
            new double[] {-Math.PI, Math.PI},
            new double[] {Math.PI, Math.PI},
            new double[] {1, -1}),
        theta -> -Math.log(2 * Math.cos(theta / 2)) / Math.PI);
  }

  @Test
  void jumpsAndSlopesMatchTheClosedForm() {
    for (CircleFunction phi :
        List.of(
            uneven(4),
            uneven(400),
            CircleFunction.even(
                0,
                new double[] {0, 1, 2},
                new double[] {0.5, 1, Math.PI},
                new double[] {0.2, 0.5, 0.3}))) {
      check(phi, theta -> ClosedForm.at(phi, theta));
    }
  }

  @Test
  void anAngleOnAJumpIsNotNaN() {
    for (CircleFunction phi : List.of(squareWave(), uneven(4))) {
      double[] values = at(phi, -Math.PI, -2, -Math.PI / 2, 0, Math.PI / 2, Math.PI);
      assertEquals(6, values.length, "the number of values");
      assertTrue(Arrays.stream(values).noneMatch(Double::isNaN), Arrays.toString(values));
    }
  }

  @Test
  void threadsCanShareAPreparedTransform() {
    CircleFunction phi = uneven(400);
    Transform.Prepared prepared = transform().prepare(phi, Diagnostics.NONE);
    double[] angles = clearAngles(phi);
    double[] together = prepared.at(angles.clone());
    assertArrayEquals(
        together,
        Arrays.stream(angles)
            .parallel()
            .map(theta -> prepared.at(new double[] {theta})[0])
            .toArray(),
        tolerance());
  }
}
