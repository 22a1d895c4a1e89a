package org.psep.internal.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psep.model.Field;

class ContoursTest {
  /** A function on [−1, 1]², on 2n² triangles of both orientations. */
  private static Contours onSquare(int n, DoubleBinaryOperator f) {
    int m = n + 1;
    double[] x = IntStream.range(0, m * m).mapToDouble(p -> 2.0 * (p % m) / n - 1).toArray();
    double[] y = IntStream.range(0, m * m).mapToDouble(p -> 2.0 * (p / m) / n - 1).toArray();
    double[] value =
        IntStream.range(0, m * m).mapToDouble(p -> f.applyAsDouble(x[p], y[p])).toArray();
    int[] corners =
        IntStream.range(0, m * n)
            .filter(p -> p % m < n)
            .flatMap(p -> IntStream.of(p, p + 1, p + m, p + 1, p + m, p + m + 1))
            .toArray();
    return new Contours(Field.of("f", x, y, value, corners));
  }

  /** The area, positive if the polygon runs anticlockwise. */
  private static double signedArea(double[] xy) {
    double twice = 0;
    for (int i = 0; i < xy.length; i += 2) {
      int next = (i + 2) % xy.length;
      twice += (xy[i] - xy[next]) * (xy[i + 1] + xy[next + 1]);
    }
    return twice / 2;
  }

  private static double area(Contours contours, double level) {
    return contours.above(level).stream().mapToDouble(ContoursTest::signedArea).sum();
  }

  @ParameterizedTest
  @CsvSource({"-2, 4", "-1, 3.5", "0, 2", "0.3, 1.445", "2, 0"})
  void aPlanesLevelSetsAreExactEvenThroughCorners(double level, double area) {
    assertThat(area(onSquare(4, Double::sum), level)).isCloseTo(area, within(1e-14));
  }

  @Test
  void aHoleIsALoopOfItsOwn() {
    Contours cone = onSquare(100, Math::hypot);
    assertThat(cone.above(0.55)).hasSize(2);
    assertThat(area(cone, 0.55)).isCloseTo(4 - Math.PI * 0.55 * 0.55, within(1e-3));
  }

  @Test
  void aJumpAcrossASlitIsKept() {
    Field step =
        Field.of(
            "f",
            new double[] {-1, 0, 0, 0, 0, 2},
            new double[] {0, 0, 1, 0, 1, 0},
            new double[] {0, 0, 0, 1, 1, 1},
            new int[] {0, 1, 2, 3, 4, 5});
    assertThat(area(new Contours(step), 0.01)).isEqualTo(1);
  }

  @Test
  void aHundredThousandTrianglesMakeASmallFigure() {
    Scene scene = new Scene(300, 300, "");
    onSquare(224, Math::hypot).fill(new Plot(scene, 0, 0, 300, 300, new Window(-1, 1, -1, 1)));
    assertThat(scene.svg().length()).isLessThan(50_000);
  }

  @ParameterizedTest
  @CsvSource({
    "-1e-17, 0.98, 0, 1, 20",
    "-3.1e-9, 7e-9, -3.5e-9, 7e-9, 21",
    "0, 0, -1, 1, 20",
    "2, 2.0000000000000004, 1, 3, 20"
  })
  void aBarsBandsEndAtRoundNumbers(
      double least, double greatest, double low, double high, int bands) {
    assertThat(ColorBar.covering("f", least, greatest))
        .isEqualTo(new ColorBar("f", low, high, bands, null));
  }

  /** CIE's L* of an sRGB colour that is not nearly black. */
  private static double lightness(int rgb) {
    double[] weights = {0.0722, 0.7152, 0.2126};
    double luminance = 0;
    for (int k = 0; k < 3; k++) {
      double c = ((rgb >> (8 * k)) & 0xFF) / 255.0;
      luminance += weights[k] * (c <= 0.04045 ? c / 12.92 : Math.pow((c + 0.055) / 1.055, 2.4));
    }
    return 116 * Math.cbrt(luminance) - 16;
  }

  @Test
  void theColourMapsLightnessRisesEvenly() {
    for (int k = 0; k < 10; k++) {
      assertThat(lightness(ColorMap.at((k + 1) / 10.0)) - lightness(ColorMap.at(k / 10.0)))
          .isBetween(6.5, 9.0);
    }
  }
}
