package org.psep.internal.constructions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psep.internal.distributions.Embedding;
import org.psep.internal.distributions.LogMass;
import org.psep.internal.numerics.Quadrature;
import org.psep.model.Distribution;
import org.psep.model.Estimate;
import org.psep.model.Interval;

/**
 * The area of Gross's domain of a bounded distribution without gaps. With m the mass between x and
 * x′, the height's integral turns 2∫y dx into
 *
 * <pre>
 *   (4/π) ∬ ln(1 + 2 sin(πF(x)/2) sin(πS(x′)/2) / sin(πm/2)) dx dx′   over x &lt; x′.
 * </pre>
 *
 * It is summed over pairs of spans, which are halved where rules disagree. A zero or pole of the
 * density then costs a few pairs next to it, where an integral of heights would pay for it in every
 * height.
 */
final class Area {
  /** Relative to the area, of which thirteen digits are printed. */
  private static final double TOLERANCE = 3e-13;

  /** The rules aim this far below the law's own error, which then covers what they overlook. */
  private static final double MARGIN = 16;

  /** Pairs beyond the first ones, at about 30 µs each. */
  private static final int MOST_PAIRS = 150_000;

  /** Beyond this tail the integrand is a ridge on the diagonal, too thin for pairs to follow. */
  private static final double TAIL = 1e-30;

  /** The tails' log-masses carry the rounding of logarithms in the millions. */
  private static final double TAIL_TOLERANCE = 1e-9;

  /** The rules go at least this far, however little is known of the law. */
  private static final double ROUGHEST = 1e-4;

  /**
   * An integral over two spans, and its errors along each. The first never lies right of the
   * second.
   */
  private record Pair(Span left, Span right, double value, double leftError, double rightError) {
    double error() {
      return leftError + rightError;
    }

    Span coarser() {
      return leftError >= rightError ? left : right;
    }
  }

  private final Distribution mu;
  private final double[] cuts;

  private Area(Distribution mu, double[] cuts) {
    this.mu = mu;
    this.cuts = cuts;
  }

  /** The area, given the error of the height at any x. */
  static Estimate of(Distribution mu, double[] cuts, DoubleUnaryOperator heightError) {
    Area area = new Area(mu, cuts);
    Interval support = mu.support();
    Interval core =
        new Interval(
            area.ridgeEnd(support.lower(), mu.quantile(TAIL)),
            area.ridgeEnd(support.upper(), mu.upperQuantile(TAIL)));
    double inherited =
        IntStream.range(1, 8)
            .mapToDouble(k -> mu.relativeError(support.lower() + k * support.width() / 8))
            .filter(error -> error <= RoughPlaces.ROUGH)
            .sum();
    double rounding = 10 * mu.cdfError() + 4 * Math.ulp(mu.quantile(0.5)) / Embedding.scale(mu);
    double rough = RoughPlaces.area(mu, cuts, heightError);
    double slack = Math.PI / 4 * rough / MARGIN;
    double tolerance = Math.max(TOLERANCE, rounding + inherited / MARGIN);
    Estimate inCore = area.ofCore(core, tolerance, slack);
    double allowed = tolerance * inCore.value() + slack;
    List<Estimate> parts =
        List.of(
            inCore,
            area.ofTail(support.lower(), core.lower(), support.upper(), allowed),
            area.ofTail(support.upper(), core.upper(), core.lower(), allowed));
    double value = parts.stream().mapToDouble(Estimate::value).sum();
    double error =
        parts.stream().mapToDouble(Estimate::error).sum() + (inherited + rounding + 1e-13) * value;
    if (!Double.isFinite(value + error)) {
      return new Estimate(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    double whole = 4 / Math.PI * value;
    // Gross's domain has the least area of all with its law (arXiv:2512.12796).
    double worst =
        mu.exit()
            .map(exit -> Math.max(whole, exit.shape().area() - whole))
            .orElse(Double.POSITIVE_INFINITY);
    return new Estimate(whole, Math.min(worst, 4 / Math.PI * error + rough));
  }

  /** Where the core begins. A tail that is a small part of the range can stay in it. */
  private double ridgeEnd(double end, double tail) {
    return Math.abs(tail - end) > 1e-3 * mu.support().width() && mu.atoms(tail, tail).isEmpty()
        ? tail
        : end;
  }

  /** The part within the core, to a relative tolerance plus an absolute slack. */
  private Estimate ofCore(Interval core, double tolerance, double slack) {
    double[] ends = within(core.lower(), core.upper());
    List<Span> spans =
        IntStream.range(1, ends.length)
            .parallel()
            .mapToObj(
                i ->
                    new Span(
                        mu,
                        ends[i - 1],
                        ends[i],
                        mu.atoms(ends[i], ends[i]).isEmpty() ? ends[i] : Math.nextDown(ends[i])))
            .toList();
    List<Pair> pairs =
        IntStream.range(0, spans.size())
            .parallel()
            .boxed()
            .flatMap(
                i ->
                    spans.subList(i, spans.size()).stream().map(right -> pair(spans.get(i), right)))
            .toList();
    int most = pairs.size() + MOST_PAIRS;
    while (true) {
      double value = pairs.stream().mapToDouble(Pair::value).sum();
      double error = pairs.stream().mapToDouble(Pair::error).sum();
      // Each round halves the pairs that hold the greater part of the error.
      List<Pair> worstFirst = new ArrayList<>(pairs);
      worstFirst.sort(Comparator.comparingDouble(p -> p.coarser().canSplit() ? -p.error() : 0));
      double open =
          worstFirst.stream().filter(p -> p.coarser().canSplit()).mapToDouble(Pair::error).sum();
      if (!(open > tolerance * value + Math.min(slack, ROUGHEST * value)) || pairs.size() >= most) {
        // Next to a pole the rules converge so slowly that they differ by less than their error.
        return new Estimate(value, 2 * error);
      }
      int count = 0;
      for (double left = open;
          left > open / 10 && count < pairs.size() && count < most - pairs.size();
          count++) {
        left -= worstFirst.get(count).error();
      }
      pairs =
          Stream.concat(
                  worstFirst.subList(0, count).parallelStream()
                      .flatMap(this::split)
                      .toList()
                      .stream(),
                  worstFirst.subList(count, pairs.size()).stream())
              .toList();
    }
  }

  private double[] within(double a, double b) {
    return DoubleStream.concat(
            DoubleStream.of(a, b), Arrays.stream(cuts).filter(x -> a < x && x < b))
        .sorted()
        .toArray();
  }

  private Stream<Pair> split(Pair pair) {
    if (!pair.coarser().canSplit()) {
      return Stream.of(pair);
    }
    List<Span> halves = pair.coarser().halves();
    Span first = halves.get(0);
    Span second = halves.get(1);
    if (pair.left.equals(pair.right)) {
      return Stream.of(pair(first, first), pair(first, second), pair(second, second));
    }
    return halves.stream()
        .map(
            half ->
                pair.coarser().equals(pair.left) ? pair(half, pair.right) : pair(pair.left, half));
  }

  /** The integrand at two nodes. */
  private interface Values {
    double at(int left, int right);
  }

  /** Where spans meet, −ln|x − x′| is taken out of the integrand and integrated exactly. */
  private Pair pair(Span left, Span right) {
    double p = left.width();
    double q = right.width();
    if (left.equals(right)) {
      Span.Mass[][] between = left.between();
      Values smooth =
          (k, l) -> {
            int a = Math.min(k, l);
            int b = Math.max(k, l);
            return left.x[a] == left.x[b]
                ? 0
                : kernel(left.below[a], left.above[b], between[a][b])
                    + Math.log((left.x[b] - left.x[a]) / p);
          };
      double mean = mean(smooth, Span.FINE, Span.OTHER);
      return new Pair(
          left,
          right,
          p * p / 2 * (mean + 1.5),
          p * p / 2 * Math.abs(mean - mean(smooth, Span.CHECK, Span.FINE)),
          0);
    }
    Span.Mass apart = Span.Mass.of(mu, left.last, right.from);
    boolean meet = left.last == right.from;
    Values smooth =
        (k, l) ->
            meet && left.x[k] == right.x[l]
                ? 0
                : kernel(
                        left.below[k],
                        right.above[l],
                        left.toRight[k].plus(apart).plus(right.toLeft[l]))
                    + (meet ? Math.log((right.x[l] - left.x[k]) / (p + q)) : 0);
    double singular = meet ? 1.5 - (p / q * Math.log1p(q / p) + q / p * Math.log1p(p / q)) / 2 : 0;
    double mean = mean(smooth, Span.FINE, Span.FINE);
    return new Pair(
        left,
        right,
        p * q * (mean + singular),
        p * q * Math.abs(mean - mean(smooth, Span.CHECK, Span.FINE)),
        p * q * Math.abs(mean - mean(smooth, Span.FINE, Span.CHECK)));
  }

  private static double mean(Values f, Span.Rule across, Span.Rule along) {
    double sum = 0;
    for (int i = 0; i < across.index().length; i++) {
      double row = 0;
      for (int j = 0; j < along.index().length; j++) {
        row += along.weight()[j] * f.at(across.index()[i], along.index()[j]);
      }
      sum += across.weight()[i] * row;
    }
    return sum;
  }

  private static double kernel(double below, double above, Span.Mass between) {
    if (below == 0 || above == 0) {
      return 0;
    }
    return between.value() >= LogMass.TINY
        ? Math.log1p(2 * below * (above / Math.sin(Math.PI / 2 * between.value())))
        : FloorIntegral.softPlus(Math.log(4 / Math.PI * below * above) - between.log());
  }

  /**
   * The part in which x lies between an end of the support and the core, and x′ is short of {@code
   * far}. A rough value tells how many digits it takes to keep within the error allowed.
   */
  private Estimate ofTail(double end, double core, double far, double allowed) {
    Estimate first = tailTo(end, core, far, ROUGHEST);
    return first.error() <= allowed
        ? first
        : tailTo(end, core, far, Math.min(ROUGHEST, allowed / (2 * first.value())));
  }

  private Estimate tailTo(double end, double core, double far, double aim) {
    double middle = (end + core) / 2;
    double tolerance =
        Math.max(aim, tailTolerance(LogMass.of(mu, Math.min(end, middle), Math.max(end, middle))));
    Quadrature sum =
        new Quadrature(
            (anchor, offset) -> acrossRidge(anchor + offset, end, far, aim), tolerance, 0);
    double[] ends = within(Math.min(end, core), Math.max(end, core));
    IntStream.range(1, ends.length).forEach(i -> sum.add(ends[i - 1], ends[i], 0));
    Quadrature.Result result = sum.result();
    return new Estimate(result.value(), result.error() + tolerance * result.size());
  }

  /** Refining cannot get below the rounding of a log-mass, a few dozen ulps after its sums. */
  private static double tailTolerance(double logTail) {
    return Math.max(TAIL_TOLERANCE, Double.isFinite(logTail) ? 64 * Math.ulp(logTail) : 0);
  }

  /**
   * The inner integral, from an x whose tail is so light that the integrand is ln(1 + 2·tail/m).
   */
  private double acrossRidge(double x, double end, double far, double aim) {
    DoubleUnaryOperator logMassTo = t -> LogMass.of(mu, Math.min(x, t), Math.max(x, t));
    // An atom at the end belongs to the tail.
    double logTail = logMassTo.applyAsDouble(Math.copySign(Double.POSITIVE_INFINITY, end - far));
    double scale = Math.exp(logTail - mu.logDensity(x));
    if (!(Double.isFinite(logTail) && scale > 16 * Math.ulp(x))) {
      return 0;
    }
    int direction = far > x ? 1 : -1;
    double length = Math.min(scale, Math.abs(far - x));
    // Beyond e^40 times the tail's mass the integrand is lost in rounding.
    while (length < Math.abs(far - x)
        && logMassTo.applyAsDouble(x + direction * length) < logTail + 40) {
      length = Math.min(4 * length, Math.abs(far - x));
    }
    Quadrature sum =
        new Quadrature(
            (anchor, offset) -> {
              double distance = Math.abs((anchor - x) + offset);
              // The rounding of x′ is taken back out of the mass, which is linear so close to x.
              double other = x + direction * Math.max(distance, Math.ulp(x));
              double logMass =
                  logMassTo.applyAsDouble(other) + Math.log(distance / Math.abs(other - x));
              return FloorIntegral.softPlus(Math.log(2) + logTail - logMass);
            },
            Math.max(aim, tailTolerance(logTail)),
            0);
    double[] ends =
        within(Math.min(x, x + direction * length), Math.max(x, x + direction * length));
    IntStream.range(1, ends.length).forEach(i -> sum.add(ends[i - 1], ends[i], 0));
    return sum.result().value();
  }
}
