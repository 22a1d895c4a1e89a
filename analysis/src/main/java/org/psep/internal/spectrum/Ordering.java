package org.psep.internal.spectrum;

import java.util.Arrays;
import java.util.PriorityQueue;

/** The minimum-degree order of a graph's nodes, which keeps a Cholesky factor sparse. */
final class Ordering {
  private Ordering() {}

  /** The nodes in the order of elimination, given each one's neighbours in ascending order. */
  static int[] minimumDegree(int[][] graph) {
    int[][] neighbours = graph.clone();
    PriorityQueue<Long> queue = new PriorityQueue<>();
    for (int v = 0; v < graph.length; v++) {
      queue.add(key(graph[v].length, v));
    }
    boolean[] gone = new boolean[graph.length];
    int[] order = new int[graph.length];
    int count = 0;
    while (count < order.length) {
      long key = queue.remove();
      int v = (int) key;
      // A key is left in the queue when its node's degree changes.
      if (!gone[v] && key == key(neighbours[v].length, v)) {
        gone[v] = true;
        order[count++] = v;
        for (int w : neighbours[v]) {
          int before = neighbours[w].length;
          neighbours[w] = union(neighbours[w], neighbours[v], v, w);
          if (neighbours[w].length != before) {
            queue.add(key(neighbours[w].length, w));
          }
        }
        neighbours[v] = new int[0];
      }
    }
    return order;
  }

  private static long key(int degree, int node) {
    return ((long) degree << 32) | node;
  }

  /** The union of two ascending lists, without v and w. */
  private static int[] union(int[] a, int[] b, int v, int w) {
    int[] union = new int[a.length + b.length];
    int size = 0;
    int i = 0;
    int j = 0;
    while (i < a.length || j < b.length) {
      int fromA = i < a.length ? a[i] : Integer.MAX_VALUE;
      int fromB = j < b.length ? b[j] : Integer.MAX_VALUE;
      int least = Math.min(fromA, fromB);
      i += fromA == least ? 1 : 0;
      j += fromB == least ? 1 : 0;
      if (least != v && least != w) {
        union[size++] = least;
      }
    }
    return Arrays.copyOf(union, size);
  }
}
