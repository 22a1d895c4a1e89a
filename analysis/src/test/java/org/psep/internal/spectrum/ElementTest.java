package org.psep.internal.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psep.model.Point;

class ElementTest {
  private static final Point[] UNIT = {new Point(0, 0), new Point(1, 0), new Point(0, 1)};
  private static final int[] ALL = IntStream.range(0, Basis.SIZE).toArray();

  /** The coefficients of a function, by least squares at the points of the rule. */
  private static double[] fit(Element element, ToDoubleFunction<Point> f) {
    DMatrixRMaj u = new DMatrixRMaj(Basis.SIZE, 1);
    CommonOps_DDRM.solve(
        CommonOps_DDRM.transpose(new DMatrixRMaj(Basis.INSIDE.value), null),
        new DMatrixRMaj(Arrays.stream(element.points(Basis.INSIDE)).mapToDouble(f).toArray()),
        u);
    return u.data;
  }

  private static double mass(Element element, double[] u) {
    double sum = 0;
    for (int i = 0; i < u.length; i++) {
      for (int j = 0; j <= i; j++) {
        sum += (i == j ? 1 : 2) * u[i] * u[j] * element.mass(i, j);
      }
    }
    return sum;
  }

  /** On the unit triangle, ∫ x^a y^b = a! b!/(a + b + 2)!. */
  private static double moment(int a, int b) {
    return factorial(a) * factorial(b) / factorial(a + b + 2);
  }

  private static double factorial(int n) {
    return n == 0 ? 1 : n * factorial(n - 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aMonomialOfTheHighestDegreeIsIntegratedExactlyFromAnyFirstCorner(int first) {
    Point[] corners = {UNIT[first], UNIT[(first + 1) % 3], UNIT[(first + 2) % 3]};
    Element element = new Element(corners, ALL, new double[3][0]);
    double[] u = fit(element, p -> Math.pow(p.x(), 7) * Math.pow(p.y(), 3));
    assertThat(mass(element, u) / moment(14, 6)).isCloseTo(1, within(1e-11));
    assertThat(element.energy(u, 0, Basis.SIZE) / (49 * moment(12, 6) + 9 * moment(14, 4)))
        .isCloseTo(1, within(1e-11));
  }

  @Test
  void anEdgeFunctionIsADifferenceOfLegendrePolynomialsThereAndZeroOnTheOtherEdges() {
    for (int edge = 0; edge < 3; edge++) {
      for (int g = 0; g < Basis.RULE.size(); g++) {
        double z = 2 * Basis.RULE.node(g) - 1;
        int cubic = Basis.ofEdge(edge, 3);
        assertThat(Basis.ON_EDGE.get(edge).value[cubic][g])
            .isCloseTo((5 * z * z * z - 3 * z) / 2 - z, within(1e-14));
        assertThat(Basis.ON_EDGE.get((edge + 1) % 3).value[cubic][g]).isCloseTo(0, within(1e-14));
      }
    }
  }

  @Test
  void aBentEdgeAddsItsParabolicSegmentUnlessItWouldFoldTheTriangle() {
    // P₂ − P₀ has the mean −1, and the triangle lies to the left of its edge.
    Element bent = new Element(UNIT, ALL, new double[][] {{0, 0, 0.05}, {}, {}});
    assertThat(mass(bent, fit(bent, p -> 1))).isCloseTo(0.55, within(1e-13));
    assertThat(bent.energy(fit(bent, p -> 3 * p.x() + 4 * p.y()), 0, Basis.SIZE))
        .isCloseTo(25 * 0.55, within(1e-11));
    assertThat(new Element(UNIT, ALL, new double[][] {{0, 0, -0.5}, {}, {}}).isCurved()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aSqueezedElementHoldsTheSquareRootAtItsTip(int tip) {
    Point[] corners =
        IntStream.range(0, 3).mapToObj(i -> UNIT[(i + 3 - tip) % 3]).toArray(Point[]::new);
    Element element = Element.atTip(corners, ALL, tip);
    assertThat(mass(element, fit(element, p -> 1))).isCloseTo(0.5, within(1e-13));
    // |∇ Im √z|² = 1/4r, and ∫ dθ/(cos θ + sin θ) = √2 ln(1 + √2).
    double[] u = fit(element, p -> Math.sqrt((Math.hypot(p.x(), p.y()) - p.x()) / 2));
    assertThat(element.energy(u, 0, Basis.SIZE))
        .isCloseTo(Math.sqrt(2) * Math.log(1 + Math.sqrt(2)) / 4, within(1e-6));
  }
}
