package org.psep.internal.metrics;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.psep.internal.numerics.Doubles;
import org.psep.internal.numerics.Quadrature;
import org.psep.internal.numerics.Roots;
import org.psep.model.Distribution;
import org.psep.model.Estimate;
import org.psep.model.PiecewiseQuantile;

/** The running integrals of {@link QuantileErrors} over a run of pieces. */
final class PieceErrors {
  private static final double TOLERANCE = 1e-8;
  private static final int PROBES = 16;

  // The Lobatto rule with five nodes, and Simpson's on three of them.
  private static final double[] NODES = {
    0, 0.5 - Math.sqrt(3 / 28.0), 0.5, 0.5 + Math.sqrt(3 / 28.0), 1
  };
  private static final double[] LOBATTO = {
    9 / 180.0, 49 / 180.0, 64 / 180.0, 49 / 180.0, 9 / 180.0
  };
  private static final double[] SIMPSON = {1 / 6.0, 0, 4 / 6.0, 0, 1 / 6.0};

  double l1;
  double signed;
  double square;
  double l1Doubt;
  double squareDoubt;

  private final Distribution mu;
  private final PiecewiseQuantile q;
  private final boolean hasVariance;

  // The current piece. In the upper half its levels count down from 1, to keep their precision.
  private double left;
  private double right;
  private double mass;
  private boolean upper;
  private double outerLevel;

  /**
   * The rounding of the levels on the current segment, which is none in a tail beyond all pieces.
   */
  private double noise;

  PieceErrors(Distribution mu, PiecewiseQuantile q, boolean hasVariance) {
    this.mu = mu;
    this.q = q;
    this.hasVariance = hasVariance;
  }

  /** Levels that differ by less than this are one level, rounded differently. */
  static double noise(double level) {
    return 16 * Math.ulp(level);
  }

  /** Adds piece i, whose levels μ takes between two points. */
  void add(int i, double from, double to) {
    left = q.left(i);
    right = q.right(i);
    mass = q.mass(i);
    upper = q.massFrom(i + 1) < q.massBefore(i);
    outerLevel = upper ? q.massFrom(i + 1) : q.massBefore(i);

    double a = Math.min(from, left);
    double b = Math.max(to, right);
    if (mu.isDiscrete()) {
      a = i > 0 ? a : Math.min(left, mu.quantile(1e-20 * mass));
      b = i + 1 < q.size() ? b : Math.max(right, mu.upperQuantile(1e-20 * mass));
    }
    Doubles cuts = new Doubles();
    for (double x : mu.isPiecewiseSmooth() ? mu.partition(a, b) : new double[] {a, b}) {
      cuts.add(x);
    }
    for (double x : new double[] {from, to, left, right}) {
      cuts.add(Math.max(a, Math.min(x, b)));
    }
    double[] ends = cuts.sortedDistinct();
    for (int k = 1; k < ends.length; k++) {
      // A lone piece has both tails.
      upper |= q.size() == 1 && ends[k - 1] >= right;
      noise =
          noise(
              outerLevel
                  + mass * Math.max(ownShare(ends[k - 1]), ownShare(Math.nextDown(ends[k]))));
      if (Double.isInfinite(ends[k] - ends[k - 1])) {
        addAdaptively(ends[k - 1], ends[k]);
      } else if (!mu.isPiecewiseSmooth() || !addAtOnce(ends[k - 1], ends[k])) {
        addBetweenCrossings(ends[k - 1], ends[k]);
      }
    }
  }

  /** The share of the piece's own mass that lies between its outer end and x. */
  private double ownShare(double x) {
    if (left == right) {
      return x < left == upper ? 1 : 0;
    }
    return Math.max(0, Math.min(1, (upper ? right - x : x - left) / (right - left)));
  }

  /** P − L, up to a sign that is fixed on the piece. */
  private double gap(double x) {
    double own = ownShare(x) * mass;
    double gap =
        Math.max(0, Math.min(mass, (upper ? mu.survival(x) : mu.cdf(x)) - outerLevel)) - own;
    return Math.abs(gap) <= noise ? 0 : gap;
  }

  private double squareTerm(double x, double gap) {
    double inset = (right - left) * (ownShare(x) + gap / mass / 2);
    return 2 * Math.abs(gap) * Math.abs((upper ? right - x : x - left) - inset);
  }

  private static double inside(double a, double b, double share) {
    return Math.max(a, Math.min(a + share * (b - a), Math.nextDown(b)));
  }

  /** Five values settle a short segment, which is nearly every one when n is large. */
  private boolean addAtOnce(double a, double b) {
    double[] fine = new double[3];
    double[] coarse = new double[2];
    for (int j = 0; j < NODES.length; j++) {
      double x = inside(a, b, NODES[j]);
      double gap = gap(x);
      double term = squareTerm(x, gap);
      fine[0] += LOBATTO[j] * Math.abs(gap);
      fine[1] += LOBATTO[j] * term;
      fine[2] += LOBATTO[j] * gap;
      coarse[0] += SIMPSON[j] * Math.abs(gap);
      coarse[1] += SIMPSON[j] * term;
    }
    double tolerance =
        10 * TOLERANCE
            + (fine[0] == 0 ? 0 : 2 * (noise + mu.cdfError()) / fine[0])
            + 4 * Math.ulp(Math.max(-a, b)) / (b - a);
    if (Math.abs(fine[0] - coarse[0]) > tolerance * fine[0]
        || Math.abs(fine[1] - coarse[1]) > tolerance * fine[1]) {
      return false;
    }
    l1 += fine[0] * (b - a);
    square += fine[1] * (b - a);
    signed += (upper ? -1 : 1) * fine[2] * (b - a);
    return true;
  }

  private void addBetweenCrossings(double a, double b) {
    double start = a;
    double previous = a;
    double sign = 0;
    for (int j = 0; j <= PROBES && left < right; j++) {
      double x = inside(a, b, (double) j / PROBES);
      double next = Math.signum(gap(x));
      if (next * sign < 0) {
        double root = Roots.between(this::gap, previous, x, 1e-9 * (b - a));
        addAdaptively(start, root);
        start = root;
      }
      previous = next == 0 ? previous : x;
      sign = next == 0 ? sign : next;
    }
    addAdaptively(start, b);
  }

  /** Where to split a segment whose gap dies out next to one end, unseen by a rule; or NaN. */
  private double steepEnd(double a, double b) {
    double atA = Math.abs(gap(a));
    double atB = Math.abs(gap(Math.nextDown(b)));
    double cut = atA > atB ? a + (b - a) / 16 : b - (b - a) / 16;
    double top = Math.max(atA, atB);
    return top > 1e-60 * mass && Math.abs(gap(cut)) < 1e-3 * top && a < cut && cut < b
        ? cut
        : Double.NaN;
  }

  private void addAdaptively(double a, double b) {
    double cut = (b <= left || a >= right) && Double.isFinite(b - a) ? steepEnd(a, b) : Double.NaN;
    if (!Double.isNaN(cut)) {
      addAdaptively(a, cut);
      addAdaptively(cut, b);
      return;
    }
    Map<Double, Double> known = new HashMap<>();
    DoubleUnaryOperator gap =
        x -> known.computeIfAbsent(Math.max(a, Math.min(x, Math.nextDown(b))), this::gap);
    Estimate size = integral(x -> Math.abs(gap.applyAsDouble(x)), a, b, 1);
    l1 += size.value();
    l1Doubt += size.error();
    signed +=
        (upper ? -1 : 1)
            * Math.copySign(size.value(), known.values().stream().mapToDouble(v -> v).sum());
    if (hasVariance) {
      Estimate term =
          integral(
              x -> squareTerm(x, gap.applyAsDouble(x)),
              a,
              b,
              left < right
                  ? 4 * Math.max(b - a, 0) * Math.min(1, size.value() / mass / (b - a))
                  : b - a);
      square += term.value();
      squareDoubt += term.error();
    }
  }

  /** An integral whose integrand has the noise of a level, times {@code lever}. */
  private Estimate integral(DoubleUnaryOperator f, double a, double b, double lever) {
    if (Double.isInfinite(b - a) || !mu.isPiecewiseSmooth()) {
      return mu.integral(f, a, b);
    }
    double floor = (noise + mu.cdfError()) * lever;
    Quadrature sum =
        new Quadrature((end, offset) -> f.applyAsDouble(end + offset), TOLERANCE, floor);
    sum.add(a, b, 0);
    Quadrature.Result result = sum.result();
    // What rounding explains is no shortfall.
    return new Estimate(
        result.value(),
        Math.max(
            0,
            result.error()
                - 4 * floor * (b - a)
                - 4 * Math.ulp(Math.max(-a, b)) / (b - a) * result.value()));
  }
}
