package org.psep.internal.discretizers;

import java.util.stream.IntStream;
import org.psep.model.PiecewiseQuantile;

/**
 * The best n cells of a discrete distribution, by dynamic programming. Lloyd's conditions have many
 * poor solutions here. The best last cut moves right with the range, so a cell costs O(size·log
 * size).
 */
final class BestPartition {
  private final PiecewiseQuantile q;
  private final int norm;
  private final double origin;

  // Running sums of mass·x and mass·x², about the median.
  private final double[] first;
  private final double[] second;

  private BestPartition(PiecewiseQuantile q, int norm) {
    this.q = q;
    this.norm = norm;
    origin = q.quantile(0.5);
    first = new double[q.size() + 1];
    second = new double[q.size() + 1];
    for (int i = 0; i < q.size(); i++) {
      first[i + 1] = first[i] + q.mass(i) * (q.left(i) - origin);
      second[i + 1] = second[i] + q.mass(i) * Math.pow(q.left(i) - origin, 2);
    }
  }

  static boolean isAffordable(PiecewiseQuantile q, int n) {
    return (long) n * q.size() <= 4_000_000;
  }

  /** The centres of the cells, for n less than the number of atoms. */
  static double[] atoms(PiecewiseQuantile q, int n, int norm) {
    BestPartition cells = new BestPartition(q, norm);
    double[] best =
        IntStream.rangeClosed(0, q.size())
            .mapToDouble(end -> end == 0 ? 0 : cells.cost(0, end))
            .toArray();
    int[][] lastCut = new int[n][q.size() + 1];
    for (int k = 1; k < n; k++) {
      double[] next = new double[best.length];
      cells.extend(best, next, lastCut[k], k + 1, q.size(), k, q.size() - 1);
      best = next;
    }
    double[] centres = new double[n];
    for (int k = n - 1, end = q.size(); k >= 0; end = lastCut[k--][end]) {
      centres[k] = cells.centre(lastCut[k][end], end);
    }
    return centres;
  }

  /** Adds a cell, for the ends in one range whose best cuts lie in another. */
  private void extend(
      double[] best,
      double[] next,
      int[] cut,
      int firstEnd,
      int lastEnd,
      int firstCut,
      int lastCut) {
    if (firstEnd > lastEnd) {
      return;
    }
    int end = (firstEnd + lastEnd) >>> 1;
    next[end] = Double.POSITIVE_INFINITY;
    for (int from = firstCut; from <= Math.min(lastCut, end - 1); from++) {
      double total = best[from] + cost(from, end);
      if (total < next[end]) {
        next[end] = total;
        cut[end] = from;
      }
    }
    extend(best, next, cut, firstEnd, end - 1, firstCut, cut[end]);
    extend(best, next, cut, end + 1, lastEnd, cut[end], lastCut);
  }

  private double mass(int from, int to) {
    return q.massBefore(from) < 0.5
        ? q.massBefore(to) - q.massBefore(from)
        : q.massFrom(from) - q.massFrom(to);
  }

  private int median(int from, int to) {
    return Math.max(from, Math.min(to - 1, q.pieceAt((q.massBefore(from) + q.massBefore(to)) / 2)));
  }

  private double centre(int from, int to) {
    double centre =
        norm == 1 || !(mass(from, to) > 0)
            ? q.left(median(from, to))
            : origin + (first[to] - first[from]) / mass(from, to);
    return Math.max(q.left(from), Math.min(centre, q.left(to - 1)));
  }

  private double cost(int from, int to) {
    if (norm == 2) {
      double c = centre(from, to) - origin;
      return Math.max(
          0,
          second[to] - second[from] - 2 * c * (first[to] - first[from]) + c * c * mass(from, to));
    }
    int m = median(from, to);
    return first[to]
        - 2 * first[m]
        + first[from]
        + (q.left(m) - origin) * (mass(from, m) - mass(m, to));
  }
}
