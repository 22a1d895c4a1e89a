package org.psep.internal.spectrum;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrderingTest {
  /** The entries of the factor below its diagonal, by playing the elimination through. */
  private static int entries(int[][] graph, int[] order) {
    assertThat(Arrays.stream(order).sorted().toArray())
        .isEqualTo(IntStream.range(0, graph.length).toArray());
    BitSet[] near = new BitSet[graph.length];
    for (int v = 0; v < graph.length; v++) {
      near[v] = new BitSet();
      Arrays.stream(graph[v]).forEach(near[v]::set);
    }
    int sum = 0;
    for (int v : order) {
      sum += near[v].cardinality();
      for (int w : near[v].stream().toArray()) {
        near[w].or(near[v]);
        near[w].clear(v);
        near[w].clear(w);
      }
    }
    return sum;
  }

  @Test
  void aTreeGetsNoFill() {
    Random random = new Random(1);
    int[] parent = IntStream.range(0, 300).map(v -> v == 0 ? -1 : random.nextInt(v)).toArray();
    int[][] tree = new int[parent.length][];
    Arrays.setAll(
        tree,
        v ->
            IntStream.range(0, parent.length)
                .filter(w -> parent[w] == v || parent[v] == w)
                .toArray());
    assertThat(entries(tree, Ordering.minimumDegree(tree))).isEqualTo(parent.length - 1);
  }

  @Test
  void aGridGetsUnderHalfTheFillOfItsRows() {
    int k = 40;
    int[][] grid = new int[k * k][];
    Arrays.setAll(
        grid,
        v ->
            IntStream.of(v - k, v % k == 0 ? -1 : v - 1, v % k == k - 1 ? -1 : v + 1, v + k)
                .filter(w -> 0 <= w && w < k * k)
                .toArray());
    assertThat(entries(grid, Ordering.minimumDegree(grid)))
        .isLessThan(entries(grid, IntStream.range(0, k * k).toArray()) / 2);
  }
}
