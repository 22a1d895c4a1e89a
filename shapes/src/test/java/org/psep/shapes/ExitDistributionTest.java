package org.psep.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psep.Psep;
import org.psep.internal.library.Maker;
import org.psep.internal.testing.Parts;
import org.psep.model.Atom;
import org.psep.model.Distribution;
import org.psep.model.Exit;
import org.psep.model.PiecewiseQuantile;
import org.psep.model.Point;
import org.psep.spi.Diagnostics;
import org.psep.spi.Discretizer;

class ExitDistributionTest {
  private static final String WEDGE =
      "type: exit, shape: {type: polygon, vertices: [[0, 0], [3, 0], [0, 3]]}";
  private static final Distribution SQUARE = Shapes.exit(Shapes.rectangle(2, 2));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "label: wedge|1|1|4.5",
        "center: true|0|1|4.5",
        "affine: {scale: -2, shift: 5}|3|2|18"
      })
  void modifiersThatKeepTheLawKeepAndMoveTheShape(
      String modifier, double x, double y, double area) {
    Distribution mu = Parts.mu("{" + WEDGE + ", " + modifier + "}");
    Exit exit = mu.exit().orElseThrow();
    assertThat(exit.start().distanceTo(new Point(x, y))).isLessThan(1e-14);
    assertThat(exit.shape().centroid().distanceTo(new Point(x, y))).isLessThan(1e-14);
    assertThat(exit.shape().area()).isCloseTo(area, within(1e-13));
    assertThat(Shapes.exit(exit.shape(), exit.start()).cdf(x + 0.3))
        .isCloseTo(mu.cdf(x + 0.3), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"[0.5, 2]", "[-1, 4]"})
  void withinDropsTheShape(String range) {
    assertThat(Parts.mu("{" + WEDGE + ", within: " + range + "}").exit()).isEmpty();
  }

  @Test
  void aMixtureWeighsTheLawAndDropsTheShape() {
    Distribution mu =
        Parts.mu(
            "{type: mixture, weights: [1, 3], components: [{type: exit, shape: {type: rectangle,"
                + " width: 2, height: 2}}, uniform]}");
    assertThat(mu.exit()).isEmpty();
    assertThat(mu.cdf(0)).isCloseTo(0.5, within(1e-12));
    assertThat(mu.atoms(0, 2).get(0).mass()).isCloseTo(1 / 16.0, within(1e-12));
    assertThat(Parts.mu("{type: mixture, components: [{" + WEDGE + "}]}").exit()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cdf-grid",
        "density-taylor",
        "histogram",
        "quantile-grid",
        "optimal",
        "truncation"
      })
  void everySchemeAndConstructionTakesTheLaw(String scheme) {
    PiecewiseQuantile q =
        Parts.part(Discretizer.class, scheme).discretize(SQUARE, 100, Diagnostics.NONE);
    assertThat(q.variance()).isCloseTo(2 * 0.294685413126055, within(0.02));
    for (String construction : Parts.CONSTRUCTIONS) {
      assertThat(Parts.domain(q, construction).map(new Point(0, 0)).x()).isCloseTo(0, within(0.02));
    }
  }

  @Test
  void theDiscsLawHasTheExactDomainsOfTheArcsine() {
    for (String construction : Parts.CONSTRUCTIONS) {
      assertThat(
              Psep.create()
                  .exactDomain(
                      Shapes.exit(Shapes.disc(1)),
                      Psep.create().construction(construction, Map.of()))
                  .height(0.4)
                  .value())
          .isCloseTo(Parts.exact("arcsine", construction).height(0.4).value(), within(1e-10));
    }
  }

  @Test
  void theTurnedSidesOfATypedSquareAreAtoms() {
    List<Atom> atoms =
        Shapes.exit(Shapes.curve("1/(abs(cos(t)) + abs(sin(t)))").rotated(45)).atoms(-1, 1);
    assertThat(atoms)
        .hasSize(2)
        .allSatisfy(a -> assertThat(a.mass()).isCloseTo(0.25, within(1e-12)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "shape: disc, start: [0.6, 0.8]|the start (0.6, 0.8) lies on the shape's boundary",
        "shape: {type: disc, shift: [3, 0]}, start: [0, 0]|lies outside the shape, 2 from its"
            + " boundary",
        "shape: {type: sector, angle: 270}, start: [0, 0]|lies on the shape's boundary",
        "shape: disc, start: [1]|start must be two numbers",
        "shape: {type: polygon, vertices: [[0,0],[9,0],[9,1],[1,1],[1,9],[0,9]]}|Give start: [x, y]"
      })
  void aStartThatIsNotInsideIsRefused(String options, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Parts.mu("{type: exit, " + options + "}"))
        .withMessageContaining(message);
  }

  @Test
  void solvingReportsItsProgressUpToTheEnd() {
    List<Double> shares = Collections.synchronizedList(new ArrayList<>());
    new Maker(Parts.CATALOG.reportingTo((task, share) -> shares.add(share)), Diagnostics.NONE)
        .part(Distribution.class, "exit", Map.of("shape", "disc"));
    assertThat(shares).hasSizeGreaterThan(2).endsWith(1.0).allMatch(s -> 0 <= s && s <= 1);
  }
}
