package org.psep.internal.spectrum;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.psep.model.Field;

/** Solves and refines in turn, until λ meets a tolerance or a limit is reached. */
final class Solver {
  /** The least angle of the first mesh, in degrees. */
  private static final double ANGLE = 22;

  /** A first mesh with more triangles leaves no room to refine. */
  private static final int MOST_TRIANGLES = 60_000;

  /** Limits on the entries of one system, and of all of them, which bound memory and time. */
  private static final long MOST_ENTRIES = 12_000_000;

  private static final long ALL_ENTRIES = 5 * MOST_ENTRIES;

  /** The factor may have so many entries for each of the system's. Meshes need about 1.5. */
  private static final int FILL = 3;

  /** For each entry: an index and three values, the factor's share, and some thirty vectors'. */
  private static final int BYTES = 28 + 12 * FILL + 16;

  private static final int MOST_ROUNDS = 40;

  /** What rounding leaves of λ even on the best mesh. */
  private static final double ROUNDING = 1e-14;

  private final Loop loop;
  private final double cap;
  private final double tolerance;
  private final Mesh mesh;
  private final Tubes tubes;
  private final Map<Stretch, Profile> profiles = new HashMap<>();
  private long entries;
  private boolean full;

  /**
   * The lesser of λ and the cap, in the loop's frame.
   *
   * @param doubt the part of the error that only a finer outline would remove
   * @param groundState there is none if the cap may be the lesser
   * @param obstacle why refinement stopped short, or else empty
   */
  record Solution(
      double value, double error, double doubt, Optional<Field> groundState, String obstacle) {}

  /** One solve. Its error has three parts: the mesh's, the tubes' and one that stays. */
  private record Round(
      Lanczos.State state, Errors errors, double rise, double rounding, GroundState picture) {}

  private Solver(Loop loop, double cap, double tolerance) {
    this.loop = loop;
    this.cap = cap;
    this.tolerance = tolerance;
    mesh = Triangulation.of(Chords.of(loop.sides(), loop.breadth()));
    if (!new Refiner(mesh).improve(ANGLE, MOST_TRIANGLES)) {
      throw new Intractable("the domain is too thin or too intricate to be meshed");
    }
    Adaptation.isolateTips(mesh);
    // On a few triangles high degrees cost nothing, and low ones may miss the state altogether.
    int degree = mesh.size() < 50 ? Adaptation.LOWEST + 2 : Adaptation.LOWEST;
    IntStream.range(0, mesh.size()).forEach(t -> mesh.setDegree(t, degree));
    tubes = new Tubes(mesh);
  }

  /**
   * Finds λ to a relative tolerance.
   *
   * @param cap a number that λ cannot exceed, as a channel gives; it may be infinite
   */
  static Solution solve(Loop loop, double cap, double tolerance) {
    return new Solver(loop, cap, tolerance).run();
  }

  private Solution run() {
    Round round = next(0, 0);
    Round best = round;
    String obstacle = "";
    for (int k = 0; error(round) > tolerance * value(round); k++) {
      double value = round.state.value;

      double stays = round.errors.total() - round.errors.ofMesh() + round.rounding;
      double goal = Math.max(tolerance * value(round) - stays, stays / 4);
      double width = Math.min(round.rise, cap - value) / 2;
      if (round.errors.ofMesh() + width <= goal) {
        break;
      }
      try {
        if (full) {
          throw tooLarge();
        }
        if (k == MOST_ROUNDS) {
          throw new Intractable("refining the mesh gains no more");
        }
        // Where λ is above the cap, the mesh need only show that it is.
        double slack = Math.max(0, value - cap) / 2;
        Adaptation.refine(mesh, round.errors, goal + slack);
        if (width > goal / 8) {
          tubes.lengthen(goal / 8);
        }
        round = next(Math.min(value, cap), round.errors.ofMesh() + 1e-3 * value);
      } catch (Intractable e) {
        obstacle = String.valueOf(e.getMessage());
        break;
      }
      best = error(round) < error(best) ? round : best;
    }
    boolean bound = best.state.value + best.errors.total() + best.rounding < cap;
    return new Solution(
        value(best),
        error(best),
        best.errors.total() - best.errors.ofMesh(),
        bound ? Optional.of(best.picture.field(loop)) : Optional.empty(),
        obstacle);
  }

  /** The middle of the tubes' bracket. */
  private double value(Round round) {
    return (Math.min(cap, round.state.value) + Math.min(cap, round.state.value + round.rise)) / 2;
  }

  private double error(Round round) {
    double error = round.errors.total() + round.rounding;
    double low = Math.min(cap, round.state.value - error);
    double high = Math.min(cap, round.state.value + round.rise + error);
    return Math.max(value(round) - low, high - value(round)) + ROUNDING * value(round);
  }

  private Round next(double above, double distance) {
    Space space = largestSpace();
    long size = Space.entries(mesh);
    entries += size;
    return Allowance.with(
        BYTES * size,
        () -> {
          Elements elements = new Elements(mesh, space, profiles);
          Pencil pencil = new Pencil(space, elements.all);
          if (Arrays.stream(pencil.fill()).asLongStream().sum() > FILL * size) {
            throw tooLarge();
          }
          Lanczos.Result found = Lanczos.lowest(pencil, above, distance, tolerance / 100);
          Lanczos.State ground = found.ground();
          return new Round(
              ground,
              new Errors(mesh, elements, found.states()),
              tubes.rise(elements, ground),
              found.residual() + pencil.rounding(ground.vector),
              new GroundState(elements, ground.vector, tubes.mouths()));
        });
  }

  /** The mesh's space. If that is too large, its highest degrees are lowered for a last solve. */
  private Space largestSpace() {
    long room = Math.min(Math.min(MOST_ENTRIES, Allowance.bytes() / BYTES), ALL_ENTRIES - entries);
    for (int most = Basis.HIGHEST; most >= Adaptation.LOWEST; most--) {
      int limit = most;
      IntStream.range(0, mesh.size())
          .forEach(t -> mesh.setDegree(t, Math.min(limit, mesh.degree(t))));
      if (Space.entries(mesh) <= room) {
        full = most < Basis.HIGHEST;
        return new Space(mesh);
      }
    }
    throw tooLarge();
  }

  private static Intractable tooLarge() {
    return new Intractable(
        Allowance.bytes() / BYTES < MOST_ENTRIES
            ? "the mesh has reached the greatest size that this heap allows"
            : "the mesh has reached its greatest size");
  }
}
