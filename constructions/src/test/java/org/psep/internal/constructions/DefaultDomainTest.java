package org.psep.internal.constructions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.psep.internal.options.Notes;
import org.psep.model.CircleFunction;
import org.psep.model.Curve;
import org.psep.model.Domain;
import org.psep.model.PiecewiseQuantile;
import org.psep.model.Point;
import org.psep.model.Slit;
import org.psep.spi.Construction;
import org.psep.spi.Diagnostics;

/**
 * The domain of a construction that has only {@code lay}. It is here for the oracle and the
 * back-ends.
 */
class DefaultDomainTest {
  static LongStream seeds() {
    return Laws.seeds(25);
  }

  /** Puts a share of each piece on the ceiling, and begins to rise at any angle. */
  private static Construction laying(IntToDoubleFunction ceiling, double start) {
    return q -> {
      List<double[]> steps = new ArrayList<>();
      double angle = start;
      double value = q.left(0);
      double atCut = Double.NaN;
      for (int k = 0; k <= 2 * q.size(); k++) {
        boolean up = k < q.size();
        int i = up ? k : Math.max(0, 2 * q.size() - 1 - k);
        double arc =
            k == 2 * q.size()
                ? 0
                : 2
                    * Math.PI
                    * q.mass(i)
                    * (up ? 1 - ceiling.applyAsDouble(i) : ceiling.applyAsDouble(i));
        double begin = up || k == 2 * q.size() ? q.left(i) : q.right(i);
        double end = up ? q.right(i) : q.left(i);
        steps.add(new double[] {angle, angle, begin - value});
        double next = Double.isNaN(atCut) ? angle + arc : Math.min(start, angle + arc);
        if (next > Math.PI) {
          atCut = begin + (end - begin) * (Math.PI - angle) / arc;
          steps.add(new double[] {angle, Math.PI, atCut - begin});
          next = Math.min(start, next - 2 * Math.PI);
          steps.add(new double[] {-Math.PI, next, end - atCut, 1});
        } else {
          steps.add(new double[] {angle, next, end - begin});
        }
        angle = next;
        value = end;
      }
      int cut =
          IntStream.range(0, steps.size())
              .filter(k -> steps.get(k).length == 4)
              .findFirst()
              .orElseThrow();
      Collections.rotate(steps, -cut);
      return CircleFunction.of(atCut, column(steps, 0), column(steps, 1), column(steps, 2));
    };
  }

  private static double[] column(List<double[]> rows, int c) {
    return rows.stream().mapToDouble(row -> row[c]).toArray();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void oneShareOfEveryMassGivesTheOraclesTipsFromAnyStart(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    // Heavy inner pieces show the share; the walls cannot, since they belong to both sides.
    PiecewiseQuantile q = withHeavyMiddle(Laws.pieces(random));
    double share = new double[] {0, 0.5, 1, random.nextDouble(0.01, 0.99)}[random.nextInt(4)];
    Domain domain = Laws.domain(q, laying(i -> share, random.nextDouble(-3, 3)));
    int[] atoms = IntStream.range(0, q.size()).filter(q::isAtom).toArray();
    for (int k = 0; k < atoms.length; k++) {
      int i = atoms[k];
      if (0 < i && i < q.size() - 1) {
        String what =
            "the tip of " + i + " at the share " + share + " of " + Laws.describe(q, Laws.GROSS);
        double floor = share < 1 ? new Oracle(q, share).tip(i) : Double.NaN;
        double tip = share > 0 ? -new Oracle(q, 1 - share).tip(i) : floor;
        assertThat(domain.slits().get(k).tip())
            .as(what)
            .isCloseTo(tip, within(1e-11 * (q.support().width() + Math.abs(tip))));
        if (share < 1) {
          assertThat(domain.floorSlits().get(k).tip())
              .as(what)
              .isCloseTo(floor, within(1e-11 * (q.support().width() + Math.abs(floor))));
        }
      }
    }
    assertThat(domain.outline(1e-4).isSymmetric()).isEqualTo(share == 0.5);
    assertThat(domain.outline(1e-4).contains(domain.start())).isTrue();
  }

  private static PiecewiseQuantile withHeavyMiddle(PiecewiseQuantile q) {
    PiecewiseQuantile.Builder builder = PiecewiseQuantile.builder();
    IntStream.range(0, q.size())
        .forEach(
            i ->
                builder.piece(
                    q.mass(i) / 2 + (i == 1 || i == q.size() - 1 ? 0.25 : 0),
                    q.left(i),
                    q.right(i)));
    return builder.build();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aShareForEachPieceGivesTheDomainOfItsMap(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    PiecewiseQuantile shape = Laws.pieces(random);
    PiecewiseQuantile.Builder even = PiecewiseQuantile.builder();
    IntStream.range(0, shape.size())
        .forEach(i -> even.piece(1.0 / shape.size(), shape.left(i), shape.right(i)));
    PiecewiseQuantile q = even.build();
    double[] shares =
        random.doubles(q.size(), -0.4, 1.4).map(s -> Math.max(0, Math.min(s, 1))).toArray();
    Construction construction = laying(i -> shares[i], random.nextDouble(-3, 3));
    Domain domain = Laws.domain(q, construction);
    CircleFunction phi = construction.lay(q);
    double[] angles = random.doubles(40, -Math.PI, Math.PI).toArray();
    double[] heights =
        Laws.PSEP.transform("log-sine", Map.of()).prepare(phi, Diagnostics.NONE).at(angles);
    Curve boundary = domain.boundaryAt(angles);
    double width = q.support().width();
    for (int k = 0; k < angles.length; k++) {
      Point point = new Point(phi.valueAt(angles[k]), heights[k]);
      String what =
          point
              + " at the shares "
              + Arrays.toString(shares)
              + " of "
              + Laws.describe(q, Laws.GROSS);
      assertThat(point.distanceTo(new Point(boundary.x(k), boundary.y(k))))
          .as(what)
          .isLessThan(1e-9 * width);
      assertThat(domain.outline(1e-6).distanceToBoundary(point)).as(what).isLessThan(1e-5 * width);
      assertThat(
              domain
                  .outline(1e-6)
                  .contains(
                      domain.map(new Point(0.7 * Math.cos(angles[k]), 0.7 * Math.sin(angles[k])))))
          .isTrue();
    }
    Complex sum = Complex.ZERO;
    List<Point> c = domain.coefficients(100);
    for (int k = c.size() - 1; k >= 0; k--) {
      sum = sum.add(new Complex(c.get(k).x(), c.get(k).y())).multiply(new Complex(0.3, 0.6));
    }
    assertThat(
            domain
                .map(new Point(0.3, 0.6))
                .distanceTo(new Point(q.mean() + sum.getReal(), sum.getImaginary())))
        .isLessThan(1e-11 * width);
  }

  /** The area is also π Σ k|c_k|², whose tail falls as k⁻². */
  @Test
  void anUnevenDomainHasTheAreaOfItsCoefficients() {
    PiecewiseQuantile q =
        PiecewiseQuantile.builder().piece(0.3, 0, 1).atom(0.2, 1).piece(0.5, 1, 2).build();
    Domain domain = Laws.domain(q, laying(i -> 0.2 + 0.3 * i, 1));
    List<Point> c = domain.coefficients(100_000);
    assertThat(domain.area())
        .isCloseTo(
            IntStream.range(0, c.size())
                .mapToDouble(
                    k -> Math.PI * (k + 1) * Math.pow(c.get(k).distanceTo(new Point(0, 0)), 2))
                .sum(),
            within(1e-8));
  }

  @Test
  void anAtomOnOneSideHasItsTipThere() {
    Domain domain = Laws.domain(Laws.atoms(1, 1, 1, 1), laying(i -> i == 1 ? 0 : 1, 0.3));
    assertThat(domain.floorSlits()).extracting(Slit::x).containsExactly(0.0, 1.0, 3.0);
    assertThat(domain.slits().get(1).tip()).isEqualTo(domain.floorSlits().get(1).tip());
    assertThat(domain.contains(new Point(1, 1e6))).isTrue();
    assertThat(domain.contains(new Point(2, -1e6))).isTrue();
    assertThat(domain.contains(new Point(2, 1e6))).isFalse();
  }

  @Test
  void sharesThatTheAnglesHaveLostAreReported() {
    Notes notes = new Notes();
    laying(i -> i / 5.0, 0.3)
        .domain(Laws.atoms(1, 1, 1e-20, 1, 1), Laws.PSEP.transform("multipole", Map.of()), notes);
    assertThat(notes.warnings()).singleElement().asString().contains("too coarse");
  }

  @Test
  void anotherKindOfFunctionIsRefused() {
    double[] at = {-2, -2 + Math.PI / 2, -2 + Math.PI, -2 + 1.5 * Math.PI};
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                Laws.domain(
                    Laws.atoms(1, 1),
                    q -> CircleFunction.of(0, at, at, new double[] {1, -1, 1, -1})))
        .withMessageContaining("rise once and fall once");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> Laws.domain(Laws.atoms(1, 2, 1), q -> Laws.GROSS.lay(Laws.atoms(1, 1, 1))))
        .withMessageContaining("the distribution of the quantile");
  }
}
