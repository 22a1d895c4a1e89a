package org.psep.internal.tabulated;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.psep.internal.numerics.Lazy;
import org.psep.internal.numerics.Roots;
import org.psep.internal.numerics.Underflow;
import org.psep.model.Distribution;
import org.psep.model.Interval;
import org.psep.model.PiecewiseQuantile;

/**
 * A distribution whose density is a list of panels. A value of F costs a search and a polynomial.
 */
public final class Tabulated implements Distribution {

  private final Density function;
  private final List<Panel> panels;
  private final double[] starts;
  private final double total;

  /** The panels' masses, summed from both ends. */
  private final PiecewiseQuantile skeleton;

  private final Interval support;
  private final double[] kinks;
  private final double error;
  private final Lazy<Double> mean = new Lazy<>(Distribution.super::mean);
  private final Lazy<Double> variance = new Lazy<>(Distribution.super::variance);

  private Tabulated(
      Density function,
      List<Panel> panels,
      double total,
      Interval range,
      double[] allKinks,
      double[] seeds) {
    this.function = function;
    this.panels = panels;
    this.total = total;
    starts = panels.stream().mapToDouble(Panel::from).toArray();
    PiecewiseQuantile.Builder builder = PiecewiseQuantile.builder();
    panels.forEach(panel -> builder.piece(panel.mass() / total, panel.from(), panel.to()));
    skeleton = builder.build();
    Interval hull = skeleton.support();
    support =
        new Interval(
            end(hull.lower(), -1, allKinks, range.lower()),
            end(hull.upper(), 1, allKinks, range.upper()));
    kinks =
        DoubleStream.concat(
                Arrays.stream(allKinks), NarrowFeatures.among(seeds, skeleton, this::density))
            .filter(x -> hull.lower() < x && x < hull.upper())
            .sorted()
            .distinct()
            .toArray();
    error =
        IntStream.range(0, panels.size())
            .filter(
                i ->
                    panels.get(i).error() / total
                        > 2e-12 * Math.min(skeleton.massBefore(i + 1), skeleton.massFrom(i)))
            .mapToDouble(i -> panels.get(i).error() / total)
            .sum();
  }

  /** Mass ends at a kink beyond which there is none. Mass that stops elsewhere has underflowed. */
  private double end(double last, int direction, double[] allKinks, double limit) {
    int i = direction < 0 ? Roots.countUpTo(allKinks, last) - 1 : Roots.countBelow(allKinks, last);
    if (i < 0 || i == allKinks.length || direction * (allKinks[i] - limit) >= 0) {
      return limit;
    }
    double kink = allKinks[i];
    double beyond = kink + direction * Math.min(Math.abs(kink - last), Math.abs(kink - limit) / 2);
    return kink == last || function.logAt(beyond) == Double.NEGATIVE_INFINITY ? kink : limit;
  }

  static Optional<Tabulated> of(
      Density function, List<Panel> panels, Interval range, double[] kinks, double[] seeds) {
    double total = panels.stream().mapToDouble(Panel::mass).sum();
    if (Double.isInfinite(total)) {
      throw new IllegalArgumentException("the integral of the density overflows");
    }
    return Optional.of(total)
        .filter(mass -> mass > 0)
        .map(
            mass ->
                new Tabulated(
                    function,
                    panels.stream()
                        .filter(panel -> panel.mass() / total > 10 * Underflow.LEAST_MASS)
                        .toList(),
                    total,
                    range,
                    kinks,
                    seeds));
  }

  /** The integral of the function before it was normalised. */
  public double total() {
    return total;
  }

  /** A stretch between two modes where the function underflows, and so looks like a gap. */
  public Optional<Interval> underflow() {
    return IntStream.range(1, panels.size())
        .mapToObj(i -> new Interval(panels.get(i - 1).to(), starts[i]))
        .filter(
            gap ->
                gap.width() > 1e-9 * Math.abs(gap.lower())
                    && Arrays.binarySearch(kinks, gap.lower()) < 0
                    && function.logAt(gap.lower() + gap.width() / 3) == Double.NEGATIVE_INFINITY
                    && Math.min(cdf(gap.lower()), survival(gap.upper())) > 1e-12)
        .findFirst();
  }

  /** The last panel that starts at or before x, or the first. */
  private int panelAt(double x) {
    return Math.max(0, Roots.countUpTo(starts, x) - 1);
  }

  private double part(int i, double a, double b) {
    Panel panel = panels.get(i);
    double from = Math.max(a, panel.from());
    double to = Math.min(b, panel.to());
    return from < to ? Math.min(skeleton.mass(i), panel.mass(from, to) / total) : 0;
  }

  @Override
  public double cdf(double x) {
    int i = panelAt(x);
    return x >= panels.get(i).to()
        ? skeleton.massBefore(i + 1)
        : Math.min(
            skeleton.massBefore(i + 1),
            skeleton.massBefore(i) + part(i, Double.NEGATIVE_INFINITY, x));
  }

  @Override
  public double survival(double x) {
    int i = panelAt(x);
    return x <= starts[i]
        ? skeleton.massFrom(i)
        : Math.min(
            skeleton.massFrom(i), skeleton.massFrom(i + 1) + part(i, x, Double.POSITIVE_INFINITY));
  }

  @Override
  public double mass(double a, double b) {
    int first = panelAt(a);
    int last = panelAt(b);
    return first >= last
        ? part(first, a, b)
        : Math.min(
            1,
            part(first, a, b)
                + skeleton.mass(panels.get(first).to(), starts[last])
                + part(last, a, b));
  }

  @Override
  public Interval support() {
    return support;
  }

  @Override
  public double[] breakpoints(double a, double b) {
    return Arrays.copyOfRange(
        kinks,
        Roots.countBelow(kinks, a),
        Math.max(Roots.countBelow(kinks, a), Roots.countUpTo(kinks, b)));
  }

  @Override
  public boolean hasDensity() {
    return true;
  }

  @Override
  public double density(double x) {
    Panel panel = panels.get(panelAt(x));
    return panel.from() <= x && (x < panel.to() || (x == panel.to() && x == support.upper()))
        ? panel.density(x) / total
        : 0;
  }

  @Override
  public double logDensity(double x) {
    double density = density(x);
    return density > Underflow.FAINT_DENSITY || !support.contains(x) || Double.isInfinite(x)
        ? Math.log(density)
        : function.logAt(x) - Math.log(total);
  }

  @Override
  public double cdfError() {
    return error;
  }

  @Override
  public double mean() {
    return mean.get();
  }

  @Override
  public double variance() {
    return variance.get();
  }
}
