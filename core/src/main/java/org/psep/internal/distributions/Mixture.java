package org.psep.internal.distributions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psep.internal.numerics.Doubles;
import org.psep.model.Atom;
import org.psep.model.Distribution;
import org.psep.model.Interval;
import org.psep.model.PiecewiseQuantile;

/** A weighted mixture of distributions. */
public final class Mixture implements Wrapper {
  private final List<Distribution> components;
  private final double[] weights;
  private final Interval support;
  private final boolean discrete;
  private final boolean density;
  private final List<Distribution> partitioned;

  private Mixture(List<Distribution> components, double[] weights) {
    this.components = components;
    this.weights = weights;
    partitioned = components.stream().filter(Wrapper::hasOwnPartition).toList();
    discrete = components.stream().allMatch(Distribution::isDiscrete);
    density = !discrete && components.stream().allMatch(c -> c.hasDensity() || c.isDiscrete());
    support =
        new Interval(
            components.stream().mapToDouble(c -> c.support().lower()).min().orElseThrow(),
            components.stream().mapToDouble(c -> c.support().upper()).max().orElseThrow());
  }

  /** The mixture with weights that sum to 1. Components of weight 0 are left out. */
  public static Distribution of(List<Distribution> components, double[] weights) {
    int[] kept = IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
    if (kept.length == 1 && components.get(kept[0]).exit().isEmpty()) {
      return components.get(kept[0]);
    }
    Mixture mixture =
        new Mixture(
            Arrays.stream(kept).mapToObj(components::get).toList(),
            Arrays.stream(kept).mapToDouble(i -> weights[i]).toArray());
    Interval range = mixture.support;
    return mixture.components.stream()
            .allMatch(c -> c instanceof PiecewiseQuantile && c.isDiscrete())
        ? Discrete.of(mixture.atoms(range.lower(), range.upper()))
        : mixture;
  }

  /** The atoms in order, with those at one point joined. */
  public static List<Atom> merge(Stream<Atom> atoms) {
    List<Atom> merged = new ArrayList<>();
    atoms
        .sorted(Comparator.comparingDouble(Atom::x))
        .forEachOrdered(
            atom -> {
              int last = merged.size() - 1;
              if (last >= 0 && merged.get(last).x() == atom.x()) {
                merged.set(last, new Atom(atom.x(), merged.get(last).mass() + atom.mass()));
              } else {
                merged.add(atom);
              }
            });
    return merged;
  }

  private double average(ToDoubleFunction<Distribution> f) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * f.applyAsDouble(components.get(i));
    }
    return sum;
  }

  @Override
  public double cdf(double x) {
    return x >= support.upper() ? 1 : Math.min(1, average(c -> c.cdf(x)));
  }

  @Override
  public double survival(double x) {
    return x < support.lower() ? 1 : Math.min(1, average(c -> c.survival(x)));
  }

  @Override
  public double mass(double a, double b) {
    return Math.min(1, average(c -> c.mass(a, b)));
  }

  @Override
  public Interval support() {
    return support;
  }

  @Override
  public List<Atom> atoms(double a, double b) {
    List<Atom> atoms = new ArrayList<>();
    for (int i = 0; i < weights.length; i++) {
      for (Atom atom : components.get(i).atoms(a, b)) {
        atoms.add(new Atom(atom.x(), weights[i] * atom.mass()));
      }
    }
    return atoms.size() < 2 ? atoms : merge(atoms.stream());
  }

  @Override
  public double[] breakpoints(double a, double b) {
    Doubles points = new Doubles();
    for (Distribution component : components) {
      for (double x : component.breakpoints(a, b)) {
        points.add(x);
      }
      for (double x : new double[] {component.support().lower(), component.support().upper()}) {
        if (a <= x
            && x <= b
            && support.lower() < x
            && x < support.upper()
            && !component.isDiscrete()) {
          points.add(x);
        }
      }
    }
    return points.sortedDistinct();
  }

  @Override
  public boolean isDiscrete() {
    return discrete;
  }

  @Override
  public boolean isPiecewiseSmooth() {
    return components.stream().allMatch(Distribution::isPiecewiseSmooth);
  }

  @Override
  public boolean hasDensity() {
    return density;
  }

  @Override
  public double density(double x) {
    return average(c -> contributes(c, x) ? c.density(x) : 0);
  }

  @Override
  public double logDensity(double x) {
    double total = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < weights.length; i++) {
      double log =
          contributes(components.get(i), x)
              ? Math.log(weights[i]) + components.get(i).logDensity(x)
              : Double.NEGATIVE_INFINITY;
      double apart = Math.abs(total - log);
      total = Math.max(total, log) + (apart < 40 ? Math.log1p(Math.exp(-apart)) : 0);
    }
    return total;
  }

  /** To the right of a component's own upper end, its density is 0. */
  private boolean contributes(Distribution component, double x) {
    return component.hasDensity() && (x < component.support().upper() || x == support.upper());
  }

  @Override
  public double cdfError() {
    return average(Distribution::cdfError);
  }

  @Override
  public double relativeError(double x) {
    return components.stream()
        .filter(c -> c.support().contains(x))
        .mapToDouble(c -> c.relativeError(x))
        .max()
        .orElse(0);
  }

  @Override
  public double mean() {
    return average(Distribution::mean);
  }

  @Override
  public double variance() {
    double mean = mean();
    return average(c -> c.variance() + Math.pow(c.mean() - mean, 2));
  }

  // No component can integrate a function of the others' c.d.f.s, but its cuts serve the default.
  @Override
  public double[] partition(double a, double b) {
    double[] cuts = Wrapper.super.partition(a, b);
    return partitioned.isEmpty()
        ? cuts
        : Wrapper.cuts(
            a,
            b,
            DoubleStream.concat(
                Arrays.stream(cuts),
                partitioned.stream().flatMapToDouble(c -> Arrays.stream(c.partition(a, b)))));
  }

  @Override
  public List<Distribution> wrapped() {
    return components;
  }
}
