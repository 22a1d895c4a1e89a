package org.psep.internal.exit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.psep.internal.numerics.Underflow;

/**
 * Gives harmonic measure relative accuracy far down a channel, where it falls exponentially and is
 * lost in the system's rounding.
 *
 * <p>Two starts' measures differ by a Möbius map of the circle. So if θ is 2π times the cumulative
 * measure from a second start, the ratio of its density to the first is A + B cos θ + C sin θ
 * exactly. A second start is put where the first measure begins to fail, the three numbers are
 * fitted where both hold, and the first is then taken from the second farther in. That is repeated.
 */
final class Channels {
  /** A panel gets a start of its own if rounding is more than this share of its tail or valley. */
  private static final double WANTED = 4e-12;

  /** With fewer good digits than this on a panel, a start beside it has nothing to be fitted to. */
  private static final double USABLE = 1e-4;

  /**
   * What a further start's series may leave out beside it. It is used only where it leaves out far
   * less.
   */
  private static final double RESOLVED = 4e-8;

  /** A start beside a corner below this share of π would have its panel halved for ever. */
  private static final double SHARP = 0.45;

  /** θ is 2π times a sum over the panels, and errs by about so many times the noise of one. */
  private static final double NOISE_OF_ANGLE = 30;

  /** The rounding of the three terms, which does not fall where their sum cancels. */
  private static final double ROUNDING = 2e-15;

  /** For each panel, the most that a further start's series leaves out, over what it may. */
  final double[] unresolved;

  final Measure measure;
  private final SymmSystem system;
  private final List<Panel> panels;

  /** For each panel, its noise without what the fits along the way have added. */
  private final double[] ownNoise;

  Channels(SymmSystem system, Measure first) {
    this.system = system;
    panels = system.panels;
    measure = new Measure(panels, first.density().clone(), first.noise().clone());
    ownNoise = first.noise().clone();
    unresolved = new double[panels.size()];
    BitSet tried = new BitSet();
    for (OptionalInt next = frontier(tried); next.isPresent(); next = frontier(tried)) {
      tried.set(next.getAsInt());
      Measure second =
          Measure.of(system, InnerDisc.beside(panels.get(next.getAsInt()), panels).centre())
              .withSpill();
      if (adopt(second)) {
        Arrays.setAll(
            unresolved,
            p -> Math.max(unresolved[p], second.truncation(p) / (RESOLVED + second.noise()[p])));
      }
    }
  }

  /** Whether a panel needs a start of its own. At a sharp corner the series in s does that work. */
  static boolean isWanted(Panel panel, double noise, double reference) {
    return panel.power >= SHARP && noise > WANTED * reference;
  }

  /** Of the panels that need help, the one that is known best. */
  private OptionalInt frontier(BitSet tried) {
    double[] references = measure.references();
    return IntStream.range(0, panels.size())
        .filter(
            p ->
                !tried.get(p)
                    && isWanted(panels.get(p), ownNoise[p], references[p])
                    && measure.noise()[p] < USABLE * measure.mass(p)
                    && measure.mass(p) > Underflow.TINY_MASS)
        .boxed()
        .min(Comparator.comparingDouble(p -> ownNoise[p] / measure.mass(p)))
        .stream()
        .mapToInt(p -> p)
        .findFirst();
  }

  /**
   * Takes from a second measure the panels that it gives better, and tells whether there were any.
   */
  private boolean adopt(Measure second) {
    Legendre basis = system.basis;
    int n = basis.order;
    double[][] terms = terms(second);
    double[] theirs = values(second);
    double[] ours = values(measure);
    int[] rows =
        IntStream.range(0, ours.length)
            .filter(i -> ours[i] > 0 && theirs[i] > 0 && doubt(second, i / n) < 100 * USABLE)
            .toArray();
    if (rows.length < 2 * n) {
      return false;
    }
    double largest = Arrays.stream(rows).mapToDouble(i -> theirs[i] / ours[i]).max().orElseThrow();
    DMatrixRMaj design = new DMatrixRMaj(rows.length, 3);
    DMatrixRMaj ratios = new DMatrixRMaj(rows.length, 1);
    DMatrixRMaj inherited = new DMatrixRMaj(rows.length, 1);
    // Each row is scaled by its error.
    for (int r = 0; r < rows.length; r++) {
      int i = rows[r];
      double ratio = theirs[i] / ours[i] / largest;
      // The ratio is about sin²((θ − θ₀)/2), so its slope in θ is at most its square root.
      double ofTerms = Math.sqrt(ratio) * NOISE_OF_ANGLE * second.noise()[i / n] + ROUNDING;
      double weight = 1 / (ratio * doubt(second, i / n) + ofTerms);
      for (int k = 0; k < 3; k++) {
        design.set(r, k, weight * terms[i][k]);
      }
      ratios.set(r, 0, weight * ratio);
      inherited.set(r, 0, weight * ratio * inherited(i / n));
    }
    LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.qr(rows.length, 3);
    DMatrixRMaj fit = new DMatrixRMaj(3, 1);
    if (!solver.setA(design.copy())) {
      return false;
    }
    solver.solve(ratios, fit);
    // The panels share what earlier fits left in them, so this fit passes it on undiminished.
    DMatrixRMaj drift = new DMatrixRMaj(3, 1);
    solver.solve(inherited, drift);
    DMatrixRMaj covariance = CommonOps_DDRM.multTransA(design, design, null);
    if (!CommonOps_DDRM.invert(covariance)) {
      return false;
    }
    boolean any = false;
    for (int p = 0; p < panels.size(); p++) {
      double[] values = new double[n];
      double doubt = 0;
      for (int g = 0; g < n; g++) {
        double[] t = terms[p * n + g];
        double ratio = sum(fit, t);
        double variance = 0;
        for (int k = 0; k < 9; k++) {
          variance += t[k / 3] * covariance.get(k) * t[k % 3];
        }
        values[g] = theirs[p * n + g] / ratio / largest;
        // The nodes of a panel err together, so only its panels count as independent rows.
        double error = Math.hypot(Math.sqrt(n * Math.abs(variance)), sum(drift, t));
        doubt = Math.max(doubt, ratio > 0 ? error / ratio : Double.POSITIVE_INFINITY);
      }
      double[] series = basis.series(values);
      double own = second.noise()[p] / second.mass(p);
      if (series[0] > 0
          && own > 0
          && own + doubt + second.truncation(p) / second.mass(p) < measure.relativeError(p)) {
        measure.density()[p] = series;
        measure.noise()[p] = (own + doubt) * series[0];
        ownNoise[p] = own * series[0];
        any = true;
      }
    }
    return any;
  }

  private static double sum(DMatrixRMaj factors, double[] terms) {
    return terms[0] * factors.get(0) + terms[1] * factors.get(1) + terms[2] * factors.get(2);
  }

  /** The relative error that the fits along the way have added on a panel. */
  private double inherited(int p) {
    return (measure.noise()[p] - ownNoise[p]) / measure.mass(p);
  }

  /** The relative error of the ratio of the two densities on a panel. */
  private double doubt(Measure second, int p) {
    return measure.densityError(p) + second.densityError(p);
  }

  private double[] values(Measure of) {
    int n = system.basis.order;
    return IntStream.range(0, n * panels.size())
        .mapToDouble(i -> Legendre.sum(of.density()[i / n], system.basis.nodes[i % n]))
        .toArray();
  }

  /** 1, cos θ and sin θ at each node. */
  private double[][] terms(Measure second) {
    Legendre basis = system.basis;
    double[][] terms = new double[basis.order * panels.size()][];
    double passed = 0;
    for (int p = 0; p < panels.size(); p++) {
      for (int g = 0; g < basis.order; g++) {
        double s = basis.nodes[g];
        double before = s * basis.mean(second.density()[p], 0, s);
        double theta =
            2
                * Math.PI
                * (passed + (panels.get(p).branch.isForwards() ? before : second.mass(p) - before));
        terms[p * basis.order + g] = new double[] {1, Math.cos(theta), Math.sin(theta)};
      }
      passed += second.mass(p);
    }
    return terms;
  }
}
