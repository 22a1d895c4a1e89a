package org.psep.internal.spectrum;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.psep.model.Point;

/** Delaunay refinement, after Ruppert and Chew, where the ground state can reach. */
final class Refiner {
  /** A wider angle spoils the approximation however small the triangle is. */
  private static final double OBTUSE = Math.cos(Math.toRadians(132));

  /** A passage narrower than this share of the fattest triangle has λ far above the domain's. */
  private static final double NARROW = 0.25;

  /**
   * Each edge across a narrow passage is about half its width farther in, where u² has fallen by
   * e^π. Beyond so many, u is nothing, and a spike or cusp may keep its slivers.
   */
  private static final int DEPTH = 16;

  /** A pass halves the slivers, so this reaches the finest length several times over. */
  private static final int PASSES = 200;

  /** How many edges may stand between a chord and its curve. */
  private static final int OBSTACLES = 16;

  /** The share of the way to an end by which a split gives way to an edge that cannot. */
  private static final double RETREAT = 0.2;

  private final Mesh mesh;

  Refiner(Mesh mesh) {
    this.mesh = mesh;
  }

  /**
   * Splits triangles with an obtuse angle, or one below so many degrees, until none is left or the
   * mesh has the given size. Returns whether none is left.
   */
  boolean improve(double degrees, int most) {
    double sharp = Math.cos(Math.toRadians(degrees));
    mesh.makeDelaunay();
    for (int pass = 0; pass < PASSES && mesh.size() < most; pass++) {
      double narrow =
          NARROW * IntStream.range(0, mesh.size()).mapToDouble(this::width).max().orElseThrow();
      int[] depth = depths(narrow);
      for (int t = 0; t < depth.length && mesh.size() < 2 * most; t++) {
        if (depth[t] <= DEPTH && isBad(t, sharp, narrow)) {
          split(t);
        }
      }
      if (mesh.size() == depth.length) {
        return true;
      }
    }
    return false;
  }

  private double width(int t) {
    return 2 * mesh.area(t) / mesh.length(longest(t));
  }

  private int longest(int t) {
    int e = mesh.length(3 * t) > mesh.length(3 * t + 1) ? 3 * t : 3 * t + 1;
    return mesh.length(e) > mesh.length(3 * t + 2) ? e : 3 * t + 2;
  }

  /** For each triangle, the fewest narrow edges from wall to wall between it and a fat one. */
  private int[] depths(double narrow) {
    int[] depth = new int[mesh.size()];
    Arrays.setAll(depth, t -> width(t) >= narrow ? 0 : Integer.MAX_VALUE);
    Deque<Integer> open = new ArrayDeque<>();
    IntStream.range(0, depth.length).filter(t -> depth[t] == 0).forEach(open::add);
    while (!open.isEmpty()) {
      int t = open.pop();
      for (int e = 3 * t; e < 3 * t + 3; e++) {
        int other = mesh.twin(e) / 3;
        if (mesh.twin(e) < 0 || depth[other] <= depth[t]) {
          continue;
        }
        if (mesh.length(e) >= narrow
            || !mesh.isOnBoundary(mesh.from(e))
            || !mesh.isOnBoundary(mesh.to(e))) {
          depth[other] = depth[t];
          open.addFirst(other);
        } else if (depth[other] > depth[t] + 1) {
          depth[other] = depth[t] + 1;
          open.addLast(other);
        }
      }
    }
    return depth;
  }

  private boolean isBad(int t, double sharp, double narrow) {
    for (int e = 3 * t; e < 3 * t + 3; e++) {
      double cosine =
          Plane.dot(mesh.apex(e), mesh.start(e), mesh.end(e))
              / (mesh.length(Mesh.next(e)) * mesh.length(Mesh.previous(e)));
      // No splitting widens a corner of the domain itself.
      boolean given =
          mesh.twin(Mesh.next(e)) < 0 && mesh.twin(Mesh.previous(e)) < 0 && mesh.length(e) < narrow;
      if (cosine < OBTUSE || (cosine > sharp && !given && !mesh.isInTube(t))) {
        return true;
      }
    }
    return false;
  }

  /** Inserts a triangle's circumcentre, or halves a boundary edge that hides it or is near it. */
  void split(int t) {
    int edge = longest(t);
    Point centre = Plane.circumcentre(mesh.apex(edge), mesh.start(edge), mesh.end(edge));
    if (mesh.length(edge) < 4 * Mesh.FINEST || !Double.isFinite(centre.x() + centre.y())) {
      return;
    }
    // The centre is on the perpendicular bisector of the longest edge, which the walk follows.
    Point origin = Plane.between(mesh.start(edge), mesh.end(edge), 0.5);
    int holder = t;
    for (int steps = 0; Plane.cross(mesh.start(edge), mesh.end(edge), centre) < 0; steps++) {
      if (mesh.twin(edge) < 0) {
        halve(edge);
        return;
      }
      if (steps > mesh.size()) {
        return;
      }
      int entry = mesh.twin(edge);
      holder = entry / 3;
      boolean onLeft = Plane.cross(origin, centre, mesh.apex(entry)) > 0;
      edge = onLeft ? Mesh.next(entry) : Mesh.previous(entry);
    }
    int near = encroached(holder, centre);
    if (near >= 0) {
      halve(near);
    } else {
      mesh.insert(holder, centre);
      mesh.makeDelaunay();
    }
  }

  /** A boundary edge that p would be joined to at an obtuse angle, or −1. */
  private int encroached(int holder, Point p) {
    List<Integer> cavity = new ArrayList<>(List.of(holder));
    for (int i = 0; i < cavity.size(); i++) {
      for (int e = 3 * cavity.get(i); e < 3 * cavity.get(i) + 3; e++) {
        int other = mesh.twin(e);
        if (other < 0 && Plane.dot(p, mesh.start(e), mesh.end(e)) < 0) {
          return e;
        }
        if (other >= 0
            && !cavity.contains(other / 3)
            && Plane.inCircle(mesh.start(e), mesh.end(e), p, mesh.apex(other))) {
          cavity.add(other / 3);
        }
      }
    }
    return -1;
  }

  /** Halves a boundary edge at a point of its curve. */
  void halve(int edge) {
    if (mesh.stretch(edge).side().kind == Side.Kind.MOUTH) {
      return;
    }
    int vertex = mesh.from(edge);
    Stretch stretch = mesh.stretch(edge);
    double t = stretch.middle();
    // The curve may bulge beyond the edge's triangle, whose other edges must then make way. If one
    // cannot, a point nearer to the curve's other end opens the way for the next time.
    for (int k = 0; k < OBSTACLES; k++) {
      int e = mesh.fan(vertex).get(0);
      int obstacle = obstacle(e, stretch.side().at(t));
      if (obstacle < 0) {
        if (mesh.length(e) > 2 * Mesh.FINEST) {
          mesh.splitBoundary(e, t);
        }
        break;
      }
      if (mesh.twin(obstacle) < 0 || !mesh.flip(obstacle)) {
        t += RETREAT * ((obstacle == Mesh.next(e) ? stretch.from() : stretch.to()) - t);
      }
    }
    mesh.makeDelaunay();
  }

  /** The other edge of an edge's triangle that p lies beyond, or −1. */
  private int obstacle(int edge, Point p) {
    for (int e : new int[] {Mesh.next(edge), Mesh.previous(edge)}) {
      if (!(Plane.cross(mesh.start(e), mesh.end(e), p) > 0)) {
        return e;
      }
    }
    return -1;
  }

  /** Shrinks the triangles at a boundary vertex by a ratio, which leaves a layer around them. */
  void addLayer(int vertex, double ratio) {
    List<Integer> fan = mesh.fan(vertex);
    int last = mesh.arriving(vertex);
    if (mesh.length(last) < 4 * Mesh.FINEST
        || fan.stream().anyMatch(e -> mesh.length(e) < 4 * Mesh.FINEST)) {
      return;
    }
    for (int e : fan) {
      for (int wall : new int[] {e, Mesh.next(e), Mesh.previous(e)}) {
        if (mesh.twin(wall) < 0 && crowds(wall, fan, ratio)) {
          halve(wall);
          return;
        }
      }
    }
    splitAt(last, 1 - ratio);
    for (int k = 0; k < fan.size(); k++) {
      splitAt(mesh.fan(vertex).get(k), ratio);
    }
  }

  /** Whether a wall bulges so near to a new vertex of a layer that it might leave that outside. */
  private boolean crowds(int wall, List<Integer> fan, double ratio) {
    double bulge = mesh.stretch(wall).bulge();
    return bulge > 0
        && fan.stream()
            .skip(1)
            .map(e -> Plane.between(mesh.start(e), mesh.end(e), ratio))
            .anyMatch(p -> Plane.toSegment(p, mesh.start(wall), mesh.end(wall)) < 2 * bulge);
  }

  private void splitAt(int edge, double share) {
    if (mesh.twin(edge) >= 0) {
      mesh.split(edge, Plane.between(mesh.start(edge), mesh.end(edge), share));
      return;
    }
    Stretch stretch = mesh.stretch(edge);
    if (stretch.side().kind != Side.Kind.MOUTH
        && obstacle(edge, stretch.side().at(stretch.at(share))) < 0) {
      mesh.splitBoundary(edge, stretch.at(share));
    }
  }
}
