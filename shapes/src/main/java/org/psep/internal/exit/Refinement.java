package org.psep.internal.exit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.psep.model.Point;
import org.psep.model.Shape;

/** Halves panels until harmonic measure is resolved, or the system is as large as it may be. */
final class Refinement {
  /** 9,600 unknowns, whose matrix takes 740 MB. */
  static final int MOST_PANELS = 600;

  private static final int MOST_ROUNDS = 12;

  /** Of one corner's panel, in one round. */
  private static final int MOST_HALVINGS = 4;

  // What a panel's series may leave out of F: in all, and as a share of its tail or valley.
  private static final double ABSOLUTE = 1e-13;
  private static final double RELATIVE = 4e-12;

  /** Rounding leaves up to so many times more in a series' last terms than in the panel's mass. */
  private static final double PLATEAU = 8;

  /** Halving a corner's panel gains at most this factor where the measure is not smooth in s. */
  private static final double CORNER_GAIN = 32;

  /** A round costs a factorization, so it takes a panel that misses those aims by this factor. */
  private static final double WORTH_A_ROUND = 4;

  /** A panel is no longer than this many times its distance from the start, to begin with. */
  private static final double NEAR_START = 1.2;

  /** Nor, in a channel, than this many times its distance from the middle, where starts go. */
  private static final double IN_CHANNEL = 2.5;

  /** A panel whose places rounding blurs by more than this share is not halved. */
  private static final double MOST_BLUR = 1e-3;

  /** The share of the progress bar for the coarse rounds, and of what is left for each fine one. */
  private static final double COARSE_SHARE = 0.2;

  private static final double ROUND_SHARE = 0.8;

  private final Point start;
  private final double unit;
  private final DoubleConsumer progress;
  private List<Panel> panels;
  private double done;

  private Refinement(Shape shape, Point start, DoubleConsumer progress) {
    this.start = start;
    this.progress = progress;
    panels = Branches.panels(shape, start);
    if (panels.size() > MOST_PANELS) {
      throw new IllegalArgumentException(
          "the boundary has "
              + panels.stream().filter(panel -> panel.from == 0).count() / 2
              + " corners and vertical tangents, which need more than the limit of "
              + MOST_PANELS
              + " panels");
    }
    // Half the perimeter exceeds the diameter, and so the capacity is well below 1.
    unit = panels.stream().mapToDouble(panel -> panel.length).sum();
  }

  static Measure of(Shape shape, Point start, DoubleConsumer progress) {
    Refinement refinement = new Refinement(shape, start, progress);
    refinement.byGeometry();
    refinement.coarsely();
    Measure measure = refinement.finely();
    progress.accept(1);
    return measure;
  }

  /** Follows the curve, and closes in on the start, whatever its distance from the boundary. */
  private void byGeometry() {
    IntToDoubleFunction excess =
        p -> {
          Panel panel = panels.get(p);
          double distance =
              IntStream.rangeClosed(0, 4)
                  .mapToDouble(k -> panel.at(k / 4.0).distanceTo(start))
                  .min()
                  .orElseThrow();
          return Math.max(
              panel.reach() / (NEAR_START * distance), Math.min(2, panel.misfit / (1e-15 * unit)));
        };
    boolean changed = true;
    while (changed) {
      changed = halve(excess, 1);
    }
  }

  /** A series that falls geometrically has, at twice the order, the square of its relative tail. */
  private void coarsely() {
    boolean changed = true;
    for (int round = 0; round < MOST_ROUNDS && changed; round++) {
      Measure measure = Measure.of(system(Legendre.COARSE, COARSE_SHARE / MOST_ROUNDS * 3), start);
      changed =
          halve(
              p ->
                  panels.get(p).isTip() || measure.truncation(p) < PLATEAU * measure.noise()[p]
                      ? 0
                      : Math.pow(measure.truncation(p), 2)
                          / (Math.abs(measure.mass(p)) + measure.truncation(p))
                          / ABSOLUTE,
              1);
    }
  }

  private Measure finely() {
    for (int round = 1; ; round++) {
      SymmSystem system = system(Legendre.FINE, ROUND_SHARE);
      Measure first = Measure.of(system, start);
      if (round == 1 && alongChannels(first)) {
        continue;
      }
      Channels channels = new Channels(system, first);
      Measure measure = channels.measure;
      double[] references = measure.references();

      IntToDoubleFunction excess =
          p ->
              panels.get(p).isTip()
                  ? 0
                  : Math.max(
                      channels.unresolved[p],
                      measure.truncation(p)
                          / Math.max(
                              PLATEAU * measure.noise()[p],
                              Math.min(ABSOLUTE, RELATIVE * references[p])));
      boolean worthIt =
          IntStream.range(0, panels.size()).mapToDouble(excess).anyMatch(e -> e > WORTH_A_ROUND);
      if (round == MOST_ROUNDS || !(worthIt && halve(excess, round == 1 ? 1 : MOST_HALVINGS))) {
        return measure;
      }
    }
  }

  /**
   * Makes the panels that need further starts as short as their channel is wide, in one step and
   * the nearest first. Halving by the error would advance a few widths for each factorization.
   */
  private boolean alongChannels(Measure measure) {
    double[] references = measure.references();
    List<Panel> before = panels;
    Queue<Panel> open =
        new PriorityQueue<>(Comparator.comparingDouble(p -> p.at(0.5).distanceTo(start)));
    IntStream.range(0, panels.size())
        .filter(p -> Channels.isWanted(before.get(p), measure.noise()[p], references[p]))
        .mapToObj(before::get)
        .forEach(open::add);
    panels = new ArrayList<>(before);
    while (!open.isEmpty() && panels.size() < MOST_PANELS) {
      Panel panel = open.remove();
      if (Channels.isWanted(panel, 1, 0)
          && panel.blur() < MOST_BLUR
          && panel.length > IN_CHANNEL * InnerDisc.beside(panel, panels).radius()) {
        List<Panel> halves = panel.halves();
        int at = panels.indexOf(panel);
        panels.remove(at);
        panels.addAll(at, halves);
        open.addAll(halves);
      }
    }
    return panels.size() > before.size();
  }

  /** The system on the present panels, which takes a share of what is left of the progress bar. */
  private SymmSystem system(Legendre basis, double share) {
    double before = done;
    done += share * (1 - done);
    return new SymmSystem(
        panels, basis, unit, part -> progress.accept(before + part * (done - before)));
  }

  /**
   * Halves the panels whose excess is above 1, the worst first, and tells whether there were any. A
   * corner's panel is halved as often as its excess calls for, up to a limit, which saves rounds.
   */
  private boolean halve(IntToDoubleFunction excess, int mostHalvings) {
    double[] all = IntStream.range(0, panels.size()).mapToDouble(excess).toArray();
    int[] halvings = new int[all.length];
    int room = MOST_PANELS - panels.size();
    for (int p :
        IntStream.range(0, all.length)
            .filter(k -> all[k] > 1 && panels.get(k).blur() < MOST_BLUR)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -all[k]))
            .toList()) {
      double needed =
          panels.get(p).power == 1 ? 1 : Math.ceil(Math.log(all[p]) / Math.log(CORNER_GAIN));
      halvings[p] = (int) Math.min(needed, Math.min(mostHalvings, room));
      room -= halvings[p];
    }
    List<Panel> finer = new ArrayList<>();
    for (int p = 0; p < all.length; p++) {
      addHalved(panels.get(p), halvings[p], finer);
    }
    panels = finer;
    return finer.size() > all.length;
  }

  private static void addHalved(Panel panel, int times, List<Panel> into) {
    if (times == 0) {
      into.add(panel);
    } else {
      panel.halves().forEach(half -> addHalved(half, half.from == 0 ? times - 1 : 0, into));
    }
  }
}
