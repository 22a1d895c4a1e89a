package org.psep.internal.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Refines a mesh where its errors are: by layers at a corner, by a higher degree where u is smooth,
 * and by smaller triangles where that does not help.
 */
final class Adaptation {
  /** The least degree, since the error is judged from the two highest that are not linear. */
  static final int LOWEST = 3;

  /** The ratio of a corner's layers. A smaller one needs fewer layers, but higher degrees. */
  private static final double RATIO = 0.4;

  /** The factor by which a degree lessens the error in a layer. Elsewhere it is more. */
  private static final double GAIN = 10;

  /** The share of the goal that is aimed at, since the gains are only foreseen. */
  private static final double AIM = 0.3;

  /** u grows as r^ν from a corner. Below this ν, degrees gain too slowly ever to be worth it. */
  private static final double STRONG = 0.85;

  /** From this degree on, a triangle whose error falls slowly is made smaller. */
  private static final int PATIENCE = 5;

  /** Layers leave angles of 15° or so. Below this many degrees, a triangle is mended. */
  private static final double SHARPEST = 8;

  private final Mesh mesh;
  private final Refiner refiner;
  private final BitSet squeezed;

  /** By vertex, the factor by which the error at a corner must fall. */
  private final Map<Integer, Double> corners = new TreeMap<>();

  private Adaptation(Mesh mesh) {
    this.mesh = mesh;
    refiner = new Refiner(mesh);
    squeezed = Corners.loneTips(mesh);
  }

  /** Refines so that the error should fall to the goal. */
  static void refine(Mesh mesh, Errors errors, double goal) {
    new Adaptation(mesh).refine(errors, errors.shares(goal));
  }

  private void refine(Errors errors, double[] shares) {
    double level = level(shares);
    List<int[]> large = new ArrayList<>();
    List<Integer> walls = new ArrayList<>();
    for (int t = 0; t < shares.length; t++) {
      double excess = shares[t] / level;
      if (!(excess > 1)) {
        continue;
      }
      int p = mesh.degree(t);
      boolean slow =
          p == Basis.HIGHEST || (p >= PATIENCE && errors.isRough(t) && !mesh.isInTube(t));
      int corner = corner(t, slow);
      if (errors.missesWall(t)) {
        for (int e = 3 * t; e < 3 * t + 3; e++) {
          if (mesh.twin(e) < 0 && !mesh.stretch(e).side().isStraight()) {
            walls.add(mesh.from(e));
          }
        }
        mesh.setDegree(t, Math.max(p, Math.min(p + 1, PATIENCE + 1)));
      } else if (corner >= 0) {
        corners.merge(corner, excess, Math::max);
      } else if (slow && p > PATIENCE + 1) {
        large.add(vertices(t));
        large.get(large.size() - 1)[3] = t;
      } else {
        mesh.setDegree(t, raised(p, excess));
      }
    }
    for (int[] triangle : large) {
      // An earlier split may have replaced it.
      if (Arrays.equals(triangle, 0, 3, vertices(triangle[3]), 0, 3)) {
        refiner.split(triangle[3]);
      }
    }
    walls.forEach(vertex -> refiner.halve(mesh.fan(vertex).get(0)));
    // Neighbouring corners share triangles, so all degrees are read before any is raised.
    Map<Integer, Integer> degrees = new HashMap<>();
    corners.keySet().forEach(vertex -> degrees.put(vertex, degreeAt(vertex)));
    corners.forEach(
        (vertex, excess) -> addLayers(vertex, excess, degrees.getOrDefault(vertex, LOWEST)));
    refiner.improve(SHARPEST, mesh.size() + mesh.size() / 4 + 100);
    isolateTips(mesh);
  }

  /** Gives a layer to each tip that needs one before its elements can be squeezed. */
  static void isolateTips(Mesh mesh) {
    BitSet crowded = Corners.tips(mesh);
    crowded.andNot(Corners.loneTips(mesh));
    crowded.stream().forEach(vertex -> new Refiner(mesh).addLayer(vertex, RATIO));
  }

  private int[] vertices(int t) {
    return new int[] {mesh.from(3 * t), mesh.from(3 * t + 1), mesh.from(3 * t + 2), 0};
  }

  /** The level to which the greater shares must be cut for their sum to be the aim. */
  private static double level(double[] shares) {
    double[] sorted = shares.clone();
    Arrays.sort(sorted);
    double left = AIM;
    int i = 0;
    while (i < sorted.length - 1 && sorted[i] * (sorted.length - i) < left) {
      left -= sorted[i++];
    }
    return left / (sorted.length - i);
  }

  private static int raised(int p, double excess) {
    int more = (int) Math.ceil(Math.log(excess) / Math.log(GAIN));
    return Math.max(LOWEST, Math.min(Basis.HIGHEST, p + Math.min(more, 3)));
  }

  /** The triangle's most singular vertex, if that calls for layers; else −1. */
  private int corner(int t, boolean slow) {
    int corner = -1;
    double least = slow ? 2 : STRONG;
    for (int e = 3 * t; e < 3 * t + 3; e++) {
      // At a squeezed tip, degrees gain more than layers at first.
      boolean early = squeezed.get(mesh.from(e)) && mesh.degree(t) <= PATIENCE;
      double power = early ? least : Corners.power(mesh, mesh.from(e));
      if (power < least) {
        least = power;
        corner = mesh.from(e);
      }
    }
    return corner;
  }

  /** The energy within r of a corner is r^2ν, so inner layers need lower degrees. */
  private void addLayers(int vertex, double excess, int p) {
    double gain = Math.pow(RATIO, -2 * Math.min(2, Corners.power(mesh, vertex)));
    for (double left = excess; left > 1; left /= gain) {
      setDegrees(vertex, raised(p, left / GAIN));
      refiner.addLayer(vertex, RATIO);
    }
    setDegrees(vertex, p);
  }

  private void setDegrees(int vertex, int p) {
    mesh.fan(vertex).forEach(e -> mesh.setDegree(e / 3, p));
  }

  private int degreeAt(int vertex) {
    return mesh.fan(vertex).stream().mapToInt(e -> mesh.degree(e / 3)).max().orElseThrow();
  }
}
