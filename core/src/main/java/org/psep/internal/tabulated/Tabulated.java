package org.psep.internal.tabulated;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.psep.internal.numerics.Lazy;
import org.psep.internal.numerics.Roots;
import org.psep.model.Distribution;
import org.psep.model.Interval;
import org.psep.model.PiecewiseQuantile;

/**
 * A distribution whose density is a list of panels. A value of F costs a search and a polynomial.
 */
public final class Tabulated implements Distribution {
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

  private Tabulated(List<Panel> panels, double total, Interval range, double[] allKinks) {
    this.panels = panels;
    this.total = total;
    starts = panels.stream().mapToDouble(Panel::from).toArray();
    PiecewiseQuantile.Builder builder = PiecewiseQuantile.builder();
    panels.forEach(panel -> builder.piece(panel.mass() / total, panel.from(), panel.to()));
    skeleton = builder.build();
    // Mass that stops at a kink ends there. Mass that stops elsewhere has only underflowed.
    Interval hull = skeleton.support();
    support =
        new Interval(
            Arrays.binarySearch(allKinks, hull.lower()) >= 0 ? hull.lower() : range.lower(),
            Arrays.binarySearch(allKinks, hull.upper()) >= 0 ? hull.upper() : range.upper());
    kinks = Arrays.stream(allKinks).filter(x -> hull.lower() < x && x < hull.upper()).toArray();
    error =
        IntStream.range(0, panels.size())
            .filter(
                i ->
                    panels.get(i).error() / total
                        > 2e-12 * Math.min(skeleton.massBefore(i + 1), skeleton.massFrom(i)))
            .mapToDouble(i -> panels.get(i).error() / total)
            .sum();
  }

  static Optional<Tabulated> of(List<Panel> panels, Interval range, double[] kinks) {
    double total = panels.stream().mapToDouble(Panel::mass).sum();
    if (Double.isInfinite(total)) {
      throw new IllegalArgumentException("the integral of the density overflows");
    }
    return Optional.of(total)
        .filter(mass -> mass > 0)
        .map(
            mass ->
                new Tabulated(
                    panels.stream().filter(panel -> panel.mass() / total > 1e-299).toList(),
                    total,
                    range,
                    kinks));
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
