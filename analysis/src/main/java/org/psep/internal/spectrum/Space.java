package org.psep.internal.spectrum;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The continuous functions on a mesh that vanish on its walls, with their unknowns numbered for
 * elimination. An edge has the higher degree of its two triangles.
 */
final class Space {
  /** For each triangle: its functions' indices in the basis, and their unknowns, −1 on a wall. */
  final int[][] functions;

  final int[][] unknowns;

  /** Where an edge runs against its twin's direction, its odd functions change sign. */
  private final BitSet[] negated;

  private int size;

  Space(Mesh mesh) {
    int triangles = mesh.size();
    functions = new int[triangles][];
    unknowns = new int[triangles][];
    negated = new BitSet[triangles];
    int[] ofVertex = new int[mesh.vertices()];
    int[] ofEdge = new int[3 * triangles];
    int[] ofBubbles = new int[triangles];
    number(mesh, ofVertex, ofEdge, ofBubbles);
    for (int t = 0; t < triangles; t++) {
      int[] index = new int[Basis.SIZE];
      int[] unknown = new int[Basis.SIZE];
      negated[t] = new BitSet();
      int n = 0;
      for (; n < 3; n++) {
        index[n] = n;
        unknown[n] = ofVertex[mesh.from(3 * t + n)];
      }
      for (int k = 2, bubble = ofBubbles[t]; k <= Basis.HIGHEST; k++) {
        for (int e = 3 * t; e < 3 * t + 3; e++) {
          if (ofEdge[e] >= 0 && k <= degree(mesh, e)) {
            negated[t].set(n, k % 2 == 1 && mesh.from(e) > mesh.to(e));
            index[n] = Basis.ofEdge(e % 3, k);
            unknown[n++] = ofEdge[e] + k - 2;
          }
        }
        for (int i = 0; i < k - 2 && k <= mesh.degree(t); i++) {
          index[n] = Basis.count(k - 1) + 3 + i;
          unknown[n++] = bubble++;
        }
      }
      functions[t] = Arrays.copyOf(index, n);
      unknowns[t] = Arrays.copyOf(unknown, n);
    }
  }

  int size() {
    return size;
  }

  /** The number of entries in the halves of all the elements' matrices. */
  long entries() {
    return Arrays.stream(functions).mapToLong(f -> f.length * (f.length + 1L) / 2).sum();
  }

  /** The same for the space that a mesh would have, without making it. */
  static long entries(Mesh mesh) {
    long sum = 0;
    for (int t = 0; t < mesh.size(); t++) {
      long count = 3 + (mesh.degree(t) - 1L) * (mesh.degree(t) - 2) / 2;
      for (int e = 3 * t; e < 3 * t + 3; e++) {
        count += mesh.twin(e) < 0 && mesh.stretch(e).isWall() ? 0 : degree(mesh, e) - 1;
      }
      sum += count * (count + 1) / 2;
    }
    return sum;
  }

  double sign(int t, int i) {
    return negated[t].get(i) ? -1 : 1;
  }

  /** A vector's coefficients for the functions of one triangle. */
  double[] local(int t, double[] vector) {
    double[] local = new double[unknowns[t].length];
    for (int i = 0; i < local.length; i++) {
      local[i] = unknowns[t][i] < 0 ? 0 : sign(t, i) * vector[unknowns[t][i]];
    }
    return local;
  }

  private static int degree(Mesh mesh, int edge) {
    int other = mesh.twin(edge) < 0 ? edge : mesh.twin(edge);
    return Math.max(mesh.degree(edge / 3), mesh.degree(other / 3));
  }

  /**
   * Only the vertices are ordered. Each is preceded by the bubbles and edges around it that are
   * left, so that the factorization condenses each element by itself, and with no fill.
   */
  private void number(Mesh mesh, int[] ofVertex, int[] ofEdge, int[] ofBubbles) {
    int[][] leaving = leaving(mesh);
    int[][] graph = new int[leaving.length][];
    Arrays.setAll(
        graph,
        v ->
            Arrays.stream(leaving[v])
                .flatMap(
                    e ->
                        mesh.twin(Mesh.previous(e)) < 0
                            ? IntStream.of(mesh.to(e), mesh.from(Mesh.previous(e)))
                            : IntStream.of(mesh.to(e)))
                .sorted()
                .toArray());
    Arrays.fill(ofEdge, -1);
    Arrays.fill(ofBubbles, -1);
    for (int v : Ordering.minimumDegree(graph)) {
      for (int e : leaving[v]) {
        if (ofBubbles[e / 3] < 0) {
          ofBubbles[e / 3] = take((mesh.degree(e / 3) - 1) * (mesh.degree(e / 3) - 2) / 2);
        }
      }
      boolean onWall = false;
      for (int first : leaving[v]) {
        for (int e : new int[] {first, Mesh.previous(first)}) {
          if (mesh.twin(e) < 0 && mesh.stretch(e).isWall()) {
            onWall = true;
          } else if (ofEdge[e] < 0) {
            ofEdge[e] = take(degree(mesh, e) - 1);
            ofEdge[mesh.twin(e) < 0 ? e : mesh.twin(e)] = ofEdge[e];
          }
        }
      }
      ofVertex[v] = onWall ? -1 : take(1);
    }
  }

  private int take(int count) {
    size += count;
    return size - count;
  }

  /** The edges that leave each vertex. */
  private static int[][] leaving(Mesh mesh) {
    int[] count = new int[mesh.vertices()];
    for (int e = 0; e < 3 * mesh.size(); e++) {
      count[mesh.from(e)]++;
    }
    int[][] leaving = new int[count.length][];
    Arrays.setAll(leaving, v -> new int[count[v]]);
    for (int e = 0; e < 3 * mesh.size(); e++) {
      leaving[mesh.from(e)][--count[mesh.from(e)]] = e;
    }
    return leaving;
  }
}
