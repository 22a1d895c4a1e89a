package org.psep.internal.transforms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psep.internal.options.Notes;
import org.psep.model.CircleFunction;
import org.psep.spi.Diagnostics;
import org.psep.spi.Transform;

class ExactBackEndsTest {
  enum Spacing {
    EVEN,
    CLUSTERED,
    NEARLY_COINCIDENT,
    WRAPPED,
    TAIL;

    /** An angle in (0, π). */
    double draw(SplittableRandom random) {
      return switch (this) {
        case EVEN -> random.nextDouble(1e-9, Math.PI);
        case CLUSTERED ->
            Math.PI / 4 * random.nextInt(1, 4)
                + Math.pow(10, random.nextDouble(-14, -1)) * (random.nextBoolean() ? 1 : -1);
        case NEARLY_COINCIDENT -> 1 + random.nextInt(3) + 0x1p-51 * random.nextInt(4000);
        case WRAPPED -> Math.PI - Math.pow(10, random.nextDouble(-15, 0));
        case TAIL -> Math.pow(10, random.nextDouble(-290, 0));
      };
    }

    double[] draw(SplittableRandom random, int count, boolean signed) {
      return DoubleStream.generate(() -> draw(random) * (signed && random.nextBoolean() ? -1 : 1))
          .limit(count)
          .toArray();
    }
  }

  /** A function whose range is 1. */
  private static CircleFunction function(
      Spacing spacing, int size, boolean even, boolean arcs, SplittableRandom random) {
    double[] from = Arrays.stream(spacing.draw(random, size, !even)).sorted().distinct().toArray();
    double[] to =
        IntStream.range(0, from.length)
            .mapToDouble(
                i -> arcs && i + 1 < from.length && random.nextBoolean() ? from[i + 1] : from[i])
            .toArray();
    double[] weights = random.doubles(from.length).map(u -> Math.pow(u, 8) + 1e-9).toArray();
    int fall = even ? -1 : random.nextInt(from.length);
    double total =
        IntStream.range(0, from.length).filter(i -> i != fall).mapToDouble(i -> weights[i]).sum();
    double[] rise =
        IntStream.range(0, from.length)
            .mapToDouble(i -> i == fall ? -1 : weights[i] / total)
            .toArray();
    return even ? CircleFunction.even(0, from, to, rise) : CircleFunction.of(0, from, to, rise);
  }

  private static void assertAgree(
      CircleFunction phi, double[] angles, double tolerance, List<double[]> results) {
    for (int i = 0; i < angles.length; i++) {
      double expected = PlainSum.at(phi, angles[i]);
      for (double[] values : results) {
        assertThat(values[i])
            .as("path %d at %s", results.indexOf(values), angles[i])
            .isCloseTo(expected, within(tolerance));
      }
    }
  }

  @Property(tries = 150, seed = "1")
  void everyPathMatchesThePlainSineSum(
      @ForAll Spacing spacing,
      @ForAll boolean even,
      @ForAll boolean arcs,
      @ForAll @IntRange(min = 4, max = 1500) int size,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    CircleFunction phi = function(spacing, size, even, arcs, random);
    double[] angles =
        DoubleStream.concat(
                Arrays.stream(spacing.draw(random, 30, true)),
                DoubleStream.concat(
                    random.doubles(6, -3, 3),
                    DoubleStream.of(-Math.PI, Math.PI, phi.from(1), Math.nextUp(phi.to(2)))))
            .toArray();
    Steps steps = new Steps(phi);
    Expansions expansions = new Expansions(1e-12);
    assertAgree(
        phi,
        angles,
        1e-12,
        Stream.concat(
                Stream.concat(Stream.of(LogSums.SCALAR), Simd.sums().stream())
                    .map(sums -> new DirectSum(steps).at(angles, sums)),
                Stream.of(new MultipoleSum(steps, expansions).at(angles)))
            .toList());
  }

  /** Boxes of every size, kept and passing, lie next to each other. */
  @ParameterizedTest
  @EnumSource(Spacing.class)
  void aDeepTreeMatchesThePlainSineSumInAnyOrderOnAnyThreads(Spacing spacing) {
    SplittableRandom random = new SplittableRandom(5);
    for (boolean even : new boolean[] {true, false}) {
      CircleFunction phi = function(spacing, 20_000, even, false, random);
      double[] angles = spacing.draw(random, 20_000, true);
      Expansions expansions = new Expansions(1e-12);
      double[] together = new MultipoleSum(new Steps(phi), expansions).at(angles);
      MultipoleSum fresh = new MultipoleSum(new Steps(phi), expansions);
      for (int i = angles.length - 1; i >= 0; i--) {
        assertThat(fresh.at(new double[] {angles[i]})[0]).isEqualTo(together[i]);
      }
      assertAgree(phi, Arrays.copyOf(angles, 12), 1e-12, List.of(together));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-5, 1e-9, 1e-13})
  void multipoleKeepsItsToleranceOnALargeInput(double tolerance) {
    SplittableRandom random = new SplittableRandom(2);
    CircleFunction phi = function(Spacing.EVEN, 40_000, tolerance > 1e-7, false, random);
    double[] angles = Spacing.EVEN.draw(random, 40, true);
    assertAgree(
        phi,
        angles,
        tolerance,
        List.of(
            new Multipole(new Multipole.Options(tolerance))
                .prepare(phi, Diagnostics.NONE)
                .at(angles)));
  }

  @Test
  void largeJobsTakeTheVectorPathAndSaySo() {
    assumeTrue(
        System.getProperty("os.arch").equals("amd64") && Simd.sums().isPresent(),
        "this machine has no quick vector logarithm");
    SplittableRandom random = new SplittableRandom(3);
    Notes notes = new Notes();
    Transform.Prepared prepared =
        new LogSine().prepare(function(Spacing.EVEN, 2100, true, false, random), notes);
    prepared.at(new double[] {1});
    assertThat(notes.values()).containsEntry("summation", "scalar");
    prepared.at(Spacing.EVEN.draw(random, 2100, true));
    assertThat(notes.values()).containsEntry("summation", "simd");
  }

  @Test
  void aToleranceBelowRoundingIsReported() {
    Notes notes = new Notes();
    new Multipole(new Multipole.Options(1e-16))
        .prepare(function(Spacing.EVEN, 5, true, false, new SplittableRandom(4)), notes);
    assertThat(notes.warnings()).singleElement().asString().contains("rounding");
  }
}
