package org.psep.internal.distributions;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoublePredicate;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.psep.internal.messages.Text;
import org.psep.internal.numerics.Roots;
import org.psep.internal.numerics.Underflow;
import org.psep.model.Atom;
import org.psep.model.Distribution;
import org.psep.model.Interval;

/** A unimodal family of Commons Statistics on the integers. */
final class Lattice implements Distribution {
  private static final double LOG_LEAST_MASS = Math.log(Underflow.LEAST_MASS);
  private static final int MAX_ATOMS = 1 << 24;

  /** The masses and tails at the integers of the support. */
  interface Masses {
    double mass(int k);

    double cdf(int k);

    double survival(int k);
  }

  private record Library(DiscreteDistribution family) implements Masses {
    @Override
    public double mass(int k) {
      return family.probability(k);
    }

    @Override
    public double cdf(int k) {
      return family.cumulativeProbability(k);
    }

    @Override
    public double survival(int k) {
      return family.survivalProbability(k);
    }
  }

  private final DiscreteDistribution family;
  private final Masses masses;
  private final Interval support;

  /** The atoms whose mass does not underflow. */
  private final Interval reach;

  Lattice(DiscreteDistribution family) {
    this(family, new Library(family));
  }

  Lattice(DiscreteDistribution family, Masses masses) {
    this.family = family;
    this.masses = masses;
    int top = family.getSupportUpperBound();
    support =
        new Interval(
            family.getSupportLowerBound(),
            top == Integer.MAX_VALUE ? Double.POSITIVE_INFINITY : top);
    double centre = Math.floor(family.getMean());
    DoublePredicate visible = k -> family.logProbability((int) k) > LOG_LEAST_MASS;
    reach =
        new Interval(
            Roots.least(visible, support.lower(), centre),
            visible.test(top)
                ? top
                : Math.max(centre, Roots.least(visible.negate(), centre, top) - 1));
  }

  @Override
  public double cdf(double x) {
    return x < support.lower()
        ? 0
        : x >= Math.min(support.upper(), Integer.MAX_VALUE - 1) ? 1 : masses.cdf((int) x);
  }

  @Override
  public double survival(double x) {
    return x < support.lower()
        ? 1
        : x >= Math.min(support.upper(), Integer.MAX_VALUE - 1) ? 0 : masses.survival((int) x);
  }

  @Override
  public double mass(double a, double b) {
    return b - a <= 2
        ? atoms(Math.nextUp(a), b).stream().mapToDouble(Atom::mass).sum()
        : Distribution.super.mass(a, b);
  }

  @Override
  public Interval support() {
    return support;
  }

  @Override
  public List<Atom> atoms(double a, double b) {
    double first = Math.ceil(Math.max(a, reach.lower()));
    double count = Math.max(0, Math.floor(Math.min(b, reach.upper())) - first + 1);
    if (count > MAX_ATOMS) {
      throw new IllegalArgumentException(
          "the distribution has more than the limit of 16,777,216 atoms in "
              + Text.interval(a, b)
              + ". Cut it with within");
    }
    return new AbstractList<>() {
      @Override
      public Atom get(int i) {
        return new Atom(first + Objects.checkIndex(i, size()), masses.mass((int) first + i));
      }

      @Override
      public int size() {
        return (int) count;
      }
    };
  }

  @Override
  public boolean isDiscrete() {
    return true;
  }

  @Override
  public double mean() {
    return family.getMean();
  }

  @Override
  public double variance() {
    return family.getVariance();
  }
}
