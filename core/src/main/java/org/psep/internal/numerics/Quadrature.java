package org.psep.internal.numerics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.jspecify.annotations.Nullable;

/**
 * Globally adaptive quadrature over a list of segments, on each of which the integrand is smooth.
 *
 * <p>A segment first gets nested Clenshaw–Curtis rules, which sample next to its ends and so cannot
 * miss a step of a monotone integrand. If they disagree it gets the double-exponential rule, which
 * copes with singular ends and infinite tails. The segment with the largest error is then halved
 * until the tolerance or the budget is reached. The libraries' integrators have neither rule, and
 * throw where we must report the accuracy reached.
 */
public final class Quadrature {
  private static final int MAX_SPLITS = 400;
  private static final int MAX_STALLS = 6;
  private static final int LEVELS = 4;
  private static final int PER_UNIT = 1 << LEVELS;

  /** At t = 3.5 a tanh-sinh node lies 3e-23 of the segment from its end. */
  private static final int FINITE_STEPS = 7 * PER_UNIT / 2;

  /** At t = 6.5 an exp-sinh node lies 1e227 scales out. */
  private static final int TAIL_STEPS = 13 * PER_UNIT / 2;

  private static final double[][] CURTIS = {curtis(4), curtis(8), curtis(16)};
  private static final double[] CURTIS_NODES =
      table(16, j -> Math.pow(Math.sin(Math.PI * j / 32), 2));
  private static final double[] COS_EIGHTHS = table(15, k -> Math.cos(Math.PI * k / 8));
  private static final double[] SINH =
      table(TAIL_STEPS, k -> Math.exp(Math.PI / 2 * Math.sinh((double) k / PER_UNIT)));
  private static final double[] COSH =
      table(TAIL_STEPS, k -> Math.PI / 2 * Math.cosh((double) k / PER_UNIT));

  /** A function of x = end + offset, which gets both so that it can resolve a singular end. */
  public interface Integrand {
    double at(double end, double offset);
  }

  /** Receives the nodes and weights of a rule. */
  public interface Nodes {
    void accept(double x, double weight);
  }

  /** An integral, an estimate of its absolute error, and the integral of |f|. */
  public record Result(double value, double error, double size) {}

  private record Segment(
      double a,
      double b,
      double scale,
      boolean curtis,
      int level,
      double value,
      double size,
      double error) {}

  private final Integrand f;
  private final double tolerance;
  private final double noise;
  private final PriorityQueue<Segment> open =
      new PriorityQueue<>(Comparator.comparingDouble(s -> -s.error));
  private final List<Segment> settled = new ArrayList<>();
  private double size;

  /**
   * Starts an integral.
   *
   * @param tolerance relative to the integral of |f|
   * @param noise the absolute rounding error of a value of f, below which nothing is refined
   */
  public Quadrature(Integrand f, double tolerance, double noise) {
    this.f = f;
    this.tolerance = tolerance;
    this.noise = noise;
  }

  /** Adds [a, b]. If one end is infinite, f should decay over about {@code scale}. */
  public void add(double a, double b, double scale) {
    if (a < b) {
      measure(a, b, scale);
    }
  }

  /** Adds a segment, and returns its error. */
  private double measure(double a, double b, double scale) {
    Segment segment = Double.isFinite(b - a) ? clenshawCurtis(a, b) : null;
    if (segment == null) {
      segment = doubleExponential(a, b, scale);
    }
    size += segment.size;
    if (segment.error > acceptable(a, b, segment.size) && Double.isFinite(segment.value)) {
      open.add(segment);
    } else {
      settled.add(segment);
    }
    return segment.error;
  }

  /** Refines the segments added so far and sums them. */
  public Result result() {
    int stalls = 0;
    for (int split = 0; split < MAX_SPLITS && stalls < MAX_STALLS && !open.isEmpty(); split++) {
      Segment worst = open.element();
      if (worst.error * open.size() <= tolerance * size) {
        break;
      }
      open.remove();
      double cut =
          Double.isInfinite(worst.a)
              ? worst.b - 4 * worst.scale
              : Double.isInfinite(worst.b)
                  ? worst.a + 4 * worst.scale
                  : worst.a + (worst.b - worst.a) / 2;
      if (worst.a < cut && cut < worst.b && worst.scale < 1e60) {
        size -= worst.size;
        double error =
            measure(worst.a, cut, 4 * worst.scale) + measure(cut, worst.b, 4 * worst.scale);
        // A tiny error that halving does not lower is the integrand's own noise.
        stalls += error > 0.7 * worst.error && worst.error < 1e-8 * worst.size ? 1 : 0;
      } else {
        settled.add(worst);
      }
    }
    settled.addAll(open);
    open.clear();
    Sum value = Sum.create();
    double error = 0;
    for (Segment segment : settled) {
      value.add(segment.value);
      error += segment.error;
    }
    return new Result(value.getAsDouble(), error, size);
  }

  /** Refines, then lists the rule that was reached, to integrate similar functions with. */
  public void rule(Nodes nodes) {
    result();
    for (Segment s : settled) {
      if (s.curtis) {
        for (int j = 0; j <= 16; j++) {
          double x = s.a + CURTIS_NODES[j] * (s.b - s.a);
          nodes.accept(
              Math.max(Math.nextUp(s.a), Math.min(x, Math.nextDown(s.b))),
              CURTIS[2][j] * (s.b - s.a));
        }
      } else {
        int stride = PER_UNIT >> s.level;
        for (int k = -FINITE_STEPS / stride * stride; k <= lastStep(s.a, s.b); k += stride) {
          double x = anchor(s.a, s.b, k) + offset(s.a, s.b, s.scale, k);
          if (Double.isFinite(x)) {
            nodes.accept(x, weight(s.a, s.b, s.scale, k) * stride / PER_UNIT);
          }
        }
      }
    }
  }

  /** The error that tolerance, noise and the spacing of doubles allow on a segment. */
  private double acceptable(double a, double b, double segmentSize) {
    double width = b - a;
    if (Double.isInfinite(width)) {
      return tolerance * segmentSize;
    }
    return (tolerance + 2 * Math.ulp(Math.max(-a, b)) / width) * segmentSize + noise * width;
  }

  private @Nullable Segment clenshawCurtis(double a, double b) {
    double width = b - a;
    double[] values = new double[17];
    double previous = Double.NaN;
    for (int level = 0; level < 3; level++) {
      int stride = 4 >> level;
      double sum = 0;
      double absolute = 0;
      for (int j = 0; j <= 16; j += stride) {
        if (level == 0 || j % (2 * stride) != 0) {
          double end = j <= 8 ? a : b;
          double inset =
              Math.max(width * Math.max(CURTIS_NODES[Math.min(j, 16 - j)], 1e-17), Math.ulp(end));
          values[j] = f.at(end, (j <= 8 ? 1 : -1) * Math.min(inset, width / 2));
        }
        sum += CURTIS[level][j / stride] * values[j] * width;
        absolute += CURTIS[level][j / stride] * Math.abs(values[j]) * width;
      }
      double error = Math.abs(sum - previous);
      if (error <= acceptable(a, b, absolute)) {
        return new Segment(a, b, 0, true, level, sum, absolute, error);
      }
      if (error > 1e-3 * absolute) {
        break;
      }
      previous = sum;
    }
    return null;
  }

  private Segment doubleExponential(double a, double b, double scale) {
    int last = lastStep(a, b);
    double[] terms = new double[FINITE_STEPS + last + 1];
    double sum = 0;
    double absolute = 0;
    double edge = 0;
    double previous = Double.NaN;
    for (int level = 1; ; level++) {
      int stride = PER_UNIT >> level;
      for (int k = -FINITE_STEPS; k <= last; k += stride) {
        if (level == 1 || k % (2 * stride) != 0) {
          double offset = offset(a, b, scale, k);
          double value = Double.isFinite(offset) ? f.at(anchor(a, b, k), offset) : 0;
          double term = value == 0 ? 0 : value * weight(a, b, scale, k);
          terms[FINITE_STEPS + k] = term;
          sum += term;
          absolute += Math.abs(term);
          // What lies beyond the last node is at most about its own term.
          edge = k == last ? Math.abs(term) : edge;
        }
      }
      double step = (double) stride / PER_UNIT;
      double error = Math.abs(sum * step - previous) + edge;
      if (!Double.isFinite(sum)) {
        return new Segment(a, b, scale, false, level, sum, 0, Double.POSITIVE_INFINITY);
      }
      double allowed = acceptable(a, b, absolute * step);
      if (level == LEVELS || (level > 2 && error <= allowed)) {
        error = Math.max(error, unresolved(terms, stride) * step + edge);
      }
      if (level == LEVELS || (level > 2 && error <= allowed)) {
        return new Segment(
            a,
            b,
            Double.isFinite(b - a) ? 0 : scale,
            false,
            level,
            sum * step,
            absolute * step,
            error);
      }
      previous = sum * step;
    }
  }

  /**
   * What two levels would differ by at the worst phase. Their difference is the terms' Fourier sum
   * at the frequency π, which is real, and vanishes if a narrow feature falls just so between the
   * nodes. The sums at 6π/8 and 7π/8 are complex and do not, so their decay is continued to π,
   * where the frequencies of both signs add.
   */
  private static double unresolved(double[] terms, int stride) {
    double lower = amplitude(terms, stride, 6);
    double higher = amplitude(terms, stride, 7);
    return 2 * (higher < lower ? higher * (higher / lower) : higher);
  }

  private static double amplitude(double[] terms, int stride, int eighths) {
    double real = 0;
    double imaginary = 0;
    for (int i = 0, phase = 0; i < terms.length; i += stride, phase += eighths) {
      real += terms[i] * COS_EIGHTHS[phase & 15];
      imaginary += terms[i] * COS_EIGHTHS[(phase - 4) & 15];
    }
    return Math.hypot(real, imaginary);
  }

  private static int lastStep(double a, double b) {
    return Double.isFinite(b - a) ? FINITE_STEPS : TAIL_STEPS;
  }

  private static double anchor(double a, double b, int k) {
    return Double.isInfinite(b) || (Double.isFinite(a) && k <= 0) ? a : b;
  }

  private static double offset(double a, double b, double scale, int k) {
    double e = SINH[Math.abs(k)];
    if (Double.isFinite(b - a)) {
      return (k <= 0 ? b - a : a - b) / (1 + e * e);
    }
    return Double.isInfinite(b) ? tail(scale, k) : -tail(scale, k);
  }

  private static double weight(double a, double b, double scale, int k) {
    double e = SINH[Math.abs(k)];
    if (Double.isFinite(b - a)) {
      return 2 * (b - a) * COSH[Math.abs(k)] / ((e + 1 / e) * (e + 1 / e));
    }
    double r = k < 0 ? 1 / e : e;
    return tail(scale, k) * COSH[Math.abs(k)] * (1 + 1 / (1 + r));
  }

  /** The map r²/(1 + r), r = exp(π/2 sinh t): as fast as tanh-sinh at the near end. */
  private static double tail(double scale, int k) {
    double r = k < 0 ? 1 / SINH[-k] : SINH[k];
    return scale * r * (r / (1 + r));
  }

  /** The n + 1 nodes of the Clenshaw–Curtis rule on [0, 1], and then their weights. */
  public static double[][] curtisRule(int n) {
    return new double[][] {table(n, j -> Math.pow(Math.sin(Math.PI * j / (2 * n)), 2)), curtis(n)};
  }

  /** The weights of the Clenshaw–Curtis rule with n + 1 nodes on [0, 1]. */
  private static double[] curtis(int n) {
    return table(
        n,
        j -> {
          double sum = 1;
          for (int k = 1; k <= n / 2; k++) {
            sum -= (k == n / 2 ? 1 : 2) * Math.cos(2 * Math.PI * k * j / n) / (4.0 * k * k - 1);
          }
          return sum / n * (j == 0 || j == n ? 0.5 : 1);
        });
  }

  private static double[] table(int last, IntToDoubleFunction entry) {
    return IntStream.rangeClosed(0, last).mapToDouble(entry).toArray();
  }
}
