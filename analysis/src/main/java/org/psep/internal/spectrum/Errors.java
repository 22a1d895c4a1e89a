package org.psep.internal.spectrum;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How far the least eigenvalue on a mesh may be from the true one, and which triangles are to
 * blame.
 *
 * <p>To drop an element's highest degree p would raise λ by about the energy d in that degree. What
 * is still missing is less than p·d, even at a slit's tip, where it falls only as 1/p².
 *
 * <p>A state that lies higher on this mesh may be the lowest in truth, as in the other of two
 * wells. If state j lies g_j higher and has the error E_j, no mixture of the states can fall by
 * more than the δ with Σ E_j / (g_j + δ) = 1. That δ is the estimate.
 */
final class Errors {
  /**
   * Symmetry can empty the highest degree, so this share of the one below counts too. Across a
   * channel, the next degree that is not empty holds about that much.
   */
  private static final double PARITY = 0.01;

  /** Energy that falls by less than this from one degree to the next shows a singularity. */
  private static final double SLOW = 0.1;

  private final double[] gaps;

  /** By state and triangle: the error of the polynomials, and that of the walls' fit. */
  private final double[][] inner;

  private final double[][] outer;
  private final double[] doubts;
  private final boolean[] rough;

  Errors(Mesh mesh, Elements elements, List<Lanczos.State> states) {
    gaps = states.stream().mapToDouble(state -> state.value - states.get(0).value).toArray();
    inner = new double[gaps.length][mesh.size()];
    outer = new double[gaps.length][mesh.size()];
    doubts = new double[gaps.length];
    rough = new boolean[mesh.size()];
    for (int j = 0; j < gaps.length; j++) {
      double[] vector = states.get(j).vector;
      for (int t = 0; t < mesh.size(); t++) {
        double[] u = elements.space.local(t, vector);
        int p = mesh.degree(t);
        double top = elements.all[t].energy(u, Basis.count(p - 1), Basis.SIZE);
        double below = elements.all[t].energy(u, Basis.count(p - 2), Basis.count(p - 1));
        inner[j][t] = p * Math.max(0, top + PARITY * below);
        rough[t] |= j == 0 && top > SLOW * below;
      }
      for (Elements.Wall wall : elements.walls) {
        int t = wall.edge() / 3;
        double[] flux = elements.all[t].flux(elements.space.local(t, vector), wall.edge() % 3);
        double greatest = Arrays.stream(flux).max().orElseThrow();
        outer[j][t] += wall.misfit().effect(flux, greatest);
        doubts[j] += wall.doubt() * greatest;
      }
    }
  }

  /** The error that a finer mesh would remove. */
  double ofMesh() {
    return fall(IntStream.range(0, gaps.length).mapToDouble(this::sum).toArray());
  }

  /** The error with the doubt about the walls themselves. */
  double total() {
    return fall(IntStream.range(0, gaps.length).mapToDouble(j -> sum(j) + doubts[j]).toArray());
  }

  /** Each triangle's share of the blame. They add up to 1 or less if the mesh meets the goal. */
  double[] shares(double goal) {
    double[] shares = new double[rough.length];
    for (int j = 0; j < gaps.length; j++) {
      Vectors.add(shares, 1 / (gaps[j] + goal), inner[j]);
      Vectors.add(shares, 1 / (gaps[j] + goal), outer[j]);
    }
    return shares;
  }

  /** Whether a higher degree would gain little on a triangle. */
  boolean isRough(int t) {
    return rough[t];
  }

  /** Whether most of a triangle's error is that its edge misses the wall. */
  boolean missesWall(int t) {
    return outer[0][t] > inner[0][t];
  }

  private double sum(int j) {
    return Arrays.stream(inner[j]).sum() + Arrays.stream(outer[j]).sum();
  }

  /** The δ of the class's comment, by bisection between E_0 and Σ E_j. */
  private double fall(double[] errors) {
    double low = Math.max(errors[0], Double.MIN_NORMAL);
    double high = Arrays.stream(errors).sum();
    while (high > 1.001 * low && high < Double.POSITIVE_INFINITY) {
      double middle = Math.sqrt(low) * Math.sqrt(high);
      if (IntStream.range(0, gaps.length).mapToDouble(j -> errors[j] / (gaps[j] + middle)).sum()
          > 1) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }
}
