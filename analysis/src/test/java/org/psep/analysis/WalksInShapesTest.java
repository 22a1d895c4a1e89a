package org.psep.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psep.internal.testing.Parts;
import org.psep.model.Distribution;
import org.psep.model.Estimate;
import org.psep.model.Exit;
import org.psep.model.Interval;
import org.psep.model.Point;
import org.psep.model.Shape;
import org.psep.shapes.Shapes;

class WalksInShapesTest {
  private static final Point ORIGIN = new Point(0, 0);
  private static final Shape DISC = Shapes.disc(1);

  private static Verdict walk(Shape shape, Point start, Distribution mu) {
    return BrownianMotion.in(new Exit(shape, start), mu).withWalks(20_000).verify();
  }

  /** The exit law of the unit disc from (a, 0), by the Poisson kernel, which claims an exit. */
  private record Poisson(double a, Optional<Exit> exit) implements Distribution {
    @Override
    public double cdf(double x) {
      double ratio = Math.sqrt(Math.max(0, 1 + x) / Math.max(0, 1 - x));
      return 2 / Math.PI * Math.atan((1 - a) / (1 + a) * ratio);
    }

    @Override
    public Interval support() {
      return new Interval(-1, 1);
    }

    @Override
    public double mean() {
      return a;
    }

    @Override
    public double variance() {
      return (1 - a * a) / 2;
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, -0.9999})
  void aDiscIsLeftAsThePoissonKernelSays(double a) {
    Verdict verdict = walk(DISC, new Point(a, 0), new Poisson(a, Optional.empty()));
    assertThat(verdict.passed()).as(verdict.toString()).isTrue();
  }

  @Test
  void theTimeToLeaveATriangleIsASixth() {
    Estimate time =
        walk(Shapes.regularPolygon(3, 1), ORIGIN, Parts.mu("uniform")).meanExitTime().orElseThrow();
    assertThat(time.error()).isLessThan(1e-3);
    assertThat(time.value()).isCloseTo(1.0 / 6, within(4 * time.error()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shape: {type: polygon, vertices: [[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]]}",
        "shape: {type: regular-polygon, sides: 6, rotate: 30, shift: [1000, 5]}",
        "shape: {type: rectangle, width: 1, height: 1, rotate: 1e-7}",
        "shape: {type: sector, angle: 180}, affine: {scale: -1e-3, shift: 2}"
      })
  void sidesThatAreVerticalOrNearlySoPass(String options) {
    Distribution mu = Parts.mu("{type: exit, " + options + "}");
    Exit exit = mu.exit().orElseThrow();
    Verdict verdict = walk(exit.shape(), exit.start(), mu);
    assertThat(verdict.passed()).as(verdict.toString()).isTrue();
    assertThat(verdict.exitTimePValue()).isPresent();
  }

  @Test
  void theLawOfAnotherStartOrASlightlyDifferentShapeIsRejected() {
    Shape square = Shapes.rectangle(2, 2);
    Distribution mu = Shapes.exit(square);
    assertThat(walk(square, ORIGIN, mu).passed()).isTrue();
    assertThat(walk(square, new Point(0.05, 0), mu).passed()).isFalse();
    assertThat(walk(square, new Point(0, 0.25), mu).passed()).isFalse();
    assertThat(walk(Shapes.rectangle(2, 2.1), ORIGIN, mu).passed()).isFalse();
    assertThat(walk(Shapes.rectangle(2.002, 2), ORIGIN, mu).passed()).isFalse();
    assertThat(walk(square.rotated(0.5), ORIGIN, mu).passed()).isFalse();
    assertThat(walk(square, new Point(3, 0), mu).pValue()).isZero();
  }

  @Test
  void aRightDomainOfAWrongExitLawIsRejectedByTheShapeAlone() {
    Distribution claimed = new Poisson(0, Optional.of(new Exit(DISC, new Point(0, 0.5))));
    Verdict verdict =
        BrownianMotion.in(Parts.exact("arcsine", Parts.GROSS), claimed).withWalks(5000).verify();
    assertThat(verdict.passed()).isFalse();
    assertThat(verdict.toString())
        .contains("Brownian check passed", "Brownian check in the shape REJECTED");
  }

  @Test
  void aSeedGivesOneVerdictOnAnyNumberOfThreads() throws Exception {
    String[] verdicts = new String[2];
    for (int i = 0; i < verdicts.length; i++) {
      ForkJoinPool pool = new ForkJoinPool(1 + 3 * i);
      Verdict verdict = pool.submit(() -> walk(DISC, ORIGIN, Parts.mu("arcsine"))).get();
      verdicts[i] = verdict.pValue() + " " + verdict.meanExitTime() + verdict.wasserstein();
      pool.shutdown();
    }
    assertThat(verdicts[0]).isEqualTo(verdicts[1]);
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "shape: {type: curve, r: 1 + cos(t)}",
        "shape: {type: curve, r: 1 + 0.3*sin(5*t)}, start: [0, 1.1]",
        "shape: {type: sector, angle: 350, rotate: 40}, start: [0.3, 0.3]",
        "shape: {type: ellipse, width: 10, height: 1, rotate: 80}",
        "shape: disc, start: [0.6, 0.79999]"
      })
  void aMillionWalksFindNoFaultInTheLawsOfCurves(String options) {
    Distribution mu = Parts.mu("{type: exit, " + options + "}");
    Verdict verdict = BrownianMotion.in(mu.exit().orElseThrow(), mu).withWalks(1_000_000).verify();
    assertThat(verdict.passed()).as(verdict.toString()).isTrue();
  }
}
