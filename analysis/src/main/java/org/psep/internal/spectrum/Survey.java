package org.psep.internal.spectrum;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.psep.internal.domain.Bulk;
import org.psep.model.Curve;
import org.psep.model.Distribution;
import org.psep.model.Domain;
import org.psep.model.Estimate;
import org.psep.model.Field;
import org.psep.model.Interval;
import org.psep.model.Outline;
import org.psep.model.Point;
import org.psep.model.Region;

/**
 * Finds λ of a region from its outlines: by formula if it holds a channel as wide as itself, and
 * otherwise on outlines that are traced more finely until their doubt is small.
 */
final class Survey {
  /** The tolerance of the outline that shows what kind of region this is. */
  private static final double ROUGH = 1e-3;

  /** No outline is finer than 10 to this power. */
  private static final int FINEST = -10;

  /** An outline with more points is not traced again, since the next would have ten times more. */
  private static final int MOST_POINTS = 200_000;

  /** The share of its tolerance to which an exact domain computes the points of an outline. */
  private static final double EXACT_POINTS = 1e-3;

  /** A lattice is cut at this mass, well before the slits that the outline's own end has moved. */
  private static final double LATTICE_TAIL = 1e-18;

  /** A share of its peak at which a state cannot be told from 0 in a figure. */
  private static final double FAINT = 0.02;

  private final Region region;
  private final Outline rough;
  private final Interval support;
  private final Optional<Distribution> law;
  private final Border.Window window;
  private final Loop.Frame frame;

  /** What one outline gave, and the part of its error that a finer one would remove. */
  private record Attempt(Spectrum spectrum, double doubt) {}

  private Survey(Region region, Optional<Distribution> law) {
    this.region = region;
    this.law = law;
    rough = region.outline(ROUGH);
    double left = rough.floor().x(0);
    double right = rough.floor().x(rough.floor().size() - 1);
    support = law.map(Distribution::support).orElse(new Interval(left, right));
    boolean cutLeft = support.lower() < left;
    boolean cutRight = support.upper() > right;
    if (law.isPresent() && law.get().isDiscrete()) {
      left = cutLeft ? Math.max(left, law.get().quantile(LATTICE_TAIL)) : left;
      right = cutRight ? Math.min(right, law.get().upperQuantile(LATTICE_TAIL)) : right;
    }
    window = new Border.Window(new Interval(left, right), cutLeft, cutRight);
    frame = Loop.Frame.around(new Point(left / 2 + right / 2, 0), right - left);
  }

  static Survey of(Domain domain) {
    return new Survey(domain, Optional.empty());
  }

  static Survey of(Region exact, Distribution mu) {
    return new Survey(exact, Optional.of(mu));
  }

  Spectrum spectrum(double tolerance) {
    boolean open = isAbsent(rough.ceiling()) || isAbsent(rough.floor());
    if (open && support.isBounded()) {
      double value = Math.PI * Math.PI;
      return new Spectrum(value, 4 * Math.ulp(value), Optional.empty(), "")
          .inUnitsOf(support.width());
    }
    List<End> ends = open ? List.of() : ends();
    if (open || ends.stream().anyMatch(end -> end.tail.limit() == 0)) {
      return new Spectrum(0, 0, Optional.empty(), "");
    }
    // Parabolas through a polyline's points are far nearer to the curve than its segments are.
    int power = (int) Math.max(FINEST, Math.min(-4, Math.floor(Math.log10(tolerance) + 1.01)));
    Attempt best = attempt(power, ends, tolerance);
    while (best.spectrum.error() > tolerance * best.spectrum.value()
        && best.doubt > best.spectrum.error() / 2
        && power > FINEST
        && region.outline(tenTo(power)).ceiling().size() < MOST_POINTS) {
      double excess = best.doubt / (tolerance * best.spectrum.value());
      power = Math.max(FINEST, power - (excess > 5 ? 2 : 1));
      Attempt finer;
      try {
        finer = attempt(power, ends, tolerance);
      } catch (Intractable e) {
        break;
      }
      boolean gains = finer.spectrum.error() < best.spectrum.error() / 2;
      best = finer.spectrum.error() < best.spectrum.error() ? finer : best;
      if (!gains) {
        break;
      }
    }
    return best.spectrum.inUnitsOf(frame.unit());
  }

  /** Whether a floor or a ceiling is at infinity all the way between the two ends. */
  private static boolean isAbsent(Curve curve) {
    int last = curve.size() - 1;
    return IntStream.range(0, last)
            .allMatch(i -> curve.x(i) == curve.x(i + 1) || Double.isInfinite(curve.y(i)))
        && IntStream.range(0, last)
            .filter(i -> curve.x(0) < curve.x(i) && curve.x(i) < curve.x(last))
            .allMatch(i -> Double.isInfinite(curve.y(i)));
  }

  /** A tail that was cut off. On a comb the rates are not those of a plain channel. */
  private record End(Tail tail, boolean isComb) {}

  private List<End> ends() {
    return IntStream.of(-1, 1)
        .filter(sign -> sign < 0 ? window.cutLeft() : window.cutRight())
        .mapToObj(
            sign -> {
              Distribution mu = law.orElseThrow();
              double x = sign < 0 ? window.range().lower() : window.range().upper();
              return new End(Tail.of(mu, sign, x), !mu.atoms(x, x).isEmpty());
            })
        .toList();
  }

  private Attempt attempt(int power, List<End> ends, double tolerance) {
    Outline outline = region.outline(tenTo(power));
    OutlineLoop sides = new OutlineLoop(outline, window, frame, tracing(tenTo(power)));
    double breadth = outline.distanceToBoundary(region.start()) / frame.unit();
    Estimate widest = sides.widest();
    double gapCap = Math.pow(Math.PI / widest.value(), 2);
    double cap = gapCap;
    for (End end : ends) {
      cap = end.isComb ? cap : Math.min(cap, squared(end.tail.limit()));
    }
    double goal = ends.isEmpty() ? tolerance : tolerance / 2;
    Solver.Solution free = Solver.solve(sides.loop(Side.Kind.FREE, breadth), cap, goal);
    // A cut that is left free lowers λ, or the tail holds the lowest state. A wall there raises it.
    double low = free.value() - free.error();
    for (End end : ends) {
      double least = end.tail.least();
      double first = end.tail.first();
      low =
          end.isComb
              ? low * (least < first ? Math.pow(least / first, 2) : 1)
              : Math.min(low, squared(least));
    }
    boolean lowestInside = low >= (1 - tolerance) * (free.value() - free.error());
    boolean comb = ends.stream().anyMatch(End::isComb);
    boolean capped = cap - low <= (comb ? goal : tolerance) * low;
    Solver.Solution walled =
        ends.isEmpty() || capped
            ? free
            : Solver.solve(sides.loop(Side.Kind.WALL, breadth), cap, goal);
    double high = capped ? cap : Math.min(cap, walled.value() + walled.error());
    if (comb) {
      // A periodic comb's spectrum begins below a quarter wave along it, which the free cut holds,
      // by a third of the way from that to the half wave of the wall. The whole way is a margin.
      low = Math.max(0, low - Math.max(0, (capped ? cap : walled.value()) - free.value()));
    }
    double value = ends.isEmpty() ? free.value() : high == cap ? cap : (low + high) / 2;
    // The widest channel's own width may be in doubt, which matters where it sets λ.
    double blur =
        widest.value() == 0
            ? 0
            : Math.max(0, high - gapCap * (1 - 3 * widest.error() / widest.value()));
    double error = Math.max(free.error(), Math.max(value - low, high - value)) + blur;
    String obstacle =
        error > 2 * (free.error() + walled.error() + blur)
            ? "the lowest state may reach beyond the part of the tail that was traced"
            : free.obstacle();
    boolean known = lowestInside && free.groundState().filter(this::fadesBeforeCuts).isPresent();
    return new Attempt(
        new Spectrum(value, error, known ? walled.groundState() : Optional.empty(), obstacle),
        free.doubt() + blur);
  }

  /**
   * Whether a state with free cuts is faint there. If not, the cuts shape it, and not the tails.
   */
  private boolean fadesBeforeCuts(Field state) {
    double near = 1e-6 * frame.unit();
    for (int i = 0; i < 3 * state.size(); i++) {
      double x = state.corner(i / 3, i % 3).x();
      boolean atCut =
          (window.cutLeft() && x <= window.range().lower() + near)
              || (window.cutRight() && x >= window.range().upper() - near);
      if (atCut && state.value(i / 3, i % 3) > FAINT) {
        return false;
      }
    }
    return true;
  }

  /** The square of a rate, in the frame. */
  private double squared(double rate) {
    return Math.pow(rate * frame.unit(), 2);
  }

  /** An outline's tolerance is relative to the bulk, which is no wider than the whole range. */
  private Tracing tracing(double tolerance) {
    double bulk = law.map(Bulk::of).orElse(support.width()) / frame.unit();
    double median = law.map(mu -> frame.into(new Point(mu.quantile(0.5), 0)).x()).orElse(0.0);
    boolean integrated = law.isPresent() && !law.get().isDiscrete();
    double share = integrated ? EXACT_POINTS * tolerance : 0;
    double rounding = integrated ? Math.ulp(frame.origin().x()) / frame.unit() : 0;
    return new Tracing(
        x -> tolerance * Math.max(bulk, Math.abs(x - median) / 2), x -> share * bulk + rounding);
  }

  /** Exactly the literal, so that an outline that is already cached is found. */
  private static double tenTo(int power) {
    return Double.parseDouble("1e" + power);
  }
}
