package org.psep.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.psep.analysis.EigenvalueCases.DISC;
import static org.psep.analysis.EigenvalueCases.ELL;
import static org.psep.analysis.EigenvalueCases.INF;
import static org.psep.analysis.EigenvalueCases.PI2;
import static org.psep.analysis.EigenvalueCases.assertCovers;
import static org.psep.analysis.EigenvalueCases.comb;
import static org.psep.analysis.EigenvalueCases.curve;
import static org.psep.analysis.EigenvalueCases.domain;
import static org.psep.analysis.EigenvalueCases.ell;
import static org.psep.analysis.EigenvalueCases.estimate;
import static org.psep.analysis.EigenvalueCases.exact;
import static org.psep.analysis.EigenvalueCases.law;
import static org.psep.analysis.EigenvalueCases.measure;
import static org.psep.analysis.EigenvalueCases.met;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psep.model.Field;
import org.psep.model.Outline;
import org.psep.model.Point;
import org.psep.model.Shape;
import org.psep.shapes.Shapes;
import org.psep.spi.Diagnostics;
import org.psep.spi.Measurement;

/** Closed forms, published values, and those of an independent finite element code. */
class EigenvalueReferenceTest {
  private static void assertShape(
      Shape shape, double tolerance, double reference, double rounding) {
    assertCovers(met(PrincipalEigenvalue.of(shape, tolerance), tolerance), reference, rounding);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-6, 1e-8})
  void shapesHaveTheirKnownValues(double tolerance) {
    assertShape(ell(), tolerance, ELL, 1e-13);
    assertShape(Shapes.disc(1), tolerance, DISC, 0);
    assertShape(Shapes.ellipse(4, 2), tolerance, 3.566726602928869, 0);
    assertShape(Shapes.sector(270, 1), tolerance, 11.394747278578651, 0);
    assertShape(Shapes.regularPolygon(3, 1), tolerance, 16 * PI2 / 9, 0);
    assertShape(Shapes.regularPolygon(5, 1), tolerance, 7.957089389, 5e-10);
    assertShape(Shapes.regularPolygon(6, 1), tolerance, 7.155339134, 5e-10);
  }

  @ParameterizedTest
  @CsvSource({"0.5, 6.5575546784", "1, 4.0528231240", "0.005, 9.8696042508"})
  void aStripWithTwoSlitsBindsAStateEvenNearItsThreshold(double tip, double reference) {
    Outline strip = Outline.symmetric(curve(-1, 0, -1, INF, 0, INF, 0, tip, 0, INF, 1, INF, 1, 0));
    for (double tolerance : new double[] {1e-6, 1e-8}) {
      assertCovers(
          met(PrincipalEigenvalue.of(domain(strip), tolerance), tolerance), reference, 1e-10);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1e-8})
  void grossDomainsHaveTheirKnownValues(double tolerance) {
    assertCovers(met(exact(law("arcsine")), tolerance), DISC, 0);
    assertCovers(met(exact(law("uniform")), tolerance), 8.665601, 5e-7);
    assertCovers(
        met(
            exact(law("discrete", "values", List.of(-1, 0, 1), "weights", List.of(1, 2, 1))),
            tolerance),
        6.0468078349,
        5e-11);
    assertCovers(met(comb(law("beta", "alpha", 2, "beta", 5), 5), tolerance), 99.4927497256, 5e-10);
  }

  @Test
  void theHyperbolicSecantGivesAHorizontalStrip() {
    assertCovers(met(exact(law("hyperbolic-secant")), 1e-6), PI2 / 4, 0);
  }

  @Test
  @Tag("long")
  void aCombOfTwoHundredSlitsHasSixDigits() {
    assertCovers(met(comb(law("beta", "alpha", 2, "beta", 5), 200), 1e-6), 103.81302812, 1e-7);
  }

  @Test
  @Tag("long")
  void theSymmetrizedTriangleLiesBelowTheTriangleUnlessThatIsSymmetric() {
    Measurement upright = triangle(90);
    assertCovers(estimate(upright, "shapeEigenvalue"), 16 * PI2 / 9, 0);
    assertCovers(estimate(upright, "eigenvalue"), 17.419, 5e-4);
    assertCovers(estimate(triangle(0), "eigenvalue"), 16 * PI2 / 9, 0);
  }

  private static Measurement triangle(double rotate) {
    Map<String, ?> shape = Map.of("type", "regular-polygon", "sides", 3, "rotate", rotate);
    return measure(exact(law("exit", "shape", shape)), 1e-6, Diagnostics.NONE);
  }

  @Test
  void theGroundStateOfARectangleIsAProductOfCosinesOnAllOfIt() {
    Outline rectangle = Outline.symmetric(curve(-1, 0, -1, 0.5, 1, 0.5, 1, 0));
    for (PrincipalEigenvalue found :
        List.of(
            PrincipalEigenvalue.of(Shapes.rectangle(2, 1)),
            PrincipalEigenvalue.of(domain(rectangle)))) {
      Field field = found.groundState().orElseThrow();
      double area = 0;
      double worst = 0;
      for (int t = 0; t < field.size(); t++) {
        Point a = field.corner(t, 0);
        Point b = field.corner(t, 1);
        Point c = field.corner(t, 2);
        area += Math.abs((b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x())) / 2;
        double u = Math.cos(Math.PI * a.x() / 2) * Math.cos(Math.PI * a.y());
        worst = Math.max(worst, Math.abs(field.value(t, 0) - u));
      }
      assertThat(area).isCloseTo(2, within(1e-10));
      assertThat(worst).isLessThan(1e-3);
    }
  }

  @Test
  void theGroundStateDecaysAlongAChannelAtTheRateThatItsValueSets() {
    Outline strip = Outline.symmetric(curve(-1, 0, -1, INF, 0, INF, 0, 0.2, 0, INF, 1, INF, 1, 0));
    PrincipalEigenvalue found = PrincipalEigenvalue.of(domain(strip));
    double rate = Math.sqrt(PI2 - found.value());
    Field field = found.groundState().orElseThrow();
    DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    double reach = 0;
    for (int t = 0; t < field.size(); t++) {
      Point p = field.corner(t, 0);
      double wave = Math.abs(Math.sin(Math.PI * p.x()));
      if (Math.abs(p.y()) > 3 && wave > 0.5 && field.value(t, 0) > 0.1) {
        heights.accept(field.value(t, 0) / wave * Math.exp(rate * Math.abs(p.y())));
      }
      reach = Math.max(reach, Math.abs(p.y()));
    }
    assertThat(heights.getMax() / heights.getMin()).isCloseTo(1, within(0.01));
    assertThat(Math.exp(-rate * reach)).as("what is left where the field ends").isLessThan(1e-9);
  }
}
