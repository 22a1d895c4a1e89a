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
import org.psep.model.Interval;

/**
 * Covers a range with panels on each of which a density is known to relative accuracy, so that both
 * tails are. Panels are halved in order of their absolute error: if the budget runs out, or the
 * function is noisy, what is left matters least, and is reported.
 */
public final class Tabulator {
  private static final int MAX_SPLITS = 30_000;
  static final double TOLERANCE = 1e-14;

  /**
   * The ratio of greatest to least value up to which a panel's absolute accuracy is relative too.
   */
  private static final double MAX_RATIO = 60;

  private static final double UNDERFLOW = 1e-290;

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
    if (f.at(x) > UNDERFLOW) {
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

  private void fit(double a, double b, double parentMisfit) {
    DoubleStream.of(a, b)
        .filter(end -> f.branch(Math.nextDown(end)) != f.branch(Math.nextUp(end)))
        .forEach(kinks::add);
    int last = ChebyshevPanel.DEGREE;
    double[] x = new double[last + 1];
    double[] values = new double[last + 1];
    for (int j = 0; j <= last; j++) {
      double end = ChebyshevPanel.end(a, b, j);
      double offset = ChebyshevPanel.offset(a, b, j);
      x[j] = Math.max(Math.nextUp(a), Math.min(end + offset, Math.nextDown(b)));
      values[j] = f.at(end, offset);
    }
    boolean[] singular = {
      isSingular(values[0], values[1]), isSingular(values[last], values[last - 1])
    };
    values[0] = fromInside(a, b, values[0]);
    values[last] = fromInside(b, a, values[last]);
    singular[0] |= isSingular(values[0], values[1]);
    singular[1] |= isSingular(values[last], values[last - 1]);
    boolean narrow = b - a < Math.max(NARROWEST, 16 * Math.ulp(Math.max(-a, b)));
    if (Arrays.stream(values).allMatch(v -> v <= UNDERFLOW)) {
      return;
    }
    double cut = narrow ? Double.NaN : obstacle(x, values);
    double peak = Arrays.stream(values, 1, last).filter(Double::isFinite).max().orElse(0);
    double[] finite =
        IntStream.rangeClosed(0, last)
            .mapToDouble(
                j ->
                    Double.isFinite(values[j]) && (j % last != 0 || values[j] < 1e3 * peak)
                        ? values[j]
                        : peak)
            .toArray();
    ChebyshevPanel panel = new ChebyshevPanel(a, b, finite, narrow ? clipped(values, finite) : 0);
    double top = Arrays.stream(finite).max().orElseThrow();
    double low = Arrays.stream(finite).min().orElseThrow();
    boolean whole = Arrays.equals(finite, values);
    double misfit = top == 0 ? 1 : panel.misfit() / top;
    // A part that is computed in doubles shows the rounding of x, and of a large logarithm, as
    // noise. Beside a pole or a zero, a misfit that halving does not lower is no noise.
    double noise =
        TOLERANCE
            + (misfit > parentMisfit / 4 && !singular[0] && !singular[1]
                ? 2 * Math.ulp(Math.max(-a, b)) / (b - a) * (top - low) / top
                : 0)
            + 2e-16 * Math.abs(Math.log(top));
    boolean level = whole && (top <= MAX_RATIO * low || low < Math.min(values[0], values[last]));
    // Noise is what halving does not lower, on a panel that is level or whose values jitter.
    boolean stalled =
        whole
            && misfit > parentMisfit / 2
            && ((level && low > 0 && (panel.error() < 1e-15 * total || misfit < 1e-11))
                || (panel.error() < 1e-18 * total && jitters(values)));
    Optional<PowerPanel> power =
        Double.isNaN(cut) && (singular[0] != singular[1] || (narrow && !level))
            ? power(
                a, b, singular[0] != singular[1] ? singular[0] : values[0] > values[last], narrow)
            : Optional.empty();
    Panel best =
        power.isEmpty()
            ? panel
            : narrow && f.isKnownBetweenDoubles()
                ? GradedPanel.improving(power.get(), f)
                : power.get();
    total += best.mass();
    if (power.isPresent()
        || narrow
        || (Double.isNaN(cut) && ((level && misfit <= noise) || stalled))) {
      done.add(best);
    } else {
      rough.add(
          new Rough(
              panel,
              Double.isNaN(cut) ? a + (b - a) / 2 : cut,
              misfit,
              whole && Double.isNaN(cut) ? panel.error() : Double.POSITIVE_INFINITY));
    }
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

  /** The greatest finite value left out of a panel: a spike too narrow for doubles. */
  private static double clipped(double[] values, double[] kept) {
    return IntStream.range(0, values.length)
        .mapToDouble(j -> values[j] - kept[j])
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  private static boolean jitters(double[] values) {
    return IntStream.range(2, values.length)
            .filter(
                j ->
                    Math.signum(values[j] - values[j - 1])
                            * Math.signum(values[j - 1] - values[j - 2])
                        < 0)
            .count()
        > 4;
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
