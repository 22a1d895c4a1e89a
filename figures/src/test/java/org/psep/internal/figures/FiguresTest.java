package org.psep.internal.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psep.internal.metrics.Landmarks;
import org.psep.internal.testing.Parts;
import org.psep.model.Distribution;
import org.psep.model.PiecewiseQuantile;
import org.psep.model.Region;

class FiguresTest {
  private static final FigureOptions OPTIONS = FigureOptions.of(Map.of("legend", false));

  private static Sketch sketch(Distribution mu, Region region) {
    return Sketch.of(
        new Boundary(region, mu),
        Optional.empty(),
        Window.framing(
            List.of(mu),
            Landmarks.of(region).finitePoints(),
            List.of(region.outline(Sketch.TOLERANCE))),
        OPTIONS,
        warning -> {});
  }

  private static Scene scene(Sketch sketch) {
    return new DomainFigures(OPTIONS).domain(sketch, sketch.window(), List.of("title"));
  }

  /** The boundary's lines. */
  private static List<double[]> boundary(Scene scene) {
    return scene.marks.stream()
        .filter(mark -> mark instanceof Scene.Lines lines && lines.pen().color() == Scene.BLUE)
        .flatMap(mark -> ((Scene.Lines) mark).paths().stream())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gross", "boudabra-markowsky"})
  void aDiscreteDomainHasVerticalLinesOnly(String construction) {
    PiecewiseQuantile q = Parts.discretize(Parts.GAP, "cdf-grid", 16);
    List<double[]> lines = boundary(scene(sketch(q, Parts.domain(q, construction))));
    assertThat(lines)
        .allMatch(
            line -> IntStream.range(0, line.length / 2).allMatch(i -> line[2 * i] == line[0]));
    assertThat(lines.stream().map(line -> line[0]).distinct()).hasSize(8);
  }

  @Test
  void theDiscIsRound() {
    List<double[]> lines =
        boundary(scene(sketch(Parts.mu("arcsine"), Parts.exact("arcsine", "gross"))));
    IntToDoubleFunction extent =
        axis -> {
          double[] sorted =
              lines.stream()
                  .flatMapToDouble(
                      line ->
                          IntStream.range(0, line.length / 2).mapToDouble(i -> line[2 * i + axis]))
                  .sorted()
                  .toArray();
          return sorted[sorted.length - 1] - sorted[0];
        };
    assertThat(extent.applyAsDouble(0)).isCloseTo(extent.applyAsDouble(1), withinPercentage(0.1));
  }

  @Test
  void denseSlitsAreThinnedAndTheGapIsKept() {
    PiecewiseQuantile q = Parts.discretize(Parts.GAP, "cdf-grid", 100_000);
    Sketch sketch = sketch(q, Parts.domain(q, "gross"));
    double[] tips = sketch.domain().ceiling().tips();
    assertThat(tips.length / 2).isBetween(200, 1500);
    assertThat(
            IntStream.range(0, tips.length / 2)
                .mapToDouble(i -> Math.abs(tips[2 * i]))
                .min()
                .orElseThrow())
        .isCloseTo(1, within(0.01));
    assertThat(scene(sketch).svg().length()).isLessThan(60_000);
  }

  @Test
  void theWindowFramesTheBulkOfAHeavyTail() {
    String heavy = "{type: student-t, dof: 1.2}";
    PiecewiseQuantile q = Parts.discretize(heavy, "quantile-grid", 2000);
    Window window = sketch(q, Parts.domain(q, "gross")).window();
    assertThat(q.support().width()).isGreaterThan(1000);
    assertThat(window.width()).isLessThan(40);
    assertThat(Parts.mu(heavy).mass(window.left(), window.right())).isGreaterThan(0.9);
  }

  @Test
  void aPdfHasTheWidthAskedFor() throws IOException {
    assumeTrue(Format.PDF.isAvailable(), "this machine has no fonts");
    try (org.apache.pdfbox.pdmodel.PDDocument pdf =
        org.apache.pdfbox.Loader.loadPDF(
            Format.PDF.render(
                scene(sketch(Parts.mu("uniform"), Parts.exact("uniform", "gross"))), OPTIONS))) {
      assertThat(pdf.getPage(0).getMediaBox().getWidth() / 72 * 25.4).isCloseTo(110, within(0.01));
    }
  }
}
