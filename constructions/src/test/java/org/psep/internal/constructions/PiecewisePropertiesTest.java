package org.psep.internal.constructions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.psep.model.Curve;
import org.psep.model.Distribution;
import org.psep.model.Estimate;
import org.psep.model.ExactDomain;
import org.psep.model.PiecewiseQuantile;
import org.psep.spi.Construction;

/** What holds for any law made of atoms and linear pieces, however awkward. */
class PiecewisePropertiesTest {
  static LongStream seeds() {
    return Laws.seeds(30);
  }

  /** The inner atoms, and a point in each linear piece: anywhere, or close to one of its ends. */
  private static double point(PiecewiseQuantile q, int i, SplittableRandom random) {
    double share =
        new double[] {random.nextInt(1, 64) / 64.0, 0x1p-12, 1 - 0x1p-12}[random.nextInt(3)];
    return q.left(i) + share * (q.right(i) - q.left(i));
  }

  private static int[] withoutWalls(PiecewiseQuantile q) {
    return IntStream.range(0, q.size())
        .filter(i -> !q.isAtom(i) || (0 < i && i < q.size() - 1))
        .toArray();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void heightsAndTipsAgreeWithTheOracleWithinTheirStatedError(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    PiecewiseQuantile q = Laws.pieces(random);
    for (Construction construction : Laws.BOTH) {
      Oracle oracle = Laws.oracle(q, construction);
      List<ExactDomain> forms =
          List.of(Laws.exact(q, construction), Laws.exact(Laws.asMixture(q), construction));
      for (int i : withoutWalls(q)) {
        double x = point(q, i, random);
        double expected = q.isAtom(i) ? oracle.tip(i) : oracle.over(i, x);
        for (ExactDomain form : forms) {
          Estimate height = form.height(x);
          String what =
              "y(%s) by %s of %s"
                  .formatted(x, form.getClass().getSimpleName(), Laws.describe(q, construction));
          assertThat(Laws.floor(construction, height.value()))
              .as(what)
              .isCloseTo(expected, within(height.error() + oracle.error()));
          assertThat(height.error())
              .as("the error of " + what)
              .isLessThan(1e-9 * (q.support().width() + Math.abs(expected)));
        }
      }
    }
  }

  /** The doubles there lie 4e-10 of the width apart, and the error must own up to that. */
  @Test
  void theStatedErrorCoversANarrowLawFarFromZero() {
    double atom = -7 + 0x1p-23;
    PiecewiseQuantile q =
        PiecewiseQuantile.builder()
            .atom(0.5, -7)
            .atom(0.5 - 0x1p-40, atom)
            .piece(0x1p-40, atom, atom + 9 * 0x1p-22)
            .build();
    for (Construction construction : Laws.BOTH) {
      Oracle oracle = Laws.oracle(q, construction);
      Estimate tip = Laws.exact(Laws.asMixture(q), construction).height(atom);
      assertThat(Laws.floor(construction, tip.value()))
          .isCloseTo(oracle.tip(1), within(tip.error() + oracle.error()));
      assertThat(tip.error()).isLessThan(100 * Math.ulp(atom));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void mirroringScalingAndShiftingCommuteWithBothConstructions(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    PiecewiseQuantile q = Laws.pieces(random);
    double scale = Math.scalb(random.nextBoolean() ? 3.0 : -3.0, random.nextInt(-60, 60));
    double shift = scale * random.nextInt(-1000, 1000);
    for (Construction construction : Laws.BOTH) {
      ExactDomain base = Laws.exact(q, construction);
      ExactDomain moved = Laws.exact(Laws.moved(q, scale, shift), construction);
      for (int i : withoutWalls(q)) {
        double x = point(q, i, random);
        Estimate y = base.height(x);
        Estimate image = moved.height(scale * x + shift);
        assertThat(image.value() / Math.abs(scale))
            .as("y(%s) of %s", x, Laws.describe(q, construction))
            .isCloseTo(y.value(), within(y.error() + image.error() / Math.abs(scale)));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theOutlineHasOnlyTheGapsAndSlitsOfThePieces(long seed) {
    PiecewiseQuantile q = Laws.pieces(new SplittableRandom(seed));
    Laws.BOTH.forEach(construction -> assertTrueToThePieces(q, construction));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theOutlineOfEverySchemeHasOnlyTheGapsAndSlitsOfItsPieces(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double shape = Math.pow(10, random.nextDouble(-1.5, 2));
    double apart = random.nextDouble(1, 30);
    Object affine =
        Laws.options(
            "scale", Math.pow(10, random.nextDouble(-5, 5)), "shift", random.nextDouble(-9, 9));
    Distribution mu =
        switch (random.nextInt(5)) {
          case 0 -> Laws.law("arcsine", "affine", affine);
          case 1 -> Laws.law("beta", "alpha", shape, "beta", shape, "affine", affine);
          case 2 -> Laws.law("beta", "alpha", shape, "beta", 0.5, "affine", affine);
          case 3 -> Laws.asMixture(Laws.pieces(random));
          default ->
              Laws.law(
                  "mixture",
                  "components",
                  List.of(
                      Laws.options("type", "normal", "mean", -apart),
                      Laws.options("type", "normal", "mean", apart)),
                  "within",
                  List.of(-apart - 4, apart + 4));
        };
    int n = random.nextInt(2, 150);
    for (String scheme : List.of("histogram", "cdf-grid")) {
      PiecewiseQuantile q = Laws.discretize(mu, scheme, n);
      if (q.support().width() > 0) {
        Laws.BOTH.forEach(construction -> assertTrueToThePieces(q, construction));
      }
    }
  }

  static void assertTrueToThePieces(PiecewiseQuantile q, Construction construction) {
    double tolerance = 1e-4;
    Curve floor = Laws.domain(q, construction).outline(tolerance).floor();
    String what = Laws.describe(q, construction);
    List<List<Double>> gaps = new ArrayList<>();
    IntStream.range(1, q.size())
        .filter(i -> q.right(i - 1) < q.left(i))
        .forEach(i -> gaps.add(List.of(q.right(i - 1), q.left(i))));
    List<List<Double>> open = new ArrayList<>();
    for (int k = 1; k < floor.size(); k++) {
      if (floor.y(k) == Double.NEGATIVE_INFINITY && floor.y(k - 1) > Double.NEGATIVE_INFINITY) {
        int last = k;
        while (floor.y(last + 1) == Double.NEGATIVE_INFINITY) {
          last++;
        }
        open.add(List.of(floor.x(k), floor.x(last)));
      }
    }
    // A curve that runs off to infinity is ended by a ray, from within the tolerance of the gap.
    assertThat(open)
        .as("the open strips of " + what)
        .zipSatisfy(
            gaps,
            (strip, gap) -> {
              double slack = tolerance * q.support().width();
              assertThat(strip.get(0)).isBetween(gap.get(0) - slack, gap.get(0));
              assertThat(strip.get(1)).isBetween(gap.get(1), gap.get(1) + slack);
            });
    for (int k = 1; k < floor.size() - 1; k++) {
      double x = floor.x(k);
      if (floor.y(k) == Double.POSITIVE_INFINITY) {
        assertThat(construction).isSameAs(Laws.UPWARD);
        assertThat(Math.min(x - q.support().lower(), q.support().upper() - x))
            .as("the seam of " + what)
            .isLessThanOrEqualTo(tolerance * q.support().width());
      }
      if (x == floor.x(k - 1) && Double.isFinite(floor.y(k) - floor.y(k - 1))) {
        assertThat(q.atoms(x, x)).as("the atom under the slit at %s of %s", x, what).hasSize(1);
      }
    }
    for (int i = 1; i < q.size() - 1; i++) {
      double x = q.left(i);
      if (q.isAtom(i)) {
        double[] slit =
            IntStream.range(0, floor.size())
                .filter(k -> floor.x(k) == x)
                .mapToDouble(floor::y)
                .toArray();
        assertThat(Arrays.stream(slit).max().orElseThrow())
            .as("the tip at %s of %s", x, what)
            .isFinite();
        assertThat(Arrays.stream(slit).allMatch(Double::isFinite))
            .as("whether the slit at %s of %s is finite", x, what)
            .isEqualTo(q.right(i - 1) == x && q.left(i + 1) == x);
      }
    }
  }
}
