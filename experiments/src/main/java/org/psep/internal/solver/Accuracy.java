package org.psep.internal.solver;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.psep.internal.distributions.Embedding;
import org.psep.internal.messages.Text;
import org.psep.model.Curve;
import org.psep.model.Distribution;
import org.psep.model.Estimate;

/** A tally of the stated errors of an exact domain's heights. */
public final class Accuracy {
  /** A listed polyline stays within this share of the distribution's bulk of the boundary. */
  public static final double TRACE_TOLERANCE = 2e-5;

  /** Errors are estimated at no more than this many points of a trace. */
  private static final int CHECKED = 200;

  /** Heights aim at 1e-11 of the bulk. Estimates are cautious, so ten times that passes. */
  private static final double FULL = 1e-10;

  private final double bulk;
  private int count;
  private int missed;
  private double worstShare = -1;
  private double worstError;
  private double worstX;

  public Accuracy(Distribution mu) {
    bulk = Embedding.scale(mu);
  }

  /** Where to estimate the errors of a trace: in each stride, where the law is known least. */
  public static List<Double> checked(Curve trace, Distribution mu) {
    int stride = 1 + trace.size() / CHECKED;
    return IntStream.iterate(0, i -> i < trace.size(), i -> i + stride)
        .mapToObj(
            i ->
                IntStream.range(i, Math.min(i + stride, trace.size()))
                    .mapToObj(trace::x)
                    .max(Comparator.comparingDouble(mu::relativeError))
                    .orElseThrow())
        .toList();
  }

  /** A height's value, or NaN if no digit of it can be trusted. */
  public static double trusted(Estimate height) {
    return Double.isInfinite(height.error()) ? Double.NaN : height.value();
  }

  public void add(double x, Estimate height) {
    double share =
        height.error() / Math.max(bulk, Math.min(Double.MAX_VALUE, Math.abs(height.value())));
    count++;
    missed += share <= FULL ? 0 : 1;
    if (share > worstShare) {
      worstShare = share;
      worstError = height.error();
      worstX = x;
    }
  }

  public boolean isFull() {
    return missed == 0;
  }

  public String describe() {
    return (isFull()
            ? "estimated error of y: "
            : "full accuracy was not reached at "
                + missed
                + " of the "
                + count
                + " points checked. The estimated error of y is ")
        + Text.rounded(worstError, 2)
        + " at worst (x = "
        + Text.exact(worstX)
        + ")";
  }
}
