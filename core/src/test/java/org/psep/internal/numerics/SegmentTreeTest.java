package org.psep.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.apache.commons.math3.geometry.euclidean.twod.Segment;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.junit.jupiter.api.Test;

class SegmentTreeTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  @Test
  void aSlitIsMeasuredToItsTipOrItsSide() {
    SegmentTree slit =
        new SegmentTree(new double[] {0, 1, 1, 1, 2}, new double[] {INF, INF, 2, INF, INF});
    assertThat(slit.distance(4, -2)).isEqualTo(5);
    assertThat(slit.distance(-1, 1e9)).isEqualTo(2);
  }

  @Test
  void anOpenStripHasNoBoundary() {
    SegmentTree open = new SegmentTree(new double[] {0, 1}, new double[] {INF, INF});
    assertThat(open.isEmpty()).isTrue();
    assertThat(open.distance(0, 0)).isInfinite();
  }

  @Test
  void distancesFeetAndClearancesAgreeWithASearchOfEverySegment() {
    Random random = new Random(1);
    double[] x = random.doubles(300).sorted().toArray();
    double[] y = random.doubles(300, 0, 0.2).toArray();
    SegmentTree tree = new SegmentTree(x, y);
    SegmentTree.Cursor exact = tree.new Cursor(0);
    SegmentTree.Cursor slack = tree.new Cursor(0.1);
    for (int trial = 0; trial < 500; trial++) {
      double px = 2 * random.nextDouble() - 0.5;
      double py = 0.3 * random.nextGaussian();
      double nearest = INF;
      for (int i = 1; i < x.length; i++) {
        nearest =
            Math.min(
                nearest,
                new Segment(new Vector2D(x[i - 1], y[i - 1]), new Vector2D(x[i], y[i]), null)
                    .distance(new Vector2D(px, py)));
      }
      assertThat(exact.clearance(px, py)).isCloseTo(nearest, within(1e-14));
      double[] foot = exact.foot(px, py);
      assertThat(Math.hypot(foot[0] - px, foot[1] - py)).isCloseTo(nearest, within(1e-14));
      assertThat(slack.clearance(px, py)).isBetween(0.9 * nearest - 1e-14, nearest + 1e-14);
    }
  }
}
