package org.psep.internal.figures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MetricFigureTest {
  private static Scene zigzag(double error) {
    MetricFigure.Line line =
        new MetricFigure.Line(
            "",
            List.of(1.0, 2.0, 3.0),
            new double[] {20, 20.000001, 20},
            new double[] {error, error, error});
    return new MetricFigure("a", "", "λ", false, List.of(line))
        .draw(List.of(), List.of(), FigureOptions.of(Map.of()));
  }

  /** The points by which the curve rises. */
  private static double rise(Scene scene) {
    double[] curve =
        scene.marks.stream()
            .filter(mark -> mark instanceof Scene.Lines lines && lines.pen().color() == Scene.BLUE)
            .map(mark -> ((Scene.Lines) mark).paths().get(0))
            .findFirst()
            .orElseThrow();
    return curve[1] - curve[3];
  }

  @Test
  void variationWithinTheErrorsIsDrawnSmallBetweenItsBars() {
    assertThat(rise(zigzag(1e-5))).isBetween(1.0, 15.0);
    assertThat(zigzag(1e-5).svg()).contains("estimated error");
  }

  @Test
  void variationBeyondTheErrorsFillsTheFrame() {
    for (double error : new double[] {1e-10, Double.NaN}) {
      assertThat(rise(zigzag(error))).isGreaterThan(150);
      assertThat(zigzag(error).svg()).doesNotContain("estimated error");
    }
  }
}
