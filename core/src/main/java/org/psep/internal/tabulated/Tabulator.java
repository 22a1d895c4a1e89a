package org.psep.internal.tabulated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleToLongFunction;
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
  private static final double TOLERANCE = 1e-14;

  /**
   * The ratio of greatest to least value up to which a panel's absolute accuracy is relative too.
   */
  private static final double MAX_RATIO = 60;

  private static final double UNDERFLOW = 1e-290;

  /** Beyond 2^this, a tail is taken to be a power. */
  private static final int FARTHEST = 330;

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
   * @param seeds points near which the function may have a narrow feature
   */
  public static Optional<Tabulated> of(Density f, Interval range, double[] kinks, double[] seeds) {
    Tabulator table = new Tabulator(f);
    Arrays.stream(kinks).forEach(x -> table.kinks.add(x + 0.0));
    double[] ends =
        Stream.of(probes(range), kinks, seeds)
            .flatMapToDouble(Arrays::stream)
            .filter(x -> range.contains(x) && Double.isFinite(x))
            .map(x -> x + 0.0)
            .sorted()
            .distinct()
            .toArray();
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
    return Tabulated.of(table.done, range, table.kinks.stream().mapToDouble(x -> x).toArray());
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

  /**
   * Of the two neighbouring doubles between which a branch changes, the one that a user would type.
   */
  public static double switchBetween(DoubleToLongFunction branch, double a, double b) {
    long first = branch.applyAsLong(a);
    double x = Roots.least(t -> branch.applyAsLong(t) != first, a, b);
    double before = Math.nextDown(x);
    return (Text.exact(before).length() < Text.exact(x).length() ? before : x) + 0.0;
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
    double[] x =
        IntStream.rangeClosed(0, ChebyshevPanel.DEGREE)
            .mapToDouble(j -> ChebyshevPanel.node(a, b, j))
            .toArray();
    int last = x.length - 1;
    double[] values = Arrays.stream(x).map(f::at).toArray();
    boolean[] singular = {
      isSingular(values[0], values[1]), isSingular(values[last], values[last - 1])
    };
    // The ends are read from inside, since the function may jump there.
    x[0] = Math.min(Math.nextUp(a), b);
    x[last] = Math.max(Math.nextDown(b), a);
    for (int end : new int[] {0, last}) {
      values[end] =
          kinks.contains(end == 0 ? a : b) || !Double.isFinite(values[end])
              ? f.at(x[end])
              : values[end];
      singular[end / last] |= isSingular(values[end], values[end == 0 ? 1 : last - 1]);
    }
    boolean narrow = b - a < Math.max(1e-250, 4096 * Math.ulp(Math.max(-a, b)));
    if (Arrays.stream(values).allMatch(v -> v <= UNDERFLOW) || Math.nextUp(a) >= b) {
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
    ChebyshevPanel panel = new ChebyshevPanel(a, b, finite);
    double top = Arrays.stream(finite).max().orElseThrow();
    double low = Arrays.stream(finite).min().orElseThrow();
    boolean whole = Arrays.equals(finite, values);
    double misfit = top == 0 ? 1 : panel.misfit() / top;
    // Rounding x, and the logarithm of a very small or large value, both show as noise.
    double noise =
        TOLERANCE
            + 2 * Math.ulp(Math.max(-a, b)) / (b - a) * (top - low) / top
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
    Panel best = power.isPresent() ? power.get() : panel;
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
        double cut = pole ? x[j] : switchBetween(f::branch, x[j - 1], x[j]);
        if (kinks.add(cut)) {
          return cut;
        }
      }
    }
    return Double.NaN;
  }

  /** The power law at a panel's end, if it fits to rounding or nothing narrower can be tried. */
  private Optional<PowerPanel> power(double a, double b, boolean atFrom, boolean narrow) {
    double anchor = atFrom ? a : b;
    double noise = 2 * Math.ulp(anchor) / (b - a);
    Optional<PowerPanel> fitted = PowerPanel.beside(f::at, a, b, atFrom);
    if (fitted.isPresent()
        && fitted.get().power() <= -1 + 1e-9
        && (narrow
            ? fitted.get().misfit() < 0.5 || fitted.get().value() * (b - a) > 1e-9 * total
            : fitted.get().misfit() < 1e-9)) {
      throw divergence(
          "at x = "
              + Text.brief(anchor)
              + ", where it grows like the distance to the power "
              + Text.rounded(fitted.get().power(), 3));
    }
    Optional<PowerPanel> kept =
        fitted.filter(
            p -> p.power() > -1 + 1e-9 && p.misfit() <= (narrow ? 0.5 : 5 * TOLERANCE + noise));
    kept.filter(p -> p.power() < 0 || p.power() != Math.rint(p.power()))
        .ifPresent(p -> kinks.add(anchor));
    return kept;
  }
}
