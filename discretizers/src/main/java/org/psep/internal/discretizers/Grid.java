package org.psep.internal.discretizers;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.psep.internal.distributions.Discrete;
import org.psep.internal.messages.Text;
import org.psep.internal.numerics.Roots;
import org.psep.internal.numerics.Underflow;
import org.psep.model.Atom;
import org.psep.model.Distribution;
import org.psep.model.Interval;
import org.psep.model.PiecewiseQuantile;
import org.psep.spi.Diagnostics;

/** The grid x_k = a + (b − a)k/n on a bounded support, with each cell's mass taken apart. */
final class Grid {
  private final Distribution mu;
  private final int n;
  private final Interval support;
  private final double[] special;
  private final List<Atom> atoms;

  /** An atom if left = right; otherwise the mass strictly between two points, where F is smooth. */
  record Span(double mass, double left, double right) {
    boolean isAtom() {
      return left == right;
    }
  }

  /** A cell (left, right] and its spans in order. The first cell includes its left end. */
  record Cell(double left, double right, List<Span> spans) {
    double continuousMass() {
      double sum = 0;
      for (Span span : spans) {
        sum += span.isAtom() ? 0 : span.mass;
      }
      return sum;
    }

    /** Adds the cell's atoms, and in their midst one more. */
    void addAtomsAnd(double mass, double x, PiecewiseQuantile.Builder builder) {
      for (Span span : spans) {
        if (span.isAtom() && span.left <= x) {
          builder.atom(span.mass, span.left);
        }
      }
      builder.atom(mass, x);
      for (Span span : spans) {
        if (span.isAtom() && span.left > x) {
          builder.atom(span.mass, span.left);
        }
      }
    }
  }

  Grid(Distribution mu, int n) {
    this.mu = mu;
    this.n = n;
    support = boundedSupport(mu, n);
    special = mu.partition(support.lower(), support.upper());
    atoms = mu.atoms(support.lower(), support.upper());
  }

  static Interval boundedSupport(Distribution mu, int n) {
    checkSize(n);
    Interval support = mu.support();
    if (!support.isBounded()) {
      throw new IllegalArgumentException(
          "a grid needs a bounded support, and this one is "
              + Text.interval(support.lower(), support.upper())
              + ". Use the truncation scheme with this one as its inner scheme, or bound the"
              + " distribution with within");
    }
    return support;
  }

  static void checkSize(int n) {
    if (n < 1) {
      throw new IllegalArgumentException("n must be at least 1");
    }
  }

  /** The cell width h, which bounds the L¹ error of any scheme that keeps mass in its cell. */
  static OptionalDouble cellWidth(Distribution mu, int n) {
    return mu.support().isBounded()
        ? OptionalDouble.of(mu.support().width() / n)
        : OptionalDouble.empty();
  }

  /** A bounded discrete distribution, which every grid leaves as it is. */
  static PiecewiseQuantile ownAtoms(Distribution mu, int n, Diagnostics diagnostics) {
    Interval support = boundedSupport(mu, n);
    PiecewiseQuantile q =
        mu instanceof PiecewiseQuantile own
            ? own
            : Discrete.of(mu.atoms(support.lower(), support.upper()));
    if (q.support().width() < support.width()) {
      diagnostics.warn(
          "left out the atoms beyond "
              + Text.interval(q.support().lower(), q.support().upper())
              + ", whose masses are below 1e-300");
    }
    return q;
  }

  /** x_k, moved onto an atom or breakpoint that it misses by rounding alone. */
  private double node(int k) {
    if (k == n) {
      return support.upper();
    }
    double x = support.lower() + support.width() * k / n;
    double slack = 4 * Math.ulp(Math.max(-support.lower(), support.upper()));
    int next = Math.min(special.length - 1, Roots.countBelow(special, x - slack));
    return Math.abs(special[next] - x) <= slack ? special[next] : x;
  }

  void forEachCell(Diagnostics diagnostics, Consumer<Cell> action) {
    int nextAtom = 0;
    int nextSpecial = 1;
    int lost = 0;
    double left = support.lower();
    for (int k = 1; k <= n; k++) {
      double right = Math.max(left, node(k));
      List<Span> spans = new ArrayList<>(2);
      if (k == 1 && isAtom(0, left)) {
        spans.add(new Span(atoms.get(nextAtom++).mass(), left, left));
      }
      for (double from = left; from < right; ) {
        double to = special[nextSpecial] <= right ? special[nextSpecial++] : right;
        boolean atom = isAtom(nextAtom, to);
        double mass = mu.mass(from, atom ? Math.nextDown(to) : to);
        mass += atom && mass > 0 ? sliver(atoms.get(nextAtom)) : 0;
        spans.add(new Span(mass, from, to));
        if (mass < Underflow.LEAST_MASS
            && mu.hasDensity()
            && Double.isFinite(mu.logDensity(from + (to - from) / 2))) {
          lost++;
        }
        if (atom) {
          spans.add(new Span(atoms.get(nextAtom++).mass(), to, to));
        }
        from = to;
      }
      action.accept(new Cell(left, right, spans));
      left = right;
    }
    if (lost > 0) {
      diagnostics.warn(
          "left out "
              + Text.count(lost, "cell")
              + " whose mass is below 1e-300; the domain shows a gap or a wall there");
    }
  }

  /** The continuous mass between an atom and the double before it, which counts far from 0. */
  private double sliver(Atom atom) {
    double sliver = mu.mass(Math.nextDown(atom.x()), atom.x()) - atom.mass();
    return sliver > 1e-14 ? sliver : 0;
  }

  private boolean isAtom(int index, double x) {
    return index < atoms.size() && atoms.get(index).x() == x;
  }
}
