package org.psep.internal.domain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.psep.internal.messages.Text;
import org.psep.internal.numerics.Lazy;
import org.psep.internal.numerics.Parallel;
import org.psep.model.PiecewiseQuantile;

/**
 * Hφ at places where φ rises. The back-end is asked at each place's angle from its nearest origin,
 * about φ turned so that this origin lies at 0.
 */
final class Heights {
  /** The share of the range within which heights are promised. */
  private static final double PROMISED = 1e-11;

  /** Several pieces may slip at once, each as much as the worst. */
  private static final double SLIPS = 4;

  private final Circuit circuit;
  private final PiecewiseQuantile q;
  private final FarAtoms far;
  private final Origins origins;
  private final List<Lazy<UnaryOperator<double[]>>> prepared = new ArrayList<>();

  Heights(Circuit circuit, BackEnd backEnd, Consumer<String> warnings) {
    this.circuit = circuit;
    q = circuit.rising();
    far = new FarAtoms(circuit);
    origins = new Origins(q, far.core);
    UnaryOperator<double[]> first = backEnd.prepare(circuit.layFrom(0, far.core), true);
    for (int k = 0; k < origins.count(); k++) {
      int origin = origins.piece(k) % circuit.size();
      prepared.add(
          new Lazy<>(
              () ->
                  origin == 0 ? first : backEnd.prepare(circuit.layFrom(origin, far.core), false)));
    }
    if (rounding() > 1e-6 * far.deviation) {
      warnings.accept(
          "the support is so much wider than its bulk that rounding can move heights by "
              + Text.rounded(rounding(), 1));
    }
    if (origins.slip() > PROMISED * far.core.width()) {
      warnings.accept(
          "there are too many light pieces between heavy ones for angles to resolve them all: their"
              + " heights "
              + (Double.isInfinite(origins.slip())
                  ? "may have no correct digit"
                  : "may be off by " + Text.rounded(SLIPS * origins.slip(), 1))
              + ". Fewer pieces leave room to resolve more");
    }
  }

  /** The error of a height in the bulk, with an exact back-end. */
  double rounding() {
    return Origins.ROUNDING * far.core.width();
  }

  /** What the rounding of angles adds to that on an atom, or in the middle of a linear piece. */
  double slip(int piece) {
    double blur = origins.blur(piece);
    return blur > 0.1
        ? Double.POSITIVE_INFINITY
        : SLIPS * Math.min(origins.slip(), blur * far.core.width());
  }

  /** The rounding of a place, as a share of its piece. */
  double blur(int piece, double before, double after) {
    return Math.ulp(origins.offset(origins.before(piece), piece, before, after)) / q.mass(piece);
  }

  /** Whether an angle from the first origin is all that a height in the bulk needs. */
  boolean needsOnlyAngles() {
    return far.isEmpty() && origins.count() == 2;
  }

  /** Hφ at angles from the first origin, if {@link #needsOnlyAngles}. */
  double[] at(double[] angles) {
    return prepared.get(0).get().apply(angles);
  }

  double[] at(Places places) {
    // The places are sorted by origin, so that the back-end gets one batch for each.
    int[] origin = new int[places.size()];
    double[] values = new double[places.size()];
    int[] counts = new int[origins.count()];
    double perMass = Circuit.TURN * circuit.risingShare();
    for (int k = 0; k < values.length; k++) {
      int piece = places.piece()[k];
      int before = origins.before(piece);
      double offset = origins.offset(before, piece, places.before()[k], places.after()[k]);
      origin[k] = Math.copySign(1, offset) > 0 ? before : before + 1;
      values[k] = perMass * Math.max(-0.5, Math.min(offset, 0.5));
      counts[origin[k]]++;
    }
    double[][] batches = new double[counts.length][];
    for (int o = 0; o < counts.length; o++) {
      batches[o] = new double[counts[o]];
    }
    int[] taken = new int[counts.length];
    for (int k = 0; k < values.length; k++) {
      batches[origin[k]][taken[origin[k]]++] = values[k];
    }
    for (int o = 0; o < counts.length; o++) {
      batches[o] = counts[o] == 0 ? batches[o] : prepared.get(o).get().apply(batches[o]);
    }
    for (int k = values.length - 1; k >= 0; k--) {
      values[k] = batches[origin[k]][--taken[origin[k]]];
    }
    boolean symmetric = circuit.isSymmetric();
    return Parallel.tabulate(
        values.length,
        far.isEmpty() ? 1 << 20 : 64,
        k -> {
          double height = values[k];
          if (!far.isEmpty() && Double.isFinite(height)) {
            int piece = places.piece()[k];
            double mass = q.mass(piece);
            height += far.floor(piece, places.before()[k] * mass, places.after()[k] * mass);
          }
          // A symmetric domain holds the real axis, whatever rounding says.
          return symmetric ? Math.min(0, height) : height;
        });
  }
}
