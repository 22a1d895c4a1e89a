package org.psep.internal.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LanczosTest {
  private static final double PI2 = Math.PI * Math.PI;

  /** A rectangle of height 1, whose values are π²(1 + k²/length²). */
  private static Pencil rectangle(double length) {
    Mesh mesh = Meshes.polygon(0, 0, length, 0, length, 1, 0, 1);
    IntStream.range(0, 4).forEach(v -> new Refiner(mesh).halve(mesh.fan(v).get(0)));
    new Refiner(mesh).improve(22, 1000);
    return Meshes.pencil(mesh, 9);
  }

  @Test
  void theFactorExistsJustBelowTheLeastEigenvalue() {
    Pencil square = rectangle(1);
    assertThat(square.factor(2 * PI2 * (1 + 1e-8))).isFalse();
    assertThat(square.factor(2 * PI2 * (1 - 1e-8))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 19.7, 1000})
  void theLeastValueIsFoundFromAnyGuess(double guess) {
    Pencil square = rectangle(1);
    Lanczos.State ground = Lanczos.lowest(square, guess, 1e-3, 1e-12).ground();
    assertThat(ground.value).isCloseTo(2 * PI2, within(1e-9));
    assertThat(Vectors.dot(ground.vector, square.timesMass(ground.vector)))
        .isCloseTo(1, within(1e-12));
    // The integral of 2 sin πx sin πy.
    assertThat(Math.abs(Vectors.dot(ground.vector, square.load))).isCloseTo(8 / PI2, within(1e-8));
  }

  @Test
  void aClusterIsResolvedAndItsStatesComeInOrder() {
    Lanczos.Result found = Lanczos.lowest(rectangle(100), 0, 0, 1e-12);
    assertThat(found.ground().value).isCloseTo(PI2 * (1 + 1e-4), within(1e-9));
    assertThat(found.residual()).isLessThan(1e-11);
    assertThat(found.states().stream().mapToDouble(state -> state.value).toArray()).isSorted();
    // The start is even about the middle, so it sees only odd k.
    assertThat(found.states().get(1).value).isCloseTo(PI2 * (1 + 9e-4), within(1e-6));
  }
}
