package org.psep.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.psep.internal.figures.Format;
import org.psep.internal.testing.Parts;
import org.psep.model.Field;
import org.psep.model.PiecewiseQuantile;

class DomainFigureTest {
  private static final PiecewiseQuantile Q = Parts.discretize("uniform", "cdf-grid", 8);
  private static final DomainFigure COMB = DomainFigure.of(Parts.domain(Q, Parts.GROSS), Q);
  private static final DomainFigure DISC =
      DomainFigure.of(Parts.exact("arcsine", Parts.GROSS), Parts.mu("arcsine"));

  @TempDir Path folder;

  private static String svg(DomainFigure figure) throws IOException {
    return new String(figure.bytes(FileFormat.SVG), StandardCharsets.UTF_8);
  }

  /** The function x on the square of this half-width. */
  private static Field square(double r) {
    double[] x = {-r, r, r, -r};
    return Field.of("abscissa", x, new double[] {-r, -r, r, r}, x, new int[] {0, 1, 2, 0, 3, 2});
  }

  @Test
  void everyLayerJoinsTheOthersAndLeavesTheOriginal() throws IOException {
    String[] names = {
      ">exact boundary<", ">Brownian paths<", ">abscissa<", ">polar grid<", ">a &lt; b<"
    };
    assertThat(
            svg(
                COMB.withTitle("a < b")
                    .withGrid(true)
                    .withPaths(1)
                    .withField(square(2))
                    .withExact(Parts.exact("uniform", Parts.GROSS), Parts.mu("uniform"))))
        .contains(names);
    assertThat(svg(COMB)).doesNotContain(names);
  }

  @Test
  void aFieldThatStopsShortIsSaidTo() throws IOException {
    assertThat(svg(DISC.withField(square(1)))).doesNotContain("not computed");
    assertThat(svg(DISC.withField(square(0.9)))).contains("not computed");
  }

  @Test
  void aFieldIsColouredInsideTheDomainAlone() throws IOException {
    assumeTrue(Format.PNG.isAvailable(), "this machine has no fonts");
    Path file = folder.resolve("disc.PNG");
    DISC.withField(square(2)).withWindow(-2, 2, -2, 2).withWidth(127).withDpi(100).write(file);
    var image = ImageIO.read(file.toFile());
    assertThat(image.getWidth()).isEqualTo(500);
    // The frame's centre is near (270, 235), and a unit is about 110 pixels.
    assertThat(image.getRGB(110, 235) & 0xFFFFFF).isEqualTo(0xFFFFFF);
    int left = image.getRGB(200, 235);
    int right = image.getRGB(340, 235);
    assertThat(left & 0xFF).as("blue below the middle value").isGreaterThan((left >> 8) & 0xFF);
    assertThat(right & 0xFF).as("green above it").isLessThan((right >> 8) & 0xFF);
  }

  @Test
  void aWindowThatMissesTheDomainIsWarnedOf() throws IOException {
    List<String> warnings = new ArrayList<>();
    svg(DISC.withWarnings(warnings::add).withWindow(5, 6, 0, 1));
    assertThat(warnings).singleElement().asString().contains("shows none");
  }

  @Test
  void badArgumentsAreRefusedAndNothingIsLost() throws IOException {
    Path file = Files.writeString(folder.resolve("notes.txt"), "mine");
    assertThatThrownBy(() -> DISC.write(file)).hasMessageContaining(".svg, .png or .pdf");
    assertThat(file).hasContent("mine");
    assertThatThrownBy(() -> DISC.withWindow(1, 0, 0, 1)).hasMessageContaining("xmin < xmax");
    for (double width : new double[] {5, Double.NaN}) {
      assertThatThrownBy(() -> DISC.withWidth(width))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("width");
    }
  }

  @Test
  void textGrowsInAFigureOfTheSameWidth() throws IOException {
    DomainFigure figure = COMB.withWidth(90);
    String large = svg(figure.withFontSize(12));
    // 90 mm is 255.12 points.
    assertThat(large)
        .contains("width=\"255.12pt\"", "font-size=\"12\"")
        .doesNotContain("font-size=\"7.5\"");
    assertThatThrownBy(() -> figure.withFontSize(20)).hasMessageContaining("at least 100 mm");
  }

  @Test
  void theLegendNamesWhatIsDrawnAndCanBeLeftOut() throws IOException {
    String[] keys = {">domain<", ">boundary<", ">slit and tip<", ">start<"};
    assertThat(svg(COMB)).contains(keys);
    assertThat(svg(COMB.withLegend(false))).doesNotContain(keys).contains(">Re z<");
    assertThat(svg(DISC)).doesNotContain(">slit and tip<");
  }
}
