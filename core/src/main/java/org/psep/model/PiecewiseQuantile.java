package org.psep.model;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.psep.internal.messages.Text;
import org.psep.internal.numerics.Doubles;
import org.psep.internal.numerics.Roots;
import org.psep.internal.numerics.Underflow;

/**
 * A quantile function made of ordered pieces (mass, left, right), and the distribution that it
 * describes. A piece is an atom if left = right, and otherwise spreads its mass evenly. Levels are
 * summed from both ends, so both tails keep their relative precision.
 */
public final class PiecewiseQuantile implements Distribution {
  private final double[] mass;
  private final double[] left;

  /** The same array as {@code left} if every piece is an atom. */
  private final double[] right;

  private final double[] below;
  private final double[] above;

  /** The pieces that are atoms, unless all are. */
  private final int[] atoms;

  private final boolean discrete;
  private final double mean;

  private PiecewiseQuantile(double[] mass, double[] left, double[] right) {
    int size = mass.length;
    this.mass = mass;
    this.left = left;
    discrete = Arrays.equals(left, right);
    this.right = discrete ? left : right;
    below = new double[size + 1];
    above = new double[size + 1];
    Sum up = Sum.create();
    Sum down = Sum.create();
    for (int i = 0; i < size; i++) {
      below[i + 1] = Math.min(1, up.add(mass[i]).getAsDouble());
      above[size - 1 - i] = Math.min(1, down.add(mass[size - 1 - i]).getAsDouble());
    }
    below[size] = 1;
    above[0] = 1;
    atoms = IntStream.range(0, discrete ? 0 : size).filter(i -> left[i] == right[i]).toArray();
    double origin = left[Math.min(size - 1, Roots.countUpTo(below, 0.5) - 1)];
    Sum moment = Sum.create();
    for (int i = 0; i < size; i++) {
      moment.add(mass[i] * ((left[i] - origin) + (right[i] - origin)) / 2);
    }
    mean = origin + moment.getAsDouble();
  }

  /** Returns a builder, to which pieces are added from left to right. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the number of pieces. */
  public int size() {
    return mass.length;
  }

  /** Returns the mass of piece i. */
  public double mass(int i) {
    return mass[i];
  }

  @Override
  public double mass(double a, double b) {
    if (!(a < b)) {
      return 0;
    }
    int first = Roots.countUpTo(right, a);
    int last = Roots.countUpTo(left, b) - 1;
    if (first > last) {
      return 0;
    }
    double ends = overlap(first, a, b);
    return first == last ? ends : ends + massOfPieces(first + 1, last) + overlap(last, a, b);
  }

  /** Returns where piece i begins. */
  public double left(int i) {
    return left[i];
  }

  /** Returns where piece i ends. */
  public double right(int i) {
    return right[i];
  }

  /** Tells whether piece i is an atom. */
  public boolean isAtom(int i) {
    return left[i] == right[i];
  }

  /** Returns the mass of the pieces before i, for i from 0 to size(). */
  public double massBefore(int i) {
    return below[i];
  }

  /** Returns the mass of the pieces from i on, for i from 0 to size(). */
  public double massFrom(int i) {
    return above[i];
  }

  /** Returns the piece that holds level u; a level between two belongs to the lower one. */
  public int pieceAt(double u) {
    return Math.max(0, Math.min(size(), Roots.countBelow(below, u)) - 1);
  }

  @Override
  public double cdf(double x) {
    int i = Roots.countUpTo(right, x);
    return i == size()
        ? 1
        : Math.min(below[i + 1], below[i] + overlap(i, Double.NEGATIVE_INFINITY, x));
  }

  @Override
  public double survival(double x) {
    int i = Roots.countUpTo(right, x);
    if (i == size()) {
      return 0;
    }
    return x <= left[i]
        ? above[i]
        : Math.min(above[i], above[i + 1] + overlap(i, x, Double.POSITIVE_INFINITY));
  }

  @Override
  public double quantile(double u) {
    if (checked(u) <= 0) {
      return left[0];
    }
    int i = u >= 1 ? size() - 1 : pieceAt(u);
    return u >= below[i + 1]
        ? right[i]
        : Math.min(right[i], left[i] + (right[i] - left[i]) * ((u - below[i]) / mass[i]));
  }

  @Override
  public double upperQuantile(double s) {
    if (checked(s) <= 0) {
      return right[size() - 1];
    }
    int low = 0;
    int high = size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (above[middle + 1] <= s) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return Math.max(
        left[low], right[low] - (right[low] - left[low]) * ((s - above[low + 1]) / mass[low]));
  }

  @Override
  public Interval support() {
    return new Interval(left[0], right[size() - 1]);
  }

  @Override
  public List<Atom> atoms(double a, double b) {
    int from = atomsBefore(Roots.countBelow(left, a));
    int count = Math.max(0, atomsBefore(Roots.countUpTo(left, b)) - from);
    return new AbstractList<>() {
      @Override
      public Atom get(int k) {
        int atom = from + Objects.checkIndex(k, count);
        int i = discrete ? atom : atoms[atom];
        return new Atom(left[i], mass[i]);
      }

      @Override
      public int size() {
        return count;
      }
    };
  }

  @Override
  public double[] breakpoints(double a, double b) {
    Doubles points = new Doubles();
    for (int i = isDiscrete() ? size() : Roots.countBelow(right, a);
        i < size() && left[i] <= b;
        i++) {
      if (!isAtom(i) && left[i] >= a && left[i] > left[0]) {
        points.add(left[i]);
      }
      if (!isAtom(i) && right[i] <= b && right[i] < right[size() - 1]) {
        points.add(right[i]);
      }
    }
    return points.sortedDistinct();
  }

  @Override
  public boolean isDiscrete() {
    return discrete;
  }

  @Override
  public boolean hasDensity() {
    return !isDiscrete();
  }

  @Override
  public double density(double x) {
    int i = x == right[size() - 1] ? Roots.countBelow(right, x) : Roots.countUpTo(right, x);
    return i == size() || x < left[i] || isAtom(i) ? 0 : mass[i] / (right[i] - left[i]);
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double variance() {
    Sum sum = Sum.create();
    for (int i = 0; i < size(); i++) {
      double width = right[i] - left[i];
      double offset = (left[i] - mean) + width / 2;
      sum.add(mass[i] * (offset * offset + width * width / 12));
    }
    return sum.getAsDouble();
  }

  private static double checked(double level) {
    if (Double.isNaN(level)) {
      throw new IllegalArgumentException("the level is NaN");
    }
    return level;
  }

  private int atomsBefore(int piece) {
    if (isDiscrete()) {
      return piece;
    }
    int found = Arrays.binarySearch(atoms, piece);
    return found >= 0 ? found : -found - 1;
  }

  private double overlap(int i, double a, double b) {
    if (isAtom(i)) {
      return a < left[i] && left[i] <= b ? mass[i] : 0;
    }
    return mass[i]
        * (Math.max(0, Math.min(b, right[i]) - Math.max(a, left[i])) / (right[i] - left[i]));
  }

  private double massOfPieces(int from, int to) {
    double level = Math.min(below[to], above[from]);
    double difference = below[to] < above[from] ? below[to] - below[from] : above[from] - above[to];
    if (difference > 1e-4 * level) {
      return difference;
    }
    // The difference has cancelled, as it does in a valley between two modes.
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += mass[i];
    }
    return sum;
  }

  /**
   * Collects pieces in order. Pieces without mass are dropped and atoms at one point merge. Bad
   * pieces are refused with an {@link IllegalArgumentException}.
   */
  public static final class Builder {

    private final Doubles mass = new Doubles();
    private final Doubles left = new Doubles();
    private final Doubles right = new Doubles();
    private final Sum total = Sum.create();

    private Builder() {}

    /** Adds an atom at x. */
    public Builder atom(double weight, double x) {
      return piece(weight, x, x);
    }

    /** Adds mass that is spread evenly from one point to another. */
    public Builder piece(double weight, double from, double to) {
      int last = mass.size() - 1;
      if (!(weight >= 0 && Double.isFinite(weight))) {
        throw refusal("has the mass " + Text.exact(weight));
      }
      if (weight < Underflow.LEAST_MASS) {
        return this;
      }
      if (!(from <= to && Double.isFinite(to - from))) {
        throw refusal("spans " + Text.interval(from, to) + ", which is not a finite interval");
      }
      if (last >= 0 && from < right.last()) {
        throw refusal(
            "is out of order: it begins at "
                + Text.exact(from)
                + ", and the one before ends at "
                + Text.exact(right.last()));
      }
      if (last >= 0 && to == left.last()) {
        mass.set(last, mass.last() + weight);
      } else {
        mass.add(weight);
        left.add(from + 0.0);
        right.add(to + 0.0);
      }
      total.add(weight);
      return this;
    }

    /** Returns the quantile. The masses must sum to 1 within 1e-9. */
    public PiecewiseQuantile build() {
      double sum = total.getAsDouble();
      if (!(Math.abs(sum - 1) <= 1e-9)) {
        throw new IllegalArgumentException(
            "the masses sum to " + Text.rounded(sum, 12) + ", not to 1");
      }
      double[] masses = mass.toArray();
      if (Math.abs(sum - 1) > 4e-16) {
        Arrays.setAll(masses, i -> masses[i] / sum);
      }
      return new PiecewiseQuantile(masses, left.toArray(), right.toArray());
    }

    private IllegalArgumentException refusal(String fault) {
      return new IllegalArgumentException("piece " + (mass.size() + 1) + " " + fault);
    }
  }
}
