package org.psep.internal.tabulated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psep.internal.messages.Text;
import org.psep.internal.numerics.Roots;
import org.psep.internal.numerics.Underflow;
import org.psep.model.Interval;

/**
 * Covers a range with panels on each of which a density is known to relative accuracy, so that both
 * tails are. Panels are halved in order of their absolute error: if the budget runs out, or the
 * function is noisy, what is left matters least, and is reported.
 */
public final class Tabulator {
  private static final int MAX_SPLITS = 30_000;
  static final double TOLERANCE = 1e-14;

  /** Beyond 2^this, a tail is taken to be a power. */
  private static final int FARTHEST = 330;

  /** No panel is split below this width, nor below a few units of rounding. */
  public static final double NARROWEST = 1e-250;

  private final Density f;
  private final Set<Double> kinks = new TreeSet<>();
  private final List<Panel> done = new ArrayList<>();
  private final PriorityQueue<Rough> rough =
      new PriorityQueue<>(Comparator.comparingDouble(r -> -r.priority));
  private double total;

  /** A panel that is not yet good enough, where to cut it, and its relative misfit. */
  private record Rough(Panel panel, double cut, double misfit, double priority) {}

  private Tabulator(Density f) {
    this.f = f;
  }

  /**
   * The normalised distribution, if the function has any mass.
   *
   * @param kinks points that are known not to be smooth
   * @param seeds in order, the points at which the function may have a narrow feature
   */
  public static Optional<Tabulated> of(Density f, Interval range, double[] kinks, double[] seeds) {
    Tabulator table = new Tabulator(f);
    Arrays.stream(kinks).forEach(x -> table.kinks.add(x + 0.0));
    double[] ends = firstEnds(range, kinks, seeds);
    // From the middle outwards, so that a fault is reported where the user will recognise it.
    IntStream.range(1, ends.length)
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                i -> Math.abs(Math.log(Math.abs(ends[i - 1] / 2 + ends[i] / 2)))))
        .forEachOrdered(i -> table.fit(ends[i - 1], ends[i], Double.POSITIVE_INFINITY));
    if (Double.isInfinite(range.lower())) {
      table.addTail(ends[0]);
    }
    if (Double.isInfinite(range.upper())) {
      table.addTail(ends[ends.length - 1]);
    }
    table.refine();
    return Tabulated.of(
        f, table.done, range, table.kinks.stream().mapToDouble(x -> x).toArray(), seeds);
  }

  /** The kinks and seeds, and the probes that are not so near one as to hide a pole or a zero. */
  private static double[] firstEnds(Interval range, double[] kinks, double[] seeds) {
    double[] probes = probes(range);
    double[] fixed =
        Stream.of(kinks, seeds, new double[] {probes[0], probes[probes.length - 1]})
            .flatMapToDouble(Arrays::stream)
            .filter(x -> range.contains(x) && Double.isFinite(x))
            .map(x -> x + 0.0)
            .sorted()
            .toArray();
    DoubleStream apart =
        IntStream.range(1, probes.length - 1)
            .filter(
                i -> {
                  double room = Math.max(probes[i] - probes[i - 1], probes[i + 1] - probes[i]) / 16;
                  return Roots.countBelow(fixed, probes[i] - room)
                      == Roots.countUpTo(fixed, probes[i] + room);
                })
            .mapToDouble(i -> probes[i]);
    return DoubleStream.concat(Arrays.stream(fixed), apart).sorted().distinct().toArray();
  }

  /** Points that see a range at every scale: an even grid if it is bounded, and ± powers of 2. */
  public static double[] probes(Interval range) {
    DoubleStream even =
        IntStream.range(0, range.isBounded() ? 64 : 0)
            .mapToDouble(k -> range.lower() + range.width() * k / 64);
    DoubleStream powers =
        IntStream.rangeClosed(
                range.isBounded() ? Math.getExponent(range.width()) - 6 : -70, FARTHEST)
            .mapToDouble(k -> Math.scalb(1.0, k))
            .flatMap(x -> DoubleStream.of(x, -x));
    return Stream.of(even, powers, DoubleStream.of(0, range.lower(), range.upper()))
        .flatMapToDouble(points -> points)
        .filter(x -> range.contains(x) && Double.isFinite(x))
        .map(x -> x + 0.0)
        .sorted()
        .distinct()
        .toArray();
  }

  private void addTail(double x) {
    if (f.at(x) > Underflow.LEAST_DENSITY) {
      PowerPanel tail = PowerPanel.beyond(f::at, x);
      if (!(tail.power() < -1.001)) {
        throw divergence(
            "as x goes to "
                + (x > 0 ? "inf" : "-inf")
                + ". Set "
                + (x > 0 ? "upper" : "lower")
                + " if the range ends");
      }
      done.add(tail);
    }
  }

  private IllegalArgumentException divergence(String where) {
    return new IllegalArgumentException("the integral of " + f.name() + " diverges " + where);
  }

  private void refine() {
    for (int split = 0; split < MAX_SPLITS && !rough.isEmpty(); split++) {
      Rough worst = rough.remove();
      total -= worst.panel.mass();
      fit(worst.panel.from(), worst.cut, worst.misfit);
      fit(worst.cut, worst.panel.to(), worst.misfit);
    }
    rough.forEach(left -> done.add(left.panel));
    done.sort(Comparator.comparingDouble(Panel::from));
  }

  /** Covers [a, b] with a panel, or queues it to be cut. */
  private void fit(double a, double b, double parentMisfit) {
    // 1. Sample, and leave out a stretch with no mass.
    Sample sample = sample(a, b);
    double[] values = sample.values;
    if (Arrays.stream(values).allMatch(v -> v <= Underflow.LEAST_DENSITY)) {
      return;
    }
    // 2. Find a point at which the panel must be cut, and fit a polynomial.
    boolean narrow = b - a < Math.max(NARROWEST, 16 * Math.ulp(Math.max(-a, b)));
    double cut = narrow ? Double.NaN : obstacle(sample.x, values);
    boolean unbroken = Double.isNaN(cut);
    PolynomialFit fit = PolynomialFit.of(a, b, values, narrow);
    // 3. At a single pole or zero, try a power instead.
    boolean oneEnd = sample.singularFrom != sample.singularTo;
    boolean atFrom = oneEnd ? sample.singularFrom : values[0] > values[values.length - 1];
    Optional<PowerPanel> power =
        unbroken && (oneEnd || (narrow && !fit.even()))
            ? power(a, b, atFrom, narrow)
            : Optional.empty();
    Panel best =
        power.isEmpty()
            ? fit.panel()
            : narrow && f.isKnownBetweenDoubles()
                ? GradedPanel.improving(power.get(), f)
                : power.get();
    // 4. Keep the panel if halving can gain nothing.
    boolean settled =
        fit.isAccurate(parentMisfit, sample.singularFrom || sample.singularTo)
            || fit.isStalled(parentMisfit, total);
    total += best.mass();
    if (power.isPresent() || narrow || (unbroken && settled)) {
      done.add(best);
    } else {
      double priority = fit.whole() && unbroken ? fit.panel().error() : Double.POSITIVE_INFINITY;
      rough.add(new Rough(fit.panel(), unbroken ? a + (b - a) / 2 : cut, fit.misfit(), priority));
    }
  }

  /** The values at a panel's Chebyshev points, and whether each end looks like a pole or a zero. */
  private static final class Sample {
    final double[] x = new double[ChebyshevPanel.DEGREE + 1];
    final double[] values = new double[x.length];
    boolean singularFrom;
    boolean singularTo;

    void markSingularEnds() {
      singularFrom |= isSingular(values[0], values[1]);
      singularTo |= isSingular(values[x.length - 1], values[x.length - 2]);
    }
  }

  private Sample sample(double a, double b) {
    DoubleStream.of(a, b)
        .filter(end -> f.branch(Math.nextDown(end)) != f.branch(Math.nextUp(end)))
        .forEach(kinks::add);
    Sample sample = new Sample();
    int last = ChebyshevPanel.DEGREE;
    for (int j = 0; j <= last; j++) {
      double end = ChebyshevPanel.end(a, b, j);
      double offset = ChebyshevPanel.offset(a, b, j);
      sample.x[j] = Math.max(Math.nextUp(a), Math.min(end + offset, Math.nextDown(b)));
      sample.values[j] = f.at(end, offset);
    }
    sample.markSingularEnds();
    sample.values[0] = fromInside(a, b, sample.values[0]);
    sample.values[last] = fromInside(b, a, sample.values[last]);
    sample.markSingularEnds();
    return sample;
  }

  /** The limit at an end, from the side of the other end, since the function may jump there. */
  private double fromInside(double end, double other, double value) {
    if (Double.isFinite(value) && !kinks.contains(end)) {
      return value;
    }
    double step =
        Math.copySign(
            Math.min(Math.max(1e-3 * NARROWEST, 2 * Math.ulp(end)), Math.abs(other - end) / 4),
            other - end);
    double near = f.at(end, step);
    double rise = near - f.at(end, 2 * step);
    return Math.abs(near + rise - value) <= Math.abs(rise) / 16 ? value : Math.max(0, near + rise);
  }

  private static boolean isSingular(double end, double next) {
    return next > 0 && !(end > 1e-9 * next && end < 1e3 * next);
  }

  /** A kink or an isolated pole strictly inside a panel, or NaN. */
  private double obstacle(double[] x, double[] values) {
    long first = f.branch(x[0]);
    for (int j = 1; j < x.length; j++) {
      boolean pole = !Double.isFinite(values[j]) && j + 1 < x.length;
      if (pole && !Double.isFinite(f.at(x[j] + (x[j + 1] - x[j]) / 2))) {
        throw divergence(
            "near x = "
                + Text.brief(x[j])
                + ". If it holds on a part of the line only, set lower and upper");
      }
      if (pole || f.branch(x[j]) != first) {
        double cut = pole ? x[j] : f.switchBetween(x[j - 1], x[j]);
        if (kinks.add(cut)) {
          return cut;
        }
      }
    }
    return Double.NaN;
  }

  /**
   * Whether the function still grows at the last doubles before a point, as no narrow peak does.
   */
  private boolean isPole(double x, double side) {
    double step = Math.copySign(Math.max(NARROWEST, Math.ulp(x)), side - x);
    return !(f.at(x, step) < 1.5 * f.at(x, 2 * step));
  }

  /** The power law at a panel's end, if it fits to rounding or nothing narrower can be tried. */
  private Optional<PowerPanel> power(double a, double b, boolean atFrom, boolean narrow) {
    double anchor = atFrom ? a : b;
    Optional<PowerPanel> fitted = PowerPanel.beside(f, a, b, atFrom);
    if (fitted.isPresent()
        && fitted.get().power() <= -1 + 1e-9
        && (narrow
            ? fitted.get().misfit() < 0.5 || fitted.get().value() * (b - a) > 1e-9 * total
            : fitted.get().misfit() < 1e-9 && isPole(anchor, atFrom ? b : a))) {
      throw divergence(
          "at x = "
              + Text.brief(anchor)
              + ", where it grows like the distance to the power "
              + Text.rounded(fitted.get().power(), 3));
    }
    double tolerance = narrow ? 0.5 : 5 * TOLERANCE;
    double atAnchor = kinks.contains(anchor) ? 0 : f.at(anchor);
    Optional<PowerPanel> kept =
        fitted
            .filter(p -> p.power() > -1 + 1e-9 && p.misfit() <= tolerance)
            // Only a pole accounts for a value at the end that towers over the rest.
            .filter(
                p -> p.power() < 0 || !(atAnchor > 1e3 * p.value() && Double.isFinite(atAnchor)))
            .map(p -> p.checked(f))
            .filter(p -> p.misfit() <= tolerance);
    kept.filter(p -> p.power() < 0 || p.power() != Math.rint(p.power()))
        .ifPresent(p -> kinks.add(anchor));
    return kept;
  }
}
